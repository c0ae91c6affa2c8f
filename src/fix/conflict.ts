// Reads the two sides of a lock that has a merge conflict.

import { asGap, isGap } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { canBeFixed, formatOf } from "../lockers/all.ts";
import { loadLock } from "../lockers/load.ts";
import { type Snapshot, TrackedFiles, withTexts } from "../repo/snapshot.ts";
import { sidesOf } from "../text/merge-conflict.ts";

/** The sides that `fix` could write, ours first. Empty unless a merge conflict is why the lock cannot be read. */
export async function fixableSides(lock: Lock, snapshot: Snapshot): Promise<Lock[]> {
  const { path, readable } = lock;
  if (readable || snapshot.entries.get(path)?.kind !== "file") return [];
  const texts = await new TrackedFiles(snapshot).parse(path, sidesOf).catch(asGap);
  if (!texts || isGap(texts)) return [];
  const sides = texts.map((text) => loadLock(withTexts(snapshot, new Map([[path, text]])), path, formatOf(lock)));
  return (await Promise.all(sides)).filter((side): side is Lock => side !== undefined && canBeFixed(side));
}
