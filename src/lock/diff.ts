import { compareText, groupBy, unique, uniqueBy } from "../collections.ts";
import { and, anywhere, type Condition, or } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import {
  covers,
  isPossible,
  overlaps,
  type Selector,
  sameWithin,
  selectorsIn,
  underAnySelection,
  underSelection,
} from "../packaging/environments.ts";
import { describeSource, installMode } from "../packaging/source.ts";
import { compareVersions, highestVersion, type Version } from "../packaging/version.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";
import { canonicalText } from "../text/toml.ts";
import { indexKey, urlLocation } from "../text/url.ts";
import {
  conflictingHashes,
  contentText,
  type Entry,
  type Lock,
  type LockFile,
  localFiles,
  sameFormat,
} from "./model.ts";

export interface Change {
  readonly package: string;
  readonly kind: "added" | "removed" | "upgraded" | "downgraded" | "modified";
  readonly from: readonly string[];
  readonly to: readonly string[];
  /** The first part of the version that moved. */
  readonly step?: "major" | "minor" | "patch" | undefined;
  /** What changed besides the version. */
  readonly details: readonly string[];
  readonly via?: readonly string[] | undefined;
}

export const entriesByName = (lock: Lock | undefined): Map<string, Entry[]> =>
  groupBy(lock?.entries ?? [], ({ name }) => name);

export const sourceText = ({ source }: Entry): string => (source ? describeSource(source) : "");

/** Tells apart the entries of one name. */
export const releaseKey = (entry: Entry): string => `${entry.name} ${entry.version?.key ?? ""} ${sourceText(entry)}`;

/** Where an entry comes from if not from an index, else empty. */
export const directPlace = (entry: Entry): string =>
  sourceText(entry) ||
  localFiles(entry)
    .map(({ path }) => path)
    .sort()
    .join(", ");

/** Whether the base already installed one of `olds` wherever the change installs `entry`. */
export function wasInstalled(entry: Entry, head: Lock, olds: readonly Entry[], base: Lock): boolean {
  if (olds.some(({ condition }) => condition === true)) return true;
  // Formats name extras and groups differently, and some leave them out.
  const areComparable = sameFormat(base, head) && base.markers === head.markers;
  const comparable = (condition: Condition): Condition => (areComparable ? condition : underAnySelection(condition));
  const [before, now] = [comparable(anywhere(olds)), and(comparable(entry.condition), head.pythons, head.environments)];
  if (!isPossible(now)) return olds.length > 0;
  return overlaps(before, base.pythons, base.environments) && covers(before, now);
}

/** Everything that the lock says about a file. Equal fingerprints need no second check. */
export function fileFingerprint(entry: Entry, file: LockFile): string {
  const { role, name, url, path, size, uploadTime } = file;
  const index = entry.index && indexKey(entry.index);
  return JSON.stringify([
    releaseKey(entry),
    index,
    canonicalText(entry.identities),
    role,
    name,
    url,
    path,
    contentText(file),
    size,
    uploadTime,
  ]);
}

function versionsOf(entries: readonly Entry[]): Version[] {
  const versions = new Map(entries.flatMap(({ version }) => (version ? [[version.key, version] as const] : [])));
  return [...versions.values()].sort(compareVersions);
}

/** Across formats, a value that one side does not record is no difference. */
function fileDiffers(old: LockFile, file: LockFile, isSameFormat: boolean): boolean {
  const facts = ({ url, path, size, uploadTime }: LockFile): unknown[] => [
    url && (isSameFormat ? url.replaceAll("%2B", "+") : urlLocation(url)),
    path,
    size,
    uploadTime,
  ];
  const [before, after] = [facts(old), facts(file)];
  if (isSameFormat) return contentText(old) !== contentText(file) || before.some((fact, at) => fact !== after[at]);
  const bothDiffer = before.some((fact, at) => fact !== undefined && after[at] !== undefined && fact !== after[at]);
  return bothDiffer || conflictingHashes(old.hashes, file.hashes).length > 0;
}

function fileDetails(before: readonly Entry[], after: readonly Entry[], isSameFormat: boolean): string[] {
  const byName = (entries: readonly Entry[]): Map<string, LockFile[]> =>
    groupBy(
      entries.flatMap(({ files }) => files),
      ({ name }) => name,
    );
  const [old, current] = [byName(before), byName(after)];
  const hasOther = (files: readonly LockFile[], others: readonly LockFile[]): boolean =>
    files.some((file) => others.every((other) => fileDiffers(other, file, isSameFormat)));
  const names = {
    changed: [...current].filter(
      ([name, files]) =>
        old.has(name) && (hasOther(files, old.get(name) ?? []) || hasOther(old.get(name) ?? [], files)),
    ),
    added: [...current].filter(([name]) => !old.has(name)),
    removed: [...old].filter(([name]) => !current.has(name)),
  };
  return Object.entries(names)
    .filter(([, files]) => files.length > 0)
    .map(
      ([verb, files]) => `${count(files.length, "file")} ${verb}: ${quoteSome(files.map(([name]) => name).sort(), 2)}`,
    );
}

/** A package that the project itself needs can still join or leave a group that is installed alone. */
function groupDetails(before: readonly Entry[], after: readonly Entry[], pythons: Condition): string[] {
  if ([...before, ...after].some(({ withoutMain }) => withoutMain === undefined)) return [];
  const [old = false, current = false] = [before, after].map((entries) =>
    or(...entries.map(({ withoutMain = false }) => withoutMain)),
  );
  const groupsOf = (condition: Condition): Selector[] =>
    selectorsIn(condition).filter(({ kind }) => kind === "dependency_groups");
  const groups = uniqueBy([...groupsOf(old), ...groupsOf(current)], ({ name }) => name);
  const changed = groups.filter(
    (group) => !sameWithin(pythons, underSelection(old, [group]), underSelection(current, [group])),
  );
  return changed.length > 0
    ? [`installed differently for ${quoteSome(changed.map(({ name }) => name.replace(/:$/, "")))} alone`]
    : [];
}

function detailsOf(before: readonly Entry[], after: readonly Entry[], base: Lock, head: Lock): string[] {
  const isSameFormat = sameFormat(base, head);
  const details: string[] = [];
  const compare = (label: string, textOf: (entry: Entry) => string): void => {
    const [old, current] = [before, after].map((entries) => unique(entries.map(textOf)).sort().join(", "));
    if (old !== current && (isSameFormat || label === "source" || (old && current))) {
      details.push(`${label}: ${old ? quote(old) : "none"} → ${current ? quote(current) : "none"}`);
    }
  };
  compare("source", sourceText);
  compare("installed as", ({ source }) => installMode(source) ?? "");
  compare("index", ({ index }) => (index ? indexKey(index) : ""));
  compare("attestation identities", ({ identities }) => (identities.length > 0 ? canonicalText(identities) : ""));
  const compareMarkers = (label: string, old: readonly Entry[], current: readonly Entry[]): boolean => {
    if (!isSameFormat || sameWithin(and(base.pythons, head.pythons), anywhere(old), anywhere(current))) return false;
    const [from, to] = [old, current].map((entries) => quote(describeCondition(anywhere(entries)), 160));
    details.push(`${label}installed: ${from} → ${to}`);
    return true;
  };
  const movedAsAWhole = compareMarkers("", before, after);
  if (!movedAsAWhole && isSameFormat) details.push(...groupDetails(before, after, and(base.pythons, head.pythons)));
  const oldReleases = groupBy(before, releaseKey);
  for (const [key, current] of [...groupBy(after, releaseKey)].sort(([a], [b]) => compareText(a, b))) {
    const old = oldReleases.get(key);
    if (!old) continue;
    if (!movedAsAWhole && after.length > 1) compareMarkers(`${current[0].version?.text ?? ""} `, old, current);
    details.push(...fileDetails(old, current, isSameFormat));
  }
  return details;
}

function movement(from: readonly Version[], to: readonly Version[]): Pick<Change, "kind" | "step"> | undefined {
  const only = (own: readonly Version[], other: readonly Version[]): Version[] =>
    own.filter(({ key }) => other.every((each) => each.key !== key));
  const [gone, come] = [only(from, to), only(to, from)];
  if (gone.length + come.length === 0) return undefined;
  const [old, current] = [highestVersion(gone.length > 0 ? gone : from), highestVersion(come.length > 0 ? come : to)];
  if (!old || !current) return { kind: "modified" };
  const differsAt = (at: number): boolean => (old.release[at] ?? 0n) !== (current.release[at] ?? 0n);
  return {
    kind: compareVersions(current, old) > 0 ? "upgraded" : "downgraded",
    step: old.epoch !== current.epoch || differsAt(0) ? "major" : differsAt(1) ? "minor" : "patch",
  };
}

function recordedParents(lock: Lock | undefined): Map<string, { parent: string; child: string }[]> {
  const edges = (lock?.entries ?? []).flatMap(({ name, edges }) =>
    edges.map((edge) => ({ parent: name, child: edge.name })),
  );
  return groupBy(edges, ({ child }) => child);
}

/** One row for each name whose meaning differs. Order, layout and the spelling of markers do not count. */
export function diffLocks(base: Lock | undefined, head: Lock | undefined): Change[] {
  const [old, current] = [entriesByName(base), entriesByName(head)];
  const parents = recordedParents(head);
  return unique([...old.keys(), ...current.keys()])
    .sort()
    .flatMap((name): Change[] => {
      const [before = [], after = []] = [old.get(name), current.get(name)];
      const [from, to] = [versionsOf(before), versionsOf(after)];
      const recorded = parents.get(name)?.map(({ parent }) => parent);
      const row = {
        package: name,
        from: from.map(({ text }) => text),
        to: to.map(({ text }) => text),
        via: recorded && unique(recorded).sort(),
      };
      if (!base || before.length === 0)
        return [
          {
            ...row,
            kind: "added",
            details: unique(after.filter(({ source }) => source).map((entry) => `source: ${quote(sourceText(entry))}`)),
          },
        ];
      if (!head || after.length === 0) return [{ ...row, kind: "removed", details: [] }];
      const [moved, details] = [movement(from, to), detailsOf(before, after, base, head)];
      return moved || details.length > 0 ? [{ ...row, kind: "modified", ...moved, details }] : [];
    });
}
