// Prepares requirements for the resolver, by applying overrides, excludes and the locker's own way of reading markers.

import { allows } from "../../packaging/specifier.ts";
import { parseVersion, type Version } from "../../packaging/version.ts";
import type { Dependency, Scoped } from "../../recipe/model.ts";
import type { Catalog } from "./catalog.ts";
import { pinnedVersion } from "./release.ts";

interface Parent {
  readonly name: string;
  readonly version: Version;
}

/**
 * The overrides or excludes that are limited to one parent package. Those for its exact version replace those for all
 * its versions.
 */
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
  return matching.map((override) => catalog.habits.applyOverride(override, dependency));
}

/** Rewrites a requirement so that uv can use it: one PEP 440 range, and no version at all for a direct source. */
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
    marker: dependency.marker && catalog.habits.readMarker(dependency.marker),
  };
}

/** A project's or release's requirements, after overrides and excludes are applied. */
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
