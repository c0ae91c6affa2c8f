// How Poetry reads the markers in its own lock, and in packages' metadata.

import { isPreReleaseBound, isPythonList, type MarkerForms } from "../../lock/marker-forms.ts";
import type { Reading } from "../../lock/reading.ts";
import type { Condition } from "../../packaging/condition.ts";
import { type Comparison, comparisonsOf, type Marker, mapComparisons } from "../../packaging/marker.ts";
import { isName } from "../../packaging/name.ts";
import { withExactPreReleases } from "../usual-habits.ts";

/**
 * Rewrites `sys_platform in "linux darwin"` as one comparison for each value. Poetry reads the string as a list, where
 * PEP 508 searches it for a substring.
 *
 * Source: poetry-core 2.5.0, `SingleMarker` in `poetry/core/version/markers.py`.
 */
export function withListsSpelledOut(marker: Marker): Marker {
  return mapComparisons(marker, (test) => {
    const isList = test.operator.endsWith("in") && !test.reversed && !/^(extra|python_)/.test(test.variable);
    if (!isList) return test;
    const [join, operator] = test.operator === "in" ? (["or", "=="] as const) : (["and", "!="] as const);
    return { join, parts: test.value.split(/[ ,|]+/).map((value) => ({ ...test, operator, value })) };
  });
}

/**
 * A requirement's marker as Poetry reads it. It drops a marker that it cannot parse, such as `'3.12' > python_version`.
 *
 * Source: Poetry 2.5.3, `PackageInfo.to_package` in `poetry/inspection/info.py`.
 */
export function readMetadataMarker(marker: Marker): Marker | undefined {
  const isUnparsable = comparisonsOf(marker).some(({ reversed, operator }) => reversed && /^[<>]/.test(operator));
  return isUnparsable ? undefined : withExactPreReleases(marker);
}

const isExtraTest = ({ variable, operator, value }: Comparison): boolean =>
  variable === "extra" && /^[=!]=$/.test(operator) && isName(value);

export function poetryMarkers(pythons: Condition): MarkerForms {
  return {
    pythons,
    allows: (test) => isExtraTest(test) || isPreReleaseBound(test) || isPythonList(test, /[ ,]+/),
    translate: withListsSpelledOut,
  };
}

/**
 * Reads a marker, or Poetry's own `*` (always) or `<empty>` (never).
 *
 * Source: poetry-core 2.5.0, `parse_marker` in `poetry/core/version/markers.py`.
 */
export function readPoetryMarker(table: Reading, key: string, forms: MarkerForms): Condition {
  const value = table.table[key];
  return value === "*" || (value !== "<empty>" && table.marker(key, forms));
}
