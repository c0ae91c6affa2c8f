// Reads the table that describes one wheel, sdist or archive. Each format's reader passes in the keys that it allows.

import { posix } from "node:path";
import { InputError } from "../errors.ts";
import { sameFilename } from "../packaging/filename.ts";
import { type DirectSource, isRemote } from "../packaging/source.ts";
import { quote } from "../text/phrase.ts";
import { naturalAt, stringAt } from "../text/toml.ts";
import { isHttp, parseUrl, urlFilename } from "../text/url.ts";
import { checkFragment } from "./direct-sources.ts";
import type { Hash, LockFile } from "./model.ts";
import type { KeyRules, Reading } from "./reading.ts";

function isDownloadable(url: string): boolean {
  // URL parsers disagree about backslashes and control characters: an installer might reach another host.
  return /^https?:\/\/[^/]/i.test(url) && !/[\\\p{Cc}]|^\s|\s$/u.test(url) && isHttp(parseUrl(url));
}

export function checkDownloadUrl(reading: Reading, key: string, url: string): boolean {
  if (isDownloadable(url)) return true;
  reading.refuse(key, `The download URL ${quote(url)} is not a well-formed HTTP or HTTPS URL.`);
  return false;
}

function readUploadTime(file: Reading): number | undefined {
  const key = "upload_time" in file.table ? "upload_time" : "upload-time";
  return file.read(key, (table) => {
    const value = table[key];
    if (value === undefined) return undefined;
    const time = value instanceof Date ? value.toISOString() : typeof value === "string" ? value : "";
    // A time without an offset is in UTC, whatever zone this machine is in.
    const milliseconds = Date.parse(/T[\d:.]+$/.test(time) ? `${time}Z` : time);
    if (!/^\d{4}-/.test(time) || Number.isNaN(milliseconds))
      throw new InputError(`${quote(key)} must be a date and time`);
    return Math.floor(milliseconds / 1000);
  });
}

function readPlace(file: Reading): Pick<LockFile, "url" | "path"> {
  const url = file.read("url", stringAt);
  const path = file.path("path");
  if (!url?.startsWith("file:")) return { url, path };
  // PDM writes a local file as both `url` and `path`. It installs from the URL, while pip and uv use the path. Source:
  // PDM 2.29.4, `PyLockConverter.make_package` in `pdm/formats/pylock.py`; pip 26.3.1, `_package_dist_url` in
  // `pip/_internal/utils/pylock.py`; uv 0.12.5, `PylockTomlArchive::to_dist` in
  // `crates/uv-resolver/src/lock/export/pylock_toml.rs`.
  const pathInUrl = file.path("url");
  if (path !== undefined && pathInUrl !== path)
    file.refuse("url", "A file's `url` and `path` name different locations, and installers disagree on which to use.");
  return { url: undefined, path: path ?? pathInUrl };
}

export function readFileTable(
  file: Reading,
  role: LockFile["role"],
  nameKey: string,
  hashes: readonly Hash[],
): LockFile | undefined {
  const { url, path } = readPlace(file);
  if (url !== undefined && !checkDownloadUrl(file, "url", url)) return undefined;
  const subdirectory = role === "archive" ? file.read("subdirectory", stringAt) : undefined;
  checkFragment(file, "url", file.read("url", stringAt) ?? "", hashes, subdirectory);
  const located = url === undefined ? posix.basename(path ?? "") : urlFilename(url);
  const declared = file.read(nameKey, stringAt) ?? located;
  // uv writes the name `Send2Trash-1.8.3…` as `send2trash-1.8.3…`. The index lists the spelling that is in the URL.
  const name = sameFilename(declared, located, file.name ?? "") ? located : declared;
  return {
    role,
    name,
    url,
    path,
    hashes,
    size: file.read("size", naturalAt),
    uploadTime: readUploadTime(file),
    at: file.at,
  };
}

/** Reads `hash = "sha256:…"`, the form used in `uv.lock`, `poetry.lock` and `pdm.lock`. */
export function readPrefixedHash(file: Reading): Hash[] {
  const text = file.read("hash", stringAt);
  if (!text) return [];
  const [, algorithm, digest = ""] = /^([a-z0-9_]+):(\w*)$/.exec(text) ?? [];
  if (algorithm) return [{ algorithm, digest: digest.toLowerCase() }];
  file.refuse(
    "hash",
    `The hash ${quote(text, 100)} does not start with its algorithm in lower case, such as \`sha256:\`.`,
  );
  return [];
}

/** Reads the `{ file, hash }` tables that Poetry and PDM write for a release or an archive. */
export function readListedFiles(
  entry: Reading,
  listed: readonly Reading[],
  source: DirectSource | undefined,
  keys: KeyRules,
): LockFile[] {
  if (source && source.kind !== "archive") return [];
  if (listed.length === 0)
    entry.report("missing-hash", "The entry lists no file, so no download is checked against a hash.");
  return listed.flatMap((reading): LockFile[] => {
    reading.expectKeys(keys);
    const file = readFileTable(reading.only(keys.known), "archive", "file", readPrefixedHash(reading));
    if (!file) return [];
    if (source) return [{ ...file, url: isRemote(source.location) ? source.location : undefined, path: undefined }];
    return [{ ...file, role: file.name.endsWith(".whl") ? "wheel" : "sdist" }];
  });
}
