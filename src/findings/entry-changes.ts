// The entries that a change adds or alters, for rules that compare them with the base's.

import { cached } from "../collections.ts";
import type { Entry } from "../lock/model.ts";
import type { EntryEvidence, Evidence } from "./evidence.ts";
import type { LockCheck, Observation } from "./rule.ts";
export interface EntryChange {
  readonly evidence: Evidence;
  readonly entry: Entry;
  /** The base's entries of the same name. */
  readonly before: readonly Entry[];
  /** Undefined for a direct source, and for an entry with no file to check. */
  readonly about: EntryEvidence | undefined;
}

const known = new WeakMap<Evidence, EntryChange[]>();

function changesIn(evidence: Evidence): EntryChange[] {
  const checked = new Map(evidence.entries.map((about) => [about.entry, about]));
  return evidence.pairs
    .filter((pair) => !pair.isUnchanged())
    .map(({ entry, before }) => ({ evidence, entry, before, about: checked.get(entry) }));
}

/** Builds a check that runs `check` on each entry that the change adds or alters. */
export function eachChange(check: (change: EntryChange) => Observation[]): LockCheck {
  return (evidence) => cached(known, evidence, () => changesIn(evidence)).flatMap(check);
}
