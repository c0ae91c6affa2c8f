// The markers that pip, uv and PDM all read alike in a pylock file.

import { isPreReleaseBound, type MarkerForms } from "../../lock/marker-forms.ts";
import type { Condition } from "../../packaging/condition.ts";
import { conditionOf, overlaps } from "../../packaging/environments.ts";
import { type Comparison, comparisonsOf, type Marker } from "../../packaging/marker.ts";
import { isName } from "../../packaging/name.ts";
import { misreadByPdm } from "../pdm/markers.ts";

const isSelection = ({ variable, value }: Comparison): boolean =>
  /^(extras|dependency_groups)$/.test(variable) && isName(value);

/** Without its suffix, as uv reads it, such a bound can revive a part that never holds for the others. */
function hasDeadPreRelease(marker: Marker, pythons: Condition): boolean {
  if (!comparisonsOf(marker).some(isPreReleaseBound)) return false;
  return (
    !overlaps(conditionOf(marker), pythons) ||
    ("join" in marker && marker.parts.some((part) => hasDeadPreRelease(part, pythons)))
  );
}

/** Pipenv writes a package's range of Pythons as such a test, and its markers are not checked. */
const excludesPythons = ({ variable, operator }: Comparison): boolean =>
  variable.startsWith("python_") && operator === "not in";

export function pylockMarkers(pythons: Condition, createdBy: string, hasPdmTargets: boolean): MarkerForms {
  const isForPdm = createdBy === "pdm" || hasPdmTargets;
  return {
    pythons,
    allows: (test) => isSelection(test) || isPreReleaseBound(test) || (createdBy === "pipenv" && excludesPythons(test)),
    misreading: (marker) =>
      hasDeadPreRelease(marker, pythons)
        ? "has a part that is true only for uv, which ignores the pre-release suffix of a Python version"
        : misreadByPdm(marker, pythons, isForPdm),
  };
}
