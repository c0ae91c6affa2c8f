import { createHash } from "node:crypto";
import { cached } from "../collections.ts";
import { isUnavailable, type Unavailable } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Hash } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import type { Metadata } from "../packaging/metadata.ts";
import { indexKey, originOf } from "../text/url.ts";
import { type Answer, type Failure, type Http, readAll } from "./http.ts";
import { fetchMetadata } from "./metadata.ts";
import { type ListedFile, type Page, parseHtmlPage, parseJsonPage } from "./page.ts";
import { parseRelease, type Release } from "./release.ts";
import type { Index } from "./trust.ts";

/** One project's page on one index. */
export interface Listing extends Page {
  readonly index: Index;
  /** Another origin that answered in the index's place. */
  readonly redirectedTo: string | undefined;
}

export interface Downloaded {
  readonly hashes: readonly Hash[];
  readonly size: number;
}

const ACCEPT = "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.2, text/html;q=0.01";

/** Python's names for the hashes that Node can compute, with Node's. */
export const COMPUTABLE = new Map([
  ...["md5", "sha1", "sha224", "sha256", "sha384", "sha512"].map((name): [string, string] => [name, name]),
  ...[224, 256, 384, 512].map((bits): [string, string] => [`sha3_${bits}`, `sha3-${bits}`]),
  ["blake2b", "blake2b512"],
  ["blake2s", "blake2s256"],
]);

async function readPage({ url, header, body }: Answer): Promise<Page & { url: string }> {
  const text = new TextDecoder().decode(await readAll(body));
  if (/json/i.test(header("content-type"))) return { ...parseJsonPage(text, url), url };
  // Where only the closing connection ends the body, the markup is the one sign of a cut.
  const isFramed = header("content-length") !== "" || header("transfer-encoding") !== "";
  if (!isFramed && /<html/i.test(text) && !/<\/(html|body)>/i.test(text)) throw new Error("the answer was cut off");
  return { ...(await parseHtmlPage(text, url)), url };
}

/** Asks indexes, each question once per audit however many locks share it. */
export class Registry {
  readonly http: Http;
  private readonly pages = new Map<string, ReturnType<Registry["fetchPage"]>>();
  private readonly listings = new Map<string, Promise<Listing | Failure | undefined>>();
  private readonly releases = new Map<string, Promise<Release | Unavailable | undefined>>();
  private readonly metadataByUrl = new Map<string, Promise<Metadata | Unavailable | undefined>>();
  private readonly downloads = new Map<string, Promise<Downloaded | Unavailable>>();

  constructor(http: Http) {
    this.http = http;
  }

  private fetchPage(index: Index, url: string): Promise<{ value: Page & { url: string } } | Failure> {
    return this.http.get({
      url,
      login: index.login,
      headers: { accept: index.flat ? "text/html" : ACCEPT },
      mostBytes: LIMITS.responseBytes,
      read: readPage,
    });
  }

  /** Undefined if the index has no such project. */
  listing(index: Index, name: string): Promise<Listing | Failure | undefined> {
    return cached(this.listings, `${index.key} ${index.flat} ${name}`, async () => {
      const url = new URL(index.url);
      if (!index.flat) url.pathname = `${url.pathname.replace(/\/$/, "")}/${name}/`;
      const result = await cached(this.pages, url.href, () => this.fetchPage(index, url.href));
      if (isUnavailable(result)) {
        if (!index.flat && (result.status === 404 || result.status === 410)) return undefined;
        const hint = index.login ? "the credentials were refused" : "no credentials are set for this index";
        return result.status === 401 || result.status === 403
          ? { ...result, unavailable: `${result.unavailable} (${hint})` }
          : result;
      }
      const { url: final, ...page } = result.value;
      const files = index.flat
        ? page.files.filter((file) => parseFilename(file.name, name)?.name === name)
        : page.files;
      if (index.flat && files.length === 0) return undefined;
      return { ...page, files, index, redirectedTo: originOf(final) === url.origin ? undefined : originOf(final) };
    });
  }

  /** Undefined if the index has no release JSON API. */
  release(index: Index, name: string, version: string): Promise<Release | Unavailable | undefined> {
    return cached(this.releases, `${index.key} ${name} ${version}`, async () => {
      const root = /^(.*)\/simple$/.exec(indexKey(index.url))?.[1];
      if (root === undefined || index.flat) return undefined;
      const result = await this.http.get({
        url: `${root}/pypi/${name}/${encodeURIComponent(version)}/json`,
        login: index.login,
        headers: { accept: "application/json" },
        mostBytes: LIMITS.responseBytes,
        read: async ({ header, body }) =>
          /json/i.test(header("content-type")) ? parseRelease((await readAll(body)).toString()) : undefined,
      });
      if (!isUnavailable(result)) return result.value;
      // Servers refuse a path that they do not know in many ways; only what is worth retrying is an outage.
      return "waitSeconds" in result || result.status === undefined ? result : undefined;
    });
  }

  /** Undefined if the file declares none that can be read without building it. */
  metadata(index: Index, name: string, file: ListedFile): Promise<Metadata | Unavailable | undefined> {
    return cached(this.metadataByUrl, file.url, () => fetchMetadata(this.http, index, name, file));
  }

  /** Hashes the file as it streams; nothing is kept. */
  download(index: Index, file: ListedFile, algorithms: readonly string[]): Promise<Downloaded | Unavailable> {
    return cached(this.downloads, `${file.url} ${algorithms}`, async () => {
      const result = await this.http.get({
        url: file.url,
        login: index.login,
        mostBytes: LIMITS.downloadBytes,
        isDownload: true,
        async read({ body }) {
          const running = algorithms.map((algorithm) => ({
            algorithm,
            hash: createHash(COMPUTABLE.get(algorithm) ?? algorithm),
          }));
          let size = 0;
          for await (const chunk of body) {
            size += chunk.length;
            for (const { hash } of running) hash.update(chunk);
          }
          return { size, hashes: running.map(({ algorithm, hash }) => ({ algorithm, digest: hash.digest("hex") })) };
        },
      });
      return isUnavailable(result) ? result : result.value;
    });
  }
}
