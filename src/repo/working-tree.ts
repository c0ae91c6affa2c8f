import { lstatSync, readdirSync } from "node:fs";
import { readFile, readlink } from "node:fs/promises";
import { join, posix } from "node:path";
import pLimit from "p-limit";
import { cached } from "../collections.ts";
import { InputError, messageOf } from "../errors.ts";
import { ancestorsOf, type Snapshot, type TreeEntry } from "./snapshot.ts";

const NOT_THE_PROJECT = /^(\.git|\.hg|\.venv|\.tox|\.nox|node_modules|site-packages|__pycache__)$/;

/** Keeps the number of open files below the system's limit. */
const PARALLEL_READS = 32;

/** Every file under `root`, for a folder that git does not manage. */
export function walk(root: string, folder = "."): string[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((item) => {
      const path = posix.join(folder, item.name);
      return !item.isDirectory() ? path : NOT_THE_PROJECT.test(item.name) ? [] : walk(root, path);
    });
  } catch (error) {
    // Skipping the folder could skip a lock.
    throw new InputError(messageOf(error));
  }
}

export function workingTree(
  root: string,
  paths: readonly string[],
  submodules?: ReadonlyMap<string, string>,
): Snapshot {
  const folders = new Map<string, boolean>();
  const isRealFolder = (folder: string): boolean =>
    cached(
      folders,
      folder,
      () => folder === "." || (lstatSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory() ?? false),
    );
  const entries = new Map<string, TreeEntry>();
  for (const path of paths.map((each) => each.replace(/\/$/, ""))) {
    // git still lists what it tracked under a folder that has since become a symlink.
    if (!ancestorsOf(posix.dirname(path)).reverse().every(isRealFolder)) continue;
    const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
    const kind = stats?.isFile()
      ? "file"
      : stats?.isSymbolicLink()
        ? "symlink"
        : stats?.isDirectory()
          ? "submodule"
          : undefined;
    if (kind) entries.set(path, { kind, size: stats?.size, id: submodules?.get(path) });
  }
  const limit = pLimit(PARALLEL_READS);
  const read = (path: string, { kind }: TreeEntry): Promise<Uint8Array> =>
    (kind === "symlink" ? readlink(join(root, path), "buffer") : readFile(join(root, path))).catch((error) => {
      throw new InputError(messageOf(error));
    });
  return { commit: undefined, entries, load: (path, entry) => limit(read, path, entry) };
}
