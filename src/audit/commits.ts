// Asks whether the commits that a change locks belong to their repositories.

import { unique } from "../collections.ts";
import type { CommitEvidence } from "../findings/evidence.ts";
import { sourceText } from "../lock/entries.ts";
import type { Lock } from "../lock/model.ts";
import { type DirectSource, sourceSatisfies } from "../packaging/source.ts";
import { allDependencies, type Recipe } from "../recipe/model.ts";
export interface LockedCommit {
  readonly repository: string;
  readonly commit: string;
  /** The branch or tag that the inputs ask for, if they do. */
  readonly revision: string | undefined;
}

/** Asks a repository's host whether a branch or tag contains the commit. Undefined if the host cannot be asked. */
export type CommitHost = (locked: LockedCommit) => Promise<Omit<CommitEvidence, "entry"> | undefined>;

/**
 * The branch or tag that must contain the commit. It comes from the inputs if they name exactly one. Otherwise, as for
 * a transitive dependency, it comes from the lock, which can only make the check stricter.
 */
function revisionAsked(locked: DirectSource & { kind: "vcs" }, recipe: Recipe | undefined): string | undefined {
  const declared = (recipe ? allDependencies(recipe) : [])
    .flatMap(({ sources = [] }) => sources)
    .filter((source) => sourceSatisfies(locked, source));
  const revisions = unique(declared.map((source) => (source.kind === "vcs" ? source.revision : undefined)));
  return revisions.length === 1 ? revisions[0] : locked.revision;
}

/** Checks each locked commit that the base's lock does not already have. */
export async function gatherCommits(
  lock: Lock,
  base: Lock | undefined,
  recipe: Recipe | undefined,
  host: CommitHost | undefined,
): Promise<CommitEvidence[]> {
  const known = new Set(base?.entries.map(sourceText));
  const found = lock.entries.map(async (entry) => {
    const { source } = entry;
    if (source?.kind !== "vcs" || !source.commit || known.has(sourceText(entry))) return [];
    const answer = await host?.({
      repository: source.location,
      commit: source.commit,
      revision: revisionAsked(source, recipe),
    });
    return answer ? [{ ...answer, entry }] : [];
  });
  return (await Promise.all(found)).flat();
}
