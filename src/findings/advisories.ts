// What the rules about advisories share.

import { isGap } from "../errors.ts";
import { type Advisory, sameAdvisory } from "../registry/release.ts";
import type { EntryEvidence } from "./evidence.ts";
export const advisoriesIn = ({ advisories }: EntryEvidence): readonly Advisory[] =>
  isGap(advisories) ? [] : (advisories ?? []);

/** Those of the replaced version that the new one is known not to have. */
export function fixedAdvisories({ advisories, oldAdvisories = [] }: EntryEvidence): Advisory[] {
  if (!advisories || isGap(advisories)) return [];
  return oldAdvisories.filter((old) => !advisories.some((each) => sameAdvisory(old, each)));
}
