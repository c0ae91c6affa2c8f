// Applies the inputs, extras, groups and target that were inferred for the base's lock to the changed lock. Only what the
// base leaves open is guessed again. Otherwise an added package could make us guess whichever group justifies it.

import { groupBy, lowestBy } from "../../collections.ts";
import { type Selector, sameSelector } from "../../packaging/marker-conditions.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { describeSelector } from "../../recipe/compare.ts";
import type { Part } from "../../recipe/model.ts";
import type { Catalog, IndexAccess } from "../packages/catalog.ts";
import { PinnedGraph } from "../packages/pinned-graph.ts";
import { type Scope, sameTarget, within } from "../packages/scope.ts";
import { isBrokenByEdit } from "./edited-inputs.ts";
import { catalogsOf, certaintyOf, type Guess, Guesser, rivalsOf, unmetIn } from "./guess.ts";
import { type Certainty, chosenSelectors, type LockWithInputs } from "./plan.ts";
import { keptStandIns } from "./stand-ins.ts";
import { canInstallOn, losesPackageOn, machineScopes, misfits, plausibleScopes, universalScope } from "./targets.ts";
import { furtherInputs } from "./unexplained-roots.ts";

/** A guess for the changed lock, and the one for the base that it follows from. */
export interface Carried {
  readonly guess: Guess;
  readonly old: Guess;
  /** The extras and groups that `guess` takes for locked, although nothing in the base shows that they would be. */
  readonly newlyChosen: readonly Selector[];
  /** The guess has an input that added nothing to the base. `old` does not have it. */
  readonly hasIdleInput: boolean;
  /** A new marker excludes from the guess's machine a package that it requires. */
  readonly losesPackage: boolean;
}

export interface CarriedChoice extends Carried {
  readonly rivals: readonly Carried[];
  /** Why this guess was chosen, as a clause. */
  readonly reason: string;
}

const DEV_GROUP: Selector = { kind: "dependency_groups", name: "dev" };

export const sameInputs = (a: { inputs: readonly string[] }, b: { inputs: readonly string[] }): boolean =>
  a.inputs.toSorted().join("\0") === b.inputs.toSorted().join("\0");

const partIn = (parts: readonly Part[], { selector }: Part): Part | undefined =>
  parts.find((each) => sameSelector(each.selector, selector));

/** Whether the part is the project's first extra or group, and only unrecorded flags decide whether it is exported. */
const isLeftToFlags = ({ selector }: Part, { recipe, habits }: Catalog): boolean =>
  habits.exportsEveryPartByDefault && recipe.optional.every((each) => each.selector.kind !== selector.kind);

/** The extras and groups that the changed lock may hold, as far as the base's lock shows. */
function mayBeLocked(parts: readonly Part[], { catalog, graph, scope, chosen }: Guess): Part[] {
  const { recipe, habits, lock } = catalog;
  const satisfied = recipe.optional.filter(
    (part) => unmetIn(graph.reach(scope, part.requirements), catalog).length === 0,
  );
  return parts.filter((part) => {
    if (partIn(recipe.optional, part)) return partIn(satisfied, part) !== undefined;
    if (isLeftToFlags(part, catalog)) return true;
    const sameKind = recipe.optional.filter((each) => each.selector.kind === part.selector.kind);
    if (sameKind.length === 0 && sameSelector(part.selector, DEV_GROUP)) return habits.locksDevByDefault(lock);
    // A lock that contained every extra, or every group, may contain new ones too.
    return sameKind.some((each) => chosen.includes(each)) && sameKind.every((each) => satisfied.includes(each));
  });
}

/** Whether the lock has all that one machine requires. Entries for other machines then show no change of target. */
function isCompleteFor(scope: Scope, graph: PinnedGraph): boolean {
  const { catalog } = graph;
  if (scope.kind !== "machine" || !canInstallOn(catalog.lock, scope)) return false;
  const reach = graph.reach(scope, catalog.recipe.required);
  const hasOtherMachines = catalog.lock.entries.some(({ condition }) => within(scope, condition) === false);
  return hasOtherMachines && unmetIn(reach, catalog).length === 0;
}

/** The base's target, as scopes of the changed lock. Empty if the changed lock is evidently for another target. */
function carriedScopes(old: Guess, graph: PinnedGraph): Scope[] {
  const isOldTarget = (scope: Scope): boolean => sameTarget(scope, old.scope);
  const scopes =
    old.scope.kind === "universal"
      ? [universalScope(graph, old.scope.domain)]
      : machineScopes(graph.catalog).filter(isOldTarget);
  const fitting = scopes.filter((scope) => misfits(graph, scope) <= misfits(old.graph, old.scope));
  if (fitting.length > 0) return fitting;
  const isStillIntended =
    plausibleScopes(graph).some(isOldTarget) ||
    scopes.some((scope) => losesPackageOn(graph, old.catalog, scope) || isCompleteFor(scope, graph));
  return isStillIntended ? scopes : [];
}

/** A guess with the same target and only some of the inputs of `guess`, which are then all that the lock shows. */
function smallerThan(guess: Guess, guesses: readonly Guess[]): Guess | undefined {
  const { inputs } = guess.catalog.recipe;
  return guesses.find(({ catalog: { recipe }, scope }) => {
    const isSubset = recipe.inputs.length < inputs.length && recipe.inputs.every((path) => inputs.includes(path));
    return isSubset && sameTarget(scope, guess.scope);
  });
}

function carryOver(old: Guess, smaller: Guess | undefined, graph: PinnedGraph, certainty: Certainty): Carried[] {
  const { optional } = graph.catalog.recipe;
  const kept = optional.filter((part) => partIn(old.chosen, part));
  const free = mayBeLocked(optional, old);
  const further = furtherInputs(old, graph);
  const standIns = certainty === "inferred" ? keptStandIns(further, graph.catalog) : [];
  const wasIdle = (part: Part): boolean =>
    !kept.includes(part) && partIn(old.catalog.recipe.optional, part) !== undefined;
  const isAssumed = (part: Part): boolean => wasIdle(part) || isLeftToFlags(part, old.catalog);
  // A part that the base's markers did not reflect cannot excuse a wider one, unless the change edits that part.
  const textOf = (part: Part | undefined): string | undefined => part?.requirements.map(formatRequirement).join();
  const isEdited = (part: Part): boolean => textOf(part) !== textOf(partIn(old.catalog.recipe.optional, part));
  return carriedScopes(old, graph).map((scope) => {
    const guess = new Guesser(graph, scope, certainty, standIns).grow({ ...old, chosen: kept }, free, isEdited);
    return {
      guess,
      old: { ...(smaller ?? old), standIns: further },
      newlyChosen: guess.chosen.filter(isAssumed).map(({ selector }) => selector),
      hasIdleInput: smaller !== undefined,
      losesPackage: losesPackageOn(graph, old.catalog, scope),
    };
  });
}

function isSameCommand(a: Catalog, b: Catalog): boolean {
  const commandOf = ({ lock, recipe }: Catalog): string => [lock.createdBy, ...recipe.flags].join(" ");
  return sameInputs(a.recipe, b.recipe) && commandOf(a) === commandOf(b);
}

const assumesMore = ({ hasIdleInput, newlyChosen }: Carried): boolean => hasIdleInput || newlyChosen.length > 0;

/**
 * The guess with the fewest errors. Where the base fits several machines, a new marker must not choose between them. So
 * among equally good guesses, a machine that loses a package comes first, and then one that assumes no more than the base.
 */
function fittest(all: readonly Carried[]): Carried | undefined {
  const best = lowestBy(all, ({ guess }) => guess.errors);
  return lowestBy(best, (each) => (each.losesPackage ? 0 : 2) + Number(assumesMore(each)))[0];
}

/** The best guess for each set of inputs, extras and groups that explains the base. They differ only in the target. */
function fittestByInputs(all: readonly Carried[]): Carried[] {
  const keyOf = ({ old }: Carried): string =>
    JSON.stringify([old.catalog.recipe.inputs, old.catalog.recipe.flags, chosenSelectors(old).map(describeSelector)]);
  return [...groupBy(all, keyOf).values()].flatMap((same) => fittest(same) ?? []);
}

/**
 * The guess for the changed lock that follows from the base's equally good ones. Undefined if none applies any more. Any
 * of them could be the real one, so an edit that the lock does not follow counts even if other inputs still fit.
 */
export async function guessFromBase(
  head: LockWithInputs,
  baseGuesses: readonly Guess[],
  access: IndexAccess,
): Promise<CarriedChoice | undefined> {
  const graphs = await Promise.all(catalogsOf(head, access).map(PinnedGraph.of));
  // A guess that explains none of the base's packages says nothing about the change.
  const telling = baseGuesses.filter(({ required, catalog }) =>
    [...required].some((name) => catalog.entries.has(name)),
  );
  const all = telling.flatMap((old) => {
    const graph = graphs.find(({ catalog }) => isSameCommand(catalog, old.catalog));
    return graph ? carryOver(old, smallerThan(old, baseGuesses), graph, certaintyOf(head)) : [];
  });
  const broken = fittestByInputs(all.filter(({ hasIdleInput }) => !hasIdleInput)).find(({ guess, old }) =>
    isBrokenByEdit(guess, old),
  );
  const chosen = broken ?? fittest(all);
  if (!chosen) return undefined;
  const rivals = new Set(
    rivalsOf(
      chosen.guess,
      all.map(({ guess }) => guess),
    ),
  );
  const reason = broken
    ? "these inputs explain the base's lock, and the change edits them in a way that the lock does not follow"
    : "no inputs explain the base's lock better, and none of the equally good ones fits the changed lock better";
  return { ...chosen, rivals: all.filter(({ guess }) => rivals.has(guess)), reason };
}
