// The markers that pip, uv and PDM all read alike in a pylock file.

import { isMinorWithZero, isPreReleaseBound, isReversedBound, type MarkerForms } from "../../lock/marker-forms.ts";
import type { Condition } from "../../packaging/condition.ts";
import { overlaps } from "../../packaging/environments.ts";
import { type Comparison, comparisonsOf, type Marker } from "../../packaging/marker.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { isName } from "../../packaging/name.ts";
import { lostByPdm, misreadByPdm } from "../pdm/markers.ts";

const isSelection = ({ variable, value }: Comparison): boolean =>
  /^(extras|dependency_groups)$/.test(variable) && isName(value);

/**
 * Whether a part of the marker has a pre-release bound and is never true. uv drops the suffix, so the part could be
 * true for uv alone.
 */
function hasDeadPreRelease(marker: Marker, pythons: Condition): boolean {
  if (!comparisonsOf(marker).some(isPreReleaseBound)) return false;
  return (
    !overlaps(conditionOf(marker), pythons) ||
    ("join" in marker && marker.parts.some((part) => hasDeadPreRelease(part, pythons)))
  );
}

/**
 * Whether a comparison is like `python_version not in '3.0, 3.1'`. Pipenv writes a package's range of Pythons that way,
 * and its markers are not checked.
 *
 * Source: Pipenv 2026.8.0, `cleanup_pyspecs` in `pipenv/utils/markers.py`.
 */
const excludesPythons = ({ variable, operator }: Comparison): boolean =>
  variable.startsWith("python_") && operator === "not in";

export function pylockMarkers(pythons: Condition, createdBy: string, hasPdmTargets: boolean): MarkerForms {
  const isForPdm = createdBy === "pdm" || hasPdmTargets;
  return {
    pythons,
    allows: (test) =>
      isSelection(test) ||
      isPreReleaseBound(test) ||
      isReversedBound(test) ||
      (isForPdm && isMinorWithZero(test)) ||
      (createdBy === "pipenv" && excludesPythons(test)),
    misreading: (marker) =>
      hasDeadPreRelease(marker, pythons)
        ? "has a part that is true only for uv, which ignores the pre-release suffix of a Python version"
        : misreadByPdm(marker, pythons, isForPdm),
    lostBy: (marker) => isForPdm && lostByPdm(marker, pythons),
  };
}
