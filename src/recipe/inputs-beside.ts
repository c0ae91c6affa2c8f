// Finds the files that a lock which records no inputs may have been made from.

import { posix } from "node:path";
import { filterAsync } from "../collections.ts";
import { asGap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Lock } from "../lock/model.ts";
import type { TrackedFiles } from "../repo/snapshot.ts";
import { parseToml, type Table, tableAt } from "../text/toml.ts";
import { pyprojectIn } from "./project/read.ts";

/** The label in a lock's name: `dev` in `pylock.dev.toml`. Installers use only an unlabeled lock by default. */
export const labelOfLock = ({ path }: Lock): string | undefined =>
  /^pylock\.(.+)\.toml$/i.exec(posix.basename(path))?.[1];

/** Whether a reviewer would read the file as a list of dependencies. */
export const looksLikeInput = (path: string): boolean =>
  /\.(in|pyw?)$|(^|\/)(pyproject\.toml|uv\.toml|Pipfile|setup\.cfg)$|(req(uirement)?s|constraints?|overrides?|excludes?).*\.txt$/i.test(
    path,
  );

export async function existingBeside(files: TrackedFiles, lock: Lock, names: readonly string[]): Promise<string[]> {
  const paths = names.map((name) => posix.join(posix.dirname(lock.path), name));
  return filterAsync(paths, (path) => files.has(path));
}

/** The `pyproject.toml` beside a lock, if it has any of the standard tables or `hasOwnTables` says so. */
export async function projectBeside(
  files: TrackedFiles,
  lock: Lock,
  hasOwnTables: (tool: Table) => boolean,
): Promise<string[]> {
  const path = pyprojectIn(posix.dirname(lock.path));
  const declaresDependencies = (document: Table): boolean =>
    "project" in document || "dependency-groups" in document || hasOwnTables(tableAt(document, "tool"));
  // A file that does not parse still counts, so that the report can say what is wrong with it.
  const counts = await files.parse(path, (text) => declaresDependencies(parseToml(text))).catch(asGap);
  return counts ? [path] : [];
}

/** The sets of files beside a pylock file that it may have been made from, likeliest first. */
export async function inputsBeside(files: TrackedFiles, lock: Lock, project: readonly string[]): Promise<string[][]> {
  const folder = posix.dirname(lock.path);
  const existing = (names: readonly string[]): Promise<string[]> => existingBeside(files, lock, names);
  const matches = async (path: string, pattern: RegExp): Promise<boolean> =>
    (await files.parse(path, (text) => pattern.test(text)).catch(asGap)) === true;

  const label = labelOfLock(lock);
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
        .slice(0, LIMITS.guessedFiles),
    )
  ).filter((path) => !general.includes(path) && !named.includes(path));
  const singles = [...named, ...(script ? [posix.join(folder, `${label}.py`)] : []), ...general, ...others];

  // A compiled requirements file is another lock, and as hard to review, so it counts only if there is no other input.
  const compiled = await Promise.all(
    singles.map((path) => path.endsWith(".txt") && matches(path, /^(#.*\n){0,3}#.*(auto-?|@)generated/i)),
  );
  const sources = compiled.every(Boolean) ? singles : singles.filter((_, at) => !compiled[at]);
  const pairs = general.flatMap((first, at) =>
    [...named, ...general.slice(at + 1), ...others].map((second) => [first, second]),
  );
  return [...sources.map((path) => [path]), ...pairs.filter((pair) => pair.every((path) => sources.includes(path)))];
}
