// An entry that the change leaves alone needs only its metadata, and the base's lock says where that is.

import { releaseKey } from "../../lock/entries.ts";
import type { Entry } from "../../lock/model.ts";
import { parseFilename } from "../../packaging/filename.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import type { Registry } from "../../registry/client.ts";
import type { Suppliers } from "../../registry/supply.ts";
/** Undefined where the project's page has to be read after all. */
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
