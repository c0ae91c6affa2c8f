import { type DriftWording, eachDrift, expectedVersions, judgedPlace, placeOf } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import type { Lock } from "../lock/model.ts";
import type { Drift } from "../relock/compare/drift.ts";
import type { Relock } from "../relock/relock.ts";
import { quote } from "../text/phrase.ts";

/** Where the entry is installed. These findings hide a wrong marker, so an acceptance must not outlast a change to it. */
const placeOfEntry = ({ entry }: Drift, relock: Relock, lock: Lock): string | undefined =>
  judgedPlace({ where: entry?.condition ?? true }, relock, lock);

const version: DriftWording = (drift, relock, lock) => {
  const { name, entry, cause } = drift;
  return {
    message: `The locked version of ${quote(name)} does not satisfy the requirements${placeOf(drift, relock)}${cause ? `: ${cause}` : ""}.`,
    place: placeOfEntry(drift, relock, lock),
    expected: expectedVersions(drift).join(", "),
    found: entry?.version?.text,
    at: entry && [...entry.at, "version"],
  };
};

const source: DriftWording = (drift, relock, lock) => ({
  detail: drift.kind,
  place: placeOfEntry(drift, relock, lock),
  message: `The source of ${quote(drift.name)} is not the one that the inputs specify: ${drift.cause}.`,
});

const extra: DriftWording = (drift, relock, lock) => ({
  detail: drift.cause,
  place: placeOfEntry(drift, relock, lock),
  message: `The pin of ${quote(drift.name)} asks for more than the inputs do: ${drift.cause}.`,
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
