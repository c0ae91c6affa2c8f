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

/** Throws if an archive has too many metadata files. `count` includes the one that is about to be read. */
export function checkMetadataCount(count: number): void {
  if (count > LIMITS.metadataFiles)
    throw new InputError({
      code: "too-many-metadata-files",
      retry: "never",
      message: `the archive has more than ${LIMITS.metadataFiles} metadata files`,
    });
}

/** Throws if a member is too large to read. */
export function checkMemberSize(bytes: number): void {
  if (bytes > LIMITS.metadataBytes)
    throw new InputError({
      code: "metadata-too-large",
      retry: "never",
      message: `a metadata file in the archive is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`,
    });
}
