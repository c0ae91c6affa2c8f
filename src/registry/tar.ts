// Reads chosen members from the start of a tar archive, as it streams.

import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { Parser } from "tar/parse";
import { InputError, isGap, messageOf } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { checkMemberCount, checkMemberSize, checkMetadataCount } from "./archive-limits.ts";
import type { Answer } from "./http.ts";
import type { RemoteLocation } from "./remote-file.ts";

async function scanTar(
  chunks: AsyncIterable<Buffer>,
  isWanted: (path: string) => boolean,
  isEnough: (members: ReadonlyMap<string, string>) => boolean,
): Promise<Map<string, string>> {
  const members = new Map<string, string>();
  let isDone = false;
  let seen = 0;
  let unpacked = 0;
  let failure: unknown;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const parts: Buffer[] = [];
      try {
        checkMemberCount(++seen, LIMITS.archiveMembers);
        if (isWanted(entry.path)) {
          checkMetadataCount(members.size + 1);
          checkMemberSize(entry.size);
          entry.on("data", (part: Buffer) => parts.push(part));
          entry.on("end", () => {
            isDone = isEnough(members.set(entry.path, Buffer.concat(parts).toString()));
          });
        }
      } catch (error) {
        failure ??= error;
      }
      entry.resume();
    },
  });
  parser.on("error", (error) => {
    failure ??= new InputError(`the file is not a readable tar archive (${messageOf(error)})`);
  });
  for await (const chunk of chunks) {
    // The parser would inflate a second layer of compression by itself, past the limit below.
    if (unpacked === 0 && (chunk[0] === 0x1f || chunk[0] === 0x28))
      throw new InputError({ code: "compressed-twice", retry: "never", message: "the archive is compressed twice" });
    unpacked += chunk.length;
    if (unpacked > LIMITS.unpackedBytes)
      throw new InputError({
        code: "unpacks-too-large",
        retry: "never",
        message: `the archive unpacks to more than the limit of ${mebibytes(LIMITS.unpackedBytes)}`,
      });
    parser.write(chunk);
    if (isDone) return members;
    if (failure) throw failure;
  }
  parser.end();
  if (failure) throw failure;
  return members;
}

/** Reads the wanted members of a remote tar archive. The download stops as soon as `isEnough` returns true. */
export async function readTarMembers(
  { http, url, login }: RemoteLocation,
  isWanted: (path: string) => boolean,
  isEnough: (members: ReadonlyMap<string, string>) => boolean,
): Promise<Map<string, string>> {
  const unpack = (): PassThrough => (/\.tar(\?|$)/i.test(url) ? new PassThrough() : createGunzip());
  const read = async ({ stream }: Answer): Promise<Map<string, string>> => {
    const unpacked = unpack();
    // A failure of the download reaches the scan through the stream, and the scan may end before the download does.
    pipeline(stream(), unpacked).catch(() => {});
    return scanTar(unpacked, isWanted, isEnough);
  };
  const result = await http.request({ url, login, maxBytes: LIMITS.archiveBytes, isDownload: true, read });
  if (isGap(result)) throw new InputError(result);
  return result.value;
}
