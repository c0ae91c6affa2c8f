import { unique } from "../collections.ts";
import { and, type Condition } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import { conditionOf, onMachine, overlaps, underSelection } from "../packaging/environments.ts";
import {
  bothMarkers,
  type Comparison,
  comparisonsOf,
  type Environment,
  evaluateMarker,
  type Marker,
  mapComparisons,
} from "../packaging/marker.ts";
import type { Platform } from "../packaging/platform.ts";
import { allows } from "../packaging/specifier.ts";
import { parseVersion, type Version } from "../packaging/version.ts";
import type { Dependency, Scoped } from "../recipe/model.ts";
import { type Catalog, pinnedVersion } from "./catalog.ts";

/** The environments that a lock is for: a range of them, or one machine. */
export type Scope =
  | { readonly kind: "universal"; readonly domain: Condition }
  | {
      readonly kind: "machine";
      readonly platform: Platform;
      readonly python: string;
      readonly environment: Environment;
    };

/** The part of a condition that matters in the scope. */
export function within(scope: Scope, condition: Condition): Condition {
  return scope.kind === "universal" ? and(scope.domain, condition) : onMachine(condition, scope.environment);
}

const extraTests = (marker: Marker): Comparison[] =>
  comparisonsOf(marker).filter(({ variable, operator }) => variable === "extra" && operator === "==");
const anyOf = (parts: readonly Marker[]): Marker | undefined => (parts.length > 0 ? { join: "or", parts } : undefined);

/** uv reads `python_full_version <= '3.11.0a6'` as `<= '3.11.0'`; the other lockers do not. */
function asLockerReads(marker: Marker, locker: string): Marker {
  return mapComparisons(marker, (comparison) => {
    const version = comparison.variable.startsWith("python_") ? parseVersion(comparison.value) : undefined;
    if (!version || !(version.pre || version.post || version.dev)) return comparison;
    if (locker === "uv") return { ...comparison, value: version.release.join(".") };
    return markerOf(conditionOf(comparison)) ?? { ...comparison, operator: ">=", value: "0", reversed: false };
  });
}

interface Parent {
  readonly name: string;
  readonly version: Version;
}

/** The settings for one parent's requirements. Those for its version replace those for all its versions. */
function scopedTo<T>(settings: readonly Scoped<T>[], parent: Parent | undefined): T[] {
  const own = settings.filter((each) => parent && each.parent?.name === parent.name);
  const exact = own.filter((each) => parseVersion(each.parent?.version ?? "")?.key === parent?.version.key);
  return (exact.length > 0 ? exact : own.filter((each) => each.parent?.version === undefined)).map(({ item }) => item);
}

const unscoped = <T>(settings: readonly Scoped<T>[]): T[] =>
  settings.flatMap(({ item, parent }) => (parent ? [] : [item]));

function overridden(catalog: Catalog, dependency: Dependency, ofParent: readonly Dependency[]): Dependency[] {
  const matching = [ofParent, unscoped(catalog.recipe.settings.overrides)]
    .map((overrides) => overrides.filter(({ name }) => name === dependency.name))
    .find((overrides) => overrides.length > 0);
  if (!matching) return [dependency];
  return matching.map((item) => {
    if (catalog.lock.locker === "pdm") return { ...item, extras: dependency.extras, marker: dependency.marker };
    // uv keeps nothing of the original but the extra that it belongs to.
    const { marker } = dependency;
    const gate = marker && underSelection(conditionOf(marker), []) === false ? anyOf(extraTests(marker)) : undefined;
    return { ...item, marker: bothMarkers(item.marker, gate) };
  });
}

/** A requirement that uv can act on: named, with a plain range, and silent on the version of a direct source. */
export function resolvable(catalog: Catalog, dependency: Dependency): Dependency {
  const pins = (catalog.entries.get(dependency.name) ?? []).map(pinnedVersion);
  const alternatives = dependency.alternatives ?? [dependency.specifier];
  const fitting = alternatives.filter((alternative) => pins.some((pin) => allows(alternative, pin)));
  // Pins in several of Poetry's alternatives satisfy a range that PEP 440 cannot write.
  const coversAll = fitting.length > 1 && pins.every((pin) => fitting.some((alternative) => allows(alternative, pin)));
  const specifier = catalog.isDirect(dependency.name) || coversAll ? [] : (fitting[0] ?? alternatives.at(-1) ?? []);
  return {
    ...dependency,
    specifier,
    marker: dependency.marker && asLockerReads(dependency.marker, catalog.lock.locker),
  };
}

/** A project's or release's requirements once overrides and excludes have had their say. */
export function effective(catalog: Catalog, dependencies: readonly Dependency[], parent?: Parent): Dependency[] {
  const { overrides, excludes } = catalog.recipe.settings;
  const ofParent = scopedTo(overrides, parent);
  const excluded = [...unscoped(excludes), ...scopedTo(excludes, parent)];
  const named = dependencies.map((dependency) => catalog.named(dependency));
  // An override for one parent also adds what that parent does not require.
  const added = ofParent.filter(({ name }) => named.every((dependency) => dependency.name !== name));
  return [...named.flatMap((dependency) => overridden(catalog, dependency, ofParent)), ...added]
    .filter(({ name }) => !excluded.includes(name))
    .map((dependency) => resolvable(catalog, dependency));
}

/** Drops what cannot apply in the scope. On one machine, all that is left of a marker is its extras. */
export function narrowed(scope: Scope, dependencies: readonly Dependency[]): Dependency[] {
  return dependencies.flatMap((dependency) => {
    const { marker } = dependency;
    if (!marker) return dependency;
    if (scope.kind === "universal") return overlaps(scope.domain, conditionOf(marker)) ? dependency : [];
    const holds = (extra: string): boolean => evaluateMarker(marker, { ...scope.environment, extra });
    if (holds("")) return { ...dependency, marker: undefined };
    const gate = anyOf(extraTests(marker).filter(({ value }) => holds(value)));
    return gate ? { ...dependency, marker: gate } : [];
  });
}

/** The extras of the parent that switch a requirement on; empty if it needs none. */
export function gatingExtras({ marker }: Dependency): string[] {
  if (!marker || underSelection(conditionOf(marker), []) !== false) return [];
  return unique(extraTests(marker).map(({ value }) => value));
}
