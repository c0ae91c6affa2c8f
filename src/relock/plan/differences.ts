// Finds how a change alters the way in which its lock is resolved, such as new inputs, overrides or another target.

import { posix } from "node:path";
import { isGap } from "../../errors.ts";
import { sameFormat } from "../../lock/model.ts";
import { isSecondary, lockerOf } from "../../lockers/all.ts";
import { type Selector, sameSelector } from "../../packaging/marker-conditions.ts";
import { describeSelector, type RecipeDifference, recipeDifferences } from "../../recipe/compare.ts";
import { labelOfLock, looksLikeInput } from "../../recipe/inputs-beside.ts";
import { type Scope, sameTarget } from "../packages/scope.ts";
import { chosenSelectors, type LockWithInputs, type Plan, type Plans } from "./plan.ts";

export type PlanDifference =
  | RecipeDifference
  | { readonly kind: "target"; readonly before: Scope; readonly after: Scope }
  /** The lock holds extras or groups that added nothing to the base's lock. */
  | { readonly kind: "newly-chosen"; readonly selectors: readonly Selector[] }
  /** A new lock has inputs, extras or groups that the base's lock at `otherPath` does not. */
  | {
      readonly kind: "beyond-other-lock";
      readonly setting: "inputs" | "selectors";
      readonly added: readonly string[];
      readonly otherPath: string;
    };

/** How the changed lock's plan differs from the base's. */
export function planDifferences({ head, base, newlyChosen = [] }: Plans): PlanDifference[] {
  if (!base) return [];
  const differences: PlanDifference[] = recipeDifferences(
    base.catalog.recipe,
    base.catalog.lock,
    head.catalog.recipe,
    head.catalog.lock,
  );
  if (newlyChosen.length > 0) differences.push({ kind: "newly-chosen", selectors: newlyChosen });
  const isRetargeted = sameFormat(base.catalog.lock, head.catalog.lock) && !sameTarget(base.scope, head.scope);
  return isRetargeted ? [...differences, { kind: "target", before: base.scope, after: head.scope }] : differences;
}

/** The extras and groups that every install of the new lock gets, and that the other lock did not always install. */
function newFixedSelectors(own: Plan, { lock, candidates }: LockWithInputs): Selector[] {
  const oldRecipes = candidates.flatMap(({ recipe }) => (isGap(recipe) ? [] : recipe));
  const oldSelectors = oldRecipes.flatMap(({ recorded, optional }) => [
    ...recorded,
    ...optional.map(({ selector }) => selector),
  ]);
  const wasFixed = (selector: Selector): boolean =>
    lock.offer.kind === "fixed" && oldSelectors.some((old) => sameSelector(old, selector));
  return [...own.catalog.recipe.recorded, ...chosenSelectors(own)].filter((selector) => !wasFixed(selector));
}

/** How a new lock is generated differently from the one that it stands beside, or replaces in another format. */
export function differencesFromOther(
  own: Plan,
  other: LockWithInputs,
): { differences: PlanDifference[]; unexpectedInputs: string[] } {
  const { recipe, lock } = own.catalog;
  const otherPath = other.lock.path;
  const newInputs = recipe.inputs.filter((path) => !other.candidates.some(({ inputs }) => inputs.includes(path)));
  const unexpectedInputs = newInputs.filter((path) => !looksLikeInput(path));
  const isExportOfOther = lockerOf(lock).exportedFrom?.(lock) === posix.basename(otherPath);
  // Installers find a lock without a label (`pylock.toml`, unlike `pylock.dev.toml`) by themselves, and may prefer it
  // to the old one. A move away from requirements files is expected to come with other inputs.
  const takesOver = labelOfLock(lock) === undefined && !isExportOfOther && !isSecondary(other.lock);

  const beyond = (setting: "inputs" | "selectors", added: readonly string[]): PlanDifference[] =>
    added.length > 0 ? [{ kind: "beyond-other-lock", setting, added, otherPath }] : [];
  const differences = takesOver
    ? [...beyond("inputs", newInputs), ...beyond("selectors", newFixedSelectors(own, other).map(describeSelector))]
    : beyond("inputs", unexpectedInputs);
  return { differences, unexpectedInputs };
}
