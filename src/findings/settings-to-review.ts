// Leaves out of `recipe-changed` the edits that the summary shows anyway, so that one edit gives one warning at most.

import { onlyIn } from "../collections.ts";
import { entriesByName } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import { sourceLocation } from "../packaging/source.ts";
import { compareVersions, type Version } from "../packaging/version.ts";
import { bindingText, relativeToLock, subjectOfValue } from "../recipe/compare.ts";
import type { PlanDifference } from "../relock/plan/differences.ts";
import type { Evidence } from "./evidence.ts";
import { hasNewDirectSource } from "./new-direct-source.ts";

/** A package's entries on the base and after the change. */
interface Sides {
  readonly before: readonly Entry[];
  readonly after: readonly Entry[];
}

const sortedVersions = (entries: readonly Entry[]): Version[] =>
  entries.flatMap(({ version }) => version ?? []).sort(compareVersions);

/** Positive for an upgrade, and negative for a downgrade. Zero if a version is unknown. */
const stepBetween = (old: Version | undefined, current: Version | undefined): number =>
  old && current ? compareVersions(current, old) : 0;

/**
 * Whether an edited constraint holds the package at its version or takes it back. A constraint cannot add a package, so
 * any other edit only follows an upgrade, an addition or a removal, which the table of changes shows.
 */
function isHeldBack({ before, after }: Sides): boolean {
  if (before.length === 0 || after.length === 0) return false;
  // A lock may have a version for each Python, and an upgrade may raise only the lowest of them.
  const [old, current] = [sortedVersions(before), sortedVersions(after)];
  const steps = [stepBetween(old[0], current[0]), stepBetween(old.at(-1), current.at(-1))];
  return steps.some((step) => step < 0) || steps.every((step) => step === 0);
}

/** The differences, without the values that need no review of their own. */
export function settingsToReview(differences: readonly PlanDifference[], evidence: Evidence): PlanDifference[] {
  const [olds, currents] = [evidence.base, evidence.lock].map(entriesByName);
  const sidesOf = (value: string): Sides => {
    const name = subjectOfValue(value);
    return { before: olds?.get(name) ?? [], after: currents?.get(name) ?? [] };
  };
  const isNewDirectSource = (value: string): boolean => {
    const { before, after } = sidesOf(value);
    return after.length > 0 && after.every((entry) => hasNewDirectSource({ evidence, entry, before }));
  };
  const bindingOf = ({ name, source }: Entry): string[] =>
    source ? [bindingText(name, relativeToLock(sourceLocation(source), evidence.lock))] : [];
  const isRemovedPackage = (value: string): boolean => {
    const { before, after } = sidesOf(value);
    return before.length > 0 && after.length === 0;
  };

  return differences.flatMap((difference): PlanDifference[] => {
    if (difference.kind !== "setting") return [difference];
    let { added, removed } = difference;
    if (difference.setting === "constraints") {
      added = added.filter((value) => isHeldBack(sidesOf(value)));
      removed = removed.filter((value) => isHeldBack(sidesOf(value)));
    } else if (difference.setting === "sources") {
      // `direct-source` reports only the sources that the lock uses. Any other would be believed by a later audit.
      const used = evidence.lock.entries.filter(({ name }) => isNewDirectSource(name)).flatMap(bindingOf);
      added = onlyIn(added, used);
      removed = removed.filter((value) => !isNewDirectSource(value) && !isRemovedPackage(value));
    }
    return added.length + removed.length > 0 ? [{ ...difference, added, removed }] : [];
  });
}
