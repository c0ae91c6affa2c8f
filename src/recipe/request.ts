import { posix } from "node:path";
import { asUnavailable } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { isAbsolutePath, resolvePath } from "../packaging/source.ts";
import { ancestorsOf, type TrackedFiles } from "../repo/snapshot.ts";
import { parseToml } from "../text/toml.ts";
import type { Header } from "./header.ts";
import { declaresDependencies } from "./project.ts";
import { pyprojectIn } from "./workspace.ts";

/** Which files a locker was given, and in which folder it ran. */
export interface Request {
  readonly inputs: readonly string[];
  readonly workingFolder: string;
  readonly header?: Header | undefined;
}

/** A path from a header, which may be absolute on its author's machine. */
export function headerPath(files: TrackedFiles, folder: string, written: string): string {
  const path = resolvePath(folder, written);
  if (!isAbsolutePath(path)) return path;
  const tails = path.split("/").map((_, at, parts) => parts.slice(at).join("/"));
  return (
    tails.flatMap((tail) => [posix.join(folder, tail), tail]).find((each) => files.snapshot.entries.has(each)) ?? path
  );
}

/** The header does not say where the command ran, but its output path narrows that down. */
function workingFolders(files: TrackedFiles, lock: Lock, header: Header): string[] {
  const output = header.options.get("output-file")?.[0] ?? "";
  const near = ancestorsOf(posix.dirname(lock.path));
  const all = output.startsWith("..")
    ? [...near, ...new Set([...files.snapshot.entries.keys()].map(posix.dirname))]
    : near;
  return [...new Set([...all.filter((folder) => resolvePath(folder, output) === lock.path), ...near])];
}

async function nearestProject(files: TrackedFiles, folder: string): Promise<string> {
  for (const path of ancestorsOf(folder).map(pyprojectIn)) if (await files.has(path)) return path;
  return pyprojectIn(folder);
}

/** Undefined if the header names inputs that are not there, such as standard input or a generated file. */
export async function requestInHeader(files: TrackedFiles, lock: Lock, header: Header): Promise<Request | undefined> {
  const option = (name: string): string | undefined => header.options.get(name)?.[0];
  for (const folder of workingFolders(files, lock, header)) {
    const script = option("script");
    const named = header.command === "pip compile" ? header.positionals : script ? [script] : [];
    const inputs = named.map((path) => headerPath(files, folder, path));
    const project = option("project") ?? (folder === posix.dirname(lock.path) ? undefined : option("directory"));
    if (header.command === "export" && !script) {
      inputs.push(project ? headerPath(files, folder, pyprojectIn(project)) : await nearestProject(files, folder));
    }
    const found = await Promise.all(inputs.map((path) => files.has(path)));
    if (found.every(Boolean) && (inputs.length > 0 || header.options.has("group")))
      return { inputs, workingFolder: folder, header };
  }
  return undefined;
}

/** The sets of files beside a lock that it may have been made from, likeliest first. */
export async function inputsBeside(files: TrackedFiles, lock: Lock): Promise<string[][]> {
  const folder = posix.dirname(lock.path);
  const existing = async (names: readonly string[]): Promise<string[]> => {
    const paths = names.map((name) => posix.join(folder, name));
    const found = await Promise.all(paths.map((path) => files.has(path)));
    return paths.filter((_, at) => found[at]);
  };
  const matches = async (path: string, pattern: RegExp): Promise<boolean> =>
    (await files.parse(path, (text) => pattern.test(text)).catch(asUnavailable)) === true;
  // A file that does not parse still counts, so that the report can say what is wrong with it.
  const hasProject = await files
    .parse(pyprojectIn(folder), (text) => declaresDependencies(parseToml(text)))
    .catch(asUnavailable);
  const project = hasProject ? [pyprojectIn(folder)] : [];
  if (lock.format !== "pylock" || /^(pdm|poetry)/.test(lock.locker)) return project.map((path) => [path]);
  const pipfile = lock.locker === "pipenv" ? await existing(["Pipfile"]) : [];
  if (pipfile.length > 0) return [pipfile];

  const label = /^pylock\.(.+)\.toml$/i.exec(posix.basename(lock.path))?.[1];
  const stems = label
    ? [...["-", "_", ".", "/"].map((link) => `requirements${link}${label}`), `${label}-requirements`, label]
    : [];
  const named = await existing([...stems.map((stem) => `${stem}.in`), ...stems.map((stem) => `${stem}.txt`)]);
  const script = label && (await matches(posix.join(folder, `${label}.py`), /^# \/\/\/ script/m));
  const general = [...(await existing(["requirements.in"])), ...project, ...(await existing(["requirements.txt"]))];
  const siblings = [...files.snapshot.entries.keys()]
    .filter((path) => posix.dirname(path) === folder)
    .map((path) => posix.basename(path));
  const others = (
    await existing(
      siblings
        .filter((name) => /requirements.*\.(in|txt)$/.test(name))
        .sort()
        .slice(0, 16),
    )
  ).filter((path) => !general.includes(path) && !named.includes(path));
  const singles = [...named, ...(script ? [posix.join(folder, `${label}.py`)] : []), ...general, ...others];

  // A compiled requirements file is another lock, as unreadable as this one, so it counts only for want of a source.
  const compiled = await Promise.all(
    singles.map((path) => path.endsWith(".txt") && matches(path, /^(#.*\n){0,3}#.*(auto-?|@)generated/i)),
  );
  const sources = compiled.every(Boolean) ? singles : singles.filter((_, at) => !compiled[at]);
  const pairs = general.flatMap((first, at) =>
    [...named, ...general.slice(at + 1), ...others].map((second) => [first, second]),
  );
  return [...sources.map((path) => [path]), ...pairs.filter((pair) => pair.every((path) => sources.includes(path)))];
}
