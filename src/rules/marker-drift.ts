import { conditionText, type DriftWording, eachDrift, judgedPlace, placeOf } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { anywhere } from "../packaging/condition.ts";
import { describeSelector } from "../recipe/compare.ts";
import { quote } from "../text/phrase.ts";

function wrongMarker(is: "installed" | "required", isNot: "installed" | "required"): DriftWording {
  return (drift, relock, lock) => {
    const { name, entry, expected, alone, brokenLink } = drift;
    const where = placeOf(drift, relock);
    const place = judgedPlace(drift, relock, lock);
    const text = `${quote(name)} is ${is}${where}, but not ${isNot}${where ? " there" : ""}.`;
    if (alone)
      return {
        detail: describeSelector(alone),
        place,
        message: `When only ${quote(describeSelector(alone))} is selected, ${text}`,
      };
    return {
      place,
      message: `${text}${brokenLink ? ` ${brokenLink}` : ""}`,
      cause: brokenLink && `They are required, but not installed. ${brokenLink}`,
      expected: conditionText(anywhere(expected), relock),
      found: conditionText(entry?.condition ?? false, relock),
      at: entry && [...entry.at, "marker"],
    };
  };
}

const inventedEdge: DriftWording = ({ name, cause = "" }) => ({
  detail: cause,
  message: `The lock says that ${quote(cause)} requires ${quote(name)}, but the metadata of ${quote(cause)} has no matching requirement.`,
});

const lostEdge: DriftWording = (drift, relock) => ({
  detail: `without ${drift.cause}`,
  message: `${quote(drift.cause ?? "")} requires ${quote(drift.name)}${placeOf(drift, relock)}, but the lock does not list that dependency.`,
});

export const markerDrift: Rule = {
  id: "marker-drift",
  level: "error",
  summary: "A package is installed in more or fewer environments than required",
  fixing: "pins",
  isAcceptable: true,
  requiresCheck: "relock",
  check: eachDrift({
    excess: wrongMarker("installed", "required"),
    lack: wrongMarker("required", "installed"),
    "invented-edge": inventedEdge,
    "lost-edge": lostEdge,
  }),
};
