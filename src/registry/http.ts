import { pipeline, type Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { createGunzip } from "node:zlib";
import pLimit from "p-limit";
import type { Dispatcher } from "undici";
import { cached } from "../collections.ts";
import { InputError, messageOf, PermanentError, type Unavailable, UsageError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { createDispatcher } from "../system/network.ts";
import { quote } from "../text/phrase.ts";
import { isHttp, parseUrl, urlLocation } from "../text/url.ts";
import { VERSION } from "../version.ts";

export interface Login {
  readonly origin: string;
  readonly authorization: string;
}

export interface Answer {
  /** After redirects. */
  readonly url: string;
  readonly status: number;
  /** False where only the closing connection ends the body, so that a cut looks like the end. */
  readonly isFramed: boolean;
  header(name: string): string;
  readonly body: AsyncIterable<Buffer>;
}

export interface Fetch<T> {
  readonly url: string;
  readonly login: Login | undefined;
  readonly headers?: Readonly<Record<string, string>>;
  /** Of the body once decompressed. */
  readonly mostBytes: number;
  /** A distribution: never decompressed, few at a time, and bound by stalls rather than by a deadline. */
  readonly isDownload?: boolean;
  /** Part of a distribution: never decompressed and bound by stalls, but as many at a time as pages. */
  readonly isVerbatim?: boolean;
  /** Runs once per attempt. An InputError is final; any other error is retried. */
  read(answer: Answer): Promise<T>;
}

export interface Failure extends Unavailable {
  readonly status?: number;
  /** Where the status came from, after redirects. */
  readonly url?: string;
  /** Asking again later may work. */
  readonly isPassing?: boolean;
  /** It was refused, and no credentials are set. */
  readonly needsLogin?: boolean;
}

interface Retry extends Failure {
  readonly isPassing: true;
  readonly waitSeconds: number | undefined;
}

export type Fetched<T> = { readonly value: T } | Failure;

/** After this many requests in a row have used up their attempts, an origin counts as down. */
const FAILURES_UNTIL_DOWN = 32;

export async function readAll(body: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of body) chunks.push(chunk);
  return Buffer.concat(chunks);
}

async function* capped(body: Readable, mostBytes: number): AsyncIterable<Buffer> {
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > mostBytes) throw new PermanentError(`it is larger than the limit of ${mebibytes(mostBytes)}`);
    yield chunk;
  }
}

function retryAfterSeconds(header: string): number | undefined {
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function describeError(error: unknown): string {
  const { code, name, cause } = Object(error);
  if (/TIMEOUT/.test(code)) return `no data came for ${LIMITS.stallSeconds} seconds`;
  if (name === "TimeoutError") return `the answer took more than ${LIMITS.requestSeconds} seconds`;
  if (/CONTENT_LENGTH|UND_ERR_SOCKET|Z_BUF/.test(code)) return "the answer was cut off";
  if (error instanceof SyntaxError) return "the answer is not JSON";
  const hint = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code) ? "; name its authority in `SSL_CERT_FILE`" : "";
  return (messageOf(cause ?? error) || String(code)) + hint;
}

/** GET with deadlines, bounded retries and size caps. Failure is a value. */
export class Http {
  /** How many requests have ended, for showing progress. */
  finished = 0;
  hasUsedLogin = false;
  private readonly env: NodeJS.ProcessEnv;
  private readonly deadline: AbortSignal;
  private readonly dispatchers = new Map<string, Dispatcher>();
  private readonly failures = new Map<string, { count: number; last: Failure }>();
  private readonly requests = pLimit(LIMITS.parallelRequests);
  private readonly downloads = pLimit(LIMITS.parallelDownloads);

  constructor(env: NodeJS.ProcessEnv, deadline: AbortSignal) {
    this.env = env;
    this.deadline = deadline;
    deadline.addEventListener("abort", () => this.close());
  }

  dispatcher(protocol: string): Dispatcher {
    return cached(this.dispatchers, protocol, () => createDispatcher(this.env, protocol === "https:"));
  }

  async close(): Promise<void> {
    await Promise.all([...this.dispatchers.values()].map((dispatcher) => dispatcher.destroy()));
  }

  /** For an answer that turns out to be a whole distribution. */
  asDownload<T>(read: () => Promise<T>): Promise<T> {
    return this.downloads(read);
  }

  get<T>(fetch: Fetch<T>): Promise<Fetched<T>> {
    return (fetch.isDownload ? this.downloads : this.requests)(async () => {
      const origin = parseUrl(fetch.url)?.origin ?? "";
      for (let attempt = 1; ; attempt++) {
        if (this.deadline.aborted)
          return { unavailable: `the audit ran past its limit of ${LIMITS.totalSeconds} seconds`, isPassing: true };
        const history = this.failures.get(origin);
        if (history && history.count >= FAILURES_UNTIL_DOWN)
          return { unavailable: `${quote(origin)} keeps failing: ${history.last.unavailable}`, isPassing: true };
        const result = await this.attempt(fetch);
        this.finished++;
        this.hasUsedLogin ||= fetch.login !== undefined;
        if (!("waitSeconds" in result)) {
          this.failures.delete(origin);
          return result;
        }
        const wait = result.waitSeconds ?? 0.25 * attempt ** 2 * (1 + Math.random() / 2);
        if (attempt >= LIMITS.attempts || wait > LIMITS.retryAfterSeconds) {
          this.failures.set(origin, { count: (this.failures.get(origin)?.count ?? 0) + 1, last: result });
          return result;
        }
        await sleep(wait * 1000);
      }
    });
  }

  private async attempt<T>(fetch: Fetch<T>): Promise<Fetched<T> | Retry> {
    // Without its query, which for signed storage is a secret.
    const place = quote(urlLocation(fetch.url));
    try {
      let url = parseUrl(fetch.url);
      const isVerbatim = fetch.isDownload || fetch.isVerbatim;
      const signal = isVerbatim ? undefined : AbortSignal.timeout(LIMITS.requestSeconds * 1000);
      for (let hops = 0; hops <= LIMITS.redirects; hops++) {
        if (!isHttp(url)) throw new InputError("it does not lead to an http or https URL");
        const {
          statusCode: status,
          headers,
          body,
        } = await this.dispatcher(url.protocol).request({
          origin: url.origin,
          path: url.pathname + url.search,
          method: "GET",
          signal,
          headers: {
            "user-agent": `pylock-audit/${VERSION}`,
            "accept-encoding": isVerbatim ? "identity" : "gzip",
            ...fetch.headers,
            ...(fetch.login?.origin === url.origin && { authorization: fetch.login.authorization }),
          },
        });
        const header = (name: string): string => String(headers[name] ?? "");
        if (status === 200 || (status === 206 && fetch.headers?.range)) {
          const isCompressed = !isVerbatim && /^(x-)?gzip$/i.test(header("content-encoding"));
          const isFramed = header("content-length") !== "" || /chunked/i.test(header("transfer-encoding"));
          const stream = isCompressed ? pipeline(body, createGunzip(), () => {}) : body;
          try {
            return {
              value: await fetch.read({
                url: url.href,
                status,
                isFramed,
                header,
                body: capped(stream, fetch.mostBytes),
              }),
            };
          } finally {
            body.on("error", () => {}).destroy();
          }
        }
        await body.dump();
        if (status < 300 || status > 399 || !header("location")) {
          const failure = { unavailable: `${place} answered ${status}`, status, url: url.href };
          const mayPass = status === 408 || status === 429 || (status >= 500 && status !== 501);
          return mayPass
            ? { ...failure, isPassing: true, waitSeconds: retryAfterSeconds(header("retry-after")) }
            : failure;
        }
        const next = parseUrl(header("location"), url.href);
        if (url.protocol === "https:" && next?.protocol === "http:")
          throw new InputError("it redirects from https to http");
        url = next;
      }
      throw new InputError(`it redirects more than ${LIMITS.redirects} times`);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const failure = { unavailable: `${place} could not be read: ${describeError(error)}` };
      return error instanceof InputError
        ? { ...failure, isPermanent: error instanceof PermanentError }
        : { ...failure, isPassing: true, waitSeconds: undefined };
    }
  }
}
