// Finds in the repository the inputs that a lock's `# via` comments name. They tell what a wrapper such as Bazel gave to
// the locker, when the header only names the wrapper.

import { posix } from "node:path";
import { filterAsync, unique } from "../../collections.ts";
import { LIMITS } from "../../limits.ts";
import type { Lock, ViaFile } from "../../lock/model.ts";
import type { AnnotatedRequest, RecipeSearch } from "../../recipe/candidates.ts";
import { ancestorsOf, type TrackedFiles } from "../../repo/snapshot.ts";
import { headerPath } from "../uv/request.ts";
import { installedWith } from "./includes.ts";
import { sourceBeside } from "./lock-file.ts";

const pathsOf = (named: readonly ViaFile[], role: ViaFile["role"], files: TrackedFiles, folder: string): string[] =>
  unique(named.filter((each) => each.role === role).map(({ path }) => headerPath(files, folder, path)));

/** The folder in which the locker ran: the nearest one above the lock from which the most inputs are found. */
function workingFolderFor(named: readonly ViaFile[], files: TrackedFiles, lock: Lock): string {
  const folders = ancestorsOf(posix.dirname(lock.path));
  const counts = folders.map(
    (folder) => pathsOf(named, "input", files, folder).filter((path) => files.snapshot.entries.has(path)).length,
  );
  return folders[counts.indexOf(Math.max(...counts))] ?? ".";
}

/**
 * The files that the locker was given. The comments also name those that another one includes, and never name one that
 * has only includes. The `.in` file beside the lock is taken for such a file if it includes a named one.
 */
async function outermost(paths: readonly string[], files: TrackedFiles, lock: Lock): Promise<string[]> {
  const beside = sourceBeside(lock);
  const isOuter = (await installedWith(files, beside)).some((path) => paths.includes(path));
  const all = unique([...(isOuter ? [beside] : []), ...paths]);
  const included = new Set((await Promise.all(all.map((path) => installedWith(files, path)))).flat());
  const outer = all.filter((path) => !included.has(path));
  return outer.length > 0 ? outer : all;
}

/** What the locker was given according to the comments. Undefined if they name no input that is in the repository. */
export async function requestInViaComments({
  files,
  lock,
  baseFacts,
}: RecipeSearch): Promise<AnnotatedRequest | undefined> {
  // Deleting the comments must not switch the check off.
  const areDeleted = lock.viaFiles.length === 0;
  const named = areDeleted ? (baseFacts.base?.viaFiles ?? []) : lock.viaFiles;
  if (named.length === 0 || named.length > LIMITS.viaFiles) return undefined;
  const workingFolder = workingFolderFor(named, files, lock);
  const paths = (role: ViaFile["role"]): string[] => pathsOf(named, role, files, workingFolder);
  // A lock that names itself as an input would vouch for itself.
  const isUsable = async (path: string): Promise<boolean> =>
    ![undefined, lock.path].includes(await files.resolve(path));
  const found = await filterAsync(paths("input"), isUsable);
  if (found.length === 0) return undefined;
  return {
    inputs: await outermost(found, files, lock),
    workingFolder,
    constraints: paths("constraints"),
    overrides: paths("overrides"),
    isComplete: found.length === paths("input").length,
    flags: areDeleted ? ["--no-annotate"] : [],
  };
}
