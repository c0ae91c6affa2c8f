import { doNotMerge, regenerateAdvice, THE_POLICY } from "../findings/advice.ts";
import type { EntryEvidence, Evidence, FileEvidence } from "../findings/evidence.ts";
import { eachFile, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";
import { originOf, urlLocation } from "../text/url.ts";

function check(checked: FileEvidence, { entry }: EntryEvidence, evidence: Evidence): Observation[] {
  const { file, match, wrongHash, unconfirmed, isInherited } = checked;
  if (!match || match.isAtUrl || file.url === undefined) return [];
  const isSameContent = !wrongHash && !unconfirmed && file.hashes.length > 0;
  const looksLikeMirror = isSameContent && originOf(file.url) !== originOf(match.listed.url);
  return [
    {
      entry,
      file,
      isInherited,
      message: `${quote(file.name)} is not at the URL that the index lists${wrongHash ? ", and has a different hash" : isSameContent ? "; its hash is the same" : ""}.`,
      expected: urlLocation(match.listed.url),
      found: file.url,
      fix: doNotMerge(evidence),
      ...(looksLikeMirror && {
        cause: `Their files are on ${quote(originOf(file.url))}, not where the index lists them; the hashes are the same.`,
        fix: `${regenerateAdvice(evidence, "without a mirror")} If the mirror is intended, add it as an \`[[index]]\` with \`mirror-of\` in ${THE_POLICY} on the base branch.`,
      }),
    },
  ];
}

export const urlMismatch: Rule = {
  id: "url-mismatch",
  level: "error",
  summary: "A file's URL is not the one that the index lists",
  fixing: "files",
  explains: ["hash-mismatch", "hash-changed", "size-mismatch", "upload-time-mismatch"],
  requiresCheck: "index",
  check: eachFile(check),
};
