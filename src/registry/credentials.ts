import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { once } from "../collections.ts";
import { percentDecode } from "../text/url.ts";
import type { Login } from "./http.ts";

interface Pair {
  readonly user: string;
  readonly password: string;
}

/** What a locker leaves in a URL where the secret was. */
const PLACEHOLDER = /^(\$\{\w+\}|\*+)$/;

/** The logins in a netrc file, by host. A `default` entry is ignored, because it would be sent to every index. */
export function parseNetrc(text: string): Map<string, Pair> {
  const body = text.replace(/^\s*macdef\b.*\n(.+\n?)*/gm, "").replace(/^\s*#.*$/gm, "");
  const tokens = [...body.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g)].map(
    ([whole, quoted]) => quoted?.replace(/\\(.)/g, "$1") ?? whole,
  );
  const machines = new Map<string, Pair>();
  let current = { user: "", password: "" };
  for (let at = 0; at < tokens.length; at++) {
    const keyword = tokens[at];
    const value = keyword === "default" ? "" : (tokens[++at] ?? "");
    if (keyword === "machine" || keyword === "default") current = { user: "", password: "" };
    if (keyword === "machine" && !machines.has(value.toLowerCase())) machines.set(value.toLowerCase(), current);
    if (keyword === "login" || keyword === "user") current.user = value;
    if (keyword === "password") current.password = value;
  }
  return machines;
}

function readNetrc(env: NodeJS.ProcessEnv): Map<string, Pair> {
  for (const path of env.NETRC ? [env.NETRC] : [".netrc", "_netrc"].map((name) => join(homedir(), name))) {
    try {
      return parseNetrc(readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
    } catch {
      // Most machines have none.
    }
  }
  return new Map();
}

/** Finds each trusted index's login, and remembers the secrets so that no output shows them. */
export class Credentials {
  readonly secrets = new Set<string>();
  private readonly env: NodeJS.ProcessEnv;
  private readonly netrc: () => Map<string, Pair>;

  constructor(env: NodeJS.ProcessEnv) {
    this.env = env;
    this.netrc = once(() => readNetrc(env));
  }

  /**
   * An index's login: from one of its URLs, else from `UV_INDEX_<NAME>_USERNAME` and `_PASSWORD`, else from netrc.
   * `<NAME>` is formed as in uv 0.12.5, `IndexName::to_env_var`.
   */
  loginFor(urls: readonly [URL, ...URL[]], names: readonly string[]): Login | undefined {
    const [url] = urls;
    const written = (text: string): string => (PLACEHOLDER.test(percentDecode(text)) ? "" : percentDecode(text));
    const inUrls = urls.map(({ username, password }) => ({ user: written(username), password: written(password) }));
    const inVariables = names.map((name) => {
      const prefix = `UV_INDEX_${name.toUpperCase().replace(/[^A-Z0-9]/g, "_")}`;
      const user = this.env[`${prefix}_USERNAME`] || (inUrls.find((each) => each.user)?.user ?? "");
      return { user, password: this.env[`${prefix}_PASSWORD`] ?? "" };
    });
    const offered = [...inUrls, ...inVariables, this.netrc().get(url.hostname)];
    const pair = offered.find((each) => each?.password) ?? offered.find((each) => each?.user);
    if (!pair) return undefined;
    const encoded = Buffer.from(`${pair.user}:${pair.password}`).toString("base64");
    for (const secret of [pair.password || pair.user, encodeURIComponent(pair.password), encoded].filter(Boolean))
      this.secrets.add(secret);
    return { origin: url.origin, authorization: `Basic ${encoded}`, hasPassword: pair.password !== "" };
  }
}
