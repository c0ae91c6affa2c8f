import { unique } from "../collections.ts";
import { comesFromIndex, type Entry } from "../lock/model.ts";
import { describeSource, isRemote, sourcePlace, sourceSatisfies } from "../packaging/source.ts";
import { quote, quoteSome } from "../text/phrase.ts";
import type { Catalog } from "./catalog.ts";
import type { Demand } from "./drift.ts";

/** How an entry's source differs from the one that the inputs name, if it does. */
export async function sourceDrift(
  catalog: Catalog,
  demands: readonly Demand[],
  entry: Entry,
): Promise<string | undefined> {
  const { recipe, suppliers } = catalog;
  const { name, source } = entry;
  const declared = catalog.sourcesOf(name);
  const stated = declared.length > 0 ? quoteSome(unique(declared.map(describeSource))) : "an index";
  if (source)
    return declared.some((each) => sourceSatisfies(source, each))
      ? undefined
      : `the lock takes it from ${quote(describeSource(source))}, and the inputs from ${stated}`;
  if (!comesFromIndex(entry)) {
    const places = [
      ...recipe.settings.indexes.map(({ url }) => url).filter((url) => !isRemote(url)),
      ...declared.map(sourcePlace),
    ];
    return places.length > 0 ? undefined : "the lock takes it from a local file, and the inputs from an index";
  }
  const binding = demands
    .filter(({ dependency }) => dependency.name === name && !dependency.elsewhereToo && !dependency.marker)
    .map(({ dependency }) => dependency);
  const isLocal =
    recipe.rootsAreLocal &&
    [...recipe.roots, ...recipe.locals].some(
      (project) =>
        project.name === name && !demands.some(({ dependency }) => dependency.name === name && dependency.elsewhereToo),
    );
  if (isLocal || binding.some(({ sources }) => sources?.length))
    return `the lock takes it from an index, and the inputs from ${stated}`;
  const bound = binding.flatMap(({ indexes }) => indexes ?? []).filter(isRemote);
  const supply = bound.length > 0 ? await suppliers.ofEntry(entry) : undefined;
  const actual =
    entry.index ?? (supply?.kind === "answered" && supply.isMatch ? supply.listings[0]?.index.url : undefined);
  if (
    actual === undefined ||
    bound.length === 0 ||
    bound.some((url) => suppliers.familyOf(url) === suppliers.familyOf(actual))
  )
    return undefined;
  return `the lock takes it from ${quote(actual)}, and the inputs from ${quoteSome(unique(bound))}`;
}
