// Decides whether OSV is asked, and about which pins. The name of a package from any other index than the default one
// or a mirror of it may be private, so it is never sent.

import type { Gap } from "../errors.ts";
import { entriesByName } from "../lock/entries.ts";
import { comesFromIndex, type Entry, type Lock } from "../lock/model.ts";
import { isMalwareId } from "../registry/advisory.ts";
import { listedVersion } from "../registry/file-check.ts";
import type { IndexSet } from "../registry/index-set.ts";
import type { Osv, OsvAnswer, Pin } from "../registry/osv.ts";
import type { Suppliers, Supply } from "../registry/supply.ts";
import { supplyOfReplaced } from "./baseline.ts";

const PUBLIC_OSV = "https://api.osv.dev";

/**
 * The URL of the OSV service, or undefined for none. Without a setting, OSV is asked only while PyPI is the default
 * index: a network that needs another index may not reach OSV, and that index may hold private projects.
 */
export function osvUrlFor(setting: string | undefined, isPypiTheDefault: boolean): string | undefined {
  if (setting === undefined) return isPypiTheDefault ? PUBLIC_OSV : undefined;
  return setting === "off" ? undefined : setting;
}

/** Whether the entry comes from the default index or a mirror of it. Undefined if the lock alone does not show that. */
function isPlainlyPublic(entry: Entry, indexes: IndexSet): boolean | undefined {
  if (entry.index !== undefined) return indexes.isPublic({ family: indexes.familyOf(entry.index) });
  const hasUrls = entry.files.some(({ url }) => url !== undefined);
  const candidates = hasUrls
    ? indexes.all.filter((index) => indexes.pointsAt(index, entry.files))
    : indexes.searchOrder(entry.name, []);
  return candidates.length > 0 && candidates.every((index) => indexes.isPublic(index)) ? true : undefined;
}

/** Whether a search found the entry on a public index, or found nothing although it asked one, as for a removed project. */
function isPublicSupply(supply: Supply, indexes: IndexSet): boolean {
  if (supply.kind !== "answered") return false;
  const [listing] = supply.listings;
  return listing ? indexes.isPublic(listing.index) : supply.asked.some((index) => indexes.isPublic(index));
}

/** The entries of a lock and of its predecessor that OSV may be asked about. */
export async function publicEntries(lock: Lock, predecessor: Lock | undefined, suppliers: Suppliers): Promise<Entry[]> {
  const { indexes } = suppliers;
  const current = entriesByName(lock);
  const supplyOfOld = (old: Entry): Promise<Supply> => {
    const successor = current.get(old.name)?.find(comesFromIndex);
    return successor ? supplyOfReplaced(old, suppliers.ofEntry(successor), suppliers) : suppliers.ofEntry(old);
  };
  const keepIfPublic = async (entry: Entry, supplyOf: (entry: Entry) => Promise<Supply>): Promise<Entry[]> => {
    if (!comesFromIndex(entry)) return [];
    const isPublic = isPlainlyPublic(entry, indexes) ?? isPublicSupply(await supplyOf(entry), indexes);
    return isPublic ? [entry] : [];
  };
  const kept = await Promise.all([
    ...lock.entries.map((entry) => keepIfPublic(entry, (each) => suppliers.ofEntry(each))),
    ...(predecessor?.entries ?? []).map((old) => keepIfPublic(old, supplyOfOld)),
  ]);
  return kept.flat();
}

/** One audit's query to OSV, which covers all its locks. */
export class OsvQuery {
  /** Resolves to the query's failure, if it fails. */
  readonly failure: Promise<Gap | undefined>;
  private readonly osv: Osv;
  private readonly pins = new Map<Entry, Pin>();

  constructor(osv: Osv, entries: readonly Entry[]) {
    this.osv = osv;
    for (const entry of entries) {
      const version = listedVersion(entry);
      if (version) this.pins.set(entry, { name: entry.name, version: version.text });
    }
    this.failure = osv.query([...this.pins.values()]);
  }

  /** All of the entry's advisories. Undefined if OSV was not asked about it. */
  async advisoriesOf(entry: Entry): Promise<OsvAnswer | undefined> {
    const pin = this.pins.get(entry);
    return pin && this.osv.advisoriesOf(pin, () => true);
  }

  /** Only its malware records, which saves a request for each vulnerability. */
  async malwareOf(entry: Entry): Promise<OsvAnswer | undefined> {
    const pin = this.pins.get(entry);
    return pin && this.osv.advisoriesOf(pin, isMalwareId);
  }
}
