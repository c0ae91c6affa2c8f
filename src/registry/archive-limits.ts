import { InputError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";

/** Throws if an archive has more members than `limit`. */
export function checkMemberCount(members: number, limit: number): void {
  if (members > limit)
    throw new InputError({
      code: "too-many-members",
      values: [limit],
      retry: "never",
      message: `the archive has more than the limit of ${limit} members`,
    });
}

/**
 * Throws if reading the next member would exceed a limit. `seen` counts the archive's members so far, and `wanted` those
 * to read, including this one. `size` is this one's size.
 */
export function checkMember(seen: number, wanted: number, size: number): void {
  checkMemberCount(seen, LIMITS.archiveMembers);
  if (wanted > LIMITS.metadataFiles)
    throw new InputError({
      code: "too-many-metadata-files",
      retry: "never",
      message: `the archive has more than ${LIMITS.metadataFiles} metadata files`,
    });
  if (size > LIMITS.metadataBytes)
    throw new InputError({
      code: "metadata-too-large",
      retry: "never",
      message: `a metadata file in the archive is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`,
    });
}
