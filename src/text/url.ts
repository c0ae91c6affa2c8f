import { cached } from "../collections.ts";
export function parseUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

export function isHttp(url: URL | undefined): url is URL {
  return url?.protocol === "https:" || url?.protocol === "http:";
}

export function isLoopback(url: URL): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
}

export function percentDecode(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}

/** The last part of a URL's path, decoded. */
export function urlFilename(url: string): string {
  const path = url.split(/[?#]/, 1)[0] ?? "";
  return percentDecode(path.slice(path.lastIndexOf("/") + 1));
}

export function originOf(url: string): string {
  return parseUrl(url)?.origin ?? url;
}

/** One spelling for each location: no credentials, query or fragment, and `%2B` equal to `+`. */
export function urlLocation(text: string): string {
  const url = parseUrl(text);
  if (!url) return text;
  const segments = url.pathname.split("/").map((segment) => percentDecode(segment).replaceAll("/", "%2F"));
  return `${url.protocol}//${url.host}${segments.join("/")}`;
}

const indexKeys = new Map<string, string>();

/** Identifies an index by its whole URL, since one host can serve several. */
export function indexKey(url: string): string {
  return cached(indexKeys, url, () => urlLocation(url).replace(/\/$/, ""));
}
