import { type DirectSource, isRemote } from "../packaging/source.ts";
import type { LockFile } from "./model.ts";
import type { Reading } from "./reading.ts";

/** The `{ file, hash }` tables that Poetry and PDM write, for a release or for an archive. */
export function readListedFiles(
  entry: Reading,
  listed: readonly Reading[],
  source: DirectSource | undefined,
): LockFile[] {
  if (source && source.kind !== "archive") return [];
  if (listed.length === 0)
    entry.report("missing-hash", "The entry lists no file, so no download is checked against a hash.");
  return listed.flatMap((reading): LockFile[] => {
    const file = reading.file("archive", "file", reading.prefixedHash());
    if (!file) return [];
    if (source) return [{ ...file, url: isRemote(source.location) ? source.location : undefined, path: undefined }];
    // These formats have no `path` key, so their installers would ignore one.
    return [{ ...file, role: file.name.endsWith(".whl") ? "wheel" : "sdist", path: file.url ? undefined : file.path }];
  });
}
