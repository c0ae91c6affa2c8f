// The client for the Simple and release APIs.

import { cached } from "../collections.ts";
import { causedBy, type Gap, isGap, isTransient, type Problem } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { type Distribution, parseFilename } from "../packaging/filename.ts";
import type { Metadata } from "../packaging/metadata.ts";
import { normalizeName } from "../packaging/name.ts";
import { indexKey, originOf, urlLocation } from "../text/url.ts";
import { type Downloaded, download } from "./download.ts";
import { type Answer, type Fetched, type Http, readAll, readJsonText } from "./http.ts";
import { parseJsonPage } from "./json-page.ts";
import { fetchMetadata, fetchMetadataBeside } from "./metadata.ts";
import { type ListedFile, type Page, parseHtmlPage, parseRootPage } from "./page.ts";
import { parseRelease, type ReleaseInfo } from "./release.ts";
import type { Index } from "./trust.ts";
import { inspectWheel, type WheelContents } from "./wheel.ts";

/** One project's page on one index. */
export interface Listing extends Page {
  readonly index: Index;
  readonly project: string;
  /** Another origin that answered in the index's place. */
  readonly redirectedTo: string | undefined;
}

const ACCEPT = "application/vnd.pypi.simple.v1+json, application/vnd.pypi.simple.v1+html;q=0.2, text/html;q=0.01";

const SNIFFED_BYTES = 1024;

function textOf(bytes: Buffer, { isFramed }: Answer): string {
  const text = bytes.toString().replace(/^\ufeff/, "");
  if (isFramed) return text;
  // Without a stated length, unclosed markup is the only sign that the body was truncated.
  const isClosed = /<(html|body)\b/i.test(text) ? /<\/(html|body)>/i.test(text) : text.trimEnd().endsWith(">");
  if (!isClosed) throw new Error("the response was cut off");
  return text;
}

async function readPage(answer: Answer, project: string | undefined): Promise<Page & { url: string }> {
  const { url } = answer;
  const body = await answer.whole();
  // Detect JSON by content, since static hosts give every page the same content type.
  const isJson = /^\s*\{/.test(body.bytes.toString("utf8", 0, SNIFFED_BYTES));
  return {
    ...(isJson ? parseJsonPage(body, url) : await parseHtmlPage(textOf(body.bytes, answer), url, project)),
    url,
  };
}

function pageUrl(index: Index, path: string): URL {
  const url = new URL(index.url);
  if (!index.flat) url.pathname = `${url.pathname.replace(/\/$/, "")}/${path}`;
  return url;
}

export const isLoginRefusal = ({ response }: Gap): boolean => response?.status === 401 || response?.status === 403;

/** Adds to a 401 or 403 whether the index had been sent credentials. */
function withLoginHint(refusal: Gap, { login }: Index): Gap {
  const whatIsSet = login
    ? "a user name is set for this index, but no password"
    : "no credentials are set for this index";
  const problem: Problem = login?.hasPassword
    ? { code: "login-refused", message: `${refusal.message} (the credentials were refused)` }
    : { code: "login-missing", message: `${refusal.message} (${whatIsSet})` };
  return causedBy(refusal, problem);
}

/** Asks indexes, each question once per audit however many locks share it. */
export class Registry {
  readonly http: Http;
  private readonly pages = new Map<string, ReturnType<Registry["fetchPage"]>>();
  private readonly listings = new Map<string, Promise<Listing | Gap | undefined>>();
  private readonly roots = new Map<string, Promise<Fetched<ReadonlySet<string>>>>();
  private readonly releases = new Map<string, Promise<ReleaseInfo | Gap | undefined>>();
  private readonly metadataByUrl = new Map<string, Promise<Metadata | Gap | undefined>>();
  private readonly metadataWithoutPage = new Map<string, Promise<Metadata | undefined>>();
  private readonly wheels = new Map<string, Promise<WheelContents | Gap>>();
  private readonly downloads = new Map<string, Promise<Downloaded | Gap>>();

  constructor(http: Http) {
    this.http = http;
  }

  private fetchPage(index: Index, url: string, name: string): Promise<Fetched<Page & { url: string }>> {
    return this.http.request({
      url,
      login: index.login,
      headers: { accept: index.flat ? "text/html" : ACCEPT },
      maxBytes: LIMITS.responseBytes,
      read: (answer) => readPage(answer, index.flat ? undefined : name),
    });
  }

  /**
   * Whether the index's root page is public and omits the project. Static hosts such as PyTorch's answer 403 for a
   * project that they lack, and this tells that apart from a refused login.
   */
  private async isLeftOutOfRoot(index: Index, name: string): Promise<boolean> {
    if (index.login || index.isDefault) return false;
    const url = pageUrl(index, "").href;
    const root = await cached(this.roots, index.key, () =>
      this.http.request({
        url,
        login: undefined,
        headers: { accept: "text/html" },
        maxBytes: LIMITS.responseBytes,
        // A page that it redirects to, such as a portal, is no list of projects.
        read: async (answer) =>
          answer.url === url ? parseRootPage(textOf(await readAll(answer), answer), url) : new Set<string>(),
      }),
    );
    return !isGap(root) && root.value.size > 0 && !root.value.has(name);
  }

  private async meansNoProject(index: Index, name: string, { response }: Gap): Promise<boolean> {
    if (index.flat || !response) return false;
    const { status, url } = response;
    if (status === 403) return this.isLeftOutOfRoot(index, name);
    // A 404 from a login or maintenance address that the index redirected to says nothing about the project.
    const isAboutProject = urlLocation(url).split("/").map(normalizeName).includes(name);
    return (status === 404 || status === 410) && isAboutProject;
  }

  /** A project's page on an index. Undefined if the index has no such project. */
  listing(index: Index, name: string): Promise<Listing | Gap | undefined> {
    return cached(this.listings, `${index.key} ${index.flat} ${name}`, async () => {
      const url = pageUrl(index, `${name}/`);
      const result = await cached(this.pages, url.href, () => this.fetchPage(index, url.href, name));
      if (isGap(result)) {
        if (await this.meansNoProject(index, name, result)) return undefined;
        return isLoginRefusal(result) ? withLoginHint(result, index) : result;
      }
      const { url: final, ...page } = result.value;
      const files = index.flat
        ? page.files.filter((file) => parseFilename(file.name, name)?.name === name)
        : page.files;
      if (index.flat && files.length === 0) return undefined;
      return {
        ...page,
        files,
        index,
        project: name,
        redirectedTo: originOf(final) === url.origin ? undefined : originOf(final),
      };
    });
  }

  /** What the index answers when its JSON API is asked about a release. Undefined if its URL has no place for one. */
  releaseAnswer(index: Index, name: string, version: string): Promise<ReleaseInfo | Gap | undefined> {
    return cached(this.releases, `${index.key} ${name} ${version}`, async () => {
      const root = /^(.*)\/simple$/.exec(indexKey(index.url))?.[1];
      if (root === undefined || index.flat) return undefined;
      const result = await this.http.request({
        url: `${root}/pypi/${name}/${encodeURIComponent(version)}/json`,
        login: index.login,
        headers: { accept: "application/json" },
        maxBytes: LIMITS.responseBytes,
        read: async (answer) => parseRelease(await readJsonText(answer)),
      });
      return isGap(result) ? result : result.value;
    });
  }

  /**
   * A release's data from the index's JSON API, for callers that can do without it. Undefined if the index refuses,
   * which servers do in many ways for a path that they do not know. Only an outage is a gap.
   */
  async release(index: Index, name: string, version: string): Promise<ReleaseInfo | Gap | undefined> {
    const answer = await this.releaseAnswer(index, name, version);
    return isGap(answer) && !isTransient(answer) ? undefined : answer;
  }

  /** A file's metadata. Undefined if none can be read without building the file. */
  metadata(index: Index, name: string, file: ListedFile): Promise<Metadata | Gap | undefined> {
    return cached(
      this.metadataByUrl,
      file.url,
      async () =>
        (await this.metadataWithoutPage.get(file.url)) ??
        fetchMetadata(this.http, index, name, file, () => this.wheel(index, name, file, true)),
    );
  }

  /**
   * The metadata at `<url>.metadata`. Undefined on any failure: the caller then reads the page, which reports the
   * cause.
   */
  metadataBeside(index: Index, url: string, wheel: Distribution): Promise<Metadata | undefined> {
    return cached(this.metadataWithoutPage, url, () => fetchMetadataBeside(this.http, index, url, wheel));
  }

  /** Inspects a wheel. If the index serves no metadata file for it, its metadata is read at the same time. */
  wheel(
    index: Index,
    name: string,
    file: ListedFile,
    wantsMetadata = file.metadata === undefined,
  ): Promise<WheelContents | Gap> {
    const location = { http: this.http, url: file.url, login: index.login, size: file.size };
    return cached(this.wheels, `${file.url} ${wantsMetadata}`, () =>
      inspectWheel(location, wantsMetadata ? name : undefined),
    );
  }

  download(index: Index, file: ListedFile, algorithms: readonly string[]): Promise<Downloaded | Gap> {
    return cached(this.downloads, `${file.url} ${algorithms}`, () =>
      download(this.http, index.login, file, algorithms),
    );
  }
}
