import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import type { Dispatcher } from "undici";
import { cached } from "../collections.ts";
import { type Gap, InputError, isGap, UsageError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { createDispatcher, hasProxyLogin } from "../system/network.ts";
import { isHttp, parseUrl } from "../text/url.ts";
import { userAgent } from "../version.ts";
import { type Body, bodyOf } from "./body.ts";
import { Exchange, type Head } from "./exchange.ts";
import { type FailedAttempt, failure, isProxyLoginRefusal, refusal } from "./failed-request.ts";
import { Origin } from "./origin.ts";

export interface Login {
  readonly origin: string;
  readonly authorization: string;
  /** False for a bare user name, which is either a token or half of a login. */
  readonly hasPassword: boolean;
}

export interface Answer {
  /** After redirects. */
  readonly url: string;
  readonly status: number;
  /** False if only the closing of the connection ends the body, so that a truncated body looks complete. */
  readonly isFramed: boolean;
  header(name: string): string;
  /** The body is read in one of these two ways. Only a distribution's, which is never compressed, can be streamed. */
  whole(): Promise<Body>;
  stream(): AsyncIterable<Buffer>;
}

export interface Fetch<T> {
  readonly url: string;
  readonly login: Login | undefined;
  readonly headers?: Readonly<Record<string, string>>;
  /** Makes the request a POST. It must be safe to repeat. */
  readonly body?: string | undefined;
  /** The limit on the response's size, after decompression. */
  readonly maxBytes: number;
  /** A distribution: never decompressed, few at a time, and bound by stalls rather than by a deadline. */
  readonly isDownload?: boolean;
  /** Part of a distribution: never decompressed and bound by stalls, but as many at a time as pages. */
  readonly isVerbatim?: boolean;
  /** Runs once per attempt. An InputError is final; any other error is retried. */
  read(answer: Answer): Promise<T>;
}

export type Fetched<T> = { readonly value: T } | Gap;

/** The body of an error or redirect is read, if it is short, so that its connection can be used again. */
const MAX_DISCARDED_BYTES = 128 * 1024;

const OUT_OF_TIME: Gap = {
  code: "out-of-time",
  retry: "later",
  message: `the audit ran past its limit of ${LIMITS.totalSeconds} seconds`,
};

/** How long to wait after a failed attempt if the server does not say. The random part spreads the retries out. */
const backoffSeconds = (attempt: number): number => 0.25 * attempt ** 2 * (1 + Math.random() / 2);

const isDistribution = <T>({ isDownload, isVerbatim }: Fetch<T>): boolean => Boolean(isDownload || isVerbatim);

/**
 * How long to wait for the response to begin. A mirror such as Nexus stores a whole distribution before it answers,
 * and OSV may work on a batch of queries for 35 seconds.
 */
const firstByteSeconds = <T>(fetch: Fetch<T>): number =>
  isDistribution(fetch) || fetch.body !== undefined ? LIMITS.firstByteSeconds : LIMITS.stallSeconds;

export const readAll = async ({ whole }: Answer): Promise<Buffer> => (await whole()).bytes;

/** The body of an answer that should be JSON. A firewall's or a portal's web page can have status 200 too. */
export async function readJsonText(answer: Answer): Promise<string> {
  const text = (await readAll(answer)).toString();
  if (/json/i.test(answer.header("content-type"))) return text;
  throw new InputError("the response is a web page or other text, rather than JSON");
}

function answerFrom<T>(exchange: Exchange, { status, header }: Head, url: URL, fetch: Fetch<T>): Answer {
  const isCompressed = !isDistribution(fetch) && /^(x-)?gzip$/i.test(header("content-encoding"));
  const { maxBytes } = fetch;
  return {
    url: url.href,
    status,
    isFramed: header("content-length") !== "" || /chunked/i.test(header("transfer-encoding")),
    header,
    whole: async () => bodyOf(await exchange.bytes(), isCompressed, maxBytes),
    stream: () => exchange.stream(),
  };
}

/** Requests with deadlines, bounded retries and size caps. Failure is a value. */
export class Http {
  /** How many requests have ended, for showing progress. */
  finished = 0;
  hasUsedLogin = false;
  private readonly env: NodeJS.ProcessEnv;
  private readonly userAgent: string;
  private readonly hasProxyLogin: boolean;
  private readonly deadline: AbortSignal;
  private readonly dispatchers = new Map<string, Dispatcher>();
  private readonly origins = new Map<string, Origin>();
  private readonly requests = pLimit(LIMITS.parallelRequests);
  private readonly downloads = pLimit(LIMITS.parallelDownloads);

  constructor(env: NodeJS.ProcessEnv, deadline: AbortSignal) {
    this.env = env;
    this.userAgent = userAgent(env);
    this.hasProxyLogin = hasProxyLogin(env);
    this.deadline = deadline;
    deadline.addEventListener("abort", () => this.close());
  }

  dispatcher(protocol: string): Dispatcher {
    return cached(this.dispatchers, protocol, () => createDispatcher(this.env, protocol === "https:"));
  }

  async close(): Promise<void> {
    await Promise.all([...this.dispatchers.values()].map((dispatcher) => dispatcher.destroy()));
  }

  /** Runs `read` under the limit on parallel downloads, for a response that turns out to be a whole distribution. */
  asDownload<T>(read: () => Promise<T>): Promise<T> {
    return this.downloads(read);
  }

  request<T>(fetch: Fetch<T>): Promise<Fetched<T>> {
    const name = parseUrl(fetch.url)?.origin ?? "";
    const origin = cached(this.origins, name, () => new Origin(name, this.deadline));
    const limit = fetch.isDownload ? this.downloads : this.requests;
    const run = (): Promise<Fetched<T>> => limit(() => this.retrying(fetch, origin));
    // Many tries of a wrong password can lock the account, so one request tests it first.
    return this.hasProxyLogin ? origin.afterFirstRequest(run) : run();
  }

  /** Repeats the request until it is answered or has used up its attempts. */
  private async retrying<T>(fetch: Fetch<T>, origin: Origin): Promise<Fetched<T>> {
    let attempts = 0;
    let answersAtLastTurn = origin.answers;
    for (;;) {
      if (origin.isSlowed) await origin.turn();
      if (this.deadline.aborted) return OUT_OF_TIME;
      if (origin.outage) return origin.outage;
      const sentAt = performance.now();
      const result = await this.attempt(fetch);
      this.finished++;
      this.hasUsedLogin ||= fetch.login !== undefined;
      if (!("waitSeconds" in result)) {
        if (isGap(result) && isProxyLoginRefusal(result)) origin.giveUp(result);
        else origin.noteAnswer();
        return result;
      }

      const isRateLimit = result.response?.status === 429;
      const isWaitTooLong = (result.waitSeconds ?? 0) > LIMITS.retryAfterSeconds;
      if (isRateLimit && !isWaitTooLong) origin.noteRateLimit(result, sentAt, result.waitSeconds ?? 0);
      // An origin that answers other requests is not failing: this one only came too soon.
      const wasTooSoon = isRateLimit && origin.answers > answersAtLastTurn;
      answersAtLastTurn = origin.answers;
      attempts = wasTooSoon ? 0 : attempts + 1;
      if (attempts >= LIMITS.attempts || isWaitTooLong) {
        origin.noteFailure(result);
        return result;
      }
      await sleep((result.waitSeconds ?? backoffSeconds(Math.max(attempts, 1))) * 1000);
    }
  }

  private send<T>(url: URL, fetch: Fetch<T>): Exchange {
    const exchange = new Exchange(fetch.maxBytes);
    const headers = {
      "user-agent": this.userAgent,
      "accept-encoding": isDistribution(fetch) ? "identity" : "gzip",
      ...fetch.headers,
      ...(fetch.login?.origin === url.origin && { authorization: fetch.login.authorization }),
    };
    this.dispatcher(url.protocol).dispatch(
      {
        origin: url.origin,
        path: url.pathname + url.search,
        method: fetch.body === undefined ? "GET" : "POST",
        body: fetch.body,
        headers,
        headersTimeout: firstByteSeconds(fetch) * 1000,
      },
      exchange,
    );
    return exchange;
  }

  private async attempt<T>(fetch: Fetch<T>): Promise<Fetched<T> | FailedAttempt> {
    let exchange: Exchange | undefined;
    const giveUp = (): void =>
      exchange?.stop(new Error(`the response took more than ${LIMITS.requestSeconds} seconds`));
    const timer = isDistribution(fetch) ? undefined : setTimeout(giveUp, LIMITS.requestSeconds * 1000);
    try {
      let url = parseUrl(fetch.url);
      for (let hops = 0; hops <= LIMITS.redirects; hops++) {
        if (!isHttp(url)) throw new InputError("the URL, or one that it redirects to, is not http or https");
        exchange = this.send(url, fetch);
        const head = await exchange.head();
        const { status, header } = head;
        if (status === 200 || (status === 206 && fetch.headers?.range))
          return { value: await fetch.read(answerFrom(exchange, head, url, fetch)) };
        await exchange.discard(MAX_DISCARDED_BYTES);
        if (status < 300 || status > 399 || !header("location")) return refusal(fetch.url, head, url.href);
        const next = parseUrl(header("location"), url.href);
        if (url.protocol === "https:" && next?.protocol === "http:")
          throw new InputError("the server redirects from https to http");
        url = next;
      }
      throw new InputError(`the server redirects more than ${LIMITS.redirects} times`);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      return failure(fetch.url, error, firstByteSeconds(fetch));
    } finally {
      clearTimeout(timer);
      exchange?.stop();
    }
  }
}
