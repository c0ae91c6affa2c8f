import { createHash } from "node:crypto";
import { type Gap, InputError, isGap } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Hash } from "../lock/model.ts";
import type { Answer, Http, Login } from "./http.ts";
import type { ListedFile } from "./page.ts";

export interface Downloaded {
  readonly hashes: readonly Hash[];
  readonly size: number;
  /** False if the server stated no length, so that the bytes may be only the start of the file. */
  readonly isWhole: boolean;
}

/** Maps Python's name for each hash that Node can compute to Node's name. */
export const COMPUTABLE = new Map([
  ...["md5", "sha1", "sha224", "sha256", "sha384", "sha512"].map((name): [string, string] => [name, name]),
  ...[224, 256, 384, 512].map((bits): [string, string] => [`sha3_${bits}`, `sha3-${bits}`]),
  ["blake2b", "blake2b512"],
  ["blake2s", "blake2s256"],
]);

const START_BYTES = 64;

/**
 * Whether a download is really a login or error page, which can have status 200 too. The content type alone proves
 * nothing, because servers mislabel archives.
 */
function isMessage(start: Buffer, contentType: string): boolean {
  const text = start.toString();
  const isText = /^[^\p{Cc}]*$/u.test(text.replace(/\s/g, ""));
  return isText && (/^\s*($|[<{])/.test(text) || /^text\/|json/i.test(contentType));
}

async function hashBody(answer: Answer, file: ListedFile, algorithms: readonly string[]): Promise<Downloaded> {
  const running = algorithms.map((algorithm) => ({
    algorithm,
    hash: createHash(COMPUTABLE.get(algorithm) ?? algorithm),
  }));
  let size = 0;
  let start = Buffer.alloc(0);
  for await (const chunk of answer.stream()) {
    if (size < START_BYTES) start = Buffer.concat([start, chunk.subarray(0, START_BYTES - size)]);
    size += chunk.length;
    for (const { hash } of running) hash.update(chunk);
  }
  if (isMessage(start, answer.header("content-type")))
    throw new InputError("the response is text, such as an error page, rather than a wheel or sdist");
  if (!answer.isFramed && size < (file.size ?? 0)) throw new Error("the response was cut off");
  return {
    size,
    hashes: running.map(({ algorithm, hash }) => ({ algorithm, digest: hash.digest("hex") })),
    isWhole: answer.isFramed || file.size !== undefined,
  };
}

/** Hashes the file as it streams; nothing is kept. */
export async function download(
  http: Http,
  login: Login | undefined,
  file: ListedFile,
  algorithms: readonly string[],
): Promise<Downloaded | Gap> {
  const result = await http.request({
    url: file.url,
    login,
    maxBytes: LIMITS.downloadBytes,
    isDownload: true,
    read: (answer) => hashBody(answer, file, algorithms),
  });
  return isGap(result) ? result : result.value;
}
