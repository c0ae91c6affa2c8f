import * as v from "valibot";
import { InputError } from "../errors.ts";
import type { Hash } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { parseUrl, urlFilename } from "../text/url.ts";

/** What an index says about a file. Undefined means that it does not say. */
export interface ListedFile {
  readonly name: string;
  readonly url: string;
  readonly hashes: readonly Hash[];
  readonly size: number | undefined;
  /** Whole seconds since 1970. */
  readonly uploadTime: number | undefined;
  readonly requiresPython: string | undefined;
  /** The reason, which may be empty. */
  readonly yanked: string | undefined;
  /** The hashes of `<url>.metadata`, if the index offers it. */
  readonly metadata: readonly Hash[] | undefined;
  readonly provenance: string | undefined;
}

export interface Page {
  readonly files: readonly ListedFile[];
  /** PEP 792. */
  readonly status: string | undefined;
  readonly statusReason: string | undefined;
  /** False if a file without provenance may only mean that the index does not pass provenance on. */
  readonly statesProvenance: boolean;
}

const Digests = v.record(v.string(), v.nullish(v.string()));
const Sidecar = v.nullish(v.union([v.boolean(), Digests]));
const Status = v.object({ status: v.nullish(v.string()), reason: v.nullish(v.string()) });

const JsonPage = v.object({
  meta: v.optional(v.object({ "api-version": v.optional(v.string()) })),
  "project-status": v.nullish(Status),
  files: v.array(
    v.object({
      filename: v.string(),
      url: v.string(),
      hashes: v.nullish(Digests),
      size: v.nullish(v.number()),
      "upload-time": v.nullish(v.string()),
      "requires-python": v.nullish(v.string()),
      yanked: v.nullish(v.union([v.boolean(), v.string()])),
      "core-metadata": Sidecar,
      "dist-info-metadata": Sidecar,
      provenance: v.nullish(v.string()),
    }),
  ),
});

export function hashesOf(digests: Readonly<Record<string, string | null | undefined>>): Hash[] {
  return Object.entries(digests).flatMap(([algorithm, digest]) =>
    digest ? { algorithm: algorithm.toLowerCase(), digest: digest.toLowerCase() } : [],
  );
}

/** `sha256=…`, as in a link's fragment. */
function hashesIn(text: string): Hash[] {
  const pairs = [...text.matchAll(/(?:^|[#&])(md5|sha\w+|blake\w+)=([0-9a-f]+)/gi)];
  return hashesOf(Object.fromEntries(pairs.map(([, algorithm, digest]) => [algorithm, digest])));
}

function secondsOf(time: string | null | undefined): number | undefined {
  const milliseconds = time ? Date.parse(/T[\d:.]+$/.test(time) ? `${time}Z` : time) : Number.NaN;
  return Number.isNaN(milliseconds) ? undefined : Math.floor(milliseconds / 1000);
}

const absolute = (link: string, base: string): string =>
  /^https?:\/\//.test(link) ? link : (parseUrl(link, base)?.href ?? link);

function requireKnownVersion(version: string | undefined): void {
  if (version && !version.startsWith("1.")) throw new InputError(`it uses version ${quote(version)} of the Simple API`);
}

export function parseJson<T extends v.GenericSchema>(schema: T, text: string): v.InferOutput<T> {
  // A syntax error is not an InputError, so that it is retried: the answer may have been cut off.
  const result = v.safeParse(schema, JSON.parse(text), { abortEarly: true });
  if (result.success) return result.output;
  throw new InputError(
    `its JSON is not of the expected shape at ${quote(v.getDotPath(result.issues[0]) ?? "the top")}`,
  );
}

export function parseJsonPage(text: string, base: string): Page {
  const page = parseJson(JsonPage, text);
  const version = page.meta?.["api-version"];
  requireKnownVersion(version);
  const files = page.files.map((file): ListedFile => {
    const sidecar = file["core-metadata"] ?? file["dist-info-metadata"];
    const [url = "", fragment = ""] = absolute(file.url, base).split("#");
    const hashes = hashesOf(file.hashes ?? {});
    return {
      name: file.filename,
      url,
      hashes: hashes.length > 0 ? hashes : hashesIn(fragment),
      size: file.size ?? undefined,
      uploadTime: secondsOf(file["upload-time"]),
      requiresPython: file["requires-python"] ?? undefined,
      yanked: file.yanked === true ? "" : file.yanked || undefined,
      metadata: sidecar === true ? [] : sidecar ? hashesOf(sidecar) : undefined,
      provenance: file.provenance ? absolute(file.provenance, base) : undefined,
    };
  });
  return {
    files,
    status: page["project-status"]?.status ?? undefined,
    statusReason: page["project-status"]?.reason ?? undefined,
    statesProvenance:
      Number(version?.split(".")[1]) >= 3 || page.files.some(({ provenance }) => provenance !== undefined),
  };
}

export async function parseHtmlPage(text: string, pageUrl: string): Promise<Page> {
  const { Parser } = await import("htmlparser2");
  const anchors: Record<string, string | undefined>[] = [];
  const meta = new Map<string | undefined, string | undefined>();
  let baseLink: string | undefined;
  new Parser({
    onopentag(tag, attributes) {
      if (tag === "a" && attributes.href) anchors.push(attributes);
      if (tag === "base") baseLink ??= attributes.href;
      if (tag === "meta") meta.set(attributes.name, attributes.content);
    },
  }).end(text);
  const base = absolute(baseLink ?? pageUrl, pageUrl);
  const files = anchors.flatMap((anchor): ListedFile[] => {
    const [url = "", fragment = ""] = absolute(anchor.href?.trim() ?? "", base).split("#");
    const name = urlFilename(url);
    const sidecar = anchor["data-core-metadata"] ?? anchor["data-dist-info-metadata"];
    const provenance = anchor["data-provenance"];
    if (!/\.(whl|zip|egg|tgz|tbz|txz|tar(\.\w+)?)$/i.test(name)) return [];
    return [
      {
        name,
        url,
        hashes: hashesIn(fragment),
        size: /^\d+$/.test(anchor["data-size"] ?? "") ? Number(anchor["data-size"]) : undefined,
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
  if (files.length === 0 && !version && !status && !/links for/i.test(text))
    throw new InputError("it is a web page that lists no file");
  return {
    files,
    status,
    statusReason: meta.get("pypi:project-status-reason"),
    statesProvenance: Number(version?.split(".")[1]) >= 3 || files.some(({ provenance }) => provenance),
  };
}
