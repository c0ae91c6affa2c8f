import { groupBy, unique, uniqueBy } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { readListedFiles } from "../../lock/listed-files.ts";
import { EMPTY_CONTENT, type Entry, hashesText, type LockContent } from "../../lock/model.ts";
import { checkFormatVersion, leadingNames, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { conditionOf, type Selector, selected } from "../../packaging/environments.ts";
import { normalizeName } from "../../packaging/name.ts";
import { machineOf, parsePlatform } from "../../packaging/platform.ts";
import { type DirectSource, parseSource } from "../../packaging/source.ts";
import { canonicalText, stringAt, stringsAt } from "../../text/toml.ts";
import type { LockFormat } from "../locker.ts";

/** PDM calls extras groups as well. */
const groupSelector = (name: string): Selector => ({ kind: "dependency_groups", name: normalizeName(name) });

function readSource(entry: Reading): DirectSource | undefined {
  const text = (key: string): string | undefined => entry.read(key, stringAt);
  const subdirectory = text("subdirectory");
  const repository = text("git") ?? text("hg") ?? text("svn") ?? text("bzr");
  if (repository !== undefined)
    return { kind: "vcs", location: repository, revision: text("ref"), commit: text("revision"), subdirectory };
  const url = text("url");
  const location = entry.path("path") ?? (url?.startsWith("file:") ? entry.path("url") : url);
  if (location === undefined) return undefined;
  const source = parseSource(location, ".");
  return source.kind === "directory" ? source : { ...source, subdirectory: subdirectory ?? source.subdirectory };
}

function readEntry(entry: Reading & { name: string }, hasGroups: boolean): Entry {
  const source = readSource(entry);
  const groups = (entry.read("groups", stringsAt) ?? []).map((name) => selected(groupSelector(name)));
  return {
    name: entry.name,
    version: entry.version(),
    condition: and(entry.marker("marker"), !hasGroups || or(...groups)),
    source,
    files: readListedFiles(entry, entry.children("files"), source),
    identities: [],
    edges: leadingNames(entry.table.dependencies).filter((name) => name !== entry.name),
    at: entry.at,
  };
}

/** PDM repeats a package once for each set of its extras. */
function merge(repeats: readonly [Entry, ...Entry[]]): Entry {
  return {
    ...repeats[0],
    condition: or(...repeats.map(({ condition }) => condition)),
    files: uniqueBy(
      repeats.flatMap(({ files }) => files),
      (file) => `${file.name} ${file.url} ${file.path} ${hashesText(file.hashes)}`,
    ),
    edges: unique(repeats.flatMap(({ edges }) => edges)),
  };
}

function readTarget(target: Reading): Condition {
  const platform = target.parse("platform", parsePlatform);
  const machine = platform ? machineOf(platform, "3.0.0") : {};
  const fixed = {
    sys_platform: machine.sys_platform,
    platform_machine: machine.platform_machine,
    implementation_name: target.read("implementation", stringAt),
  };
  const tests = Object.entries(fixed).map(
    ([variable, value]) =>
      typeof value !== "string" || conditionOf({ variable, operator: "==", value, reversed: false }),
  );
  return and(target.pythons("requires_python"), ...tests);
}

function readPdmLock(top: Reading): LockContent {
  const metadata = top.child("metadata");
  const version = metadata?.read("lock_version", stringAt);
  if (!metadata || version === undefined) throw new InputError("it has no `lock_version`");
  checkFormatVersion(metadata, "lock_version", version, "4.5");
  if ("files" in metadata.table)
    throw new InputError("it keeps its files under `[metadata.files]`, as PDM did before 2.8");
  const hasGroups = metadata.read("strategy", stringsAt)?.includes("inherit_metadata") ?? false;
  const entries = top.packages("package").map((entry) => readEntry(entry, hasGroups));
  const selectors = (metadata.read("groups", stringsAt) ?? []).map(groupSelector);
  const targets = metadata.children("targets").map(readTarget);
  return {
    ...EMPTY_CONTENT,
    createdBy: "pdm",
    entries: [
      ...groupBy(entries, ({ name, version, source }) => `${name} ${version?.key} ${canonicalText(source)}`).values(),
    ].map(merge),
    environments: targets.length === 0 || or(...targets),
    offer:
      selectors.length > 0
        ? { kind: "listed", selectors, defaults: [groupSelector("default")] }
        : { kind: "everything" },
    markers: hasGroups ? "coarse" : "absent",
    edgesBind: true,
  };
}

export const PDM_LOCK: LockFormat = {
  name: "pdm.lock",
  fileName: /^pdm\.lock$/i,
  resembles: (document) => "package" in document && "lock_version" in Object(document.metadata),
  read: readPdmLock,
};
