import { type DriftWording, eachDrift, expectedVersions, placeOf } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { quote } from "../text/phrase.ts";

const version: DriftWording = (drift, relock) => {
  const { name, entry, cause } = drift;
  return {
    message: `The locked version of ${quote(name)} does not satisfy the requirements${placeOf(drift, relock)}${cause ? `: ${cause}` : ""}.`,
    expected: expectedVersions(drift).join(", "),
    found: entry?.version?.text,
    at: entry && [...entry.at, "version"],
  };
};

const source: DriftWording = ({ kind, name, cause }) => ({
  detail: kind,
  message: `The source of ${quote(name)} is not the one that the inputs specify: ${cause}.`,
});

const extra: DriftWording = ({ name, cause }) => ({
  detail: cause,
  message: `The pin of ${quote(name)} asks for more than the inputs do: ${cause}.`,
});

export const versionDrift: Rule = {
  id: "version-drift",
  level: "error",
  summary: "A locked version or source does not satisfy the requirements",
  fixing: "pins",
  isAcceptable: true,
  explains: ["marker-drift"],
  requiresCheck: "relock",
  check: eachDrift({ version, source, extra }),
};
