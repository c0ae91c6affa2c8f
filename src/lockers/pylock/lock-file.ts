// Reads a PEP 751 lock file.
//
// Source for what installers accept: pip 26.3.1, `Pylock` and `Package` in `pip/_vendor/packaging/pylock.py`; uv
// 0.12.5, `PylockToml` in `crates/uv-resolver/src/lock/export/pylock_toml.rs`.

import { InputError } from "../../errors.ts";
import type { MarkerForms } from "../../lock/marker-forms.ts";
import {
  type Edge,
  EMPTY_CONTENT,
  type Entry,
  type Identity,
  identityOf,
  type LockContent,
  type Offer,
} from "../../lock/model.ts";
import { checkFormatVersion, type KeyRules, keyList, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { covers, lowestPython, overlaps, pythonsOf } from "../../packaging/environments.ts";
import { parseFilename } from "../../packaging/filename.ts";
import { parseCondition, type Selector } from "../../packaging/marker-conditions.ts";
import { normalizeName, parseName } from "../../packaging/name.ts";
import { quote } from "../../text/phrase.ts";
import { isTable, oneOrMany, requiredString, stringAt, stringsAt, tableAt } from "../../text/toml.ts";
import type { TomlFormat } from "../locker.ts";
import { pdmDependencies, readPdmTable } from "../pdm/pylock-tables.ts";
import { pylockMarkers } from "./markers.ts";
import { readPylockFile, readPylockSource } from "./sources.ts";

const KEYS = {
  top: {
    known: keyList(
      "lock-version created-by requires-python environments extras dependency-groups default-groups packages tool attestation-identities",
    ),
    // With `metadata.lock_version`, PDM would treat the file as a `pdm.lock` and take its strategy from there. Source:
    // PDM 2.29.4, `load_lockfile` in `pdm/project/lockfile/__init__.py`.
    refused: ["metadata"],
  },
  package: {
    known: keyList(
      "name version marker requires-python dependencies index vcs directory archive sdist wheels attestation-identities tool",
    ),
  },
} satisfies Record<string, KeyRules>;

function readIdentity(identity: Reading): Identity {
  identity.read("kind", requiredString);
  return identityOf(identity.table);
}

/** Reads the names of an entry's dependencies. They are only displayed: no installer follows them. */
function readEdges(entry: Reading): Edge[] {
  const standard = oneOrMany(entry.table.dependencies).map((edge) => (isTable(edge) ? edge.name : edge));
  return [...standard, ...pdmDependencies(entry)].flatMap((text) => {
    const [name] = /^[a-z0-9]([\w.-]*[a-z0-9])?/i.exec(typeof text === "string" ? text : "") ?? [];
    return name ? { name: normalizeName(name), extras: [], condition: true } : [];
  });
}

/**
 * Reports an entry whose `requires-python` excludes Pythons that it is installed on, since installers then fail.
 *
 * Source: pip 26.3.1, `Pylock.select` in `pip/_vendor/packaging/pylock.py`; uv 0.12.5, `PylockToml::to_resolution` in
 * `crates/uv-resolver/src/lock/export/pylock_toml.rs`.
 */
function checkPythons(entry: Reading, installed: Condition): void {
  const key = "requires-python";
  const own = entry.pythons(key);
  if (own === true || !overlaps(installed)) return;
  const oldest = lowestPython(installed);
  if (!overlaps(installed, own)) {
    entry.report(
      "invalid-lock",
      "The entry's `requires-python` excludes every Python version that the lock would install it on.",
      key,
    );
  } else if (oldest && !overlaps(own, parseCondition(`python_version == '${oldest.replace(/\.\d+$/, "")}'`))) {
    entry.report(
      "spec-deviation",
      "The entry's `requires-python` excludes the oldest Python version that the lock would install it on.",
      key,
    );
  }
}

function readEntry(entry: Reading & { name: string }, markers: MarkerForms): Entry {
  const { table, name } = entry.expectKeys(KEYS.package);
  if (table.name !== name) {
    entry.report(
      "spec-deviation",
      `The name ${quote(String(table.name))} is not normalized, which pip rejects.`,
      "name",
      { fix: `Write ${quote(name)}.`, cause: "Their names are not normalized, which pip rejects." },
    );
  }
  const hasFiles = table.sdist !== undefined || oneOrMany(table.wheels).length > 0;
  const sources = ["vcs", "directory", "archive"].filter((key) => table[key] !== undefined).length + Number(hasFiles);
  if (sources === 0)
    entry.report(
      "invalid-lock",
      "The entry has nothing to install: no `wheels`, `sdist`, `vcs`, `directory` or `archive`.",
    );
  if (sources > 1)
    entry.report(
      "invalid-lock",
      "The entry has several sources, but installers accept only one of `vcs`, `directory`, `archive`, or `sdist` and `wheels`.",
    );
  const archives = readPylockFile(entry.child("archive"), "archive");
  const files = [
    ...readPylockFile(entry.child("sdist"), "sdist"),
    ...entry.children("wheels").flatMap((wheel) => readPylockFile(wheel, "wheel")),
  ];
  const condition = entry.marker("marker", markers);
  checkPythons(entry, and(condition, markers.pythons));
  return {
    name,
    version: entry.version() ?? parseFilename(files[0]?.name ?? "", name)?.version,
    condition,
    misreadWhere: entry.misreadWhere("marker", markers),
    index: entry.read("index", stringAt),
    source: readPylockSource(entry, archives[0]),
    files: [...files, ...archives],
    identities: entry.children("attestation-identities").map(readIdentity),
    edges: readEdges(entry),
    at: entry.at,
  };
}

function readOffer(top: Reading): Offer {
  const listed = (key: string, kind: Selector["kind"]): Selector[] =>
    top.read(key, (table) => stringsAt(table, key).map((name) => ({ kind, name: parseName(name) }))) ?? [];
  const selectors = [...listed("extras", "extras"), ...listed("dependency-groups", "dependency_groups")];
  const defaults = listed("default-groups", "dependency_groups");
  return selectors.length + defaults.length > 0 ? { kind: "listed", selectors, defaults } : { kind: "fixed" };
}

function readPylock(top: Reading): LockContent {
  if (top.table["lock-version"] === undefined) throw new InputError("the key `lock-version` is missing");
  checkFormatVersion(top, "lock-version", requiredString(top.table, "lock-version"), "1.0");
  for (const key of ["created-by", "packages"].filter((each) => top.table[each] === undefined)) {
    const fix = key === "packages" ? "Add `packages = []`." : undefined;
    top.report("spec-deviation", `The lock has no ${quote(key)} key, which pip requires.`, undefined, { fix });
  }
  const createdBy = top.expectKeys(KEYS.top).read("created-by", stringAt) ?? "";
  const targets = readPdmTable(top);
  const pythons = or(top.pythons("requires-python"), pythonsOf(targets ?? false));
  const markers = pylockMarkers(pythons, createdBy, targets !== undefined);
  const environments = top.anyMarker("environments", { ...markers, misreading: () => undefined });
  return {
    ...EMPTY_CONTENT,
    createdBy,
    entries: top.packages("packages").map((entry) => readEntry(entry, markers)),
    pythons,
    environments: covers(environments, targets ?? false) ? environments : or(environments, targets ?? false),
    offer: readOffer(top),
    tool: top.read("tool", (table, key) => tableAt(table, key)) ?? {},
  };
}

/** PEP 751. */
export const PYLOCK: TomlFormat = {
  name: "pylock",
  fileName: /^pylock(\.[^.]+)?\.toml$/i,
  resembles: (document) => "lock-version" in document,
  read: readPylock,
};
