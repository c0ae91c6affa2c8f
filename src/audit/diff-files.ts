import { UsageError } from "../errors.ts";
import { diffLocks, unreadableEntries } from "../lock/diff.ts";
import type { Lock } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { emptyLockReport, type Report } from "./result.ts";

/** Throws if the lock has an entry that could be any package's, since the summary would then be wrong. */
function checkComparable(lock: Lock, other: Lock): void {
  const nameless = unreadableEntries(lock, other).find((problem) => problem.package === undefined);
  if (nameless) throw new UsageError(`${quote(lock.path)} cannot be compared: ${nameless.message}`);
}

/** The change summary of two locks, with nothing verified. */
export function reportDifference(old: Lock, current: Lock, path: string): Report {
  checkComparable(old, current);
  checkComparable(current, old);
  const skipped = [old, current].flatMap(({ problems }) =>
    problems.filter(({ rule }) => rule === "invalid-lock"),
  ).length;
  const notes =
    skipped > 0
      ? ["Some values in these files could not be read, and were not compared. Audit the files to see which."]
      : [];
  const lock = { ...emptyLockReport(path, current.format), changes: diffLocks(old, current), notes };
  return redactAll(
    { schema: 1, verdict: "pass", mode: "diff", time: new Date().toISOString(), locks: [lock], findings: [] },
    [],
  );
}
