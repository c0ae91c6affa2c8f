// A lock says how it was made: by which tool and command, and for which groups. Nobody reviews that part of it, so
// a change is also judged by what the base's lock said.

import { posix } from "node:path";
import { isGap } from "../errors.ts";
import { type Lock, sameFormat } from "../lock/model.ts";
import { lockerOf } from "../lockers/all.ts";
import { and, or } from "../packaging/condition.ts";
import { covers, isPossible, type Selector, underAnySelection, underSelection } from "../packaging/environments.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { describeSelector } from "../recipe/compare.ts";
import { labelOfLock, looksLikeInput } from "../recipe/inputs-beside.ts";
import { allDependencies, type Recipe } from "../recipe/model.ts";
import { partsOf } from "../recipe/project/parts.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { canonicalText } from "../text/toml.ts";
import { type Drift, type LockComparison, wasThere } from "./compare/drift.ts";
import { type Scope, within } from "./packages/scope.ts";
import { chosenSelectors, type LockWithInputs, type Plan, type Plans } from "./plan/plan.ts";
import { canInstallOn, describeScope } from "./plan/targets.ts";

/** What only the lock's new account of its making explains. */
export interface AccountChange {
  /** Drift under the base's account. */
  readonly drifts: readonly Drift[];
  /** Newly named inputs that nobody would review as a list of dependencies. */
  readonly strangeInputs: readonly string[];
}

const offerText = ({ offer }: Lock): string => canonicalText(offer);

export function accountDiffers({ head, base }: Plans): boolean {
  if (!base || !sameFormat(base.catalog.lock, head.catalog.lock)) return false;
  const [before, after] = [base, head].map(({ catalog: { lock, recipe }, scope }) =>
    [
      lock.createdBy,
      lock.header,
      offerText(lock),
      recipe.recorded.map(describeSelector),
      recipe.isGroupsOnly,
      describeScope(scope),
    ].join("\n"),
  );
  const hasNewConflict = !covers(head.catalog.lock.compatible, base.catalog.lock.compatible);
  const isConflictDeclared =
    canonicalText(base.catalog.recipe.settings.conflicts) !== canonicalText(head.catalog.recipe.settings.conflicts);
  return before !== after || (hasNewConflict && !isConflictDeclared);
}

/** A lock may stop offering a group, since asking for that then fails. It may not take one in. */
function withOfferOf(base: Lock, head: Lock): Pick<Lock, "offer" | "entries"> {
  const [{ offer: old }, { offer, entries }] = [base, head];
  if (offer.kind !== "listed" || old.kind === "everything")
    return { offer: offer.kind === "fixed" ? old : offer, entries };
  if (old.kind === "listed") {
    const wasOffered = (selector: Selector): boolean => old.selectors.some(({ name }) => name === selector.name);
    return { offer: { ...offer, selectors: offer.selectors.filter(wasOffered) }, entries };
  }
  const byDefault = entries.map((entry) => ({
    ...entry,
    condition: underSelection(entry.condition, offer.defaults),
    withoutMain: undefined,
  }));
  return { offer: old, entries: byDefault.filter(({ condition }) => condition !== false) };
}

/** The change's entries, as if the lock's account of its making were still the base's. */
export function underAccountOf(base: Lock, head: Lock): Lock {
  const { createdBy, header, tool, markers, inventsFiles } = base;
  return {
    ...head,
    ...(lockerOf(base) !== lockerOf(head) && { markers, inventsFiles }),
    ...withOfferOf(base, head),
    createdBy,
    header,
    tool,
    compatible: or(base.compatible, head.compatible),
  };
}

/** The base's target, as far as the changed lock can still be installed there. */
export function scopeUnderAccount(own: Plan, base: Plan, asBefore: Plan): Scope {
  const { lock } = own.catalog;
  if (base.scope.kind === "machine") return canInstallOn(lock, base.scope) ? base.scope : own.scope;
  if (asBefore.scope.kind === "machine") return asBefore.scope;
  return { kind: "universal", domain: and(asBefore.scope.domain, lock.pythons, underAnySelection(lock.environments)) };
}

/** The packages that a reviewer can see being asked for: in a new extra or group, or in a file that the change edits. */
function declaredByChange(
  own: LockComparison,
  asBefore: Recipe,
  base: Recipe,
  areNewFilesReviewed: boolean,
): ReadonlySet<string> {
  const { recipe } = own.plan.catalog;
  const oldParts = base.roots.flatMap(partsOf).map(({ selector }) => describeSelector(selector));
  const newParts = recipe.roots
    .flatMap(partsOf)
    .filter(({ selector }) => !oldParts.includes(describeSelector(selector)));
  const known = new Set(allDependencies(asBefore).map(formatRequirement));
  const inNewFiles = areNewFilesReviewed
    ? allDependencies(recipe).filter((each) => !known.has(formatRequirement(each)))
    : [];
  return own.graph.reach(undefined, [...newParts.flatMap(({ requirements }) => requirements), ...inNewFiles]).names;
}

/** The drift that shows only under the base's account, and that no reviewed input explains. */
export function unexplainedDrift(
  own: LockComparison,
  asBefore: LockComparison,
  drifts: readonly Drift[],
  base: Plan,
  areNewFilesReviewed: boolean,
): Drift[] {
  const { scope, catalog } = asBefore.plan;
  const declared = declaredByChange(own, catalog.recipe, base.catalog.recipe, areNewFilesReviewed);
  const showsAnyway = (drift: Drift): boolean => wasThere(drift, own);
  return drifts.filter(
    (drift) => isPossible(within(scope, drift.where)) && !declared.has(drift.name) && !showsAnyway(drift),
  );
}

/** How a new lock is made differently from the one that it stands beside or replaces in another format. */
export function differencesFromOther(
  own: Plan,
  { lock, candidates }: LockWithInputs,
): { differences: string[]; strangeInputs: string[] } {
  const { recipe, lock: newLock } = own.catalog;
  const olds = candidates.flatMap((candidate) => (isGap(candidate.recipe) ? [] : candidate.recipe));
  const added = recipe.inputs.filter((path) => !candidates.some(({ inputs }) => inputs.includes(path)));
  const strangeInputs = added.filter((path) => !looksLikeInput(path));
  const isExportOfIt = lockerOf(newLock).exportedFrom?.(newLock) === posix.basename(lock.path);
  // An installer takes a lock without a label by itself, and may prefer it to the old one.
  const takesOver = labelOfLock(newLock) === undefined && !isExportOfIt;
  const wasAlwaysOn = (name: string): boolean =>
    lock.offer.kind === "fixed" &&
    olds.some(({ recorded, optional }) =>
      [...recorded, ...optional.map(({ selector }) => selector)].some((each) => describeSelector(each) === name),
    );
  const alwaysOn = [...recipe.recorded, ...chosenSelectors(own)]
    .map(describeSelector)
    .filter((name) => !wasAlwaysOn(name));
  const lists = { inputs: takesOver ? added : strangeInputs, "locked extras and groups": takesOver ? alwaysOn : [] };
  const differences = Object.entries(lists).flatMap(([label, items]) =>
    items.length > 0 ? `${label}: added ${quoteSome(items, 5)} to those of ${quote(lock.path)}` : [],
  );
  return { differences, strangeInputs };
}
