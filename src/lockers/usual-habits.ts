// How a locker resolves unless its own module says otherwise.

import { markerOf } from "../packaging/condition-text.ts";
import { underSelection } from "../packaging/environments.ts";
import { anyOf, bothMarkers, type Comparison, extraTests, type Marker, mapComparisons } from "../packaging/marker.ts";
import { conditionOf, sameSelector } from "../packaging/marker-conditions.ts";
import { parseVersion, type Version } from "../packaging/version.ts";
import type { Dependency } from "../recipe/model.ts";
import type { Habits } from "./locker.ts";

/** Rewrites comparisons with a pre-release of Python, so that uv's resolver evaluates them as `packaging` does. */
export function withExactPreReleases(marker: Marker): Marker {
  return mapComparisons(marker, (comparison) => {
    if (!suffixedPython(comparison)) return comparison;
    return markerOf(conditionOf(comparison)) ?? { ...comparison, operator: ">=", value: "0", reversed: false };
  });
}

/** The version in a test of Python, if it is a pre-, post- or development release. */
export function suffixedPython({ variable, value }: Comparison): Version | undefined {
  const version = variable.startsWith("python_") ? parseVersion(value) : undefined;
  return version && (version.pre || version.post || version.dev) ? version : undefined;
}

/**
 * Replaces a requirement by its override. Only the extra that the original belongs to is kept.
 *
 * Source: uv 0.12.5, `apply_requirement` in `crates/uv-configuration/src/overrides.rs`.
 */
function applyOverride(override: Dependency, { marker }: Dependency): Dependency {
  const needsExtra = marker && underSelection(conditionOf(marker), []) === false;
  return { ...override, marker: bothMarkers(override.marker, needsExtra ? anyOf(extraTests(marker)) : undefined) };
}

export const USUAL_HABITS: Habits = {
  readMarker: withExactPreReleases,
  applyOverride,
  partsFor: (selector, parts) => parts.filter((part) => sameSelector(part.selector, selector)),
  holdsRequired: () => true,
  defaultsAreGroups: true,
  marksForAllGroups: () => false,
  locksDevByDefault: () => false,
  exportsEveryPartByDefault: false,
  readsReleaseApi: false,
  readsWheelOfEachTarget: false,
  prunesByParent: true,
  markerBugs: { oversights: [], widenings: [] },
  listsVirtualProjects: false,
  enforcesRequiresPython: true,
  writesEnvironments: true,
  lockedWithPython: () => undefined,
  markersShowUniversal: () => "yes",
};
