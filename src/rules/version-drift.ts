import { type DriftWording, eachDrift, expectedVersions, placeOf } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";

const version: DriftWording = (drift, relock) => {
  const { entry, cause } = drift;
  return {
    message: `The pin does not satisfy the inputs${placeOf(drift, relock)}${cause ? `: ${cause}` : ""}.`,
    expected: expectedVersions(drift).join(", "),
    found: entry?.version?.text,
    at: entry && [...entry.at, "version"],
  };
};

const source: DriftWording = ({ kind, cause }) => ({
  detail: kind,
  message: `The source is not the one that the inputs name: ${cause}.`,
});

export const versionDrift: Rule = {
  id: "version-drift",
  level: "error",
  summary: "A pin does not satisfy the inputs",
  fixing: "pins",
  requiresCheck: "relock",
  check: eachDrift({ version, source }),
};
