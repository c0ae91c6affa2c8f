import { regenerateAdvice, THE_POLICY } from "../findings/advice.ts";
import type { EntryEvidence, Evidence } from "../findings/evidence.ts";
import { eachEntry, type Observation, type Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

const fixFor = (evidence: Evidence): string =>
  `${regenerateAdvice(evidence, "against a trusted index")} To trust this index instead, first add it as an \`[[index]]\` in ${THE_POLICY} on the base branch.`;

function inOptions(evidence: Evidence): Observation[] {
  return evidence.untrustedOptions.map(({ text, at }) => ({
    at,
    detail: text,
    message: `${quote(text)} sends the installer to an index that is not trusted. The audit did not contact that index.`,
    fix: fixFor(evidence),
    isInherited: evidence.base?.options.some((old) => old.text === text),
  }));
}

function check({ entry, supply, files }: EntryEvidence, evidence: Evidence): Observation[] {
  if (supply.kind !== "untrusted") return [];
  const text = `the index ${quote(supply.index)}, which is not trusted. The audit did not contact that index.`;
  return [
    {
      entry,
      at: [...entry.at, "index"],
      message: `${quote(entry.name)} comes from ${text}`,
      cause: `They come from ${text}`,
      fix: fixFor(evidence),
      isInherited: files.every((file) => file.isInherited),
    },
  ];
}

export const untrustedIndex: Rule = {
  id: "untrusted-index",
  level: "error",
  summary: "The lock names an index that is not trusted",
  fixing: "never",
  explains: ["source-changed", "version-drift"],
  check: (evidence) => [...eachEntry(check)(evidence), ...inOptions(evidence)],
};
