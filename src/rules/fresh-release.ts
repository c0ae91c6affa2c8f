import { fixedAdvisories } from "../findings/advisories.ts";
import type { EntryEvidence, Evidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { durationText, timeText } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";

function check(
  { file, match, isNew }: FileEvidence,
  about: EntryEvidence,
  { now, minimumAge }: Evidence,
): Observation[] {
  const uploadTime = isNew ? match?.listed.uploadTime : undefined;
  if (uploadTime === undefined || minimumAge === 0 || now - uploadTime >= minimumAge) return [];
  return [
    {
      entry: about.entry,
      file,
      isExemptFromPreset: fixedAdvisories(about).length > 0,
      message: `${quote(file.name)} was uploaded ${durationText(now - uploadTime)} ago; the minimum age is ${durationText(minimumAge)}.`,
      fix: `Wait until ${quote(timeText(uploadTime + minimumAge))}: most malicious releases are removed within days.`,
    },
  ];
}

export const freshRelease: Rule = {
  id: "fresh-release",
  level: "warning",
  summary: "A new file is younger than the minimum release age",
  isStrict: true,
  isAcceptable: true,
  requiresCheck: "index",
  check: eachFile(check),
};
