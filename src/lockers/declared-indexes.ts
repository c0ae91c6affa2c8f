// Finds the indexes that a snapshot's files name for a lock.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import { asGap, isGap } from "../errors.ts";
import { comesFromIndex, type Lock } from "../lock/model.ts";
import { declaredIndex, sourceIndexes } from "../recipe/declared-index.ts";
import { allDependencies, type Candidate, type DeclaredIndex } from "../recipe/model.ts";
import { ancestorsOf, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { parseToml, type Table } from "../text/toml.ts";
import { indexesInProject } from "./project-tables.ts";
import { uvIndexes } from "./uv/settings.ts";

export interface DeclaredIndexes {
  readonly indexes: readonly DeclaredIndex[];
  readonly areMerged: boolean;
  /** The indexes that a package is bound to, by package name. */
  readonly bindings: ReadonlyMap<string, readonly string[]>;
}

const READERS: Readonly<Record<string, (document: Table, folder: string) => DeclaredIndex[]>> = {
  "pyproject.toml": indexesInProject,
  "uv.toml": uvIndexes,
  Pipfile: sourceIndexes,
};

/** The project files that may name indexes for the lock at `path`, whichever tool wrote it. */
export function projectFilesAbove(path: string): string[] {
  return ancestorsOf(posix.dirname(path)).flatMap((folder) =>
    Object.keys(READERS).map((name) => posix.join(folder, name)),
  );
}

/** The indexes in `projectFilesAbove`. They count even without a recipe, as for a project with dynamic dependencies. */
export async function indexesAbove(snapshot: Snapshot, path: string): Promise<DeclaredIndex[]> {
  const files = new TrackedFiles(snapshot);
  const found = projectFilesAbove(path).map(async (file) => {
    const read = (text: string): DeclaredIndex[] | undefined =>
      READERS[posix.basename(file)]?.(parseToml(text), posix.dirname(file));
    const indexes = await files.parse(file, read).catch(asGap);
    return !indexes || isGap(indexes) ? [] : indexes;
  });
  return (await Promise.all(found)).flat();
}

/** The indexes that a lock's entries name. Only an entry with files on an index has had its `index` checked. */
function indexesOfEntries({ entries }: Lock): string[] {
  return entries.filter((entry) => comesFromIndex(entry) && entry.files.length > 0).flatMap(({ index }) => index ?? []);
}

/** The indexes that a snapshot names for the lock at `path`. `locks` must be that snapshot's own. */
export async function declaredIndexes(
  snapshot: Snapshot,
  path: string,
  locks: readonly { readonly lock: Lock; readonly candidates: readonly Candidate[] }[],
): Promise<DeclaredIndexes> {
  const recipes = locks.flatMap(({ candidates }) => candidates).flatMap(({ recipe }) => (isGap(recipe) ? [] : recipe));
  const bound = recipes
    .flatMap(allDependencies)
    .flatMap(({ name, indexes }) => (indexes?.length ? [[name, indexes] as const] : []));
  return {
    indexes: [
      ...recipes.flatMap(({ settings }) => settings.indexes),
      ...locks
        .flatMap(({ lock }) => lock.options)
        .flatMap(({ index }) => (index ? declaredIndex(index.url, ".", { flat: index.flat }) : [])),
      ...(await indexesAbove(snapshot, path)),
      ...unique(locks.flatMap(({ lock }) => indexesOfEntries(lock))).map((url) => ({ url, explicit: true })),
    ],
    areMerged: recipes.some(({ settings }) => settings.mergesIndexes),
    bindings: new Map(bound),
  };
}
