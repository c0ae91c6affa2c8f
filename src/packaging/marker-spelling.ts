// Writes markers as the lockers do that are built on Python's `packaging`: with double quotes, and with
// `python_version` wherever whole minor versions are meant.

import { type Comparison, formatMarker, type Marker, mapComparisons } from "./marker.ts";

const isMinorBound = ({ variable, operator, value }: Comparison): boolean =>
  variable === "python_full_version" && [">=", "<"].includes(operator) && /^\d+(\.\d+)?$/.test(value);

export function withMinorVersions(marker: Marker): Marker {
  return mapComparisons(marker, (test) => (isMinorBound(test) ? { ...test, variable: "python_version" } : test));
}

/** The one minor version that two bounds leave, as a comparison. Undefined if they leave more, or are no such bounds. */
function singleMinor(lower: Marker | undefined, upper: Marker | undefined): Comparison | undefined {
  if (!lower || !upper || "join" in lower || "join" in upper) return undefined;
  const [major, minor, patch] = lower.value.split(".");
  const areBounds = [lower, upper].every(({ variable }) => variable === "python_version") && patch === undefined;
  const isNext = lower.operator === ">=" && upper.operator === "<" && upper.value === `${major}.${Number(minor) + 1}`;
  return areBounds && isNext ? { ...lower, operator: "==" } : undefined;
}

/** Turns `python_version >= "3.11" and python_version < "3.12"` into `python_version == "3.11"`. */
export function withSingleMinors(marker: Marker): Marker {
  if (!("join" in marker)) return marker;
  const parts = marker.parts.map(withSingleMinors);
  if (marker.join === "or") return { ...marker, parts };
  const merged = parts.flatMap((part, at) =>
    singleMinor(parts[at - 1], part) ? [] : (singleMinor(part, parts[at + 1]) ?? part),
  );
  return { ...marker, parts: merged };
}

export const inDoubleQuotes = (marker: Marker): string => formatMarker(marker, '"');
