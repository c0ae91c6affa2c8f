import type { EntryEvidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { DAY, durationText } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";

const LATE_AFTER = 14 * DAY;

function check({ file, match, isNew }: FileEvidence, { entry, releasedAt }: EntryEvidence): Observation[] {
  const uploadTime = isNew ? match?.listed.uploadTime : undefined;
  if (uploadTime === undefined || releasedAt === undefined || uploadTime - releasedAt <= LATE_AFTER) return [];
  return [
    {
      entry,
      file,
      message: `${quote(file.name)} was uploaded ${durationText(uploadTime - releasedAt)} after the first file of its release.`,
      fix: "Check that the package's maintainers announced this file: a stolen token can add wheels to an old release.",
    },
  ];
}

export const lateFile: Rule = {
  id: "late-file",
  level: "warning",
  summary: "A new file was uploaded long after its release",
  isStrict: true,
  isAcceptable: true,
  requiresCheck: "index",
  check: eachFile(check),
};
