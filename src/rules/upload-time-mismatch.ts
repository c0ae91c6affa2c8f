import { regenerateAdvice } from "../findings/advice.ts";
import type { EntryEvidence, Evidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { sameUrl } from "../registry/listing.ts";
import { timeText } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";

function check(checked: FileEvidence, { entry }: EntryEvidence, evidence: Evidence): Observation[] {
  const { file, match, isTimeInherited } = checked;
  const listedTime = match?.listed.uploadTime;
  if (!match || listedTime === undefined || file.uploadTime === undefined) return [];
  // A mirror's times are its own, and lockers cut or round the fraction of a second.
  const isMirrored = match.isAtUrl && file.url !== undefined && !sameUrl(file.url, match.listed.url);
  if (isMirrored || [0, 1].includes(file.uploadTime - listedTime)) return [];
  return [
    {
      entry,
      file,
      isInherited: isTimeInherited,
      message: `The upload time of ${quote(file.name)} is not the one that the index lists.`,
      cause: "Their upload times are not the ones that the index lists.",
      expected: timeText(listedTime),
      found: timeText(file.uploadTime),
      fix: regenerateAdvice(evidence),
    },
  ];
}

export const uploadTimeMismatch: Rule = {
  id: "upload-time-mismatch",
  level: "warning",
  summary: "A file's upload time is not the one that the index lists",
  fixing: "files",
  requiresCheck: "index",
  check: eachFile(check),
};
