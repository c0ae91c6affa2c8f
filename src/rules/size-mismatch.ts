import { doNotMerge } from "../findings/advice.ts";
import type { EntryEvidence, Evidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

function check(checked: FileEvidence, { entry }: EntryEvidence, evidence: Evidence): Observation[] {
  const { file, size, isInherited } = checked;
  if (file.size === undefined || size === undefined || file.size === size) return [];
  const message = `The size of ${quote(file.name)} is not the one that the index lists.`;
  return [
    {
      entry,
      file,
      isInherited,
      message,
      expected: String(size),
      found: String(file.size),
      fix: doNotMerge(evidence),
    },
  ];
}

export const sizeMismatch: Rule = {
  id: "size-mismatch",
  level: "error",
  summary: "A file's size is not the one that the index lists",
  fixing: "files",
  requiresCheck: "index",
  check: eachFile(check),
};
