import { InputError } from "../../errors.ts";
import {
  EMPTY_CONTENT,
  type Entry,
  type Hash,
  type Identity,
  identityOf,
  type LockContent,
  type LockFile,
  type Offer,
} from "../../lock/model.ts";
import { checkFormatVersion, leadingNames, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { lowestPython, overlaps, parseCondition, type Selector } from "../../packaging/environments.ts";
import { parseFilename } from "../../packaging/filename.ts";
import { parseName } from "../../packaging/name.ts";
import type { DirectSource } from "../../packaging/source.ts";
import { quote } from "../../text/phrase.ts";
import { isTable, oneOrMany, requiredString, stringAt, stringsAt, tableAt } from "../../text/toml.ts";
import type { LockFormat } from "../locker.ts";

function readFile(file: Reading | undefined, role: LockFile["role"]): LockFile[] {
  if (!file) return [];
  if (!file.table.url && !file.table.path) {
    file.report("invalid-lock", "A file has neither `url` nor `path`.");
    return [];
  }
  const table = file.child("hashes");
  const hashes = Object.keys(table?.table ?? {}).flatMap((algorithm): Hash[] => {
    const digest = table?.read(algorithm, stringAt)?.toLowerCase();
    if (algorithm !== algorithm.toLowerCase()) {
      file.report("spec-deviation", `The hash name ${quote(algorithm)} is not in lower case.`, "hashes");
    }
    return digest === undefined ? [] : [{ algorithm: algorithm.toLowerCase(), digest }];
  });
  const read = file.file(role, "name", hashes);
  return read ? [read] : [];
}

function readVcs(vcs: Reading): DirectSource {
  const [url, path] = [vcs.read("url", stringAt), vcs.path("path")];
  if (url === undefined && path === undefined) vcs.report("invalid-lock", "`vcs` has neither `url` nor `path`.");
  if (url !== undefined && path !== undefined) {
    vcs.report("path-overrides-url", `\`vcs\` has the path ${quote(path)} beside its URL.`, "path");
  }
  return {
    kind: "vcs",
    location: path ?? url ?? "",
    revision: vcs.read("requested-revision", stringAt),
    commit: vcs.read("commit-id", requiredString),
    subdirectory: vcs.read("subdirectory", stringAt),
  };
}

function readSource(entry: Reading, archived: LockFile | undefined): DirectSource | undefined {
  const [vcs, directory] = [entry.child("vcs"), entry.child("directory")];
  if (vcs) return readVcs(vcs);
  if (directory) {
    directory.read("path", requiredString);
    return { kind: "directory", location: directory.path("path") ?? "" };
  }
  if (!archived) return undefined;
  const subdirectory = entry.child("archive")?.read("subdirectory", stringAt);
  return { kind: "archive", location: archived.path ?? archived.url ?? "", subdirectory };
}

function readIdentity(identity: Reading): Identity {
  identity.read("kind", requiredString);
  return identityOf(identity.table);
}

function readEdges({ table }: Reading): string[] {
  const standard = oneOrMany(table.dependencies).map((edge) => (isTable(edge) ? edge.name : edge));
  const pdm = isTable(table.tool) && isTable(table.tool.pdm) ? oneOrMany(table.tool.pdm.dependencies) : [];
  return leadingNames([...standard, ...pdm]);
}

/** Installers stop at an entry whose own range leaves out their Python. */
function checkPythons(entry: Reading, installed: Condition): void {
  const key = "requires-python";
  const own = entry.pythons(key);
  if (own === true || !overlaps(installed)) return;
  const oldest = lowestPython(installed);
  if (!overlaps(installed, own)) {
    entry.report("invalid-lock", "Its `requires-python` rules out every Python that it would be installed on.", key);
  } else if (oldest && !overlaps(own, parseCondition(`python_version == '${oldest.replace(/\.\d+$/, "")}'`))) {
    entry.report("spec-deviation", "Its `requires-python` rules out the oldest Python that the lock is for.", key);
  }
}

function readEntry(entry: Reading & { name: string }, pythons: Condition): Entry {
  const { table, name } = entry;
  if (table.name !== name) {
    entry.report(
      "spec-deviation",
      `The name ${quote(String(table.name))} is not normalised, which pip refuses.`,
      "name",
      `Write ${quote(name)}.`,
    );
  }
  const hasFiles = table.sdist !== undefined || oneOrMany(table.wheels).length > 0;
  const sources = ["vcs", "directory", "archive"].filter((key) => table[key] !== undefined).length + Number(hasFiles);
  if (sources === 0) entry.report("invalid-lock", "The entry has no file and no other source.");
  if (sources > 1) entry.report("invalid-lock", "The entry has several sources, and installers accept only one.");
  const archives = readFile(entry.child("archive"), "archive");
  const files = [
    ...readFile(entry.child("sdist"), "sdist"),
    ...entry.children("wheels").flatMap((wheel) => readFile(wheel, "wheel")),
  ];
  const condition = entry.marker("marker");
  checkPythons(entry, and(condition, pythons));
  return {
    name,
    version: entry.version() ?? parseFilename(files[0]?.name ?? "", name)?.version,
    condition,
    index: entry.read("index", stringAt),
    source: readSource(entry, archives[0]),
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
  if (top.table["lock-version"] === undefined) throw new InputError("it has no `lock-version`");
  checkFormatVersion(top, "lock-version", requiredString(top.table, "lock-version"), "1.0");
  for (const key of ["created-by", "packages"].filter((each) => top.table[each] === undefined)) {
    const fix = key === "packages" ? "Add `packages = []`." : undefined;
    top.report("spec-deviation", `The lock has no ${quote(key)} key, which pip requires.`, undefined, fix);
  }
  const pythons = top.pythons("requires-python");

  const environments =
    top.read("environments", (table, key) =>
      stringsAt(table, key).map((text) => text === "" || parseCondition(text)),
    ) ?? [];
  return {
    ...EMPTY_CONTENT,
    createdBy: top.read("created-by", stringAt) ?? "",
    entries: top.packages("packages").map((entry) => readEntry(entry, pythons)),
    pythons,
    environments: environments.length === 0 || (top.read("environments", () => or(...environments)) ?? true),
    offer: readOffer(top),
    tool: top.read("tool", (table, key) => tableAt(table, key)) ?? {},
  };
}

/** PEP 751. */
export const PYLOCK: LockFormat = {
  name: "pylock",
  fileName: /^pylock(\.[^.]+)?\.toml$/i,
  resembles: (document) => "lock-version" in document,
  read: readPylock,
};
