import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Revisions } from "../audit/subjects.ts";
import { filterAsync } from "../collections.ts";
import { UsageError } from "../errors.ts";
import { canNameLock } from "../lockers/recognize.ts";
import { Git } from "../repo/git.ts";
import { isUnder, type Snapshot } from "../repo/snapshot.ts";
import { walk, workingTree } from "../repo/working-tree.ts";
import { findPrograms, isInside, safeSearchPath } from "../system/programs.ts";
import { quote } from "../text/phrase.ts";
import type { Flags } from "./arguments.ts";

export interface Checkout {
  readonly root: string;
  readonly revisions: Revisions;
  /** The PATH arguments, relative to the root. */
  readonly paths: readonly string[];
}

/** The absolute path, with symlinks resolved in its folders only. A symlinked lock must still be seen as a symlink. */
function realPlace(path: string): string {
  const folder = dirname(resolve(path));
  return existsSync(folder) ? join(realpathSync(folder), basename(resolve(path))) : resolve(path);
}

/** The path relative to `root`, with forward slashes. Undefined if it is outside `root`. */
export function pathInside(root: string, path: string): string | undefined {
  const place = realPlace(path);
  return isInside(root, place) ? relative(root, place).replaceAll(sep, "/") || "." : undefined;
}

/**
 * The root of the repository that contains `folder`. Found without git, so that a `git` program inside the checkout is
 * never the one that runs.
 */
function enclosingRepository(folder: string): string | undefined {
  if (existsSync(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : enclosingRepository(dirname(folder));
}

async function readRevisions(
  git: Git | undefined,
  root: string,
  paths: readonly string[],
  flags: Flags,
): Promise<Revisions> {
  // A lock that is named on the command line is read even if git ignores it.
  const readWorkingTree = async (): Promise<Snapshot> => {
    const { paths: found, submodules } = git ? await git.workingPaths() : { paths: walk(root), submodules: undefined };
    const isFile = (path: string): boolean => existsSync(join(root, path)) && !statSync(join(root, path)).isDirectory();
    return workingTree(root, [...found, ...paths.filter(isFile)], submodules);
  };
  if (flags.base === undefined && flags.head === undefined) {
    const head = await readWorkingTree();
    return { head, base: undefined, trusted: head };
  }
  if (!git) throw new UsageError("`--base` and `--head` work only inside a git repository, with git installed");
  const [headCommit, tip] = await Promise.all([
    git.resolve(flags.head ?? "HEAD"),
    flags.base === undefined ? undefined : git.resolve(flags.base),
  ]);
  const [head, base, trusted] = await Promise.all([
    flags.head === undefined ? readWorkingTree() : git.snapshot(headCommit),
    tip && git.mergeBase(tip, headCommit).then((commit) => git.snapshot(commit)),
    tip && git.snapshot(tip),
  ]);
  return { head, base: base || undefined, trusted: trusted || head };
}

/** Finds the repository, or plain folder, that the PATH arguments are in. */
export async function openCheckout(written: readonly string[], flags: Flags): Promise<Checkout> {
  const cwd = realpathSync(".");
  const [first] = written;
  const isElsewhere = first !== undefined && existsSync(first) && !isInside(cwd, realPlace(first));
  const start = isElsewhere ? realpathSync(statSync(first).isDirectory() ? first : dirname(resolve(first))) : cwd;
  const [program] = findPrograms(safeSearchPath(process.env, enclosingRepository(start)), "git");
  const git = program === undefined ? undefined : await Git.open(program, start);
  const root = git ? realpathSync(git.root) : start;
  const paths = written.map((path) => {
    const inside = pathInside(root, path);
    if (inside === undefined)
      throw new UsageError(`${quote(path)} is outside ${quote(root)}; audit one repository at a time`);
    return inside;
  });
  const revisions = await readRevisions(git, root, paths, flags);
  const known = [...revisions.head.entries.keys(), ...(revisions.base?.entries.keys() ?? [])];
  const missing = written.find((_, at) => !known.some((path) => isUnder(paths[at] ?? "", path)));
  if (missing !== undefined) throw new UsageError(`There is no file at ${quote(missing)}`);
  const { head, base = head } = revisions;
  const files = paths.filter((path) => head.entries.get(path)?.kind === "file");
  const [notLock] = await filterAsync(files, async (path) => !(await canNameLock(path, [head, base])));
  if (notLock !== undefined) throw new UsageError(`${quote(notLock)} is neither a folder nor a supported lock file`);
  return { root, revisions, paths: paths.length > 0 ? paths : ["."] };
}
