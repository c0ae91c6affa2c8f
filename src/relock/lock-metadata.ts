// Checks changes to a lock's metadata: the tool, command, inputs, extras and groups that it says it was generated with.
//
// Nobody reviews that part of a lock, so a pull request could add `--group dev` to the header to justify extra
// packages. When the metadata changes, the lock is therefore also re-locked with the base's metadata.

import { type Lock, sameFormat } from "../lock/model.ts";
import { lockerOf } from "../lockers/all.ts";
import { and, or } from "../packaging/condition.ts";
import { covers, isPossible, underAnySelection, underSelection } from "../packaging/environments.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import { formatRequirement } from "../packaging/requirement.ts";
import { describeSelector } from "../recipe/compare.ts";
import { allDependencies, allRequirements, type Recipe } from "../recipe/model.ts";
import { partsOf } from "../recipe/project/parts.ts";
import { canonicalText } from "../text/toml.ts";
import { type Drift, type LockComparison, wasThere } from "./compare/drift.ts";
import { type Scope, sameTarget, within } from "./packages/scope.ts";
import { type PlanDifference, planDifferences } from "./plan/differences.ts";
import type { Plan, Plans } from "./plan/plan.ts";
import { canInstallOn } from "./plan/targets.ts";

/** What only the lock's new metadata explains. */
export interface MetadataChange {
  /** The drift that appears when the base's metadata is used. */
  readonly drifts: readonly Drift[];
  /** New inputs whose names do not look like requirements files, so that a reviewer could overlook them. */
  readonly unexpectedInputs: readonly string[];
}

const offerText = ({ offer }: Lock): string => canonicalText(offer);

/** Whether the change alters how the lock says it was generated, or its target, or adds an undeclared conflict. */
export function lockMetadataDiffers({ head, base }: Plans): boolean {
  if (!base || !sameFormat(base.catalog.lock, head.catalog.lock)) return false;
  const [before, after] = [base, head].map(({ catalog: { lock, recipe } }) =>
    JSON.stringify([
      lock.createdBy,
      lock.header,
      lock.viaFiles,
      offerText(lock),
      recipe.recorded.map(describeSelector),
      recipe.isGroupsOnly,
    ]),
  );
  const hasNewConflict = !covers(head.catalog.lock.compatible, base.catalog.lock.compatible);
  const isConflictDeclared =
    canonicalText(base.catalog.recipe.settings.conflicts) !== canonicalText(head.catalog.recipe.settings.conflicts);
  return before !== after || !sameTarget(base.scope, head.scope) || (hasNewConflict && !isConflictDeclared);
}

/** Whether the lock says that another tool wrote it than the base's lock of the same format does. */
export const namesOtherLocker = (lock: Lock, base: Lock | undefined): boolean =>
  base !== undefined && sameFormat(base, lock) && lockerOf(base) !== lockerOf(lock);

/**
 * Whether new metadata only removes packages, and `recipe-changed` reports it. That rule may leave out constraints and
 * sources, so some other setting must differ.
 */
export function onlyRemovesPackages(drifts: readonly Drift[], plans: Plans): boolean {
  const isAlwaysReported = (each: PlanDifference): boolean =>
    each.kind !== "setting" || (each.setting !== "constraints" && each.setting !== "sources");
  return drifts.every(({ kind }) => kind === "missing") && planDifferences(plans).some(isAlwaysReported);
}

/**
 * The head's entries, limited to the extras and groups that the base's lock offered. Dropping a group is harmless,
 * because installing it then fails. Adding one could bring in packages.
 */
function withOfferOf(base: Lock, head: Lock): Pick<Lock, "offer" | "entries"> {
  const old = base.offer;
  const { offer, entries } = head;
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

/** The head's lock, with the base's metadata in place of its own. */
export function withMetadataOf(base: Lock, head: Lock): Lock {
  const { createdBy, header, viaFiles, tool, markers, inventsFiles } = base;
  return {
    ...head,
    ...(lockerOf(base) !== lockerOf(head) && { markers, inventsFiles }),
    ...withOfferOf(base, head),
    createdBy,
    header,
    viaFiles,
    tool,
    compatible: or(base.compatible, head.compatible),
  };
}

/** The base's target, as far as the changed lock can still be installed there. */
export function scopeUnderBaseMetadata(own: Plan, base: Plan, asBefore: Plan): Scope {
  const { lock } = own.catalog;
  if (base.scope.kind === "machine") return canInstallOn(lock, base.scope) ? base.scope : own.scope;
  if (asBefore.scope.kind === "machine") return asBefore.scope;
  return { kind: "universal", domain: and(asBefore.scope.domain, lock.pythons, underAnySelection(lock.environments)) };
}

/** The packages whose requirement a reviewer can see: in a new extra or group, or in a file that the change edits. */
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
    ? allRequirements(recipe).filter((each) => !known.has(formatRequirement(each)))
    : [];
  return own.graph.reach(undefined, [...newParts.flatMap(({ requirements }) => requirements), ...inNewFiles]).names;
}

/** The drift that appears only with the base's metadata, and that no reviewed input explains. */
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
