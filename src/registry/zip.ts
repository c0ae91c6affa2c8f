// Lists a zip archive by its central directory, and reads single members into memory.

import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import yauzl from "yauzl";
import { InputError, messageOf } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { checkMember, checkMemberCount } from "./archive-limits.ts";
import { RemoteFile, type RemoteLocation } from "./remote-file.ts";

export interface ZipMember {
  readonly path: string;
  readonly size: number;
  readonly crc32: number;
  read(): Promise<Buffer>;
}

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
      checkMember(0, 0, entry.uncompressedSize);
      return zip.openReadStreamPromise(entry).then(buffer).catch(asInputError);
    };
    members.push({ path: String(entry.fileName), size: entry.uncompressedSize, crc32: entry.crc32, read });
  }
  return members;
}

export async function listRemoteZip(location: RemoteLocation): Promise<ZipMember[]> {
  const file = await RemoteFile.open(location);
  const reader = new RangeReader(file);
  const members = await yauzl
    .fromRandomAccessReaderPromise(reader, file.size, OPTIONS)
    .then(listMembers)
    .catch(asInputError);
  reader.isListing = false;
  return members;
}

/** Lists a zip file on disk. The file stays open for as long as the program runs. */
export function listZipFile(path: string): Promise<ZipMember[]> {
  return yauzl.openPromise(path, OPTIONS).then(listMembers).catch(asInputError);
}

export function listZipInMemory(bytes: Uint8Array): Promise<ZipMember[]> {
  return yauzl.fromBufferPromise(Buffer.from(bytes), OPTIONS).then(listMembers).catch(asInputError);
}
