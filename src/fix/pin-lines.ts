// Writes the requirement lines of fixed hashed requirements, without their hashes.

import { posix } from "node:path";
import { groupBy, unique } from "../collections.ts";
import { releaseKey } from "../lock/entries.ts";
import type { Entry } from "../lock/model.ts";
import type { Block } from "../lockers/requirements/blocks.ts";
import type { PinLine, RequirementsStyle } from "../lockers/requirements/style.ts";
import { writtenMarkersIn } from "../lockers/written-markers.ts";
import { and, anywhere, type Condition } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import { covers, sameWithin } from "../packaging/environments.ts";
import { comparisonsOf, formatMarker, type Marker, parseMarker } from "../packaging/marker.ts";
import { conditionOf } from "../packaging/marker-conditions.ts";
import { withMinorVersions } from "../packaging/marker-spelling.ts";
import { type DirectSource, isAbsolutePath, isRemote } from "../packaging/source.ts";
import type { FixedEntries } from "./entries.ts";
import type { FixJob } from "./job.ts";
import { markerTexts, rangeOf } from "./markers.ts";
import type { PinOrigins } from "./origins.ts";

export type RequirementsJob = FixJob<RequirementsStyle>;

/** One line before it has its text. */
interface Wanted {
  readonly entry: Entry;
  readonly name: string;
  readonly extras: readonly string[];
  readonly condition: Condition;
}

/** An entry's lines: one, or with `separate` extras one more for each set of extras that is asked of it. */
function linesWantedFor(entry: Entry, { style }: RequirementsJob, origins: PinOrigins): Wanted[] {
  const plain = { entry, name: entry.name, extras: [], condition: entry.condition };
  const asking = origins.requirementsOn(entry).filter(({ dependency }) => dependency.extras.length > 0);
  if (style.extras === "stripped" || entry.source?.kind === "directory") return [plain];
  if (style.extras === "merged")
    return [{ ...plain, extras: unique(asking.flatMap(({ dependency }) => dependency.extras)).sort() }];
  const bySet = groupBy(asking, ({ dependency }) => dependency.extras.toSorted().join());
  const more = [...bySet].map(([set, group]) => ({
    ...plain,
    extras: set.split(","),
    condition: and(entry.condition, anywhere(group)),
  }));
  return [plain, ...more];
}

function addressOf(source: DirectSource, folder: string): string {
  const { location } = source;
  const fragment = source.kind !== "directory" && source.subdirectory ? `#subdirectory=${source.subdirectory}` : "";
  if (source.kind === "vcs") return `git+${location.replace(/^git\+/, "")}@${source.commit}${fragment}`;
  if (isRemote(location) || isAbsolutePath(location)) return location + fragment;
  const path = posix.relative(`/${folder}`, `/${location}`) || ".";
  return path.startsWith(".") ? path : `./${path}`;
}

/** The requirement without its marker. `folder` is the one that paths are relative to. */
function requirementText({ entry, extras }: Wanted, { extrasSeparator }: RequirementsStyle, folder: string): string {
  const { name, version, source } = entry;
  const named = extras.length > 0 ? `${name}[${extras.join(extrasSeparator)}]` : name;
  if (!source) return `${named}==${version?.text}`;
  const address = addressOf(source, folder);
  if (source.kind === "directory") return source.mode === "editable" ? `-e ${address}` : address;
  return isRemote(source.location) || source.kind === "vcs" ? `${named} @ ${address}` : address;
}

const markerIn = ({ requirement }: Block): string | undefined => /(?:; | ;)\s*(.*)$/.exec(requirement)?.[1];

/**
 * A marker with the bounds of the project's Pythons that it does not imply. They come first, unless the marker tests
 * Python itself.
 */
function withPythons(marker: Marker | undefined, range: Marker | undefined): Marker | undefined {
  if (!marker || !range) return marker ?? range;
  const bounds = "join" in range && range.join === "and" ? range.parts : [range];
  const missing = bounds.filter((bound) => !covers(conditionOf(bound), conditionOf(marker)));
  if (missing.length === 0) return marker;
  const testsPython = comparisonsOf(marker).some(({ variable }) => variable.startsWith("python_"));
  return { join: "and", parts: testsPython ? [marker, ...missing] : [...missing, marker] };
}

/** The project's range of Pythons as a marker. A line that has just that shows how the locker spells it. */
function rangeMarker(range: Condition, blocks: readonly Block[]): Marker | undefined {
  const computed = markerOf(range);
  const written = blocks.filter(({ pin }) => pin?.condition === range).map(markerIn)[0];
  const text = written ?? (computed && formatMarker(withMinorVersions(computed)));
  return text === undefined ? undefined : parseMarker(text);
}

/** Returns a function that gives the marker of each wanted line, as its locker would write it. */
async function markerWriter(
  wanted: readonly Wanted[],
  blocks: readonly Block[],
  job: RequirementsJob,
  { graph }: FixedEntries,
  origins: PinOrigins,
): Promise<(line: Wanted) => string | undefined> {
  const { markerMeans, spellMarker } = job.style;
  const spell = (marker: Marker | undefined): string | undefined =>
    marker && spellMarker !== "uv" ? spellMarker(marker) : undefined;
  if (markerMeans === "input") return ({ name }) => spell(origins.markerInInputs(name));

  const range = rangeOf(job);
  const computed = await markerTexts(wanted, job, graph);
  const ofNative = markerMeans === "native" && job.native ? writtenMarkersIn(job.native) : [];
  const hasPythons = markerMeans === "native-with-pythons";
  const saysTheSame = ({ pin, entry }: Block, { name, condition }: Wanted): boolean =>
    entry?.name === name &&
    pin !== undefined &&
    sameWithin(hasPythons || range, pin.condition, hasPythons ? and(range, condition) : condition);
  return (line) => {
    const copied = ofNative.find(
      ({ name, version, extras }) =>
        name === line.name && version === line.entry.version?.text && extras.join() === line.extras.join(),
    );
    if (copied) return copied.text;
    const own = blocks.find((block) => saysTheSame(block, line));
    if (own) return markerIn(own);
    const text = computed(line);
    return hasPythons ? spell(withPythons(text ? parseMarker(text) : undefined, rangeMarker(range, blocks))) : text;
  };
}

/** The lines of every entry. A direct source that stays keeps its text, which may hold more than the model does. */
export async function pinLines(
  blocks: readonly Block[],
  job: RequirementsJob,
  fixed: FixedEntries,
  origins: PinOrigins,
): Promise<PinLine[]> {
  const { style } = job;
  const recipe = fixed.plan?.catalog.recipe;
  const folder = (job.native && recipe?.workspace) ?? recipe?.workingFolder ?? ".";
  const wanted = fixed.entries.flatMap((entry) => linesWantedFor(entry, job, origins));
  const markerFor = await markerWriter(wanted, blocks, job, fixed, origins);
  // A line with extras stands for the plain one too, if both have the same marker.
  const isCovered = (line: Wanted): boolean =>
    line.extras.length === 0 &&
    wanted.some((other) => other !== line && other.entry === line.entry && markerFor(other) === markerFor(line));
  return wanted
    .filter((line) => !isCovered(line))
    .map((line) => {
      const { entry, extras } = line;
      const same = entry.source && blocks.find((block) => block.entry && releaseKey(block.entry) === releaseKey(entry));
      const requirement = same ? same.requirement.replace(/( ;|; ).*/, "") : requirementText(line, style, folder);
      const marker = markerFor(line);
      // After a URL, the semicolon must have a space before it.
      const separator = entry.source ? " ; " : style.markerSeparator;
      return { entry, extras, text: marker === undefined ? requirement : requirement + separator + marker };
    });
}
