// Says what differs between the old and new entries of one name, besides their versions.

import { compareText, groupBy, unique, uniqueBy } from "../collections.ts";
import { and, anywhere, type Condition, or } from "../packaging/condition.ts";
import { sameWithin, selectorsIn, underSelection } from "../packaging/environments.ts";
import { installMode } from "../packaging/source.ts";
import { count, quote, quoteSome } from "../text/phrase.ts";
import { canonicalText } from "../text/toml.ts";
import { indexKey, originOf, urlLocation } from "../text/url.ts";
import { conditionInWords } from "./condition-words.ts";
import { haveIdenticalFiles, releaseKey, sourceText } from "./entries.ts";
import {
  conflictingHashes,
  contentText,
  type Entry,
  isWholeMember,
  type Lock,
  type LockFile,
  memberOf,
  sameFormat,
} from "./model.ts";
export interface Detail {
  /** One word for a table's cell. */
  readonly aspect:
    | "source"
    | "publisher"
    | "marker"
    | "groups"
    | "extras"
    | "files"
    | "hashes"
    | "host"
    | "URLs"
    | "file details"
    | "unreadable";
  readonly text: string;
}

interface Sides {
  readonly before: readonly Entry[];
  readonly after: readonly Entry[];
  readonly base: Lock;
  readonly head: Lock;
}

/** Whether two values differ. A value that one lock does not record is not a difference. */
const bothDiffer = <T>(old: T | undefined, current: T | undefined): boolean =>
  old !== undefined && current !== undefined && old !== current;

/** The most serious difference between two files of the same name, if there is any. */
function fileChange(old: LockFile, file: LockFile, isSameFormat: boolean): Detail | undefined {
  const spelled = ({ url }: LockFile): string | undefined =>
    url && (isSameFormat ? url.replaceAll("%2B", "+") : urlLocation(url));
  const hasOtherContent = isSameFormat
    ? contentText(old) !== contentText(file)
    : conflictingHashes(old.hashes, file.hashes).length > 0;
  if (hasOtherContent) return { aspect: "hashes", text: "changed, with a different hash" };
  const [from, to] = [old.url, file.url].map((url) => url && originOf(url));
  if (from && to && from !== to) return { aspect: "host", text: `moved from the host ${quote(from)} to ${quote(to)}` };
  const hasMoved = isSameFormat
    ? spelled(old) !== spelled(file) || old.path !== file.path
    : bothDiffer(spelled(old), spelled(file)) || bothDiffer(old.path, file.path);
  if (hasMoved) return { aspect: "URLs", text: "moved to another URL or path" };
  if (bothDiffer(old.size, file.size)) return { aspect: "file details", text: "with a different size" };
  return bothDiffer(old.uploadTime, file.uploadTime)
    ? { aspect: "file details", text: "with a different upload time" }
    : undefined;
}

function fileDetails({ before, after, base, head }: Sides): Detail[] {
  if (before.length === after.length && before.every((entry, at) => after[at] && haveIdenticalFiles(entry, after[at])))
    return [];
  const [old, current] = [before, after].map((entries) =>
    groupBy(
      entries.flatMap(({ files }) => files),
      ({ name }) => name,
    ),
  );
  const changeOf = (name: string): Detail | undefined => {
    const olds = old?.get(name);
    const files = current?.get(name);
    if (!olds || !files) return { aspect: "files", text: olds ? "removed" : "added" };
    const between = (a: LockFile, b: LockFile): Detail | undefined => fileChange(a, b, sameFormat(base, head));
    const added = files.find((file) => olds.every((each) => between(each, file)));
    const removed = olds.find((each) => files.every((file) => between(each, file)));
    return added || removed ? between(removed ?? olds[0], added ?? files[0]) : undefined;
  };
  const changes = unique([...(current?.keys() ?? []), ...(old?.keys() ?? [])])
    .sort()
    .flatMap((name) => {
      const change = changeOf(name);
      return change ? { ...change, name } : [];
    });
  return [...groupBy(changes, ({ text }) => text).values()].map((group) => ({
    aspect: group[0].aspect,
    text: `${count(group.length, "file")} ${group[0].text}: ${quoteSome(
      group.map(({ name }) => name),
      2,
    )}`,
  }));
}

/** The environments in which a change of marker matters. Lockers leave out of a marker what the lock's range implies. */
const sharedRange = ({ base, head }: Sides): Condition =>
  and(base.pythons, head.pythons, or(base.environments, head.environments));

/**
 * Names the groups for which the package is installed differently when only that group is selected. The entry's marker
 * does not show this for a package that the project itself also requires.
 */
function groupDetails(sides: Sides): Detail[] {
  const { before, after } = sides;
  if ([...before, ...after].some(({ withoutMain }) => withoutMain === undefined)) return [];
  const [old = false, current = false] = [before, after].map((entries) =>
    or(...entries.map(({ withoutMain = false }) => withoutMain)),
  );
  if (old === current) return [];
  const groups = uniqueBy(
    [old, current].flatMap(selectorsIn).filter(({ kind }) => kind === "dependency_groups"),
    ({ name }) => name,
  );
  const changed = groups.filter(
    (group) => !sameWithin(sharedRange(sides), underSelection(old, [group]), underSelection(current, [group])),
  );
  const names = changed.map((group) => (isWholeMember(group) ? (memberOf(group).member ?? "") : group.name));
  return names.length > 0
    ? [{ aspect: "groups", text: `installed differently when selecting only ${quoteSome(names)}` }]
    : [];
}

/**
 * Whether the two locks' markers can be compared. In a format without markers, a missing one does not mean "always".
 */
const haveMarkers = ({ base, head }: Sides): boolean =>
  sameFormat(base, head) && base.markers !== "absent" && head.markers !== "absent";

function markerDetails(sides: Sides, label = ""): Detail[] {
  const [old = false, current = false] = [sides.before, sides.after].map(anywhere);
  if (!haveMarkers(sides) || sameWithin(sharedRange(sides), old, current)) return [];
  const [from, to] = [old, current].map((condition) => quote(conditionInWords(condition), 160));
  return [{ aspect: "marker", text: `${label}installed: ${from} → ${to}` }];
}

function valueDetails({ before, after, base, head }: Sides): Detail[] {
  const values: [aspect: Detail["aspect"], label: string, textOf: (entry: Entry) => string | undefined][] = [
    ["source", "source", sourceText],
    ["source", "installed as", ({ source }) => installMode(source)],
    [
      "extras",
      "extras",
      ({ extras = [] }) =>
        unique(extras.map(({ name }) => name))
          .sort()
          .join(", "),
    ],
    ["source", "index", ({ index }) => index && indexKey(index)],
    [
      "publisher",
      "attestation identities",
      ({ identities }) => (identities.length > 0 ? canonicalText(identities) : ""),
    ],
  ];
  return values.flatMap(([aspect, label, textOf]) => {
    const [old, current] = [before, after].map((entries) =>
      unique(entries.flatMap((entry) => textOf(entry) || []))
        .sort()
        .join(", "),
    );
    const isComparable = sameFormat(base, head) || label === "source" || (old && current);
    return old !== current && isComparable
      ? { aspect, text: `${label}: ${old ? quote(old) : "none"} → ${current ? quote(current) : "none"}` }
      : [];
  });
}

export function detailsOf(sides: Sides): Detail[] {
  const ofPackage = markerDetails(sides);
  const oldReleases = groupBy(sides.before, releaseKey);
  const ofReleases = [...groupBy(sides.after, releaseKey)]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([key, after]) => {
      const before = oldReleases.get(key);
      if (!before) return [];
      const release = { ...sides, before, after };
      const ofMarkers =
        ofPackage.length === 0 && sides.after.length > 1
          ? markerDetails(release, `${after[0].version?.text ?? ""} `)
          : [];
      return [...ofMarkers, ...fileDetails(release)];
    });
  const ofGroups = ofPackage.length === 0 && haveMarkers(sides) ? groupDetails(sides) : [];
  return [...valueDetails(sides), ...ofPackage, ...ofGroups, ...ofReleases];
}
