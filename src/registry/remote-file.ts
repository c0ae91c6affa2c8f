// A file on a server, read by ranges where the server allows: wheels can be gigabytes.

import { once } from "../collections.ts";
import { type Gap, InputError, isGap, isPermanent } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { isTimeout } from "./failed-request.ts";
import { type Answer, type Fetched, type Http, type Login, readAll } from "./http.ts";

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

/** Requests part of the file, or without `range` all of it. The server may send all of it in either case. */
function fetchSegment({ http, url, login, size }: RemoteLocation, range?: string): Promise<Fetched<Segment>> {
  const isLarge = ({ status, header }: Answer): boolean =>
    status === 200 && (Number(header("content-length")) || (size ?? Infinity)) > SMALL_FILE_BYTES;
  return http.request({
    url,
    login,
    headers: range === undefined ? {} : { range },
    maxBytes: LIMITS.archiveBytes,
    isVerbatim: true,
    read(answer) {
      if (answer.status === 200 && Number(answer.header("content-length")) > LIMITS.archiveBytes)
        throw new InputError({
          code: "ranges-ignored",
          retry: "never",
          message: `the file is larger than the limit of ${mebibytes(LIMITS.archiveBytes)}, and the server does not support range requests`,
        });
      return isLarge(answer) ? http.asDownload(() => readSegment(answer)) : readSegment(answer);
    },
  });
}

/** Whether a request without a range could succeed where one with a range has failed in this way. */
const mayBeAboutRange = (gap: Gap): boolean => !isPermanent(gap) && !isTimeout(gap) && gap.response?.status !== 429;

/** Whether the segment has all of the file's bytes from `start` to `end`. The file may end before `end`. */
const covers = (segment: Segment, start: number, end: number): boolean =>
  segment.start <= start && Math.min(end, segment.size) <= segment.start + segment.bytes.length;

export class RemoteFile {
  size = 0;
  /** Where the part that was fetched first begins. */
  tailStart = 0;
  private readonly location: RemoteLocation;
  private readonly segments: Segment[] = [];
  private readonly download = once(() => fetchSegment(this.location));

  private constructor(location: RemoteLocation) {
    this.location = location;
  }

  /**
   * Fetches the file's end. If the index states no size, the file's start is fetched first to learn it. A suffix range
   * would save that request, but PyPI's cache, Nexus groups, Artifactory and Azure's storage all mishandle those.
   */
  static async open(location: RemoteLocation): Promise<RemoteFile> {
    const file = new RemoteFile(location);
    const end = location.size ?? TAIL_BYTES;
    await file.fetch(Math.max(0, end - TAIL_BYTES), end);
    file.tailStart = Math.max(0, file.size - TAIL_BYTES);
    await file.read(file.tailStart, file.size);
    return file;
  }

  /** Fetches the bytes from `start` to `end`. If the server refuses or garbles the range, downloads the whole file. */
  private async fetch(start: number, end: number): Promise<void> {
    const part = await fetchSegment(this.location, `bytes=${start}-${end - 1}`);
    const isRefused = isGap(part) ? mayBeAboutRange(part) : !covers(part.value, start, end);
    const result = isRefused ? await this.download() : part;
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
    if (start < 0 || end > this.size) throw new InputError("the zip archive refers to bytes outside the file");
    await this.fetch(start, Math.min(Math.max(end, ahead), this.size));
    const bytes = this.peek(start, end);
    if (!bytes) throw new InputError("the file's size changed between two requests");
    return bytes;
  }
}
