import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { Parser } from "tar/parse";
import yauzl from "yauzl";
import { cached } from "../collections.ts";
import { asError, InputError, isUnavailable, messageOf, PermanentError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { type Answer, type Http, type Login, readAll } from "./http.ts";

type MemberReader = (
  http: Http,
  url: string,
  login: Login | undefined,
  isWanted: (path: string) => boolean,
  /** Ends the reading of an archive that can only be read from its start. */
  isEnough?: (members: ReadonlyMap<string, string>) => boolean,
) => Promise<Map<string, string>>;

const BLOCK_BYTES = 1024 * 1024;
const MOST_WANTED = 16;

function checkMember(seen: number, wanted: number, size: number): void {
  if (seen > LIMITS.archiveMembers)
    throw new PermanentError(`the archive has more than the limit of ${LIMITS.archiveMembers} members`);
  if (wanted > MOST_WANTED) throw new PermanentError(`the archive has more than ${MOST_WANTED} metadata files`);
  if (size > LIMITS.metadataBytes)
    throw new PermanentError(`its metadata is larger than the limit of ${mebibytes(LIMITS.metadataBytes)}`);
}

/** A file on a server, fetched in blocks where the server allows ranges: wheels can be gigabytes. */
class RemoteFile extends yauzl.RandomAccessReader {
  size = 0;
  private whole: Buffer | undefined;
  private readonly blocks = new Map<number, Promise<Buffer>>();
  private readonly get: (range: string) => Promise<Omit<Answer, "body"> & { bytes: Buffer }>;

  constructor(get: RemoteFile["get"]) {
    super();
    this.get = get;
  }

  block(number: number): Promise<Buffer> {
    return cached(this.blocks, number, async () => {
      const start = number * BLOCK_BYTES;
      // A server may ignore ranges from the first request on, or only later, as caches do.
      if (this.whole) return this.whole.subarray(start, start + BLOCK_BYTES);
      if (this.blocks.size * BLOCK_BYTES > LIMITS.archiveBytes)
        throw new PermanentError("the archive's directory is too large");
      const { status, header, bytes } = await this.get(`bytes=${start}-${start + BLOCK_BYTES - 1}`);
      if (status === 200) {
        [this.whole, this.size] = [bytes, bytes.length];
        return bytes.subarray(start, start + BLOCK_BYTES);
      }
      const [, first, size] = (/^bytes (\d+)-\d+\/(\d+)$/.exec(header("content-range")) ?? []).map(Number);
      if (first !== start || size === undefined || bytes.length !== Math.min(BLOCK_BYTES, size - start))
        throw new InputError("the server sent another range than the one asked for");
      this.size = size;
      return bytes;
    });
  }

  private async *range(start: number, end: number): AsyncIterable<Buffer> {
    for (let number = Math.floor(start / BLOCK_BYTES); number * BLOCK_BYTES < Math.min(end, this.size); number++) {
      const offset = number * BLOCK_BYTES;
      yield (await this.block(number)).subarray(Math.max(0, start - offset), end - offset);
    }
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.range(start, end), { objectMode: false });
  }
}

export const readZipMembers: MemberReader = async (http, url, login, isWanted) => {
  const file = new RemoteFile(async (range) => {
    const read = async (answer: Answer) => ({ ...answer, bytes: await readAll(answer.body) });
    const result = await http.get({
      url,
      login,
      headers: { range },
      mostBytes: LIMITS.archiveBytes,
      isDownload: true,
      read,
    });
    if (isUnavailable(result)) throw asError(result);
    return result.value;
  });
  await file.block(0);
  return readMembers(() => yauzl.fromRandomAccessReaderPromise(file, file.size, { autoClose: false }), isWanted);
};

export function readZipInMemory(bytes: Uint8Array, isWanted: (path: string) => boolean): Promise<Map<string, string>> {
  return readMembers(() => yauzl.fromBufferPromise(Buffer.from(bytes)), isWanted);
}

async function readMembers(
  open: () => Promise<yauzl.ZipFile>,
  isWanted: (path: string) => boolean,
): Promise<Map<string, string>> {
  const members = new Map<string, string>();
  try {
    const zip = await open();
    checkMember(zip.entryCount, 0, 0);
    for await (const entry of zip.eachEntry()) {
      if (!isWanted(entry.fileName)) continue;
      checkMember(0, members.size, entry.uncompressedSize);
      members.set(entry.fileName, (await readAll(await zip.openReadStreamPromise(entry))).toString());
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(messageOf(error));
  }
  return members;
}

async function scanTar(
  chunks: AsyncIterable<Buffer>,
  isWanted: (path: string) => boolean,
  isEnough: (members: ReadonlyMap<string, string>) => boolean,
): Promise<Map<string, string>> {
  const members = new Map<string, string>();
  let isDone = false;
  let [seen, unpacked] = [0, 0];
  let failure: unknown;
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const parts: Buffer[] = [];
      try {
        checkMember(++seen, members.size, isWanted(entry.path) ? entry.size : 0);
        if (isWanted(entry.path)) {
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
    failure ??= new InputError(`it is not a readable tar archive (${messageOf(error)})`);
  });
  for await (const chunk of chunks) {
    // The parser would inflate a second layer of compression by itself, past the limit below.
    if (unpacked === 0 && (chunk[0] === 0x1f || chunk[0] === 0x28)) throw new PermanentError("it is compressed twice");
    unpacked += chunk.length;
    if (unpacked > LIMITS.unpackedBytes)
      throw new PermanentError(`it unpacks to more than the limit of ${mebibytes(LIMITS.unpackedBytes)}`);
    parser.write(chunk);
    if (isDone) return members;
    if (failure) throw failure;
  }
  parser.end();
  if (failure) throw failure;
  return members;
}

export const readTarMembers: MemberReader = async (http, url, login, isWanted, isEnough = () => false) => {
  const unpack = (): PassThrough => (/\.tar(\?|$)/i.test(url) ? new PassThrough() : createGunzip());
  const read = async ({ body }: Answer): Promise<Map<string, string>> => {
    const unpacked = unpack();
    // A failure of the download reaches the scan through the stream, and the scan may end before the download does.
    pipeline(body, unpacked).catch(() => {});
    return scanTar(unpacked, isWanted, isEnough);
  };
  const result = await http.get({ url, login, mostBytes: LIMITS.archiveBytes, isDownload: true, read });
  if (isUnavailable(result)) throw asError(result);
  return result.value;
};
