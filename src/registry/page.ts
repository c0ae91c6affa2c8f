// What a page of the Simple API says, and the reader of its HTML form.

import * as v from "valibot";
import { InputError } from "../errors.ts";
import type { Hash } from "../lock/model.ts";
import { parseFilename } from "../packaging/filename.ts";
import { normalizeName } from "../packaging/name.ts";
import { quote } from "../text/phrase.ts";
import { parseUrl, urlFilename, urlLocation } from "../text/url.ts";

/** What an index says about a file. Undefined means that it does not say. */
export interface ListedFile {
  readonly name: string;
  readonly url: string;
  readonly hashes: readonly Hash[];
  readonly size: number | undefined;
  /** Whole seconds since 1970. */
  readonly uploadTime: number | undefined;
  /** The digits that the index gives after the point of that time's seconds. */
  readonly uploadFraction?: string | undefined;
  readonly requiresPython: string | undefined;
  /** Set if the file is yanked: the reason, which may be empty. */
  readonly yanked: string | undefined;
  /** The hashes of `<url>.metadata`, if the index offers it. */
  readonly metadata: readonly Hash[] | undefined;
  readonly provenance: string | undefined;
  /** Keeps this file's fields in memory, so that reading them later does not decompress the page again. */
  keep?(): void;
}

export interface Page {
  readonly files: readonly ListedFile[];
  /** PEP 792. */
  readonly status: string | undefined;
  readonly statusReason: string | undefined;
  /** False if a file without provenance may only mean that the index does not pass provenance on. */
  readonly statesProvenance: boolean;
  /** PyPI's software wrote the page, so the index should have a release API too. */
  readonly isFromPypi: boolean;
}

/**
 * File endings of distributions. Includes the installer formats of old releases, which Poetry's and PDM's locks list
 * too.
 */
const DISTRIBUTION = /\.(whl|zip|egg|exe|msi|rpm|deb|dmg|tgz|tbz|txz|tar(\.\w+)?)$/i;

export function hashesOf(digests: Readonly<Record<string, string | null | undefined>>): Hash[] {
  return Object.entries(digests).flatMap(([algorithm, digest]) =>
    digest ? { algorithm: algorithm.toLowerCase(), digest: digest.toLowerCase() } : [],
  );
}

/** Parses hashes of the form `sha256=…`, as in a link's fragment. */
export function hashesIn(text: string): Hash[] {
  const pairs = [...text.matchAll(/(?:^|[#&])(md5|sha\w+|blake\w+)=([0-9a-f]+)/gi)];
  return hashesOf(Object.fromEntries(pairs.map(([, algorithm, digest]) => [algorithm, digest])));
}

/**
 * The value, if it is positive. Proxies write zero or less for the size and time of a file that they have not fetched
 * yet.
 */
export const stated = (value: number | null | undefined): number | undefined =>
  value && value > 0 ? value : undefined;

/** Parses a timestamp into seconds since 1970. One without an offset is in UTC, whatever this machine's zone. */
export function secondsOf(time: string | null | undefined): number | undefined {
  if (!time || !/^\d{4}-\d\d-\d\d/.test(time)) return undefined;
  return stated(Math.floor(Date.parse(/[T ][\d:.]+$/.test(time) ? `${time}Z` : time) / 1000));
}

export const absolute = (link: string, base: string): string =>
  /^https?:\/\//.test(link) ? link : (parseUrl(link, base)?.href ?? link);

export function requireKnownVersion(version: string | undefined): void {
  if (version && !version.startsWith("1."))
    throw new InputError(`the index uses version ${quote(version)} of the Simple API, and only 1.x is supported`);
}

export function parseJson<T extends v.GenericSchema>(schema: T, text: string): v.InferOutput<T> {
  // A syntax error is not an InputError, so that it is retried: the answer may have been cut off.
  const result = v.safeParse(schema, JSON.parse(text), { abortEarly: true });
  if (result.success) return result.output;
  throw new InputError(
    `the response's JSON has a missing or invalid value at ${quote(v.getDotPath(result.issues[0]) ?? "the top")}`,
  );
}

interface Markup {
  /** With absolute links. */
  readonly anchors: readonly Readonly<Record<string, string | undefined>>[];
  readonly base: string;
  readonly meta: ReadonlyMap<string | undefined, string | undefined>;
  readonly asksForPassword: boolean;
}

async function readMarkup(text: string, pageUrl: string): Promise<Markup> {
  const { Parser } = await import("htmlparser2");
  const anchors: Record<string, string | undefined>[] = [];
  const meta = new Map<string | undefined, string | undefined>();
  let baseLink: string | undefined;
  let asksForPassword = false;
  new Parser({
    onopentag(tag, attributes) {
      if (tag === "a" && attributes.href) anchors.push(attributes);
      if (tag === "base") baseLink ??= attributes.href;
      if (tag === "meta") meta.set(attributes.name, attributes.content);
      if (tag === "input") asksForPassword ||= attributes.type?.toLowerCase() === "password";
    },
  }).end(text);
  const base = absolute(baseLink ?? pageUrl, pageUrl);
  for (const anchor of anchors) anchor.href = absolute(anchor.href?.trim() ?? "", base);
  return { anchors, base, meta, asksForPassword };
}

/** The projects that an index's root page links to. */
export async function parseRootPage(text: string, pageUrl: string): Promise<Set<string>> {
  const { anchors, asksForPassword } = await readMarkup(text, pageUrl);
  const root = urlLocation(pageUrl).replace(/[^/]*$/, "");
  const links = asksForPassword ? [] : anchors.map(({ href = "" }) => urlLocation(href));
  const names = links.flatMap(
    (link) => (link.startsWith(root) && /^([\w.-]+)\/$/.exec(link.slice(root.length))?.[1]) || [],
  );
  return new Set(names.map(normalizeName));
}

/**
 * Parses an HTML page of the Simple API. `project` is undefined for a flat (find-links) page, which lists many
 * projects.
 */
export async function parseHtmlPage(text: string, pageUrl: string, project?: string): Promise<Page> {
  const { anchors, base, meta, asksForPassword } = await readMarkup(text, pageUrl);
  const files = anchors.flatMap((anchor): ListedFile[] => {
    const [url = "", fragment = ""] = (anchor.href ?? "").split("#");
    const name = urlFilename(url);
    const sidecar = anchor["data-core-metadata"] ?? anchor["data-dist-info-metadata"];
    const provenance = anchor["data-provenance"];
    if (!DISTRIBUTION.test(name)) return [];
    return [
      {
        name,
        url,
        hashes: hashesIn(fragment),
        size: stated(Number(anchor["data-size"])),
        uploadTime: secondsOf(anchor["data-upload-time"]),
        requiresPython: anchor["data-requires-python"],
        yanked: anchor["data-yanked"],
        metadata: sidecar === undefined || sidecar === "false" ? undefined : hashesIn(sidecar),
        provenance: provenance ? absolute(provenance, base) : undefined,
      },
    ];
  });
  const version = meta.get("pypi:repository-version");
  const status = meta.get("pypi:project-status");
  requireKnownVersion(version);
  // A login or maintenance page answers 200 too, and must not read as "every file was deleted".
  const isOwn = ({ name }: ListedFile): boolean =>
    project === undefined
      ? !asksForPassword && parseFilename(name) !== undefined
      : normalizeName(name).startsWith(`${project}-`);
  if (!files.some(isOwn) && !version && !status && !/>\s*links for /i.test(text))
    throw new InputError(
      asksForPassword ? "the response is a login page" : "the response is a web page that lists no wheel or sdist",
    );
  return {
    files,
    status,
    statusReason: meta.get("pypi:project-status-reason"),
    statesProvenance: Number(version?.split(".")[1]) >= 3 || files.some(({ provenance }) => provenance),
    isFromPypi: false,
  };
}
