import { conditionText, type DriftWording, eachDrift, placeOf } from "../findings/drifts.ts";
import type { Rule } from "../findings/rule.ts";
import { anywhere } from "../packaging/condition.ts";
import { quote } from "../text/phrase.ts";

function wrongMarker(is: string, isNot: string): DriftWording {
  return (drift, relock) => {
    const { entry, expected } = drift;
    const place = placeOf(drift, relock);
    return {
      message: `It is ${is}${place}, but not ${isNot}${place ? " there" : ""}.`,
      expected: conditionText(anywhere(expected), relock),
      found: conditionText(entry?.condition ?? false, relock),
      at: entry && [...entry.at, "marker"],
    };
  };
}

const edge: DriftWording = ({ cause }) => ({
  detail: cause,
  message: `The lock installs it with ${quote(cause ?? "")}, which does not depend on it.`,
});

export const markerDrift: Rule = {
  id: "marker-drift",
  level: "error",
  summary: "A package is installed in other environments than the inputs say",
  check: eachDrift({ excess: wrongMarker("installed", "needed"), lack: wrongMarker("needed", "installed"), edge }),
};
