// What the rules about advisories share.

import { type Advisory, sameAdvisory } from "../registry/advisory.ts";
import type { EntryEvidence } from "./evidence.ts";

/** The advisories that affect the replaced version and are known not to affect the new one. */
export function fixedAdvisories({ advisories, advisoriesGap, oldAdvisories = [] }: EntryEvidence): Advisory[] {
  if (!advisories || advisoriesGap) return [];
  return oldAdvisories.filter((old) => !advisories.some((each) => sameAdvisory(old, each)));
}
