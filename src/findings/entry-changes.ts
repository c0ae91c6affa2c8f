// The entries that a change adds or alters, for rules that compare them with the base's.

import { cached } from "../collections.ts";
import { entriesByName, fileFingerprint, haveIdenticalFiles, releaseKey } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import { installMode } from "../packaging/source.ts";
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

function isSameEntry(a: Entry, b: Entry): boolean {
  const files = (entry: Entry): string =>
    entry.files
      .map((file) => fileFingerprint(entry, file))
      .sort()
      .join();
  return (
    a.condition === b.condition &&
    releaseKey(a) === releaseKey(b) &&
    installMode(a.source) === installMode(b.source) &&
    (haveIdenticalFiles(a, b) || files(a) === files(b))
  );
}

const known = new WeakMap<Evidence, EntryChange[]>();

function changesIn(evidence: Evidence): EntryChange[] {
  const old = entriesByName(evidence.predecessor);
  const checked = new Map(evidence.entries.map((about) => [about.entry, about]));
  return evidence.lock.entries.flatMap((entry) => {
    const before = old.get(entry.name) ?? [];
    return before.some((each) => isSameEntry(each, entry))
      ? []
      : { evidence, entry, before, about: checked.get(entry) };
  });
}

export function eachChange(check: (change: EntryChange) => Observation[]): LockCheck {
  return (evidence) => cached(known, evidence, () => changesIn(evidence)).flatMap(check);
}
