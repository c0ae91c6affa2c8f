// Describes a request that failed, and decides whether it is worth another attempt.

import { causedBy, type Gap, InputError, messageOf, type Problem } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { quote } from "../text/phrase.ts";
import { originOf, urlLocation } from "../text/url.ts";
import type { Head } from "./exchange.ts";

/** An attempt that failed in a way that is worth another. */
export interface FailedAttempt extends Gap {
  /** How long the server asks us to wait, if it says. */
  readonly waitSeconds: number | undefined;
}

function retryAfterSeconds(header: string): number | undefined {
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

function describeError(error: unknown): string {
  const { code, cause } = Object(error);
  if (/CONTENT_LENGTH|UND_ERR_SOCKET|Z_BUF/.test(code)) return "the response was cut off";
  if (error instanceof SyntaxError) return "the response is not JSON";
  const hint = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)
    ? "; if the server uses a private certificate authority, set `SSL_CERT_FILE` to its certificate"
    : "";
  return (messageOf(cause ?? error) || String(code)) + hint;
}

const isWorthRetrying = (status: number): boolean =>
  status === 408 || status === 429 || (status >= 500 && status !== 501);

/** The gap for a request that the proxy would not pass on. It has no `response`, since the server never saw it. */
function proxyRefusal(url: string, status: number): Gap | FailedAttempt {
  const location = urlLocation(url);
  const hint = status === 407 ? "; check the login in `https_proxy` or `http_proxy`" : "";
  const cause: Problem = { code: "proxy-refused", values: [status], message: `the proxy answered ${status}${hint}` };
  const gap: Gap = {
    code: "request-failed",
    values: [location],
    message: `${quote(location)} could not be read: ${cause.message}`,
    cause,
    retry: "after-repair",
    origin: originOf(url),
  };
  return isWorthRetrying(status) ? { ...gap, retry: "later", waitSeconds: undefined } : gap;
}

export const isProxyLoginRefusal = ({ cause }: Gap): boolean =>
  cause?.code === "proxy-refused" && cause.values?.[0] === 407;

/** The status with which a proxy refused a request. undici 7.30.5 states it only in the error's message. */
function proxyStatusIn(error: unknown): number | undefined {
  const status = /^Proxy (?:response|Authentication Required) \((\d{3})\)/.exec(messageOf(error))?.[1];
  return status === undefined ? undefined : Number(status);
}

/** The gap for an answer whose status is neither a success nor a redirect. `finalUrl` is the one that gave it. */
export function refusal(url: string, { status, header }: Head, finalUrl: string): Gap | FailedAttempt {
  if (status === 407) return proxyRefusal(url, status);
  // Without its query, which for signed storage is a secret.
  const location = urlLocation(url);
  const gap: Gap = {
    code: "http-status",
    values: [location, status],
    message: `${quote(location)} answered ${status}`,
    retry: "after-repair",
    origin: originOf(url),
    response: { status, url: finalUrl },
  };
  return isWorthRetrying(status)
    ? { ...gap, retry: "later", waitSeconds: retryAfterSeconds(header("retry-after")) }
    : gap;
}

/** The problem, if the error is one of undici's timeouts. */
function silence(error: unknown, firstByteSeconds: number): Problem | undefined {
  const { code } = Object(error);
  if (!/TIMEOUT/.test(code)) return undefined;
  const seconds = code === "UND_ERR_HEADERS_TIMEOUT" ? firstByteSeconds : LIMITS.stallSeconds;
  return { code: "no-response", message: `no data arrived for ${seconds} seconds` };
}

export const isTimeout = ({ cause }: Gap): boolean => cause?.code === "no-response";

/** The gap for a request that threw. An InputError is about the answer's content, so another attempt would not help. */
export function failure(url: string, error: unknown, firstByteSeconds: number): Gap | FailedAttempt {
  const proxyStatus = proxyStatusIn(error);
  if (proxyStatus !== undefined) return proxyRefusal(url, proxyStatus);
  const location = urlLocation(url);
  const cause = silence(error, firstByteSeconds);
  const problem: Problem = {
    code: "request-failed",
    values: [location],
    message: `${quote(location)} could not be read: ${cause?.message ?? describeError(error)}`,
  };
  const origin = originOf(url);
  if (error instanceof InputError) return { ...causedBy(error.gap, problem), origin };
  return { ...problem, cause, origin, retry: "later", waitSeconds: undefined };
}
