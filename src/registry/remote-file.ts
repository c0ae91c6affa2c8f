// A file on a server, read by ranges where the server allows: wheels can be gigabytes.

import { asGap, InputError, isGap } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { type Answer, type Http, type Login, readAll } from "./http.ts";
export interface RemoteLocation {
  readonly http: Http;
  readonly url: string;
  readonly login: Login | undefined;
  /** As the index lists it. */
  readonly size?: number | undefined;
}

interface Segment {
  readonly start: number;
  readonly bytes: Buffer;
  /** Of the whole file. */
  readonly size: number;
}

/** How much of a file's end is fetched first. This covers the zip directory of most wheels. */
const TAIL_BYTES = 16 * 1024;
/** If the server ignores the range, a file above this size counts against the limit on parallel downloads. */
const SMALL_FILE_BYTES = 1024 * 1024;

async function readSegment(answer: Answer): Promise<Segment> {
  const { status, header } = answer;
  const bytes = await readAll(answer);
  if (status === 200) return { start: 0, bytes, size: bytes.length };
  const [, start, last, size] = (/^bytes (\d+)-(\d+)\/(\d+)$/.exec(header("content-range")) ?? []).map(Number);
  if (start === undefined || size === undefined || bytes.length !== Number(last) - start + 1)
    throw new InputError("the server sent a malformed response to a range request");
  return { start, bytes, size };
}

export class RemoteFile {
  size = 0;
  /** Where the part that was fetched first begins. */
  tailStart = 0;
  private readonly location: RemoteLocation;
  private readonly segments: Segment[] = [];

  private constructor(location: RemoteLocation) {
    this.location = location;
  }

  /** Fetches the file's end. Explicit offsets are preferred, since PyPI's cache serves only those. */
  static async open(location: RemoteLocation): Promise<RemoteFile> {
    const file = new RemoteFile(location);
    const { size } = location;
    await file.fetch(size ? `${Math.max(0, size - TAIL_BYTES)}-${size - 1}` : `-${TAIL_BYTES}`).catch((error) => {
      if (![400, 416, 501].includes(asGap(error).response?.status ?? 0)) throw error;
      return file.fetch(`0-${TAIL_BYTES - 1}`);
    });
    file.tailStart = Math.max(0, file.size - TAIL_BYTES);
    await file.read(file.tailStart, file.size);
    return file;
  }

  private async fetch(range: string): Promise<void> {
    const { http, url, login } = this.location;
    const request = { url, login, headers: { range: `bytes=${range}` }, maxBytes: LIMITS.archiveBytes };
    const isLarge = ({ status, header }: Answer): boolean =>
      status === 200 && (Number(header("content-length")) || (this.location.size ?? Infinity)) > SMALL_FILE_BYTES;
    const result = await http.get({
      ...request,
      isVerbatim: true,
      read(answer) {
        if (Number(answer.header("content-length")) > LIMITS.archiveBytes)
          throw new InputError({
            code: "ranges-ignored",
            retry: "never",
            message: `the file is larger than the limit of ${mebibytes(LIMITS.archiveBytes)}, and the server does not support range requests`,
          });
        return isLarge(answer) ? http.asDownload(() => readSegment(answer)) : readSegment(answer);
      },
    });
    if (isGap(result)) throw new InputError(result);
    this.segments.unshift(result.value);
    this.size = result.value.size;
  }

  /** The bytes from `start` to `end`, if they have been fetched already. */
  peek(start: number, end: number): Buffer | undefined {
    const segment = this.segments.find((each) => each.start <= start && end <= each.start + each.bytes.length);
    return segment?.bytes.subarray(start - segment.start, end - segment.start);
  }

  /** The bytes from `start` to `end`. If they have to be fetched, the request extends to `ahead`. */
  async read(start: number, end: number, ahead = end): Promise<Buffer> {
    const known = this.peek(start, end);
    if (known) return known;
    const fetched = this.segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (fetched + ahead - start > LIMITS.archiveBytes)
      throw new InputError({
        code: "directory-too-large",
        retry: "never",
        message: "the zip archive's list of files is too large to read",
      });
    await this.fetch(`${start}-${Math.min(Math.max(end, ahead), this.size) - 1}`);
    const bytes = this.peek(start, end);
    if (!bytes) throw new InputError("the server sent a different byte range from the one requested");
    return bytes;
  }
}
