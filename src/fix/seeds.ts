// Chooses the seeds, which are the pins that `fix` asks uv to prefer. The lock's own entries stay where they can.
// Otherwise an exported lock takes those of its native lock, and any other lock takes the base's. A lock with a
// merge conflict takes those of both sides.

import { unique } from "../collections.ts";
import type { EntryEvidence } from "../findings/evidence.ts";
import { entriesByName, releaseKey } from "../lock/entries.ts";
import { comesFromIndex, type Entry } from "../lock/model.ts";
import { isPossible, sameWithin, underAnySelection, underSelection } from "../packaging/environments.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import { compareVersions, highestVersion } from "../packaging/version.ts";
import { releaseFiles } from "../registry/file-check.ts";
import type { Catalog } from "../relock/packages/catalog.ts";
import { environmentsOf } from "../relock/packages/scope.ts";
import { chosenSelectors, type Plan } from "../relock/plan/plan.ts";
import type { FixJob } from "./job.ts";

const releasesText = (entries: readonly Entry[]): string => unique(entries.map(releaseKey)).sort().join();

/** Of a name's several entries, those for the extras and groups that were exported, if that tells them apart. */
function forSelection(entries: readonly Entry[], selectors: readonly Selector[]): Entry[] {
  const selected = entries
    .map((entry) => ({ ...entry, condition: underSelection(entry.condition, selectors) }))
    .filter(({ condition }) => isPossible(condition));
  return selected.length > 0
    ? selected
    : entries.map((entry) => ({ ...entry, condition: underAnySelection(entry.condition) }));
}

/**
 * Whether a pylock file would list the entry. It lists no virtual project, and some lockers omit the project itself.
 */
function isListed(entry: Entry, catalog: Catalog): boolean {
  const { recipe } = catalog;
  if (entry.source?.kind !== "directory") return true;
  if (entry.source.mode === "virtual" || recipe.isOmitted(entry.name)) return false;
  return !catalog.isOwnProject(entry) || (recipe.listsRoots === "always" && !recipe.isGroupsOnly);
}

function fromNative(own: readonly Entry[], originals: readonly Entry[], plan: Plan): readonly Entry[] {
  const { catalog } = plan;
  const isLocal = ({ source }: Entry): boolean => source?.kind === "directory";
  if (own.length > 0 && own.every(isLocal) && originals.every(isLocal)) return own;
  const selectors = [...catalog.recipe.recorded, ...chosenSelectors(plan)];
  const taken = forSelection(
    originals.filter((entry) => isListed(entry, catalog)),
    selectors,
  );
  // Several pins of one package may stay, and still divide the environments differently.
  const dividesAlike = (mine: Entry): boolean =>
    taken.some(
      (each) =>
        releaseKey(each) === releaseKey(mine) &&
        sameWithin(environmentsOf(plan.scope), underAnySelection(each.condition), underAnySelection(mine.condition)),
    );
  const isUpToDate = releasesText(taken) === releasesText(own) && (own.length === 1 || own.every(dividesAlike));
  return isUpToDate ? own : taken.map((entry) => ({ ...entry, withoutMain: entry.condition }));
}

function isOfUnlistedRelease({ entry, supply }: EntryEvidence): boolean {
  return supply.kind === "answered" && supply.listings.every((listing) => releaseFiles(listing, entry).length === 0);
}

/**
 * One package's seeds: its current entries, unless they are missing, not on the index or not allowed by the inputs.
 * Then the base's pin is preferred to the newest release, because it was reviewed last.
 */
function fromBase(
  name: string,
  own: readonly Entry[],
  olds: readonly Entry[],
  { evidence }: FixJob,
  { catalog }: Plan,
): readonly Entry[] {
  const unlisted = evidence.entries
    .filter((about) => about.entry.name === name && isOfUnlistedRelease(about))
    .map(({ entry }) => releaseKey(entry));
  const isListedRelease = (entry: Entry): boolean => !unlisted.includes(releaseKey(entry));
  const isForbidden = evidence.relock?.drifts.some((drift) => drift.name === name && drift.kind === "version");
  if (own.length > 0 && unlisted.length === 0 && !isForbidden) return own;
  const isStillAsked = (old: Entry): boolean => comesFromIndex(old) === (catalog.sourcesOf(name).length === 0);
  const usable = olds.filter((old) => isListedRelease(old) && isStillAsked(old) && isListed(old, catalog));
  return usable.length > 0 && releasesText(usable) !== releasesText(own) ? usable : own.filter(isListedRelease);
}

/** The two sides' entries for one package, the better first: the side that changed the base's pin, or else the higher. */
function inOrderOfMerging(
  ours: readonly Entry[],
  theirs: readonly Entry[],
  olds: readonly Entry[],
): (readonly Entry[])[] {
  if (ours.length === 0 || releasesText(ours) === releasesText(olds)) return [theirs, ours];
  if (releasesText(theirs) === releasesText(olds)) return [ours, theirs];
  const [own, other] = [ours, theirs].map((side) => highestVersion(side.map(({ version }) => version)));
  return own && other && compareVersions(other, own) > 0 ? [theirs, ours] : [ours, theirs];
}

/** `forbidden` names the packages for which the better side of a merge conflict has turned out not to fit. */
export function seedsOf(job: FixJob, plan: Plan, forbidden: readonly string[]): Entry[] {
  const { lock, predecessor } = job.evidence;
  const own = entriesByName(lock);
  const earlier = entriesByName(job.native ?? predecessor);
  const otherSide = entriesByName(job.otherSide);
  return unique([...own.keys(), ...earlier.keys(), ...otherSide.keys()]).flatMap((name) => {
    const ours = own.get(name) ?? [];
    const olds = earlier.get(name) ?? [];
    const theirs = otherSide.get(name) ?? [];
    if (job.excused.has(name)) return ours;
    if (job.native) return fromNative(ours, olds, plan);
    const isDisputed = theirs.length > 0 && releasesText(theirs) !== releasesText(ours);
    if (!isDisputed) return fromBase(name, ours, olds, job, plan);
    return inOrderOfMerging(ours, theirs, olds)[forbidden.includes(name) ? 1 : 0] ?? [];
  });
}
