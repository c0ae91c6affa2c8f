// Makes uv resolve regions (sets of environments, such as Windows and all the rest) independently of each other.

import { randomUUID } from "node:crypto";
import { type Condition, not, or } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { covers } from "../../packaging/environments.ts";
import { bothMarkers } from "../../packaging/marker.ts";
import { parseCondition } from "../../packaging/marker-conditions.ts";
import type { Requirement } from "../../packaging/requirement.ts";
import { parseVersion, type Version } from "../../packaging/version.ts";
import type { PackageIndex } from "./gateway.ts";

/** A package that exists only in the gateway. Random, so that no input can name it. */
export const DIVIDER = `region-${randomUUID()}`;

/**
 * Adds requirements that make uv resolve each region separately, and nothing outside them. uv's `environments` setting
 * would do that, but only in a `pyproject.toml`, and uv is given none. uv also forks wherever one package is
 * required under several markers, so a different version of `DIVIDER` is required in each region.
 */
export function divided(
  requirements: readonly Requirement[],
  regions: readonly Condition[],
  lowestPython: string,
  index: PackageIndex,
): { requirements: readonly Requirement[]; index: PackageIndex } {
  const domain = or(...regions);
  const isEverywhere = covers(domain, parseCondition(`python_full_version >= '${lowestPython}'`));
  if (isEverywhere && regions.length === 1) return { requirements, index };
  const parts = [...regions, ...(isEverywhere ? [] : [not(domain)])].map((region, at) => ({
    version: parseVersion(String(at)) as Version,
    marker: markerOf(region),
  }));
  const inside = isEverywhere ? undefined : markerOf(domain);
  return {
    requirements: [
      ...requirements.map((each) => ({ ...each, marker: bothMarkers(each.marker, inside) })),
      ...parts.map(
        ({ version, marker }): Requirement => ({
          name: DIVIDER,
          extras: [],
          specifier: [{ operator: "==", version, wildcard: false }],
          marker,
        }),
      ),
    ],
    index: {
      prefetched: index.prefetched,
      versions: async (name) => (name === DIVIDER ? parts : index.versions(name)),
      metadata: async (name, version) => (name === DIVIDER ? { requires: [] } : index.metadata(name, version)),
    },
  };
}
