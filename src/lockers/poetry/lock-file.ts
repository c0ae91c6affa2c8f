// Reads `poetry.lock` as `poetry install` does.
//
// Source: Poetry 2.5.3, `Locker._get_locked_package` in `poetry/packages/locker.py`.

import { groupBy, unique } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { checkCommit, checkRepositoryUrl, readSubdirectory } from "../../lock/direct-sources.ts";
import { releaseKey } from "../../lock/entries.ts";
import { checkDownloadUrl, readListedFiles } from "../../lock/files.ts";
import type { MarkerForms } from "../../lock/marker-forms.ts";
import { EMPTY_CONTENT, type Entry, type LockContent, type LockFile } from "../../lock/model.ts";
import { checkFormatVersion, type KeyRules, keyList, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { selected } from "../../packaging/marker-conditions.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, describeSource, isRemote, joinFolder, sourceSatisfies } from "../../packaging/source.ts";
import { quote } from "../../text/phrase.ts";
import { booleanAt, isTable, stringAt, stringsAt } from "../../text/toml.ts";
import { percentDecode, urlFilename } from "../../text/url.ts";
import type { TomlFormat } from "../locker.ts";
import { poetryPythons } from "./constraint.ts";
import { readPoetryEdges } from "./edges.ts";
import { poetryMarkers, readPoetryMarker } from "./markers.ts";

const KEYS = {
  top: { known: keyList("package extras metadata") },
  metadata: { known: keyList("lock-version python-versions content-hash files") },
  package: {
    known: keyList(
      "name version description category optional python-versions groups markers marker files develop dependencies extras source",
    ),
  },
  source: { known: keyList("type url reference resolved_reference subdirectory") },
  file: { known: keyList("file hash") },
} satisfies Record<string, KeyRules>;

type Origin = Pick<Entry, "index" | "indexName" | "source">;

function readOrigin(entry: Reading): Origin {
  const source = entry.child("source")?.expectKeys(KEYS.source);
  if (!source) return {};
  const [type = "", url = "", reference] = ["type", "url", "reference"].map((key) => source.read(key, stringAt));
  const subdirectory = readSubdirectory(source);
  switch (type) {
    case "legacy":
      return { index: url, indexName: reference ?? "" };
    case "git": {
      const commit = checkCommit(source, "resolved_reference", source.read("resolved_reference", stringAt));
      return {
        source: {
          kind: "vcs",
          location: checkRepositoryUrl(source, "url", url),
          revision: reference,
          commit,
          subdirectory,
        },
      };
    }
    case "url":
      checkDownloadUrl(source, "url", url);
      return { source: { kind: "archive", location: url, subdirectory } };
    case "file":
      return { source: { kind: "archive", location: source.path("url") ?? "", subdirectory } };
    case "directory": {
      const mode = entry.read("develop", booleanAt) ? "editable" : undefined;
      return { source: { kind: "directory", location: joinFolder(source.path("url") ?? "", subdirectory), mode } };
    }
    default:
      source.refuse(
        undefined,
        `The entry's source has the unknown type ${quote(type)}, which Poetry treats as an index.`,
      );
      return {};
  }
}

/**
 * Reads an entry's files. Before format 2.0, they were in `[metadata.files]`, under the name as the entry spells it.
 */
function readFiles(entry: Reading, source: DirectSource | undefined, oldTable: Reading | undefined): LockFile[] {
  const isOld = !("files" in entry.table) && !(source && isRemote(source.location));
  const listed = isOld ? (oldTable?.children(String(entry.table.name)) ?? []) : entry.children("files");
  const files = readListedFiles(entry, listed, source, KEYS.file);
  const archiveName = source?.kind === "archive" ? urlFilename(source.location) : undefined;
  if (archiveName !== undefined && files.some(({ name }) => percentDecode(name) !== archiveName))
    entry.refuse(
      "files",
      "`files` lists a file other than the entry's source archive, so Poetry may install the archive without checking its hash.",
    );
  return files;
}

/**
 * Reads where an entry is installed. `markers` is one marker, or a table with one for each group.
 *
 * Source: Poetry 2.5.3, `Locker.locked_packages` in `poetry/packages/locker.py`.
 */
function readConditions(entry: Reading, forms: MarkerForms): Pick<Entry, "condition" | "withoutMain"> {
  const groups = entry.read("groups", stringsAt) ?? [];
  if (groups.length === 0) entry.refuse("groups", "The entry has no `groups`.");
  if (unique(groups.map(normalizeName)).length < groups.length)
    entry.refuse("groups", "The entry lists the same group twice.");
  const byGroup = isTable(entry.table.markers) ? entry.child("markers")?.expectKeys({ known: groups }) : undefined;
  const shared = byGroup ? true : readPoetryMarker(entry, "markers", forms);
  const markerFor = (group: string): Condition => (byGroup ? readPoetryMarker(byGroup, group, forms) : shared);
  const isMain = (group: string): boolean => normalizeName(group) === "main";
  const inGroup = (group: string): Condition =>
    and(selected({ kind: "dependency_groups", name: normalizeName(group) }), markerFor(group));
  const withoutMain = or(...groups.filter((group) => !isMain(group)).map(inGroup));
  return { condition: or(withoutMain, ...groups.filter(isMain).map(markerFor)), withoutMain };
}

/**
 * Reports duplicate entries, which Poetry merges. Also reports a dependency on a URL or path that has no entry, which
 * Poetry would install without checking a hash.
 */
function checkAcrossEntries(read: readonly { entry: Entry; reading: Reading }[]): void {
  for (const [, second] of groupBy(read, ({ entry }) => `${releaseKey(entry)} ${entry.index}`).values())
    second?.reading.refuse(undefined, "The entry is in the lock twice, and Poetry merges the two.");
  const byName = groupBy(read, ({ entry }) => entry.name);
  for (const { entry, reading } of read) {
    const listed = Object.keys(Object(reading.table.dependencies)).map(normalizeName);
    for (const { name, source } of entry.edges) {
      if (!source || !listed.includes(name)) continue;
      const isLocked = byName
        .get(name)
        ?.some(({ entry: { source: locked } }) => locked && sourceSatisfies(locked, source));
      if (!isLocked)
        reading.refuse(
          "dependencies",
          `The entry requires ${quote(name)} from ${quote(describeSource(source))}, but the lock has no entry with that source.`,
        );
    }
  }
}

function readPoetryLock(top: Reading): LockContent {
  const metadata = top.expectKeys(KEYS.top).child("metadata")?.expectKeys(KEYS.metadata);
  if (!metadata) throw new InputError("the `[metadata]` table is missing");
  const version = metadata.read("lock-version", stringAt) ?? "1.0";
  checkFormatVersion(metadata, "lock-version", version, "2.1");
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const hasMarkers = major === 2 && minor >= 1;
  const pythons = metadata.parse("python-versions", poetryPythons) ?? true;
  const forms = poetryMarkers(pythons);
  const oldFiles = metadata.child("files");
  const read = top.packages("package").map((reading) => {
    const origin = readOrigin(reading.expectKeys(KEYS.package));
    const entry: Entry = {
      name: reading.name,
      version: reading.version(),
      ...(hasMarkers ? readConditions(reading, forms) : { condition: true }),
      ...origin,
      files: readFiles(reading, origin.source, oldFiles),
      identities: [],
      edges: readPoetryEdges(reading, origin.source, forms),
      at: reading.at,
    };
    return { entry, reading };
  });
  checkAcrossEntries(read);
  return {
    ...EMPTY_CONTENT,
    createdBy: "poetry",
    entries: read.map(({ entry }) => entry),
    pythons,
    offer: { kind: "everything" },
    markers: hasMarkers ? "exact" : "absent",
    installerFollowsEdges: true,
    tool: { "content-hash": metadata.table["content-hash"] },
  };
}

export const POETRY_LOCK: TomlFormat = {
  name: "poetry.lock",
  fileName: /^poetry\.lock$/i,
  resembles: (document) => "package" in document,
  read: readPoetryLock,
};
