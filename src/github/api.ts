import { retry } from "@octokit/plugin-retry";
import { throttling } from "@octokit/plugin-throttling";
import { Octokit } from "@octokit/rest";
import { fetch, type RequestInit, Response } from "undici";
import * as v from "valibot";
import { messageOf } from "../errors.ts";
import { createDispatcher } from "../system/network.ts";
import { timeText } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";
import { userAgent } from "../version.ts";
import type { RunContext } from "./context.ts";

/** GitHub could not be read or written. Never an InputError: it says nothing about the pull request. */
export class GitHubError extends Error {
  readonly status: number | undefined;
  private readonly isRateLimit: boolean;

  constructor(message: string, status?: number, isRateLimit = false) {
    super(message);
    this.status = status;
    this.isRateLimit = isRateLimit;
  }

  /**
   * Whether GitHub will refuse the request again: because of an IP allow list (403), a comparison that is too large (422)
   * or a legal block (451).
   */
  get isPermanent(): boolean {
    return [403, 422, 451].includes(this.status ?? 0) && !this.isRateLimit;
  }

  /**
   * Whether the token lacks a permission. A 403 can also mean a rate limit or a locked conversation, and GitHub gives
   * no code to tell them apart, so this matches on its text.
   */
  get lacksPermission(): boolean {
    return this.status === 403 && /not accessible by/i.test(this.message);
  }
}

export type Parameters = Readonly<Record<string, unknown>>;

export const Sha = v.pipe(v.string(), v.regex(/^[0-9a-f]{40}([0-9a-f]{24})?$/));

const REQUEST_SECONDS = 60;
const MAX_WAIT_SECONDS = 90;
const RETRIES = 2;
const PAGE_SIZE = 100;
const MAX_PAGES = 100;

type Headers = Readonly<Partial<Record<string, string>>>;

const isExhausted = (headers: Headers): boolean => headers["x-ratelimit-remaining"] === "0";

/** Whether a refusal is for a rate limit. A secondary limit may show only in the message. */
const isRateLimit = (headers: Headers, message: string): boolean =>
  isExhausted(headers) || "retry-after" in headers || /rate limit|abuse detection/i.test(message);

/** A clause on when the token's requests are renewed. Empty unless they are used up. */
function resetTimeIn(headers: Headers): string {
  const reset = headers["x-ratelimit-reset"] ?? "";
  return isExhausted(headers) && /^\d{1,10}$/.test(reset)
    ? `; the limit resets at ${quote(timeText(Number(reset)))}`
    : "";
}

/** One repository's REST API. Every answer is checked against a schema, so an empty one is an error. */
export class GitHub {
  readonly context: RunContext;
  private readonly octokit: Octokit;
  private readonly token: string;

  constructor(token: string, context: RunContext, env: NodeJS.ProcessEnv) {
    const { apiUrl } = context;
    this.context = context;
    this.token = token;
    const dispatcher = createDispatcher(env, apiUrl.startsWith("https:"));
    // Octokit reads a body that breaks off as an empty one. Read here, it is a failure, and is retried.
    const fetchWhole = async (url: string, init: RequestInit): Promise<Response> => {
      const response = await fetch(url, { ...init, dispatcher, signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) });
      const body = await response.arrayBuffer();
      return new Response(body.byteLength > 0 ? body : null, response);
    };
    const mayWait = (seconds: number, _request: unknown, _octokit: unknown, retries: number): boolean =>
      seconds <= MAX_WAIT_SECONDS && retries < RETRIES;
    const silent = (): void => {};
    this.octokit = new (Octokit.plugin(retry, throttling))({
      auth: token,
      baseUrl: apiUrl.replace(/\/$/, ""),
      userAgent: userAgent(env),
      request: { fetch: fetchWhole },
      retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451] },
      throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
      log: { debug: silent, info: silent, warn: silent, error: silent },
    });
  }

  /** Sends one request. `route` is relative to the repository unless it starts with a slash or is a URL. */
  private async send(
    method: string,
    route: string,
    parameters: Parameters,
    isRepeatable = true,
  ): Promise<{ data: unknown; hasNext: boolean }> {
    const isOwn = !/^(\/|https?:)/.test(route);
    try {
      const { data, headers } = await this.octokit.request(
        `${method} ${isOwn ? "/repos/{owner}/{repo}/" : ""}${route}`,
        {
          ...(isOwn && this.context.repository),
          ...parameters,
          headers: { "x-github-api-version": "2022-11-28" },
          // Always an object of its own: the retry plugin counts attempts in it, and would otherwise share one count.
          request: isRepeatable ? {} : { retries: 0 },
        },
      );
      return { data, hasNext: /rel="next"/.test(headers.link ?? "") };
    } catch (error) {
      const { status, response } = Object(error);
      const outcome = response ? `answered ${status}` : "failed";
      // A proxy's error page may repeat the request's headers, and the runner masks nothing in a comment.
      const cause = messageOf(error).replaceAll(this.token, "***");
      const headers: Headers = Object(response?.headers);
      throw new GitHubError(
        `GitHub ${outcome} on ${quote(`${method} ${route}`)}: ${quote(cause, 200)}${resetTimeIn(headers)}`,
        response ? status : undefined,
        isRateLimit(headers, cause),
      );
    }
  }

  private checked<T extends v.GenericSchema>(schema: T, route: string, data: unknown): v.InferOutput<T> {
    const result = v.safeParse(schema, data, { abortEarly: true });
    if (result.success) return result.output;
    throw new GitHubError(
      `GitHub's answer to ${quote(route)} is empty, cut off or malformed at ${quote(v.getDotPath(result.issues[0]) ?? "the top")}`,
    );
  }

  async get<T extends v.GenericSchema>(
    schema: T,
    route: string,
    parameters: Parameters = {},
  ): Promise<v.InferOutput<T>> {
    return this.checked(schema, `GET ${route}`, (await this.send("GET", route, parameters)).data);
  }

  async query<T extends v.GenericSchema>(schema: T, query: string, variables: Parameters): Promise<v.InferOutput<T>> {
    const { data } = await this.send("POST", this.context.graphqlUrl, { query, variables });
    return this.checked(schema, "a GraphQL query", Object(data).data);
  }

  /** Stores a blob, tree or commit, and returns its id. */
  async store(route: string, parameters: Parameters): Promise<string> {
    return this.checked(v.object({ sha: Sha }), `POST ${route}`, (await this.send("POST", route, parameters)).data).sha;
  }

  /** Fetches a list page by page. `key` names the array, if the response wraps it in an object. */
  async *pages<T extends v.GenericSchema>(
    item: T,
    route: string,
    parameters: Parameters = {},
    key?: string,
  ): AsyncGenerator<v.InferOutput<T>[]> {
    for (let page = 1; page <= MAX_PAGES; page++) {
      const { data, hasNext } = await this.send("GET", route, { ...parameters, per_page: PAGE_SIZE, page });
      yield this.checked(v.array(item), `GET ${route}`, key === undefined ? data : Object(data)[key]);
      if (!hasNext) return;
    }
    throw new GitHubError(`${quote(`GET ${route}`)} has more than ${MAX_PAGES * PAGE_SIZE} items`);
  }

  /** Fetches every page of a list. */
  async list<T extends v.GenericSchema>(
    item: T,
    route: string,
    parameters: Parameters = {},
    key?: string,
  ): Promise<v.InferOutput<T>[]> {
    const items: v.InferOutput<T>[] = [];
    for await (const page of this.pages(item, route, parameters, key)) items.push(...page);
    return items;
  }

  /** Sends a write that is safe to repeat, and retries it on failure. */
  async write(method: "POST" | "PATCH" | "DELETE", route: string, parameters: Parameters): Promise<void> {
    await this.send(method, route, parameters);
  }

  /** Sends a POST without retries, since it may have taken effect even if its response was lost. */
  async writeOnce(route: string, parameters: Parameters): Promise<void> {
    await this.send("POST", route, parameters, false);
  }
}

/** For `.catch`: the error as a value, if it is GitHub's. */
export function asRefusal(error: unknown): GitHubError {
  if (error instanceof GitHubError) return error;
  throw error;
}
