// Lists a zip archive by its central directory, and reads single members into memory.

import { openAsBlob } from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import yauzl from "yauzl";
import { InputError, messageOf } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { checkMemberCount, checkMemberSize } from "./archive-limits.ts";
import { RemoteFile, type RemoteLocation } from "./remote-file.ts";

export interface ZipMember {
  readonly path: string;
  /** The names in its Unicode Path fields, which some readers use instead of `path`. */
  readonly unicodePaths: readonly string[];
  /** Where its header starts in the archive. */
  readonly offset: number;
  /** How many bytes its record takes up in the central directory. */
  readonly recordBytes: number;
  readonly size: number;
  readonly crc32: number;
  read(): Promise<Buffer>;
}

/** An archive's bytes, wherever they are. */
interface ByteSource {
  readonly size: number;
  read(start: number, end: number): Promise<Buffer>;
}

export interface ListedZip {
  readonly members: readonly ZipMember[];
  /** Whether the archive's end record describes exactly the directory that `members` was read from. */
  readonly hasOneDirectory: boolean;
}

// The layouts of these records are as in Python 3.13, `Lib/zipfile/__init__.py`.
const DIRECTORY_RECORD_BYTES = 46;
const END_RECORD_BYTES = 22;
const ZIP64_END_RECORD_BYTES = 56;
const ZIP64_LOCATOR_BYTES = 20;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const UNICODE_PATH_FIELD = 0x7075;
/** A Unicode Path field starts with a version and a checksum. */
const UNICODE_PATH_START = 5;
const END_SIGNATURE = Buffer.from([0x50, 0x4b, 0x05, 0x06]);
/** How far to read past a member's header, so that a small member takes one request. */
const MEMBER_BYTES = 16 * 1024;

class RangeReader extends yauzl.RandomAccessReader {
  isListing = true;
  private readonly file: RemoteFile;
  private isFirstRead = true;

  constructor(file: RemoteFile) {
    super();
    this.file = file;
  }

  /**
   * The fetched tail, padded with zeros in front. yauzl reads the last 64 KiB to find the end-of-directory record, but
   * does not need the bytes before that record, so this saves a request.
   */
  private lastBytes(start: number, end: number): Buffer | undefined {
    const tail = this.file.peek(this.file.tailStart, end);
    const hasRoom = (tail?.lastIndexOf(END_SIGNATURE) ?? -1) >= 20;
    return tail && hasRoom && start < this.file.tailStart
      ? Buffer.concat([Buffer.alloc(this.file.tailStart - start), tail])
      : undefined;
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null) => void,
  ): void {
    const end = position + length;
    const known = this.file.peek(position, end) ?? (this.isFirstRead ? this.lastBytes(position, end) : undefined);
    this.isFirstRead = false;
    const ahead = this.isListing ? this.file.size : end + MEMBER_BYTES;
    Promise.resolve(known ?? this.file.read(position, end, ahead)).then((bytes) => {
      bytes.copy(buffer, offset);
      done(null);
    }, done);
  }

  override _readStreamForRange(start: number, end: number): Readable {
    const { file } = this;
    return Readable.from(
      (async function* () {
        yield await file.read(start, end);
      })(),
      { objectMode: false },
    );
  }
}

const asInputError = (error: unknown): never => {
  throw error instanceof InputError ? error : new InputError(messageOf(error));
};

/** Names are not decoded, because yauzl's check of them would refuse archives that installers accept. */
const OPTIONS = { autoClose: false, decodeStrings: false };

async function listMembers(zip: yauzl.ZipFile): Promise<ZipMember[]> {
  checkMemberCount(zip.entryCount, LIMITS.wheelMembers);
  const members: ZipMember[] = [];
  for await (const entry of zip.eachEntry()) {
    const read = async (): Promise<Buffer> => {
      checkMemberSize(entry.uncompressedSize);
      return zip.openReadStreamPromise(entry).then(buffer).catch(asInputError);
    };
    members.push({
      path: String(entry.fileName),
      unicodePaths: entry.extraFields
        .filter(({ id }) => id === UNICODE_PATH_FIELD)
        .map(({ data }) => data.subarray(UNICODE_PATH_START).toString()),
      offset: entry.relativeOffsetOfLocalHeader,
      recordBytes: DIRECTORY_RECORD_BYTES + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength,
      size: entry.uncompressedSize,
      crc32: entry.crc32,
      read,
    });
  }
  return members;
}

/**
 * Whether the directory has `listedBytes` and ends where the end record starts. yauzl finds the directory by its stated
 * offset and reads the stated number of records. pip goes back from the end record by the stated size, and reads every
 * record there. The two see the same members only if this holds.
 *
 * Source: Python 3.13, `_RealGetContents` in `Lib/zipfile/__init__.py`.
 */
async function isDirectoryAsStated(file: ByteSource, commentBytes: number, listedBytes: number): Promise<boolean> {
  const end = file.size - commentBytes - END_RECORD_BYTES;
  const locator = await file.read(Math.max(0, end - ZIP64_LOCATOR_BYTES), end);
  const isZip64 = locator.length === ZIP64_LOCATOR_BYTES && locator.readUInt32LE(0) === ZIP64_LOCATOR_SIGNATURE;
  if (!isZip64) {
    const record = await file.read(end, end + END_RECORD_BYTES);
    return record.readUInt32LE(12) === listedBytes && record.readUInt32LE(16) + listedBytes === end;
  }
  const start = end - ZIP64_LOCATOR_BYTES - ZIP64_END_RECORD_BYTES;
  if (Number(locator.readBigUInt64LE(8)) !== start) return false;
  const record = await file.read(start, start + ZIP64_END_RECORD_BYTES);
  return (
    Number(record.readBigUInt64LE(40)) === listedBytes && Number(record.readBigUInt64LE(48)) + listedBytes === start
  );
}

async function describeZip(zip: yauzl.ZipFile, members: readonly ZipMember[], file: ByteSource): Promise<ListedZip> {
  const listedBytes = members.reduce((sum, { recordBytes }) => sum + recordBytes, 0);
  return { members, hasOneDirectory: await isDirectoryAsStated(file, zip.comment.length, listedBytes) };
}

export async function listRemoteZip(location: RemoteLocation): Promise<ListedZip> {
  const file = await RemoteFile.open(location);
  const reader = new RangeReader(file);
  const zip = await yauzl.fromRandomAccessReaderPromise(reader, file.size, OPTIONS).catch(asInputError);
  const members = await listMembers(zip).catch(asInputError);
  reader.isListing = false;
  return describeZip(zip, members, file);
}

/** Lists a zip file on disk. The file stays open for as long as the program runs. */
export async function listZipFile(path: string): Promise<ListedZip> {
  const zip = await yauzl.openPromise(path, OPTIONS).catch(asInputError);
  const members = await listMembers(zip).catch(asInputError);
  const blob = await openAsBlob(path);
  const read = async (start: number, end: number): Promise<Buffer> =>
    Buffer.from(await blob.slice(start, end).arrayBuffer());
  return describeZip(zip, members, { size: blob.size, read });
}

export function listZipInMemory(bytes: Uint8Array): Promise<ZipMember[]> {
  return yauzl.fromBufferPromise(Buffer.from(bytes), OPTIONS).then(listMembers).catch(asInputError);
}
