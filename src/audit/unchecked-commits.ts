// Deals with locked commits that the host can never be asked about, such as those of a private repository.

import { isGap, isPermanent } from "../errors.ts";
import type { CommitEvidence, Evidence } from "../findings/evidence.ts";
import { forPolicyFile, type JudgeContext } from "../findings/judge.ts";
import { waiverText } from "../findings/waivers.ts";
import type { Entry } from "../lock/model.ts";
import { sourceLocation } from "../packaging/source.ts";
import { levelOf } from "../policy/settings.ts";
import { impostorCommit } from "../rules/impostor-commit.ts";
import { quote } from "../text/phrase.ts";

const asImpostor = (entry: Entry) => ({ rule: impostorCommit, entry, message: "", fix: "" });

/**
 * The commits that are only noted as unchecked. A check that cannot be made is no worse than its worst result, so it
 * does not block where `impostor-commit` would not. In a full audit nobody could accept it.
 */
export function excusedCommits(evidence: Evidence, { policy, waivers }: JudgeContext): CommitEvidence[] {
  const isExcused = (entry: Entry): boolean =>
    waivers.covering(asImpostor(entry), evidence) !== undefined ||
    levelOf(policy, impostorCommit) !== "error" ||
    !evidence.hasBase;
  return evidence.commits.filter(
    ({ entry, isContained }) => isGap(isContained) && isPermanent(isContained) && isExcused(entry),
  );
}

export function noteOnCommit({ entry, isContained }: CommitEvidence): string[] {
  return isGap(isContained) ? [`The commit of ${quote(entry.name)} cannot be checked: ${isContained.message}.`] : [];
}

/** The `[[waiver]]` table that covers every commit of the package's repository. */
export function waiverForCommits(
  name: string | undefined,
  { commits }: Evidence,
  policyFile: string,
): string | undefined {
  const entry = commits.find((each) => each.entry.name === name)?.entry;
  const source = entry?.source && sourceLocation(entry.source);
  const text = source && waiverText({ rule: impostorCommit, package: name, source, message: "", fix: "" });
  return text && forPolicyFile(text, policyFile);
}
