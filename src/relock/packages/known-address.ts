// A shortcut for unchanged entries: fetches `<wheel URL>.metadata` (PEP 658) for a URL in the base's lock, which saves
// reading the project's page on the index.

import { releaseKey } from "../../lock/entries.ts";
import type { Entry } from "../../lock/model.ts";
import { parseFilename } from "../../packaging/filename.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import type { Registry } from "../../registry/client.ts";
import type { Suppliers } from "../../registry/supply.ts";

/** The metadata of an unchanged entry. Undefined if the shortcut does not apply, so that the page must be read. */
export async function metadataByBaseAddress(
  entry: Entry,
  registry: Registry,
  suppliers: Suppliers,
): Promise<Metadata | undefined> {
  const wheels = entry.files.filter(({ role }) => role === "wheel");
  const file = wheels.find(({ name }) => name.endsWith("-any.whl")) ?? wheels[0];
  const wheel = file && parseFilename(file.name);
  const isTheSame = (old: Entry): boolean =>
    releaseKey(old) === releaseKey(entry) &&
    old.index === entry.index &&
    old.files.some(({ url }) => url === file?.url);
  if (!file?.url || wheel?.name !== entry.name || wheel.version.key !== entry.version?.key) return undefined;
  if (!suppliers.indexes.baseEntriesOf(entry.name).some(isTheSame)) return undefined;
  const index = await suppliers.indexKeeping(file.url, entry);
  return index && registry.metadataBeside(index, file.url, wheel);
}
