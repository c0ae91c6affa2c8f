import { InputError } from "../../errors.ts";
import { readListedFiles } from "../../lock/listed-files.ts";
import { EMPTY_CONTENT, type Entry, type LockContent } from "../../lock/model.ts";
import { checkFormatVersion, leadingNames, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { selected } from "../../packaging/environments.ts";
import { normalizeName } from "../../packaging/name.ts";
import { isRemote } from "../../packaging/source.ts";
import { quote } from "../../text/phrase.ts";
import { isTable, stringAt, stringsAt } from "../../text/toml.ts";
import type { LockFormat } from "../locker.ts";
import { poetryPythons } from "./constraint.ts";

function readSource(source: Reading | undefined): Pick<Entry, "index" | "source"> {
  if (!source) return {};
  const [type = "", url = "", subdirectory] = ["type", "url", "subdirectory"].map((key) => source.read(key, stringAt));
  switch (type.toLowerCase()) {
    case "pypi":
      return {};
    case "legacy":
      return { index: url };
    case "git": {
      const [revision, commit] = ["reference", "resolved_reference"].map((key) => source.read(key, stringAt));
      return { source: { kind: "vcs", location: url, revision, commit, subdirectory } };
    }
    case "url":
    case "file":
      return { source: { kind: "archive", location: isRemote(url) ? url : (source.path("url") ?? ""), subdirectory } };
    case "directory":
      return { source: { kind: "directory", location: source.path("url") ?? "" } };
    default:
      source.report("invalid-lock", `The source has the unknown type ${quote(type)}.`);
      return {};
  }
}

/** `markers` is one marker, or a table with one for each group. */
function readCondition(entry: Reading): Condition {
  const marker = (table: Reading, key: string): Condition => table.table[key] !== "<empty>" && table.marker(key);
  const byGroup = isTable(entry.table.markers) ? entry.child("markers") : undefined;
  const conditions = (entry.read("groups", stringsAt) ?? []).map((group) =>
    and(
      group === "main" || selected({ kind: "dependency_groups", name: normalizeName(group) }),
      byGroup ? marker(byGroup, group) : marker(entry, "markers"),
    ),
  );
  return or(...conditions);
}

function readPoetryLock(top: Reading): LockContent {
  const metadata = top.child("metadata");
  if (!metadata) throw new InputError("it has no `[metadata]` table");
  const version = metadata.read("lock-version", stringAt) ?? "1.0";
  checkFormatVersion(metadata, "lock-version", version, "2.1");
  const hasMarkers = Number.parseFloat(version) >= 2.1;
  // Before format 2.0, every package's files stood in one table at the end.
  const oldFiles = metadata.child("files");
  const oldKeys = new Map(Object.keys(oldFiles?.table ?? {}).map((key) => [normalizeName(key), key]));
  const entries = top.packages("package").map((entry): Entry => {
    const origin = readSource(entry.child("source"));
    const listed =
      "files" in entry.table ? entry.children("files") : (oldFiles?.children(oldKeys.get(entry.name) ?? "") ?? []);
    return {
      name: entry.name,
      version: entry.version(),
      condition: !hasMarkers || readCondition(entry),
      ...origin,
      files: readListedFiles(entry, listed, origin.source),
      identities: [],
      edges: leadingNames(Object.keys(entry.child("dependencies")?.table ?? {})),
      at: entry.at,
    };
  });
  return {
    ...EMPTY_CONTENT,
    createdBy: "poetry",
    entries,
    pythons: metadata.parse("python-versions", poetryPythons) ?? true,
    offer: { kind: "everything" },
    markers: hasMarkers ? "exact" : "absent",
    edgesBind: true,
  };
}

export const POETRY_LOCK: LockFormat = {
  name: "poetry.lock",
  fileName: /^poetry\.lock$/i,
  resembles: (document) => "package" in document,
  read: readPoetryLock,
};
