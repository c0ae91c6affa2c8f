// For rules about what is wrong with a lock on its face, which the base's lock may have had too.

import { groupBy } from "../collections.ts";
import { fileKey, releaseKey } from "../lock/entries.ts";
import type { Entry, Fault, Lock, LockFile } from "../lock/model.ts";
import { lockAgain } from "./advice.ts";
import type { Evidence } from "./evidence.ts";
import { packageOf } from "./finding.ts";
import { UNHASHED_ID_TEXT } from "./id-text/findings.ts";
import type { Observation } from "./rule.ts";
export interface Flaw extends Omit<Observation, "fix"> {
  readonly fix?: string | undefined;
  /** What is at fault: while it stays the same, the fault is the base's. */
  readonly content?: string | undefined;
}

const keyOf = (flaw: Flaw): string => [packageOf(flaw), flaw.groupKey ?? flaw.detail, flaw.content].join("\0");

export function judgeFlaws(evidence: Evidence, flawsOf: (lock: Lock) => Flaw[]): Observation[] {
  const { lock, base, isEdited } = evidence;
  const flaws = flawsOf(lock);
  // An edit to an unreadable lock cannot be judged, however broken it was before.
  const known = new Set(base && flaws.length > 0 && (lock.readable || !isEdited) ? flawsOf(base).map(keyOf) : []);
  const pairs = groupBy(known.size > 0 ? evidence.pairs : [], ({ entry }) => entry.name);
  const isNoWider = (flaw: Flaw): boolean => {
    const ofPackage = pairs.get(packageOf(flaw) ?? "") ?? [];
    if (!flaw.entry) return ofPackage.every((pair) => pair.isNoWiderThan(pair.before));
    const pair = ofPackage.find(({ entry }) => entry === flaw.entry);
    const isSameVersion = (old: Entry): boolean => old.version?.key === flaw.entry?.version?.key;
    return pair?.isNoWiderThan(pair.before.filter(isSameVersion)) ?? false;
  };
  return flaws.map((flaw) => ({
    ...flaw,
    fix: flaw.fix ?? lockAgain(evidence, { damage: flaw.file ? "files" : "entries" }),
    isInherited: known.has(keyOf(flaw)) && isNoWider(flaw),
  }));
}

/** What sets a fault's id apart: the keys that lead to it and their content, but not the entry's position in the lock. */
function faultDetail({ unhashed, at = [], content }: Fault): string {
  if (unhashed) return UNHASHED_ID_TEXT[unhashed];
  return JSON.stringify([at.filter((key) => typeof key === "string"), content]);
}

/** The faults of one kind that reading the lock found. */
export function readerFaults(lock: Lock, kind: Fault["rule"]): Flaw[] {
  return lock.faults
    .filter(({ rule }) => rule === kind)
    .map((fault) => ({
      ...fault,
      detail: faultDetail(fault),
      groupKey: fault.message,
      cause: fault.cause ?? (fault.package && fault.message),
    }));
}

export function fileFlaws(lock: Lock, check: (entry: Entry, file: LockFile, lock: Lock) => Flaw[]): Flaw[] {
  return lock.entries.flatMap((entry) => entry.files.flatMap((file) => check(entry, file, lock)));
}

export function aboutFile(entry: Entry, file: LockFile): Pick<Flaw, "entry" | "file" | "content"> {
  return {
    entry,
    file,
    content: `${releaseKey(entry)} ${fileKey(file)}`,
  };
}
