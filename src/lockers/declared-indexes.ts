import { posix } from "node:path";
import { asGap, isGap } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { declaredIndex, sourceIndexes } from "../recipe/declared-index.ts";
import { allDependencies, type DeclaredIndex, type Stated } from "../recipe/model.ts";
import { ancestorsOf, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { parseToml, type Table } from "../text/toml.ts";
import { findCandidates } from "./all.ts";
import { indexesInProject } from "./project-tables.ts";
import { blankLock } from "./read.ts";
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

/**
 * The indexes that a trusted snapshot's project files name for the lock at `path`. `locks` must be that snapshot's own.
 */
export async function declaredIndexes(
  snapshot: Snapshot,
  path: string,
  locks: readonly Lock[],
  stated: Stated,
): Promise<DeclaredIndexes> {
  const files = new TrackedFiles(snapshot);
  const blank = blankLock(path);
  const candidates = await Promise.all(
    (locks.length > 0 ? locks : [blank]).map((lock) => findCandidates(files, lock, stated)),
  );
  const recipes = candidates.flat().flatMap(({ recipe }) => (isGap(recipe) ? [] : recipe));
  // Read the project files directly too, since a project with dynamic dependencies has no recipe.
  const nearby = ancestorsOf(posix.dirname(path)).flatMap((folder) =>
    Object.entries(READERS).map(async ([name, read]) => {
      const found = await files.parse(posix.join(folder, name), (text) => read(parseToml(text), folder)).catch(asGap);
      return !found || isGap(found) ? [] : found;
    }),
  );
  const bound = recipes
    .flatMap(allDependencies)
    .flatMap(({ name, indexes }) => (indexes?.length ? [[name, indexes] as const] : []));
  return {
    indexes: [
      ...recipes.flatMap(({ settings }) => settings.indexes),
      ...locks.flatMap(({ options }) =>
        options.flatMap(({ index }) => (index ? declaredIndex(index.url, ".", { flat: index.flat }) : [])),
      ),
      ...(await Promise.all(nearby)).flat(),
    ],
    areMerged: recipes.some(({ settings }) => settings.mergesIndexes),
    bindings: new Map(bound),
  };
}
