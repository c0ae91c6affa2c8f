// Finds the file that each bare hash of a requirements file stands for, so that every other check can follow.

import { unique } from "../collections.ts";
import { InputError, isGap } from "../errors.ts";
import type { Entry, Hash, LockFile } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import type { Listing, Registry } from "./client.ts";
import { COMPUTABLE } from "./download.ts";
import { sharesHash } from "./listing.ts";
import type { ListedFile } from "./page.ts";
import { listingsOf, type Suppliers } from "./supply.ts";

interface Known {
  readonly name: string;
  readonly hashes: readonly Hash[];
}

/** The listed files that a pin allows. `==2.1` allows `2.1+cpu` too. */
function filesOfPin(listing: Listing, { name, version }: Entry): ListedFile[] {
  return listing.files.filter((file) => {
    const key = parseFilename(file.name, name)?.version.key;
    return key !== undefined && [key, key.split("+")[0]].includes(version?.key);
  });
}

/** Gets the hashes that the page does not state, from the release API or else by downloading the files. */
async function withOtherHashes(
  registry: Registry,
  listing: Listing,
  entry: Entry,
  algorithms: readonly string[],
): Promise<Known[]> {
  const lacksSome = ({ hashes }: Known): boolean =>
    algorithms.some((algorithm) => hashes.every((hash) => hash.algorithm !== algorithm));
  const found = filesOfPin(listing, entry)
    .filter(lacksSome)
    .map(async (file) => {
      const release = await registry.release(listing.index, entry.name, entry.version?.text ?? "");
      const stated = {
        name: file.name,
        hashes: (isGap(release) ? undefined : release?.hashes.get(file.name)) ?? [],
      };
      const computed = lacksSome(stated) ? await registry.download(listing.index, file, algorithms) : stated;
      if (isGap(computed)) throw new InputError(computed);
      return { name: file.name, hashes: computed.hashes };
    });
  return Promise.all(found);
}

/**
 * The entry, with a file name for each bare hash that matches a file of the release. Only `isThorough` downloads
 * anything.
 */
export async function withFileNames(
  entry: Entry,
  registry: Registry,
  suppliers: Suppliers,
  isThorough: boolean,
): Promise<Entry> {
  if (!entry.files.some(({ role }) => role === "unnamed")) return entry;
  const listings = listingsOf(await suppliers.ofEntry(entry));
  const known: Known[] = listings.flatMap((listing) => filesOfPin(listing, entry));
  const nameOf = (file: LockFile): string | undefined => known.find((each) => sharesHash(file, each))?.name;
  const open = unique(
    entry.files.filter((file) => !nameOf(file)).flatMap(({ hashes }) => hashes.map(({ algorithm }) => algorithm)),
  ).filter((each) => COMPUTABLE.has(each));
  if (isThorough)
    known.push(
      ...(await Promise.all(listings.map((listing) => withOtherHashes(registry, listing, entry, open)))).flat(),
    );
  const files = entry.files.map((file): LockFile => {
    const name = nameOf(file);
    return name ? { ...file, name, role: name.endsWith(".whl") ? "wheel" : "sdist" } : file;
  });
  return { ...entry, files };
}
