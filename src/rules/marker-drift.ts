import { conditionText, type DriftWording, eachDrift, placeOf } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { anywhere } from "../packaging/condition.ts";
import { describeSelector } from "../recipe/compare.ts";
import { quote } from "../text/phrase.ts";

function wrongMarker(is: string, isNot: string): DriftWording {
  return (drift, relock) => {
    const { entry, expected, alone, brokenLink } = drift;
    const place = placeOf(drift, relock);
    const text = `is ${is}${place}, but not ${isNot}${place ? " there" : ""}.`;
    if (alone)
      return { detail: describeSelector(alone), message: `For the ${describeSelector(alone)} alone, it ${text}` };
    return {
      message: `It ${text}${brokenLink ? ` ${brokenLink}` : ""}`,
      cause: brokenLink && `They are needed, but not installed. ${brokenLink}`,
      expected: conditionText(anywhere(expected), relock),
      found: conditionText(entry?.condition ?? false, relock),
      at: entry && [...entry.at, "marker"],
    };
  };
}

const inventedEdge: DriftWording = ({ cause = "" }) => ({
  detail: cause,
  message: `The lock installs it with ${quote(cause)}, which does not depend on it in that way.`,
});

const lostEdge: DriftWording = (drift, relock) => ({
  detail: `without ${drift.cause}`,
  message: `${quote(drift.cause ?? "")} depends on it${placeOf(drift, relock)}, but the lock has no such edge.`,
});

export const markerDrift: Rule = {
  id: "marker-drift",
  level: "error",
  summary: "A package is installed in other environments than the inputs say",
  fixing: "pins",
  requiresCheck: "relock",
  check: eachDrift({
    excess: wrongMarker("installed", "needed"),
    lack: wrongMarker("needed", "installed"),
    "invented-edge": inventedEdge,
    "lost-edge": lostEdge,
  }),
};
