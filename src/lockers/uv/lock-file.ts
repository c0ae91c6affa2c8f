import { InputError } from "../../errors.ts";
import { EMPTY_CONTENT, type Entry, type LockContent, type LockFile } from "../../lock/model.ts";
import { checkFormatVersion, type Reading } from "../../lock/reading.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, isRemote, resolvePath } from "../../packaging/source.ts";
import { quote } from "../../text/phrase.ts";
import { asString, isTable, naturalAt, oneOrMany, stringAt, stringsAt, tableAt } from "../../text/toml.ts";
import { parseUrl, urlLocation } from "../../text/url.ts";
import type { LockFormat } from "../locker.ts";
import { followEdges } from "./graph.ts";

function readGit(address: string): DirectSource {
  const query = parseUrl(address)?.searchParams;
  return {
    kind: "vcs",
    location: address.split(/[?#]/, 1)[0] ?? "",
    revision: query?.get("rev") ?? query?.get("tag") ?? query?.get("branch") ?? undefined,
    commit: address.split("#")[1],
    subdirectory: query?.get("subdirectory") ?? undefined,
  };
}

function readSource(entry: Reading): Pick<Entry, "index" | "source"> {
  const source = entry.child("source");
  const kinds = Object.keys(source?.table ?? {}).filter((key) => key !== "subdirectory");
  const [kind = ""] = kinds;
  const value = source?.read(kind, stringAt);
  if (source && value !== undefined && kinds.length === 1) {
    const subdirectory = source.read("subdirectory", stringAt);
    // A local folder stands for an index only while the files are local too.
    const hasUrls = [entry.table.sdist, ...oneOrMany(entry.table.wheels)].some(
      (file) => isTable(file) && typeof file.url === "string" && isRemote(file.url),
    );
    if (kind === "registry") return /^https?:/i.test(value) || hasUrls ? { index: value } : {};
    if (kind === "git") return { source: readGit(value) };
    if (kind === "url") return { source: { kind: "archive", location: value, subdirectory } };
    if (["path", "directory", "editable", "virtual"].includes(kind)) {
      return { source: { kind: kind === "path" ? "archive" : "directory", location: source.path(kind) ?? "" } };
    }
  }
  entry.report("invalid-lock", "The entry does not have exactly one source of a known kind.", "source");
  return {};
}

function readFiles(entry: Reading, origin: Pick<Entry, "index" | "source">): LockFile[] {
  const { source } = origin;
  const read = (reading: Reading | undefined, role: LockFile["role"]): LockFile[] => {
    const file = reading?.file(source ? "archive" : role, "filename", reading.prefixedHash());
    if (!reading || !file) return [];
    if (!source) {
      // A file of a local index has a path relative to that index.
      const folder = file.path === undefined || origin.index ? undefined : entry.child("source")?.path("registry");
      return [
        folder === undefined ? file : { ...file, path: resolvePath(folder, asString(reading.table.path ?? file.name)) },
      ];
    }
    if (file.url !== undefined && urlLocation(file.url) !== urlLocation(source.location)) {
      reading.report("invalid-lock", `The file ${quote(file.url)} is not the entry's source.`);
    }
    const isDownloaded = source.kind === "archive" && /^https?:/i.test(source.location);
    return [
      { ...file, name: file.name || source.location, url: isDownloaded ? source.location : undefined, path: undefined },
    ];
  };
  return [...read(entry.child("sdist"), "sdist"), ...entry.children("wheels").flatMap((wheel) => read(wheel, "wheel"))];
}

function readUvLock(top: Reading): LockContent {
  const version = naturalAt(top.table, "version");
  if (version === undefined) throw new InputError("it has no `version`");
  // The `revision` beside it marks additions that older readers may ignore.
  checkFormatVersion(top, "version", String(version), "1");
  if ("distribution" in top.table) throw new InputError("it has the `distribution` tables of a uv before 0.3");
  const members = top.read("manifest", (table) => stringsAt(tableAt(table, "manifest"), "members")) ?? [];
  const nodes = top.packages("package").map((reading) => {
    const origin = readSource(reading);
    const files = readFiles(reading, origin);
    if (origin.source?.kind === "archive" && files.length === 0)
      reading.report("missing-hash", "The archive has no hash.");
    return { reading, name: reading.name, version: reading.version(), ...origin, files };
  });
  const pythons = top.pythons("requires-python");
  const { reached, compatible } = followEdges(top, nodes, new Set(members.map(normalizeName)));
  return {
    ...EMPTY_CONTENT,
    createdBy: "uv",
    entries: nodes.map((node) => {
      const { reading, ...fields } = node;
      return { ...fields, condition: false, edges: [], ...reached.get(node), identities: [], at: reading.at };
    }),
    pythons,
    compatible,
    offer: { kind: "everything" },
    edgesBind: true,
  };
}

/** uv's own format. It records edges rather than markers, so each entry's condition is derived from the graph. */
export const UV_LOCK: LockFormat = {
  name: "uv.lock",
  fileName: /^uv\.lock$/i,
  resembles: (document) => "package" in document && "version" in document,
  read: readUvLock,
};
