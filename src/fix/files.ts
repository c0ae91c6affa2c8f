// Chooses the files of a fixed entry. For a package from an index, they come from a trusted index or from the native
// lock (the one that this lock is exported from, such as `uv.lock`), never from the lock that is being fixed. A direct
// source keeps its files, unless the native lock has the entry.

import { InputError, isGap } from "../errors.ts";
import { releaseKey } from "../lock/entries.ts";
import { comesFromIndex, type Entry, type Lock, type LockFile, sha256Of } from "../lock/model.ts";
import type { Listing } from "../registry/client.ts";
import { releaseFiles } from "../registry/file-check.ts";
import { originsOf } from "../registry/listing.ts";
import type { ListedFile } from "../registry/page.ts";
import { listingsOf } from "../registry/supply.ts";
import { quote } from "../text/phrase.ts";
import { indexKey } from "../text/url.ts";
import { isOfAllowedKind, isVisible } from "./eligible.ts";
import { type FixJob, NotFixable } from "./job.ts";
import { chooseFiles } from "./wheels.ts";

/**
 * The index page to take an entry's files from. In order: the index that confirms the entry's current files, the one
 * that the base used for the package, and the first that has the project.
 */
async function listingFor(entry: Entry, { access: { suppliers } }: FixJob): Promise<Listing> {
  const own = entry.files.length > 0 ? await suppliers.ofEntry(entry) : undefined;
  if (own?.kind === "answered" && own.bypassed)
    throw new NotFixable(
      `${quote(entry.name)} is locked from the default index, but a private index has a package of the same name (possible dependency confusion); check which one is intended, and regenerate the lock`,
    );
  const [old] = suppliers.indexes.baseEntriesOf(entry.name).filter(comesFromIndex);
  const supplies = [
    async () => (own?.kind === "answered" && own.isMatch ? own : undefined),
    async () => old && suppliers.ofEntry(old),
    () => suppliers.ofName(entry.name),
  ];
  for (const ask of supplies) {
    const supply = await ask();
    if (supply?.kind === "unavailable") throw new InputError(supply.gap);
    const listing = listingsOf(supply).find((each) => releaseFiles(each, entry).length > 0);
    if (listing) return listing;
  }
  throw new NotFixable(
    `no trusted index lists ${quote(`${entry.name} ${entry.version?.text}`)}; check the name and version, or add its index to the policy on the base branch`,
  );
}

/**
 * Refuses to write a mirror's URLs into a lock that uses other hosts. Only those who can reach the mirror could install
 * it.
 */
function checkMirror({ index }: Listing, files: readonly ListedFile[], { evidence }: FixJob): void {
  const used = originsOf((evidence.predecessor ?? evidence.lock).entries.flatMap((entry) => entry.files));
  if (index.family !== index.key && used.size > 0 && [...originsOf(files)].some((origin) => !used.has(origin)))
    throw new NotFixable(
      `the mirror ${quote(index.key)} lists files on other hosts than the lock uses; regenerate the lock with the tool that wrote it`,
    );
}

async function lockFileOf(listed: ListedFile, { index }: Listing, { access }: FixJob): Promise<LockFile> {
  const stated = sha256Of(listed) === undefined ? await access.registry.download(index, listed, ["sha256"]) : listed;
  if (isGap(stated)) throw new InputError(stated);
  return {
    role: listed.name.endsWith(".whl") ? "wheel" : "sdist",
    name: listed.name,
    // Drop credentials, and the query, which is a signature that soon expires.
    url: listed.url.replace(/\?.*/, "").replace(/\/\/[^/]*@/, "//"),
    hashes: stated.hashes.filter(({ algorithm }) => algorithm === "sha256"),
    size: listed.size,
    uploadTime: listed.uploadTime,
    uploadFraction: listed.uploadFraction,
    at: [],
  };
}

/** The index's URL as the lock's other entries spell it. Undefined if they name no index. */
function indexKeyIn(lock: Lock, url: string | undefined): string | undefined {
  const named = lock.entries.flatMap(({ index }) => index ?? []);
  return url === undefined || named.length === 0
    ? undefined
    : (named.find((each) => indexKey(each) === indexKey(url)) ?? url);
}

/** The native lock's entry for the same release, if there is one. */
export function originalOf(entry: Entry, { native }: FixJob): Entry | undefined {
  const originals = native?.entries.filter((each) => releaseKey(each) === releaseKey(entry)) ?? [];
  return originals.find(({ index }) => index === entry.index) ?? originals[0];
}

export const hasAddresses = ({ files }: Entry): boolean =>
  files.length > 0 && files.every(({ url }) => url !== undefined);

export async function withTrustedFiles(entry: Entry, job: FixJob): Promise<Entry> {
  const original = originalOf(entry, job);
  if (!comesFromIndex(entry)) return { ...entry, files: (original ?? entry).files };
  if (original && hasAddresses(original)) return { ...entry, files: original.files, index: original.index };

  const listing = await listingFor(original ?? entry, job);
  const all = releaseFiles(listing, entry);
  const onOffer = all
    .filter((file) => isVisible(entry.name, file, job))
    .filter((file) => job.style.takesFiles === "all" || isOfAllowedKind(entry.name, file, job));
  const isOriginal = ({ name }: ListedFile): boolean => original?.files.some((file) => file.name === name) ?? false;
  const files = chooseFiles(original ? all.filter(isOriginal) : onOffer.length > 0 ? onOffer : all, entry, job);
  if (files.length === 0)
    throw new NotFixable(
      `${quote(entry.name)} has no file for the platforms and Python versions that the lock covers; require a version that has one`,
    );
  checkMirror(listing, files, job);
  return {
    ...entry,
    files: await Promise.all(files.map((file) => lockFileOf(file, listing, job))),
    index: indexKeyIn(job.evidence.lock, listing.index.family),
  };
}
