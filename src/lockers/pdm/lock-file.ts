// Reads `pdm.lock` as `pdm sync` does.
//
// Source: PDM 2.29.4, `LockedRepository._read_pdm_lock` in `pdm/models/repositories/lock.py`, and
// `resolve_from_lockfile` in `pdm/cli/actions.py`.

import { groupBy, unique } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import {
  checkCommit,
  checkFragment,
  checkRepositoryUrl,
  hasOddCharacters,
  readSubdirectory,
} from "../../lock/direct-sources.ts";
import { fileKey, releaseKey } from "../../lock/entries.ts";
import { checkDownloadUrl, readListedFiles, readPrefixedHash } from "../../lock/files.ts";
import type { MarkerForms } from "../../lock/marker-forms.ts";
import { type Edge, EMPTY_CONTENT, type Entry, type LockContent } from "../../lock/model.ts";
import { checkFormatVersion, type KeyRules, keyList, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { pythonsOf } from "../../packaging/environments.ts";
import { conditionOf, type Selector, selected } from "../../packaging/marker-conditions.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, installMode, joinFolder, parseSource } from "../../packaging/source.ts";
import { parseDependency } from "../../recipe/dependency.ts";
import { quote } from "../../text/phrase.ts";
import { booleanAt, stringAt, stringsAt } from "../../text/toml.ts";
import type { TomlFormat } from "../locker.ts";
import { pdmLockMarkers } from "./markers.ts";
import { readTargets } from "./targets.ts";

const SYSTEMS = keyList("git hg svn bzr");
/** Source: PDM 2.29.4, the `FLAG_` constants in `pdm/project/lockfile/base.py`. */
const STRATEGIES = keyList("cross_platform static_urls direct_minimal_versions inherit_metadata");

const KEYS = {
  // These keys belong to a pylock file. With `lock-version`, PDM reads `packages` and ignores `package`. Source: PDM
  // 2.29.4, `LockedRepository._read_lockfile` in `pdm/models/repositories/lock.py`.
  top: { known: keyList("metadata package"), refused: keyList("lock-version packages") },
  metadata: {
    known: keyList("lock_version content_hash lock_inputs strategy static_urls cross_platform groups targets"),
  },
  // PDM passes an entry's keys to a constructor, which accepts more keys than PDM writes. Source: PDM 2.29.4,
  // `Requirement.from_req_dict` in `pdm/models/requirements.py` (reading), and `Candidate.as_lockfile_entry` in
  // `pdm/models/candidates.py` (writing).
  package: {
    known: [
      ...SYSTEMS,
      ...keyList(
        "name version summary extras requires_python groups marker dependencies files path url subdirectory editable ref revision targets",
      ),
    ],
    refused: keyList("prerelease _root vcs specifier"),
  },
  file: { known: keyList("file url hash") },
} satisfies Record<string, KeyRules>;

/** The selector for one of the lock's groups. PDM calls extras groups as well. */
const groupSelector = (name: string): Selector => ({ kind: "dependency_groups", name: normalizeName(name) });

function readRepository(entry: Reading, system: string): DirectSource {
  const isEditable = entry.read("editable", booleanAt);
  const commit = entry.read("revision", stringAt);
  if (isEditable && commit !== undefined)
    entry.refuse("editable", "The repository is `editable`, so PDM ignores its locked commit.");
  return {
    kind: "vcs",
    location: checkRepositoryUrl(entry, system, entry.read(system, stringAt) ?? ""),
    revision: entry.read("ref", stringAt),
    commit: isEditable ? undefined : checkCommit(entry, "revision", commit, system),
    subdirectory: readSubdirectory(entry),
    isEditable,
  };
}

function readPlace(entry: Reading, key: string): DirectSource {
  const written = entry.read(key, stringAt) ?? "";
  const isLocal = key === "path" || written.startsWith("file:");
  const subdirectory = readSubdirectory(entry);
  if (!isLocal && checkDownloadUrl(entry, key, written)) {
    if (hasOddCharacters(written))
      entry.refuse(key, `The URL ${quote(written)} has a variable or special character that PDM would expand.`);
    checkFragment(entry, key, written, entry.children("files").flatMap(readPrefixedHash), subdirectory);
  }
  const source = parseSource(isLocal ? (entry.path(key) ?? "") : written, ".");
  if (source.kind !== "directory") return { ...source, subdirectory };
  const mode = entry.read("editable", booleanAt) ? "editable" : undefined;
  return { kind: "directory", location: joinFolder(source.location, subdirectory), mode };
}

function readSource(entry: Reading): DirectSource | undefined {
  const [key, second] = [...SYSTEMS, "url", "path"].filter((each) => each in entry.table);
  if (second)
    entry.refuse(second, `The entry has both ${quote(key ?? "")} and ${quote(second)}, but PDM uses only one source.`);
  if (key) return SYSTEMS.includes(key) ? readRepository(entry, key) : readPlace(entry, key);
  if (!("version" in entry.table))
    entry.refuse(undefined, "The entry has no version, so PDM would install any version.");
  return undefined;
}

/**
 * The condition under which an entry's `groups` select it. PDM installs an entry without groups for every group, and
 * compares names without normalizing them.
 *
 * Source: PDM 2.29.4, `LockedRepository.evaluate_candidates` in `pdm/models/repositories/lock.py`.
 */
function readGroups(entry: Reading, listed: readonly string[]): Condition {
  const names = entry.read("groups", stringsAt) ?? [];
  if (names.length === 0) entry.refuse("groups", "The entry has no `groups`, so PDM installs it with every group.");
  const unlisted = names.find((name) => listed.length > 0 && !listed.includes(name));
  if (unlisted !== undefined)
    entry.refuse("groups", `The entry is in the group ${quote(unlisted)}, which \`metadata.groups\` does not list.`);
  return names.length === 0 || or(...names.map((name) => selected(groupSelector(name))));
}

/** Reads an entry's dependencies. An entry with `extras` lists the dependencies that those extras add. */
function readEdges(entry: Reading, extras: readonly string[]): Edge[] {
  const isAsked = and(...extras.map((name) => selected({ kind: "extras", name })));
  return (entry.read("dependencies", stringsAt) ?? []).flatMap((text): Edge[] => {
    const dependency = entry.read("dependencies", () => parseDependency(text, entry.folder));
    if (!dependency || dependency.name === entry.name) return [];
    const { name, specifier, marker, sources } = dependency;
    return [
      {
        name,
        extras: dependency.extras,
        condition: and(isAsked, conditionOf(marker)),
        versions: [specifier],
        source: sources?.[0],
      },
    ];
  });
}

interface Listed {
  readonly entry: Entry;
  readonly extras: readonly string[];
  readonly reading: Reading;
}

interface Shared {
  readonly markers: MarkerForms;
  /** Undefined if PDM resolves from the edges, and ignores each entry's groups and marker. */
  readonly groups: readonly string[] | undefined;
}

function readEntry(reading: Reading & { name: string }, { markers, groups }: Shared): Listed {
  const source = readSource(reading.expectKeys(KEYS.package));
  const extras = (reading.read("extras", stringsAt) ?? []).map(normalizeName).sort();
  const condition = !groups || and(reading.marker("marker", markers), readGroups(reading, groups));
  const entry = {
    name: reading.name,
    version: reading.version(),
    condition,
    withoutMain: groups && condition,
    misreadWhere: groups && reading.misreadWhere("marker", markers),
    source,
    files: readListedFiles(reading, reading.children("files"), source, KEYS.file),
    identities: [],
    edges: readEdges(reading, extras),
    at: reading.at,
  };
  return { entry, extras, reading };
}

/**
 * Merges the entries of one release. PDM repeats a package once for each set of its extras, and installs from the entry
 * without any. Of two entries with the same extras, the last replaces the first.
 *
 * Source for the replacing: PDM 2.29.4, `LockedRepository._identify_candidate` in `pdm/models/repositories/lock.py`.
 */
function merge(repeats: readonly [Listed, ...Listed[]]): Entry {
  const plain = repeats.findLast(({ extras }) => extras.length === 0) ?? repeats[0];
  const plainFiles = new Set(plain.entry.files.map(fileKey));
  // An extra that only some targets ask for has only their files.
  const hasOtherFiles = ({ entry: { files } }: Listed): boolean =>
    files.some((file) => !plainFiles.has(fileKey(file))) || (files.length === 0 && plainFiles.size > 0);
  for (const [, second] of groupBy(repeats, ({ extras }) => extras.join()).values())
    second?.reading.refuse(undefined, "The entry is in the lock twice, and PDM keeps only the last.");
  for (const other of repeats.filter(hasOtherFiles))
    other.reading.refuse("files", "The entries for this package and for its extras list different files.");
  return { ...plain.entry, edges: repeats.flatMap(({ entry }) => entry.edges) };
}

function readStrategy(metadata: Reading): string[] {
  const strategy = metadata.read("strategy", stringsAt) ?? [];
  const unknown = strategy.find((flag) => !STRATEGIES.includes(flag));
  if (unknown !== undefined)
    metadata.report(
      "spec-deviation",
      `\`metadata.strategy\` has the unknown value ${quote(unknown)}, which PDM ignores.`,
      "strategy",
    );
  return strategy;
}

function readPdmLock(top: Reading): LockContent {
  const metadata = top.expectKeys(KEYS.top).child("metadata");
  const version = metadata?.read("lock_version", stringAt);
  if (!metadata || version === undefined) throw new InputError("the key `metadata.lock_version` is missing");
  checkFormatVersion(metadata, "lock_version", version, "4.5");
  if ("files" in metadata.table)
    throw new InputError("hashes are listed under `[metadata.files]`, an unsupported format from before PDM 2.8");
  const hasGroups = readStrategy(metadata.expectKeys(KEYS.metadata)).includes("inherit_metadata");
  const groups = metadata.read("groups", stringsAt) ?? [];
  if (unique(groups.map(normalizeName)).length < groups.length)
    metadata.refuse("groups", "`metadata.groups` lists the same group twice.");
  const environments = readTargets(metadata) ?? true;
  const shared = { markers: pdmLockMarkers(pythonsOf(environments)), groups: hasGroups ? groups : undefined };
  const listed = top.packages("package").map((entry) => readEntry(entry, shared));
  const byRelease = groupBy(listed, ({ entry }) => `${releaseKey(entry)} ${installMode(entry.source)}`);
  return {
    ...EMPTY_CONTENT,
    createdBy: "pdm",
    entries: [...byRelease.values()].map(merge),
    environments,
    offer:
      groups.length > 0
        ? { kind: "listed", selectors: groups.map(groupSelector), defaults: [groupSelector("default")] }
        : { kind: "everything" },
    markers: hasGroups ? "coarse" : "absent",
    installerFollowsEdges: true,
    tool: metadata.table,
  };
}

export const PDM_LOCK: TomlFormat = {
  name: "pdm.lock",
  // `pdm sync --lockfile` takes any name. `pdm.py.lock` would be the lock of a script.
  fileName: /^pdm(\.(?!py\.).+)?\.lock$/i,
  recognizes: ({ path, text }) => /\.lock$/i.test(path) && /^lock_version\s*=/m.test(text),
  resembles: (document) => "package" in document && "lock_version" in Object(document.metadata),
  read: readPdmLock,
};
