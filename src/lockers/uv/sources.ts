// The source and files of an entry in `uv.lock`.

import { checkCommit, checkRepositoryUrl, checkSubdirectory, readSubdirectory } from "../../lock/direct-sources.ts";
import { checkDownloadUrl, readFileTable, readPrefixedHash } from "../../lock/files.ts";
import type { Entry, LockFile } from "../../lock/model.ts";
import { keyList, type Reading } from "../../lock/reading.ts";
import { sameFilename } from "../../packaging/filename.ts";
import { type DirectSource, isRemote, resolvePath } from "../../packaging/source.ts";
import { quote } from "../../text/phrase.ts";
import { asString, isTable, oneOrMany, stringAt } from "../../text/toml.ts";
import { urlFilename, urlLocation } from "../../text/url.ts";
import { UV_KEYS } from "./lock-keys.ts";

const KINDS = keyList("registry git url path directory editable virtual");
const REFERENCES = keyList("rev tag branch");
const GIT_PARAMETERS = [...REFERENCES, ...keyList("subdirectory path lfs")];

export type UvOrigin = Pick<Entry, "index" | "source">;

/**
 * Reads a git source. Reports a repeated parameter, or several references or folders, since uv would use only the last.
 *
 * Source: uv 0.12.5, `GitSource::from_url` in `crates/uv-resolver/src/lock/mod.rs`.
 */
function readGit(source: Reading, address: string): DirectSource {
  const [, location = "", search = "", commit] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(address) ?? [];
  const query = new URLSearchParams(search);
  const names = [...query.keys()];
  const valuesOf = (keys: readonly string[]): string[] => keys.flatMap((key) => query.getAll(key));
  const references = valuesOf(REFERENCES);
  const folders = valuesOf(["subdirectory", "path"]);
  const lfs = valuesOf(["lfs"]);
  if (
    names.some((name) => !GIT_PARAMETERS.includes(name)) ||
    [references, folders, lfs].some(({ length }) => length > 1)
  )
    source.refuse(
      "git",
      "The repository URL has a query parameter that uv does not write, or sets the same thing twice.",
    );
  return {
    kind: "vcs",
    location: checkRepositoryUrl(source, "git", location),
    revision: references[0],
    commit: checkCommit(source, "git", commit),
    subdirectory: checkSubdirectory(source, "git", folders[0]),
    usesLfs: lfs[0]?.toLowerCase() === "true",
  };
}

function readRegistry(entry: Reading, registry: string): UvOrigin {
  // A local folder stands for an index only while the files are local too.
  const hasUrls = [entry.table.sdist, ...oneOrMany(entry.table.wheels)].some(
    (file) => isTable(file) && typeof file.url === "string" && isRemote(file.url),
  );
  return /^https?:/i.test(registry) || hasUrls ? { index: registry } : {};
}

export function readUvOrigin(entry: Reading): UvOrigin {
  const source = entry.child("source");
  const [kind = "", second] = KINDS.filter((key) => source && key in source.table);
  const value = source
    ?.expectKeys({ known: [...KINDS, ...(kind === "url" ? ["subdirectory"] : [])] })
    .read(kind, stringAt);
  if (!source || value === undefined || second) {
    entry.refuse(
      "source",
      "The entry's `source` must have exactly one of `registry`, `git`, `url`, `path`, `directory`, `editable` and `virtual`.",
    );
    return {};
  }
  if (kind === "registry") return readRegistry(entry, value);
  if (kind === "git") return { source: readGit(source, value) };
  if (kind === "url") {
    checkDownloadUrl(source, kind, value);
    return { source: { kind: "archive", location: value, subdirectory: readSubdirectory(source) } };
  }
  const location = source.path(kind) ?? "";
  if (kind === "path") return { source: { kind: "archive", location } };
  return {
    source: { kind: "directory", location, mode: kind === "editable" || kind === "virtual" ? kind : undefined },
  };
}

/**
 * Reads a wheel or an sdist. Of `url`, `path` and `filename`, uv reads only the first that is present.
 *
 * Source: uv 0.12.5, `WheelWireSource` in `crates/uv-resolver/src/lock/mod.rs`.
 */
function readOneFile(reading: Reading, role: "wheel" | "sdist", isArchive: boolean): LockFile | undefined {
  const keys = UV_KEYS[role];
  const [first, second] = ["url", "path", "filename"].filter((key) => key in reading.table);
  reading.expectKeys(keys);
  if (second === "filename")
    reading.refuse(second, `A file has both ${quote(first ?? "")} and \`filename\`, but uv reads only one of them.`);
  return readFileTable(reading.only(keys.known), isArchive ? "archive" : role, "filename", readPrefixedHash(reading));
}

/**
 * The files of an entry whose source is an archive. uv downloads from the source, and checks only the hash in the table
 * of the same kind (`wheels` or `sdist`), so any other file is reported.
 */
function archiveFiles(entry: Reading, { location }: DirectSource, files: readonly [Reading, LockFile][]): LockFile[] {
  const isWheel = urlFilename(location).endsWith(".whl");
  if (files.length === 0) entry.report("missing-hash", "The archive has no hash, so its content is not pinned.");
  return files.map(([reading, file], position) => {
    const isOwn =
      file.url === undefined
        ? !isWheel || sameFilename(file.name, urlFilename(location), entry.name ?? "")
        : urlLocation(file.url) === urlLocation(location);
    if (!isOwn || position > 0 || reading.at.includes("wheels") !== isWheel)
      reading.refuse(
        undefined,
        `The file ${quote(file.url ?? file.name)} is not the archive that the entry's \`source\` names.`,
      );
    return {
      ...file,
      name: file.name || location,
      url: /^https?:/i.test(location) ? location : undefined,
      path: undefined,
    };
  });
}

export function readUvFiles(entry: Reading, { source, index }: UvOrigin): LockFile[] {
  const sdist = entry.child("sdist");
  const tables = [...(sdist ? [sdist] : []), ...entry.children("wheels")];
  const files = tables.flatMap((reading): [Reading, LockFile][] => {
    const file = readOneFile(reading, reading === sdist ? "sdist" : "wheel", source !== undefined);
    return file ? [[reading, file]] : [];
  });
  if (source?.kind === "archive") return archiveFiles(entry, source, files);
  if (source?.kind === "directory" && files.length > 0)
    entry.refuse(undefined, "The entry's source is a directory, but the entry also lists `wheels` or an `sdist`.");
  if (source) return files.map(([, file]) => ({ ...file, url: undefined, path: undefined }));
  if (tables.length === 0 && index !== undefined) entry.refuse(undefined, "The entry has no `wheels` and no `sdist`.");
  // A file of a local index has a path relative to that index.
  const folder = index === undefined ? entry.child("source")?.path("registry") : undefined;
  return files.map(([{ table }, file]) =>
    folder === undefined || file.path === undefined
      ? file
      : { ...file, path: resolvePath(folder, asString(table.path ?? file.name)) },
  );
}
