import { unique } from "../../collections.ts";
import { comesFromIndex, type Entry, sha256Of } from "../../lock/model.ts";
import { type DirectSource, describeSource, isRemote, sourcePlace, sourceSatisfies } from "../../packaging/source.ts";
import { allDependencies } from "../../recipe/model.ts";
import { listingsOf } from "../../registry/supply.ts";
import { quote, quoteSome } from "../../text/phrase.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { ActiveRequirement } from "./drift.ts";

function isReservedForOthers({ recipe, suppliers }: Catalog, name: string, family: string): boolean {
  const isIt = (url: string): boolean => suppliers.indexes.familyOf(url) === family;
  const declarations = recipe.settings.indexes.filter(({ url }) => isIt(url));
  const isBound = allDependencies(recipe).some((each) => each.name === name && each.indexes?.some(isIt));
  return declarations.length > 0 && declarations.every(({ explicit }) => explicit) && !isBound;
}

/** How an entry's source differs from the one that the inputs name, if it does. */
export async function sourceDrift(
  catalog: Catalog,
  requirements: readonly ActiveRequirement[],
  entry: Entry,
): Promise<string | undefined> {
  const { recipe, suppliers } = catalog;
  const { name, source } = entry;
  const declared = catalog.sourcesOf(name);
  const stated = declared.length > 0 ? quoteSome(unique(declared.map(describeSource))) : "an index";
  if (source) {
    const fitting = declared.filter((each) => sourceSatisfies(source, each));
    if (fitting.length === 0)
      return `the lock takes it from ${quote(describeSource(source))}, and the inputs from ${stated}`;
    const digests = entry.files.flatMap((file) => sha256Of(file) ?? []);
    const hasOtherHash = (each: DirectSource): boolean =>
      each.kind === "archive" && each.sha256 !== undefined && digests.some((digest) => digest !== each.sha256);
    return fitting.every(hasOtherHash) ? "the lock has another SHA-256 for the archive than the inputs" : undefined;
  }
  if (!comesFromIndex(entry)) {
    const places = [
      ...recipe.settings.indexes.map(({ url }) => url).filter((url) => !isRemote(url)),
      ...declared.map(sourcePlace),
    ];
    return places.length > 0 ? undefined : "the lock takes it from a local file, and the inputs from an index";
  }
  const binding = requirements
    .filter(({ dependency }) => dependency.name === name && !dependency.elsewhereToo && !dependency.marker)
    .map(({ dependency }) => dependency);
  const isLocal =
    recipe.rootsAreLocal &&
    [...recipe.roots, ...recipe.locals].some(
      (project) =>
        project.name === name &&
        !requirements.some(({ dependency }) => dependency.name === name && dependency.elsewhereToo),
    );
  if (isLocal || binding.some(({ sources }) => sources?.length))
    return `the lock takes it from an index, and the inputs from ${stated}`;
  const bound = binding.flatMap(({ indexes }) => indexes ?? []).filter(isRemote);
  const supply = await suppliers.ofEntry(entry);
  const supplier = listingsOf(supply)[0]?.index;
  if (supplier && !supplier.isSearched && isReservedForOthers(catalog, name, supplier.family)) {
    return `the lock takes it from ${quote(supplier.key)}, which the inputs use only for packages that they bind to it`;
  }
  const actual =
    entry.index ?? (supply.kind === "answered" && supply.isMatch ? supply.listings[0]?.index.url : undefined);
  if (
    actual === undefined ||
    bound.length === 0 ||
    bound.some((url) => suppliers.indexes.familyOf(url) === suppliers.indexes.familyOf(actual))
  )
    return undefined;
  return `the lock takes it from ${quote(actual)}, and the inputs from ${quoteSome(unique(bound))}`;
}
