// Finds in the repository the files and the folder that a header refers to.

import { posix } from "node:path";
import type { Lock } from "../../lock/model.ts";
import { isAbsolutePath, isRemote, resolvePath } from "../../packaging/source.ts";
import type { Request } from "../../recipe/model.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { ancestorsOf, type TrackedFiles } from "../../repo/snapshot.ts";
import type { Header } from "./header.ts";

/**
 * Resolves a path from a header. One that is absolute on its author's machine is matched to the repository by its end.
 */
export function headerPath(files: TrackedFiles, folder: string, written: string): string {
  if (isRemote(written)) return written;
  const path = resolvePath(folder, written);
  if (!isAbsolutePath(path)) return path;
  const tails = path.split("/").map((_, at, parts) => parts.slice(at).join("/"));
  return (
    tails.flatMap((tail) => [posix.join(folder, tail), tail]).find((each) => files.snapshot.entries.has(each)) ?? path
  );
}

/**
 * The folders in which the command may have run, likeliest first. The header does not say, but its output path narrows
 * that down.
 */
function workingFolders(files: TrackedFiles, lock: Lock, header: Header): string[] {
  const output = header.options.get("output-file")?.[0] ?? "";
  const near = ancestorsOf(posix.dirname(lock.path));
  const all = output.startsWith("..")
    ? [...near, ...new Set([...files.snapshot.entries.keys()].map(posix.dirname))]
    : near;
  return [...new Set([...all.filter((folder) => resolvePath(folder, output) === lock.path), ...near])];
}

/** The folder from which the header's `--directory` leads to `workingFolder`, if there is one. */
function startFolder(workingFolder: string, header: Header): string | undefined {
  const [directory] = header.options.get("directory") ?? [];
  return directory && ancestorsOf(workingFolder).find((folder) => resolvePath(folder, directory) === workingFolder);
}

async function nearestProject(files: TrackedFiles, folder: string): Promise<string> {
  for (const path of ancestorsOf(folder).map(pyprojectIn)) if (await files.has(path)) return path;
  return pyprojectIn(folder);
}

/**
 * The inputs and working folder of the header's command. Undefined if the inputs are not in the repository, such as
 * standard input or a generated file.
 */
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
      return { inputs, workingFolder: folder, startFolder: startFolder(folder, header), script: script && inputs[0] };
  }
  return undefined;
}
