// Reads start-up files and metadata from a wheel on an index, without downloading all of it where possible.

import { asGap, type Gap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { normalizeName } from "../packaging/name.ts";
import { whyAmbiguous } from "./ambiguous-zip.ts";
import { checkMemberCount, checkMetadataCount } from "./archive-limits.ts";
import type { RemoteLocation } from "./remote-file.ts";
import { findStartupFiles, type StartupFile } from "./startup-files.ts";
import type { ZipMember } from "./zip.ts";

export interface WheelContents {
  readonly startupFiles: readonly StartupFile[];
  /** A clause that says why an installer could unpack other files from it than were inspected. */
  readonly ambiguity: string | undefined;
  /** Its METADATA files, if they were asked for. There should be one. */
  readonly metadata: readonly string[];
}

export async function readMembers(
  members: readonly ZipMember[],
  isWanted: (path: string) => boolean,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const member of members.filter(({ path }) => isWanted(path))) {
    checkMemberCount(members.length, LIMITS.archiveMembers);
    checkMetadataCount(texts.size + 1);
    texts.set(member.path, (await member.read()).toString());
  }
  return texts;
}

export async function readMetadataMembers(members: readonly ZipMember[], name: string): Promise<string[]> {
  const isOwn = (path: string): boolean => {
    const stem = /^([^/]+)\.dist-info\/METADATA$/.exec(path)?.[1];
    return stem !== undefined && `${normalizeName(stem)}-`.startsWith(`${name}-`);
  };
  return [...(await readMembers(members, isOwn)).values()];
}

/** Finds a remote wheel's start-up files. If `project` is given, reads its metadata too. */
export async function inspectWheel(
  location: RemoteLocation,
  project: string | undefined,
): Promise<WheelContents | Gap> {
  try {
    const { listRemoteZip } = await import("./zip.ts");
    const zip = await listRemoteZip(location);
    return {
      startupFiles: await findStartupFiles(zip.members),
      ambiguity: whyAmbiguous(zip),
      metadata: project ? await readMetadataMembers(zip.members, project) : [],
    };
  } catch (error) {
    return asGap(error);
  }
}
