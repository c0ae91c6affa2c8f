// Finds the base's entry that a new one replaces, with its index and its publisher.

import { compareText } from "../collections.ts";
import { releaseKey } from "../lock/entries.ts";
import { comesFromIndex, type Entry, type Lock, sha256Of } from "../lock/model.ts";
import { overlaps } from "../packaging/environments.ts";
import { highestVersion } from "../packaging/version.ts";
import type { Attestations } from "../provenance/attestations.ts";
import { type Publisher, relation } from "../provenance/publisher.ts";
import { type Provenance, publishersOf } from "../provenance/verify.ts";
import { matchFile } from "../registry/file-check.ts";
import { hasCopy, listsSome, originsOf } from "../registry/listing.ts";
import { listingsOf, type Suppliers, type Supply } from "../registry/supply.ts";

/** The base's entry that this one replaces: the same version, or else the newest that was installed in its place. */
export function replacedBy(entry: Entry, before: readonly Entry[], lock: Lock): Entry | undefined {
  const after = lock.entries.filter(({ name }) => name === entry.name);
  const listed = before.filter(comesFromIndex);
  const overlapping = listed.filter((old) => overlaps(old.condition, entry.condition, lock.compatible));
  const isAlike = (old: Entry): boolean => old.index === entry.index && !old.version?.local === !entry.version?.local;
  const isGone = (old: Entry): boolean => after.every((each) => releaseKey(each) !== releaseKey(old));
  const same = listed.filter((old) => releaseKey(old) === releaseKey(entry));
  const preferred =
    [
      same.filter((old) => old.index === entry.index),
      same,
      overlapping.filter(isGone).filter(isAlike),
      overlapping.filter(isGone),
      overlapping,
      listed,
    ].find((entries) => entries.length > 0) ?? [];
  const highest = highestVersion(preferred.map(({ version }) => version));
  return preferred.find(({ version }) => version === highest);
}

/**
 * The verified provenance of the replaced entry, which the new one is compared with. One file is verified first. A
 * release's files can come from several workflows, so the rest are verified if that one does not match every current
 * publisher.
 */
export async function baselineOf(
  base: Lock,
  replaced: Entry,
  supply: Supply,
  attestations: Attestations,
  currents: Promise<readonly Publisher[]>,
): Promise<Provenance | undefined> {
  if (supply.kind === "unavailable") return { kind: "unverified", gap: supply.gap };
  const matches = replaced.files.flatMap((file) => {
    const match = matchFile(base, replaced, file, listingsOf(supply));
    return match ? [{ match, sha256: sha256Of(match.listed) ?? sha256Of(file) }] : [];
  });
  if (matches.length === 0) return undefined;
  const attested = matches
    .filter(({ match }) => match.listed.provenance)
    .sort((a, b) => compareText(a.match.listed.name, b.match.listed.name));
  const verify = (some: typeof attested): Promise<Provenance[]> =>
    Promise.all(some.map(({ match, sha256 }) => attestations.of(replaced.name, match, sha256)));
  const [sample, wanted] = await Promise.all([verify(attested.slice(0, 1)), currents]);
  const explains = (olds: readonly Publisher[]): boolean =>
    olds.length > 0 && wanted.every((current) => olds.some((old) => relation(old, current) === "same"));
  const results = explains(sample.flatMap(publishersOf)) ? sample : await verify(attested);
  const publishers = results.flatMap(publishersOf);
  // An attestation that could not be fetched may name the publisher that looks new.
  const gap = explains(publishers) ? undefined : results.find(({ kind }) => kind === "unverified");
  return gap ?? (publishers.length > 0 ? { kind: "verified", publishers } : (results[0] ?? { kind: "absent" }));
}

/** The index family (an index and its mirrors) that the entry comes from, if that is known. */
export function familyOf(entry: Entry, supply: Supply | undefined, suppliers: Suppliers): string | undefined {
  if (entry.index !== undefined) return suppliers.indexes.familyOf(entry.index);
  return supply?.kind === "answered"
    ? (supply.isMatch ? supply.listings[0]?.index : supply.bypassed)?.family
    : undefined;
}

/** The host of an old entry that no trusted index lists, unless the new index could have served it too. */
export function unlistedOrigin(replaced: Entry, oldSupply: Supply | undefined, supply: Supply): string | undefined {
  const [listing] = listingsOf(supply);
  if (oldSupply?.kind !== "answered" || !listing || hasCopy(listing, replaced)) return undefined;
  const current = originsOf(listing.files);
  const olds = [...originsOf(replaced.files)].sort();
  return olds.some((origin) => current.has(origin)) ? undefined : olds[0];
}

/**
 * What the indexes have for the replaced entry. A lock without URLs does not say where that entry came from. If the
 * package now comes from a private index, its name is not sent to other indexes to find out.
 */
export async function supplyOfReplaced(
  replaced: Entry,
  supply: Promise<Supply>,
  suppliers: Suppliers,
): Promise<Supply> {
  if (replaced.index !== undefined || originsOf(replaced.files).size > 0) return suppliers.ofEntry(replaced);
  const current = await supply;
  const [listing] = listingsOf(current);
  return current.kind === "answered" && listing?.index.isPrivate && !listsSome(listing, replaced)
    ? { ...current, isMatch: false }
    : suppliers.ofEntry(replaced);
}
