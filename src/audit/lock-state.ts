// Reads a lock together with its inputs, in one revision.

import { posix } from "node:path";
import { cached, unique } from "../collections.ts";
import { isGap } from "../errors.ts";
import type { ExportPair } from "../findings/evidence.ts";
import type { Lock } from "../lock/model.ts";
import { findCandidates, lockerOf } from "../lockers/all.ts";
import { loadLock } from "../lockers/load.ts";
import { primaryFormatOf } from "../lockers/names.ts";
import { isRemote } from "../packaging/source.ts";
import type { Policy } from "../policy/schema.ts";
import { lockSettings } from "../policy/settings.ts";
import { BaseFacts } from "../recipe/base-facts.ts";
import type { RecipeSearch } from "../recipe/candidates.ts";
import type { Candidate, Recipe } from "../recipe/model.ts";
import type { LockWithInputs } from "../relock/plan/plan.ts";
import { differsIn, escapesRepository, isUnder, type Snapshot, TrackedFiles } from "../repo/snapshot.ts";

/** A lock and its inputs in one revision. */
export interface LockState extends LockWithInputs {
  /** The lock that this one is exported from, even if one of the two cannot be read. */
  readonly nativePath: string | undefined;
  readonly exportPair: ExportPair | undefined;
}

/** The likeliest recipe for the lock, if it could be read. */
export function firstRecipe({ candidates: [first] }: Pick<LockState, "candidates">): Recipe | undefined {
  return first && !isGap(first.recipe) ? first.recipe : undefined;
}

/**
 * The locker's settings without any input. Undefined if the inputs are stated, and for a lock whose installer follows its
 * listed dependencies: such a lock cannot be installed without its project.
 */
async function recipeWithoutInputs(
  { files, lock, stated, baseFacts }: RecipeSearch,
  [first]: readonly Candidate[],
): Promise<Recipe | undefined> {
  if (!lock.readable || first?.isStated || lock.installerFollowsEdges) return undefined;
  return firstRecipe({ candidates: await findCandidates(files, lock, { ...stated, inputs: [] }, baseFacts) });
}

/** Finds a lock's inputs and the lock that it was exported from, and records every file that it depends on. */
export async function readState(
  snapshot: Snapshot,
  lock: Lock,
  policy: Policy,
  baseFacts = new BaseFacts(lock, lock),
): Promise<LockState> {
  const files = new TrackedFiles(snapshot);
  const places = lock.entries.flatMap((entry) => [entry.source?.location, ...entry.files.map(({ path }) => path)]);
  // A committed file, or a submodule, can change what is installed while the lock stays as it is.
  for (const path of unique([lock.path, ...lock.companions, ...places]))
    if (path !== undefined && !isRemote(path)) await files.resolve(path);
  // The inputs of an unreadable lock are looked for too, so that a change to them does not go unreported.
  const stated = lockSettings(policy, lock.path);
  const found = await findCandidates(files, lock, stated, baseFacts);
  const candidates = lock.readable ? found : [];
  const [first] = candidates;
  const recipe = firstRecipe({ candidates });
  const name = lockerOf(lock).exportedFrom?.(lock);
  // A workspace member's export comes from the lock at the workspace's root.
  const folder = recipe?.workspace ?? posix.dirname(first?.inputs[0] ?? lock.path);
  const path = name === undefined ? undefined : posix.join(folder, name);
  const native = path !== undefined && (await files.has(path)) ? await loadLock(snapshot, path) : undefined;
  return {
    lock,
    candidates,
    withoutInputs: await recipeWithoutInputs({ files, lock, stated, baseFacts }, candidates),
    baseFacts,
    snapshot,
    nativePath: native?.path,
    exportPair: native?.readable ? { exported: lock, native, recipe } : undefined,
    watched: [...files.consulted],
  };
}

/** The files that a build may read dependencies from. Python files count only at the top of the project's folder. */
const SETS_DEPENDENCIES = /^[^/]*\.py$|\.(toml|cfg|txt|in)$/;

/**
 * Whether the change may alter the dependencies of the project in `folder`. Always true for a folder outside the
 * repository, which can change at any time.
 */
async function isFolderEdited(folder: string, base: Snapshot, head: Snapshot): Promise<boolean> {
  if (escapesRepository(folder)) return true;
  const counts = (path: string): boolean =>
    isUnder(path, folder) ||
    (isUnder(folder, path) && !primaryFormatOf(path) && SETS_DEPENDENCIES.test(posix.relative(folder, path)));
  return differsIn(base, head, [...base.entries.keys(), ...head.entries.keys()].filter(counts));
}

export function baseFactsFor(lock: Lock, old: Lock | undefined, base: Snapshot, head: Snapshot): BaseFacts {
  const edited = new Map<string, Promise<boolean>>();
  return new BaseFacts(lock, old?.readable ? old : undefined, (folder) =>
    cached(edited, folder, () => isFolderEdited(folder, base, head)),
  );
}
