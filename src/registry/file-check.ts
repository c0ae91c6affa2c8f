import { unique } from "../collections.ts";
import { type Gap, isGap } from "../errors.ts";
import { conflictingHashes, type Entry, type Hash, type Lock, type LockFile, sha256Of } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import type { Version } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";
import { originOf, urlLocation } from "../text/url.ts";
import type { Listing, Registry } from "./client.ts";
import { COMPUTABLE } from "./download.ts";
import { filesOfVersion, isListedAt, listedAtUrl, listedUnder } from "./listing.ts";
import type { ListedFile } from "./page.ts";

export interface Match {
  readonly listing: Listing;
  readonly listed: ListedFile;
  readonly isAtUrl: boolean;
}

/** The result of checking one locked file against the index. Each fact matches, differs, or was not stated. */
export interface FileCheck {
  readonly file: LockFile;
  /** Undefined if no trusted index lists the file under its project. */
  readonly match?: Match;
  readonly wrongHash?: { readonly locked: Hash; readonly actual: string; readonly refutedBy: "index" | "download" };
  /** Why some hash could be neither confirmed nor refuted. */
  readonly unconfirmed?: Gap | undefined;
  readonly size?: number | undefined;
  readonly sha256?: string | undefined;
  readonly wasDownloaded?: boolean;
}

/** The version that the index knows the entry's files by. uv may add or drop a local part, such as `+cpu`. */
export function listedVersion(entry: Entry): Version | undefined {
  const publicPart = (version: Version | undefined): string | undefined => version?.key.split("+")[0];
  const versions = entry.files
    .map(({ name }) => parseFilename(name, entry.name)?.version)
    .filter((version) => publicPart(version) === publicPart(entry.version));
  return versions.some((version) => version?.key === entry.version?.key)
    ? entry.version
    : (versions[0] ?? entry.version);
}

export function releaseFiles(listing: Listing, entry: Entry): ListedFile[] {
  const version = listedVersion(entry);
  return version ? [...filesOfVersion(listing, version)] : [];
}

/**
 * Whether the file's URL is one that Pipenv made up. Those are under the index's URL; any other is checked as usual.
 */
export function isInvented(lock: Lock, file: LockFile, listing: Listing): boolean {
  return lock.inventsFiles && file.url !== undefined && urlLocation(file.url).startsWith(`${listing.index.key}/`);
}

export function matchFile(lock: Lock, entry: Entry, file: LockFile, listings: readonly Listing[]): Match | undefined {
  const matches = listings.flatMap((listing): Match[] => {
    if (isInvented(lock, file, listing)) {
      const siblings = releaseFiles(listing, entry);
      const listed = siblings.find((each) => sha256Of(each) === sha256Of(file)) ?? siblings[0];
      return listed ? [{ listing, listed, isAtUrl: true }] : [];
    }
    const named = listedUnder(listing, file.name);
    const { url } = file;
    const found = named.length > 0 || url === undefined ? named : listedAtUrl(listing, url);
    return found.map((listed) => ({ listing, listed, isAtUrl: isListedAt(listing, file, listed) }));
  });
  const placed = matches.filter(({ isAtUrl }) => isAtUrl);
  return (
    placed.find(({ listed }) => conflictingHashes(file.hashes, listed.hashes).length === 0) ?? placed[0] ?? matches[0]
  );
}

const mayBeCut = ({ name, url }: ListedFile): Gap => ({
  code: "download-may-be-cut",
  values: [name],
  retry: "later",
  origin: originOf(url),
  message: `the download of ${quote(name)} has a different hash, but may have been cut off, since the server stated no length`,
});

const unknownAlgorithm = ({ algorithm }: Hash): Gap => ({
  code: "unknown-hash-algorithm",
  values: [algorithm],
  retry: "never",
  message: `the index does not state a ${quote(algorithm)} hash, and pylock-audit cannot compute one`,
});

/**
 * Checks a file's hashes against the index's page, then its release API, then the downloaded bytes. Every hash must be
 * confirmed, because installers accept a file when any one matches (pip 26.3.1, `Hashes.check_against_chunks`).
 */
export async function checkFile(
  registry: Registry,
  entry: Entry,
  file: LockFile,
  match: Match | undefined,
  deep: boolean,
): Promise<FileCheck> {
  if (!match) return { file };
  const { listing, listed } = match;
  const known = [...listed.hashes];
  const open = (): Hash[] => file.hashes.filter((hash) => known.every(({ algorithm }) => algorithm !== hash.algorithm));
  const refuted = (hashes: readonly Hash[], refutedBy: "index" | "download"): FileCheck["wrongHash"] => {
    const [locked] = conflictingHashes(file.hashes, hashes);
    const actual = hashes.find(({ algorithm }) => algorithm === locked?.algorithm)?.digest;
    return locked && actual !== undefined ? { locked, actual, refutedBy } : undefined;
  };

  const version = parseFilename(listed.name, entry.name)?.version.text;
  let outage: Gap | undefined;
  if (open().length > 0 && !refuted(known, "index") && version) {
    const release = await registry.release(listing.index, entry.name, version);
    if (isGap(release)) outage = release;
    const stated = (isGap(release) ? undefined : release?.hashes.get(listed.name)) ?? [];
    known.push(...stated.filter((hash) => known.every(({ algorithm }) => algorithm !== hash.algorithm)));
  }
  const wrongHash = refuted(known, "index");
  if (wrongHash) return { file, match, wrongHash, size: listed.size };

  let size = listed.size;
  let wasDownloaded = false;
  if (deep || open().some(({ algorithm }) => COMPUTABLE.has(algorithm))) {
    const algorithms = unique(["sha256", ...file.hashes.map(({ algorithm }) => algorithm)]).filter((name) =>
      COMPUTABLE.has(name),
    );
    const downloaded = await registry.download(listing.index, listed, algorithms);
    if (isGap(downloaded)) return { file, match, size, unconfirmed: downloaded };
    const wrongBytes = refuted(downloaded.hashes, "download");
    if (wrongBytes && !downloaded.isWhole && downloaded.size !== file.size)
      return { file, match, size, unconfirmed: mayBeCut(listed) };
    if (wrongBytes) return { file, match, wrongHash: wrongBytes, wasDownloaded: true };
    // Put first, so that the attestation is checked against the downloaded bytes rather than the page.
    known.unshift(...downloaded.hashes);
    size = downloaded.size;
    wasDownloaded = true;
  }
  const [unknown] = open();
  const unconfirmed = unknown && (outage ?? unknownAlgorithm(unknown));
  return { file, match, size, wasDownloaded, unconfirmed, sha256: sha256Of({ hashes: known }) };
}

export function isMatched({ file, match, wrongHash, unconfirmed, size }: FileCheck): boolean {
  const sizeAgrees = file.size === undefined || size === undefined || file.size === size;
  return match?.isAtUrl === true && !wrongHash && !unconfirmed && sizeAgrees && file.hashes.length > 0;
}
