// Compares two locks, and returns the rows of the report's change summary.

import { groupBy, unique } from "../collections.ts";
import { compareVersions, highestVersion, type Version } from "../packaging/version.ts";
import { DAY } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";
import { entriesByName, sourceText } from "./entries.ts";
import { type Detail, detailsOf } from "./entry-details.ts";
import type { Entry, Lock, ReadProblem } from "./model.ts";
export interface Change {
  readonly package: string;
  readonly kind: "added" | "removed" | "upgraded" | "downgraded" | "modified";
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** The first part of the version that changed. Undefined when a calendar version moves to a new year. */
  readonly step?: "major" | "minor" | "patch" | undefined;
  /** What changed besides the version. `details` has sentences, and `aspects` has one-word labels for a table. */
  readonly details: readonly string[];
  readonly aspects: readonly Detail["aspect"][];
  readonly via?: readonly string[] | undefined;
}

function versionsOf(entries: readonly Entry[]): Version[] {
  const versions = new Map(entries.flatMap(({ version }) => (version ? [[version.key, version] as const] : [])));
  return [...versions.values()].sort(compareVersions);
}

/** When a version was uploaded, in seconds since 1970, if that is known. */
export type UploadTimes = (name: string, version: Version) => number | undefined;

const EARLIEST_YEAR = 1990n;

/**
 * Whether a version starts with a year, or undefined if that depends on an unknown upload time. Two digits count as a
 * year only if the release was uploaded in that year, or within a month of it.
 */
function startsWithYear({ release: [first = 0n] }: Version, uploaded: number | undefined): boolean | undefined {
  if (first >= EARLIEST_YEAR) return true;
  if (uploaded === undefined) return undefined;
  return [-31, 0, 31].some((days) => BigInt(new Date((uploaded + days * DAY) * 1000).getUTCFullYear() % 100) === first);
}

function stepBetween(old: Version, current: Version, timeOf: (version: Version) => number | undefined): Change["step"] {
  const differsAt = (at: number): boolean => (old.release[at] ?? 0n) !== (current.release[at] ?? 0n);
  if (old.epoch !== current.epoch) return "major";
  if (!differsAt(0)) return differsAt(1) ? "minor" : "patch";
  const isCalendar = startsWithYear(current, timeOf(current)) === true && startsWithYear(old, timeOf(old)) !== false;
  return isCalendar ? undefined : "major";
}

/** Classifies a change of versions as an upgrade or a downgrade. Undefined if the versions are the same. */
function versionChange(
  from: readonly Version[],
  to: readonly Version[],
  timeOf: (version: Version) => number | undefined,
): Pick<Change, "kind" | "step"> | undefined {
  const only = (own: readonly Version[], other: readonly Version[]): Version[] =>
    own.filter(({ key }) => other.every((each) => each.key !== key));
  const removed = only(from, to);
  const added = only(to, from);
  if (removed.length + added.length === 0) return undefined;
  const old = highestVersion(removed.length > 0 ? removed : from);
  const current = highestVersion(added.length > 0 ? added : to);
  if (!old || !current) return { kind: "modified" };
  return {
    kind: compareVersions(current, old) > 0 ? "upgraded" : "downgraded",
    step: stepBetween(old, current, timeOf),
  };
}

/** The dependencies that the lock lists, by the name of the required package. */
function recordedParents(lock: Lock | undefined): Map<string, { parent: string; child: string }[]> {
  const edges = (lock?.entries ?? []).flatMap(({ name, edges }) =>
    edges.map((edge) => ({ parent: name, child: edge.name })),
  );
  return groupBy(edges, ({ child }) => child);
}

const summarize = (details: readonly Detail[]): Pick<Change, "details" | "aspects"> => ({
  details: unique(details.map(({ text }) => text)),
  aspects: unique(details.map(({ aspect }) => aspect)),
});

/** The keys under which the formats have their entries. */
const ENTRY_KEYS: readonly unknown[] = ["packages", "package", "line"];

/** The entries that could not be read in `lock`, unless `other` has the very same ones. Some have no readable name. */
export function unreadableEntries(lock: Lock | undefined, other: Lock | undefined): ReadProblem[] {
  const inEntries = (each: Lock | undefined): ReadProblem[] =>
    (each?.problems ?? []).filter(({ rule, at = [] }) => rule === "invalid-lock" && ENTRY_KEYS.includes(at[0]));
  const keyOf = (problem: ReadProblem): string => `${problem.package} ${problem.content}`;
  const known = new Set(inEntries(other).map(keyOf));
  return inEntries(lock).filter((problem) => !known.has(keyOf(problem)));
}

const UNREADABLE: Detail = { aspect: "unreadable", text: "an entry could not be read, so it was not compared" };

/** One row for each name whose meaning differs. Order, layout and the spelling of markers do not count. */
export function diffLocks(base: Lock | undefined, head: Lock | undefined, byIndex?: UploadTimes): Change[] {
  const old = entriesByName(base);
  const current = entriesByName(head);
  const parents = recordedParents(head);
  const unreadableBefore = new Set(unreadableEntries(base, head).map((problem) => problem.package));
  const unreadableAfter = new Set(unreadableEntries(head, base).map((problem) => problem.package));
  return unique([...old.keys(), ...current.keys()])
    .sort()
    .flatMap((name): Change[] => {
      const before = old.get(name) ?? [];
      const after = current.get(name) ?? [];
      const from = versionsOf(before);
      const to = versionsOf(after);
      const recorded = parents.get(name)?.map(({ parent }) => parent);
      const row = {
        package: name,
        from: from.map(({ text }) => text),
        to: to.map(({ text }) => text),
        via: recorded && unique(recorded).sort(),
      };
      const isUnreadable =
        (before.length === 0 && unreadableBefore.has(name)) || (after.length === 0 && unreadableAfter.has(name));
      if (isUnreadable) return [{ ...row, kind: "modified", ...summarize([UNREADABLE]) }];
      // An entry without a readable name could be this package's.
      if (after.length === 0 && unreadableAfter.has(undefined)) return [];
      if (!base || before.length === 0) {
        const sources = after
          .filter(({ source }) => source)
          .map((entry): Detail => ({ aspect: "source", text: `source: ${quote(sourceText(entry))}` }));
        return [{ ...row, kind: "added", ...summarize(sources) }];
      }
      if (!head || after.length === 0) return [{ ...row, kind: "removed", ...summarize([]) }];
      const timeOf = (version: Version): number | undefined =>
        byIndex?.(name, version) ??
        [...after, ...before].find((entry) => entry.version?.key === version.key)?.files[0]?.uploadTime;
      const moved = versionChange(from, to, timeOf);
      const details = detailsOf({ before, after, base, head });
      return moved || details.length > 0 ? [{ ...row, kind: "modified", ...moved, ...summarize(details) }] : [];
    });
}
