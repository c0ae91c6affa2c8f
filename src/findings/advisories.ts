// What the rules about advisories share.

import { isGap } from "../errors.ts";
import { type Advisory, sameAdvisory } from "../registry/advisory.ts";
import type { EntryEvidence } from "./evidence.ts";

/** The entry's advisories. Empty if they could not be looked up. */
export const advisoriesIn = ({ advisories }: EntryEvidence): readonly Advisory[] =>
  isGap(advisories) ? [] : (advisories ?? []);

/** The advisories that affect the replaced version and are known not to affect the new one. */
export function fixedAdvisories({ advisories, oldAdvisories = [] }: EntryEvidence): Advisory[] {
  if (!advisories || isGap(advisories)) return [];
  return oldAdvisories.filter((old) => !advisories.some((each) => sameAdvisory(old, each)));
}
