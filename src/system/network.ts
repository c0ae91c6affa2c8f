import { readFileSync } from "node:fs";
import { createSecureContext, rootCertificates } from "node:tls";
import type { Dispatcher } from "undici";
import connect from "undici/lib/api/api-connect.js";
import EnvHttpProxyAgent from "undici/lib/dispatcher/env-http-proxy-agent.js";
import Pool from "undici/lib/dispatcher/pool.js";
import { unique } from "../collections.ts";
import { messageOf, UsageError } from "../errors.ts";
import { LIMITS } from "../limits.ts";

const CA_VARIABLES = ["SSL_CERT_FILE", "REQUESTS_CA_BUNDLE", "PIP_CERT"];

function extraAuthorities(env: NodeJS.ProcessEnv): string[] {
  if (CA_VARIABLES.every((name) => !env[name])) return [];
  // Giving Node a list replaces its own, so its own variable has to be read too.
  const paths = unique([...CA_VARIABLES, "NODE_EXTRA_CA_CERTS"].flatMap((name) => env[name] || []));
  return paths.map((path) => {
    try {
      return readFileSync(path, "utf8");
    } catch (error) {
      throw new UsageError(
        `A certificate file named in SSL_CERT_FILE, REQUESTS_CA_BUNDLE, PIP_CERT or NODE_EXTRA_CA_CERTS cannot be read: ${messageOf(error)}`,
      );
    }
  });
}

const variable = (env: NodeJS.ProcessEnv, name: string): string | undefined =>
  env[name] || env[name.toUpperCase()] || undefined;

/** The proxy's URL for one scheme, or "" if there is none. */
function proxyUrl(env: NodeJS.ProcessEnv, name: "http_proxy" | "https_proxy"): string {
  const url = variable(env, name) ?? variable(env, "all_proxy") ?? "";
  return url === "" || url.includes("://") ? url : `http://${url}`;
}

export const hasProxyLogin = (env: NodeJS.ProcessEnv): boolean =>
  proxyUrl(env, "http_proxy").includes("@") || proxyUrl(env, "https_proxy").includes("@");

/** Connects through the environment's proxy. `secure` also loads its certificate authorities, which takes a while. */
export function createDispatcher(env: NodeJS.ProcessEnv, secure: boolean): Dispatcher {
  const extra = secure ? extraAuthorities(env) : [];
  const timeout = LIMITS.stallSeconds * 1000;
  const tls = {
    timeout,
    // undici 7.30.5 never replaces a dead HTTP/2 connection, and fails every request in flight on GOAWAY.
    allowH2: false,
    ...(extra.length > 0 && { secureContext: createSecureContext({ ca: [...rootCertificates, ...extra] }) }),
  };
  try {
    return new EnvHttpProxyAgent({
      // undici would fall back on `http_proxy` for https, which pip and uv do not.
      httpProxy: secure && !proxyUrl(env, "https_proxy") ? "" : proxyUrl(env, "http_proxy"),
      httpsProxy: proxyUrl(env, "https_proxy"),
      noProxy: variable(env, "no_proxy") ?? "",
      proxyTunnel: false,
      // The connection to the proxy has timeouts of its own.
      clientFactory: (origin, options) =>
        Object.assign(new Pool(origin, { ...options, headersTimeout: timeout }), { connect }),
      factory: (origin, options) => new Pool(origin, { ...options, connections: LIMITS.parallelRequests }),
      connect: tls,
      requestTls: tls,
      proxyTls: tls,
      headersTimeout: timeout,
      bodyTimeout: timeout,
    });
  } catch (error) {
    throw new UsageError(`The proxy named in HTTPS_PROXY, HTTP_PROXY or ALL_PROXY cannot be used: ${messageOf(error)}`);
  }
}
