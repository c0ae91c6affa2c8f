// Checks that an entry comes from the index, repository, URL or path that the inputs name. Each check returns the
// difference as a clause for the report, or undefined if there is none.

import { posix } from "node:path";
import { unique } from "../../collections.ts";
import { comesFromIndex, type Entry, type LockFile, localFiles, sha256Of } from "../../lock/model.ts";
import { covers, underAnySelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import {
  type DirectSource,
  describeSource,
  isAbsolutePath,
  isRemote,
  sourceLocation,
  sourceSatisfies,
} from "../../packaging/source.ts";
import { allDependencies, type Dependency } from "../../recipe/model.ts";
import { listingsOf } from "../../registry/supply.ts";
import { isUnder } from "../../repo/snapshot.ts";
import { quote, quoteSome } from "../../text/phrase.ts";
import { indexKey } from "../../text/url.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { ActiveRequirement } from "./drift.ts";

interface SourceCheck {
  readonly catalog: Catalog;
  readonly entry: Entry;
  /** The requirements on the package. */
  readonly requirements: readonly Dependency[];
}

function difference({ catalog, entry }: SourceCheck, actual: string): string {
  const declared = unique(catalog.sourcesOf(entry.name).map(describeSource));
  return `the lock takes the package from ${actual}, but the inputs take it from ${declared.length > 0 ? quoteSome(declared) : "an index"}`;
}

function directSourceDrift(subject: SourceCheck, source: DirectSource): string | undefined {
  const { catalog, entry } = subject;
  const fitting = catalog.sourcesOf(entry.name).filter((each) => sourceSatisfies(source, each));
  if (fitting.length === 0) return difference(subject, quote(describeSource(source)));
  const digests = entry.files.flatMap((file) => sha256Of(file) ?? []);
  const hasOtherHash = (each: DirectSource): boolean =>
    each.kind === "archive" && each.sha256 !== undefined && digests.some((digest) => digest !== each.sha256);
  return fitting.every(hasOtherHash)
    ? "the archive's SHA-256 in the lock differs from the one in the inputs"
    : undefined;
}

/**
 * Checks that the inputs name the location of each local file. Installers prefer whichever wheel fits best, so one
 * local file among an index's files is enough to replace them.
 */
function localFileDrift(subject: SourceCheck): string | undefined {
  const { catalog, entry } = subject;
  const indexes = catalog.recipe.settings.indexes.map(({ url }) => url).filter((url) => !isRemote(url));
  // A page of links stands for the folder that it is in.
  const folders = indexes.map((path) => (/\.html?$/.test(path) ? posix.dirname(path) : path));
  const places = [...folders, ...catalog.sourcesOf(entry.name).map(sourceLocation)];
  const isNamed = ({ path = "" }: LockFile): boolean =>
    places.some((place) => isUnder(place, path) || (isAbsolutePath(path) && path.includes(`/${place}`)));
  return localFiles(entry).every(isNamed) ? undefined : difference(subject, "a local file");
}

const appliesEverywhere = ({ isConditionalSource, marker }: Dependency): boolean => !isConditionalSource && !marker;

/** Reports an entry from an index if the inputs name a direct source or a local project for it. */
function shouldBeDirect(subject: SourceCheck): string | undefined {
  const {
    catalog: { recipe },
    entry,
    requirements,
  } = subject;
  const isLocalProject =
    recipe.rootsAreLocal && [...recipe.roots, ...recipe.locals].some(({ name }) => name === entry.name);
  // A source with a marker leaves room for an index in the other environments.
  const isAlwaysDirect = requirements.some(
    (each) =>
      each.sources?.length &&
      !each.isConditionalSource &&
      (!each.marker || covers(conditionOf(each.marker), underAnySelection(entry.condition))),
  );
  const isDirect =
    isAlwaysDirect || (isLocalProject && !requirements.some(({ isConditionalSource }) => isConditionalSource));
  return isDirect ? difference(subject, "an index") : undefined;
}

/**
 * Checks that the entry's index name and URL agree with the inputs. Poetry looks the index up by name, and ignores the
 * lock's URL (2.5.3, `Chooser._get_repository`).
 */
function indexNameDrift({ catalog, entry: { index, indexName } }: SourceCheck): string | undefined {
  if (index === undefined || indexName === undefined) return undefined;
  const { indexes } = catalog.suppliers;
  const named = catalog.recipe.settings.indexes.filter(({ name }) => name?.toLowerCase() === indexName.toLowerCase());
  if (named.length === 0 || named.some(({ url }) => indexes.familyOf(url) === indexes.familyOf(index)))
    return undefined;
  return `the lock says that the index named ${quote(indexName)} is ${quote(indexKey(index))}, but the inputs give that name another URL`;
}

/** Whether the inputs declare the index as `explicit`, and do not assign this package to it. */
function isReservedForOthers({ recipe, suppliers }: Catalog, name: string, family: string): boolean {
  const isIt = (url: string): boolean => suppliers.indexes.familyOf(url) === family;
  const declarations = recipe.settings.indexes.filter(({ url }) => isIt(url));
  const isBound = allDependencies(recipe).some((each) => each.name === name && each.indexes?.some(isIt));
  return declarations.length > 0 && declarations.every(({ explicit }) => explicit) && !isBound;
}

async function indexDrift({ catalog, entry, requirements }: SourceCheck): Promise<string | undefined> {
  const { indexes } = catalog.suppliers;
  const bound = requirements
    .filter(appliesEverywhere)
    .flatMap((each) => each.indexes ?? [])
    .filter(isRemote);
  const mayMatter = bound.length > 0 || catalog.recipe.settings.indexes.some(({ explicit }) => explicit);
  // If the entry names no index, only the indexes' pages show which one has its files.
  const supply = mayMatter && entry.index === undefined ? await catalog.suppliers.ofEntry(entry) : undefined;
  const supplier = entry.index === undefined ? listingsOf(supply)[0]?.index : indexes.familyMembers(entry.index)[0];
  if (supplier && !supplier.isSearched && isReservedForOthers(catalog, entry.name, supplier.family))
    return `the lock takes the package from ${quote(supplier.key)}, but the inputs mark that index as explicit and do not assign the package to it`;
  const actual = entry.index ?? (supply?.kind === "answered" && supply.isMatch ? supplier?.url : undefined);
  if (
    actual === undefined ||
    bound.length === 0 ||
    bound.some((url) => indexes.familyOf(url) === indexes.familyOf(actual))
  )
    return undefined;
  return `the lock takes the package from ${quote(actual)}, but the inputs take it from ${quoteSome(unique(bound))}`;
}

const isVirtual = ({ source }: Entry): boolean => source?.kind === "directory" && source.mode === "virtual";

/**
 * Checks that the lock and the inputs agree on whether a local project is virtual. A virtual project is not installed,
 * while any other has its build backend run.
 */
export function buildingDrift({ recipe, baseFacts }: Catalog, entry: Entry): string | undefined {
  const projects = [...recipe.roots, ...recipe.locals];
  const isBuilt = projects.find(({ name }) => name === entry.name)?.isBuilt;
  if (entry.source?.kind !== "directory" || isBuilt === undefined) return undefined;
  const requirements = projects
    .flatMap(({ dependencies, extras, groups }) => [dependencies, ...extras.values(), ...groups.values()].flat())
    .filter(({ name }) => name === entry.name);
  if (isVirtual(entry))
    return isBuilt && !requirements.some((each) => each.isVirtual)
      ? "the lock marks this project as virtual (not installed), but the inputs say to install it"
      : undefined;
  // Lockers, and versions of one locker, disagree on whether to build a required project that has no build system.
  const wasVirtual = baseFacts.baseEntriesOf(entry.name).some(isVirtual);
  return wasVirtual && !isBuilt && requirements.length === 0
    ? "the lock builds and installs this project, but the inputs make it virtual (not installed)"
    : undefined;
}

export async function sourceDrift(
  catalog: Catalog,
  active: readonly ActiveRequirement[],
  entry: Entry,
): Promise<string | undefined> {
  const requirements = active.map(({ dependency }) => dependency).filter(({ name }) => name === entry.name);
  const subject = { catalog, entry, requirements };
  if (entry.source) return directSourceDrift(subject, entry.source);
  if (!comesFromIndex(entry)) return localFileDrift(subject);
  return localFileDrift(subject) ?? shouldBeDirect(subject) ?? indexNameDrift(subject) ?? indexDrift(subject);
}
