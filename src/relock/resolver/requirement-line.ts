// Writes a requirement for uv to read.

import { markerOf } from "../../packaging/condition-text.ts";
import { type Comparison, type Marker, mapComparisons } from "../../packaging/marker.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { formatRequirement, type Requirement } from "../../packaging/requirement.ts";

/**
 * Restates a test of `python_full_version` with `>=` and `<` alone, as the lock's forks are stated. For uv there are
 * versions between 3.9.0 and 3.9.1, so it would find that `> '3.9'` and `< '3.9.1'` overlap, and their pins conflict.
 */
function onWholeReleases(comparison: Comparison): Marker {
  const isPlain = comparison.variable === "python_full_version" && /^[\d.]+$/.test(comparison.value);
  return (isPlain && markerOf(conditionOf(comparison))) || comparison;
}

export function requirementLine(requirement: Requirement): string {
  const { marker } = requirement;
  return formatRequirement({ ...requirement, marker: marker && mapComparisons(marker, onWholeReleases) });
}
