import { UsageError } from "../errors.ts";
import { diffLocks, unreadableEntries } from "../lock/diff.ts";
import { type Lock, optionsOnlyIn } from "../lock/model.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import { redactAll } from "../text/redact.ts";
import { emptyLockReport, type Report } from "./result.ts";

/** Throws if the lock has an entry that could be any package's, since the summary would then be wrong. */
function checkComparable(lock: Lock, other: Lock): void {
  const nameless = unreadableEntries(lock, other).find((problem) => problem.package === undefined);
  if (nameless) throw new UsageError(`${quote(lock.path)} cannot be compared: ${nameless.message}`);
}

/** A note on the options that only the new file has. An include can hold the pins that seem to be removed. */
function noteOnOptions(old: Lock, current: Lock): string[] {
  const added = optionsOnlyIn(current, old).map(({ text }) => text);
  return added.length > 0 ? [`The new file adds ${quoteSome(added)}. Files that a line includes were not read.`] : [];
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
  const lock = {
    ...emptyLockReport(path, current.format),
    changes: diffLocks(old, current),
    notes: [...notes, ...noteOnOptions(old, current)],
  };
  return redactAll(
    { schema: 1, verdict: "pass", mode: "diff", time: new Date().toISOString(), locks: [lock], findings: [] },
    [],
  );
}
