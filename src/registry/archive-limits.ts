import { PermanentError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";

const MOST_WANTED = 16;

/** `seen` and `wanted` count an archive's members so far; `size` is that of the one about to be read. */
export function checkMember(seen: number, wanted: number, size: number): void {
  if (seen > LIMITS.archiveMembers)
    throw new PermanentError(`the archive has more than the limit of ${LIMITS.archiveMembers} members`);
  if (wanted > MOST_WANTED) throw new PermanentError(`the archive has more than ${MOST_WANTED} metadata files`);
  if (size > LIMITS.metadataBytes)
    throw new PermanentError(`its metadata is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`);
}
