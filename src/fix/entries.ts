// Works out the entries of the fixed lock, whatever its format.

import { fileKey, haveSameBytes, releaseKey } from "../lock/entries.ts";
import { comesFromIndex, conflictingHashes, type Entry } from "../lock/model.ts";
import { overlaps, sameWithin } from "../packaging/environments.ts";
import { PinnedGraph } from "../relock/packages/pinned-graph.ts";
import type { Plan } from "../relock/plan/plan.ts";
import { hasAddresses, originalOf, withTrustedFiles } from "./files.ts";
import { checkGuesses } from "./guesses.ts";
import type { FixJob } from "./job.ts";
import { conditionsIn, copiedCondition, rangeOf } from "./markers.ts";
import { chooseEntries } from "./pins.ts";

const haveSameFiles = (a: Entry, b: Entry): boolean =>
  a.files.map(fileKey).sort().join() === b.files.map(fileKey).sort().join();

function hasWrongFiles(entry: Entry, job: FixJob): boolean {
  const original = originalOf(entry, job);
  if (job.withWrongFiles.has(entry.name)) return true;
  if (!original || !comesFromIndex(original)) return false;
  if (job.style.takesFiles === "all" && original.files.length > 0) return !haveSameBytes(original.files, entry.files);
  if (hasAddresses(original)) return !haveSameFiles(original, entry);
  return entry.files.some((file) =>
    original.files.some((each) => each.name === file.name && conflictingHashes(each.hashes, file.hashes).length > 0),
  );
}

export interface FixedEntries {
  /** An unchanged entry is the same object as in `lock.entries`. */
  readonly entries: readonly Entry[];
  /** These two are undefined if the lock is not re-locked. */
  readonly plan: Plan | undefined;
  readonly graph: PinnedGraph | undefined;
}

export async function fixedEntries(job: FixJob): Promise<FixedEntries> {
  const { lock } = job.evidence;
  const { choices, plan } = await chooseEntries(job);
  const drafts = await Promise.all(
    choices.map(({ entry, isUnchanged }) =>
      isUnchanged && !hasWrongFiles(entry, job) ? entry : withTrustedFiles(entry, job),
    ),
  );
  const graph = plan && (await PinnedGraph.of(plan.catalog.withEntries(drafts)));
  const conditionOf = graph && conditionsIn(graph, plan, job);
  const entries = drafts.flatMap((draft, at) => {
    const isUnchanged = choices[at]?.isUnchanged ?? false;
    const copied = plan && !job.excused.has(draft.name) ? copiedCondition(draft, plan, job) : undefined;
    if (copied !== undefined) return overlaps(copied, rangeOf(job)) ? { ...draft, condition: copied } : [];
    const condition = isUnchanged || !conditionOf ? draft.condition : conditionOf(draft);
    const isAsWritten = (own: Entry): boolean =>
      own === draft ||
      (!job.withWrongFiles.has(own.name) &&
        releaseKey(own) === releaseKey(draft) &&
        haveSameFiles(own, draft) &&
        sameWithin(rangeOf(job), own.condition, condition));
    return lock.entries.find(isAsWritten) ?? { ...draft, condition };
  });
  await checkGuesses(job, entries);
  return { entries, plan, graph };
}
