import { doNotMerge } from "../findings/advice.ts";
import type { EntryEvidence, Evidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check(checked: FileEvidence, { entry }: EntryEvidence, evidence: Evidence): Observation[] {
  const { file, wrongHash, isInherited } = checked;
  if (!wrongHash) return [];
  const { locked, actual, refutedBy } = wrongHash;
  const truth = refutedBy === "index" ? "the one that the index lists" : "that of the file that the index serves";
  const message = `The ${quote(locked.algorithm)} of ${quote(file.name)} is not ${truth}.`;
  return [{ entry, file, isInherited, message, expected: actual, found: locked.digest, fix: doNotMerge(evidence) }];
}

export const hashMismatch: Rule = {
  id: "hash-mismatch",
  level: "error",
  summary: "A hash in the lock is wrong",
  fixing: "files",
  explains: ["hash-changed", "size-mismatch", "upload-time-mismatch"],
  requiresCheck: "index",
  check: eachFile(check),
};
