import { type DriftWording, eachDrift, expectedVersions, placeOf } from "../findings/drifts.ts";
import type { Evidence } from "../findings/evidence.ts";
import type { Observation, Rule } from "../findings/rule.ts";
import { quote, quoteSome } from "../text/phrase.ts";

const missing: DriftWording = (drift, relock) => {
  const { via = [], isDirect = true } = relock.parents.get(drift.name) ?? {};
  const who =
    isDirect || via.length === 0
      ? "The project requires"
      : `${quoteSome(via)} ${via.length > 1 ? "require" : "requires"}`;
  return {
    version: expectedVersions(drift)[0],
    message: `${who} ${quote(drift.name)}${placeOf(drift, relock)}, but it is not in the lock.`,
    cause: `${who} them, but they are not in the lock.`,
  };
};

function unpinned({ relock }: Evidence): Observation[] {
  return (relock?.unpinned ?? []).map(({ name, requirers }) => ({
    package: name,
    level: "warning",
    message: `${quote(name)} is required by ${quoteSome(requirers)}, but it has no pin. pip rejects the file unless ${quote(name)} is already installed.`,
    fix: `Pin ${quote(name)} with its hashes. pip-compile does that if it is given \`--allow-unsafe\`.`,
  }));
}

export const missingPackage: Rule = {
  id: "missing-package",
  level: "error",
  summary: "A package is required, but not in the lock",
  fixing: "pins",
  isAcceptable: true,
  requiresCheck: "relock",
  check: (evidence) => [...eachDrift({ missing })(evidence), ...unpinned(evidence)],
};
