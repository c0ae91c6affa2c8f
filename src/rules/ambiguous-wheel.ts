import type { EntryEvidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check({ entry, startup }: EntryEvidence): Observation[] {
  return (startup?.ambiguous ?? []).map(({ file, reason }) => ({
    entry,
    file,
    message: `pip or uv could unpack other files from ${quote(file.name)} than the audit saw: ${reason}.`,
    fix: "Use another release, or install this one in a throwaway environment and check what it adds. A wheel like this can hide start-up code.",
  }));
}

export const ambiguousWheel: Rule = {
  id: "ambiguous-wheel",
  level: "error",
  summary: "Installers could unpack a new wheel in different ways",
  fixing: "never",
  isAcceptable: true,
  isAboutContent: true,
  requiresCheck: "index",
  check: eachEntry(check),
};
