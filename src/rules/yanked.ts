import { compareText, uniqueBy } from "../collections.ts";
import type { EntryEvidence } from "../findings/evidence.ts";
import { quoteRelease } from "../findings/quote-release.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, files }: EntryEvidence): Observation[] {
  // A yank applies to the whole release, so report at most one new file and one that the base had.
  const withdrawn = files
    .filter(({ match }) => match?.listed.yanked !== undefined)
    .sort((a, b) => compareText(a.file.name, b.file.name));
  return uniqueBy(withdrawn, ({ isNew }) => isNew).map(({ file, match, isNew }) => {
    const reason = match?.listed.yanked;
    const message = `${quoteRelease(entry)} is yanked${reason ? `: ${quote(reason, 300)}` : ", with no reason given"}.`;
    return { entry, file, isInherited: !isNew, message, fix: "Move to a release that is not yanked." };
  });
}

export const yanked: Rule = {
  id: "yanked",
  level: "warning",
  summary: "The release is yanked",
  isStrict: true,
  isAcceptable: true,
  requiresCheck: "index",
  check: eachEntry(check),
};
