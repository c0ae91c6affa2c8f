// The Simple API's JSON pages. One can list tens of thousands of files, of which an audit looks at a release or two.

import * as v from "valibot";
import { cached } from "../collections.ts";
import { InputError } from "../errors.ts";
import type { Hash } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { isTable } from "../text/toml.ts";
import { urlLocation } from "../text/url.ts";
import type { Body } from "./body.ts";
import { outlineOf, type PageOutline } from "./json-records.ts";
import {
  absolute,
  hashesIn,
  hashesOf,
  type ListedFile,
  type Page,
  parseJson,
  requireKnownVersion,
  secondsOf,
  stated,
} from "./page.ts";

const JsonPage = v.object({
  meta: v.optional(v.object({ "api-version": v.optional(v.string()), "_last-serial": v.optional(v.unknown()) })),
  "project-status": v.nullish(
    v.object({ status: v.nullish(v.string()), state: v.nullish(v.string()), reason: v.nullish(v.string()) }),
  ),
  files: v.custom<unknown[]>(Array.isArray),
});

type Digests = Readonly<Record<string, string | null>>;

/**
 * One item of a page's `files`. Fields that installers can do without are left `unknown`, so an odd value there is no
 * error.
 */
interface FileRecord extends Readonly<Record<string, unknown>> {
  readonly filename: string;
  readonly url: string;
  readonly hashes?: Digests | null;
  readonly yanked?: boolean | string | null;
  readonly provenance?: string | null;
}

const isTextOrNothing = (value: unknown): boolean => value === undefined || value === null || typeof value === "string";

const textIn = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

function isDigests(value: unknown): value is Digests {
  if (!isTable(value)) return false;
  for (const algorithm in value) if (!isTextOrNothing(value[algorithm])) return false;
  return true;
}

/** Validates by hand, because a schema would take longer than the rest of an audit. */
function isFileRecord(value: unknown): value is FileRecord {
  if (!isTable(value)) return false;
  const { filename, url, hashes, yanked, provenance } = value;
  return (
    typeof filename === "string" &&
    typeof url === "string" &&
    isDigests(hashes ?? {}) &&
    (typeof yanked === "boolean" || isTextOrNothing(yanked)) &&
    isTextOrNothing(provenance)
  );
}

/** `source` names the JSON in the error. */
function validRecord(value: unknown, position: number, source: string): FileRecord {
  if (isFileRecord(value)) return value;
  throw new InputError(`${source} has a missing or invalid value at ${quote(`files.${position}`)}`);
}

/** A page's file records. */
interface Records {
  readonly base: string;
  at(position: number): FileRecord;
}

/** The only page that is kept decompressed. */
let lastRead: { readonly owner: Records; readonly bytes: Buffer } | undefined;

/** Parses each record when it is first read. An invalid one then throws, which leaves the lock unverified. */
class LazyRecords implements Records {
  readonly base: string;
  private readonly reread: Body["reread"];
  private readonly starts: readonly number[];
  private readonly ends: readonly number[];
  private readonly kept = new Map<number, FileRecord>();

  constructor({ bytes, reread }: Body, base: string, { starts, ends }: PageOutline) {
    this.base = base;
    this.reread = reread;
    this.starts = starts;
    this.ends = ends;
    lastRead = { owner: this, bytes };
  }

  at(position: number): FileRecord {
    return cached(this.kept, position, () => {
      if (lastRead?.owner !== this) lastRead = { owner: this, bytes: this.reread() };
      const json = lastRead.bytes.toString("utf8", this.starts[position], this.ends[position]);
      return validRecord(parsedOrNothing(json), position, `the page ${quote(urlLocation(this.base))}`);
    });
  }
}

function parsedOrNothing(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function hashesInRecord({ hashes, url }: FileRecord): Hash[] {
  const listed = hashesOf(hashes ?? {});
  return listed.length > 0 ? listed : hashesIn(url.split("#")[1] ?? "");
}

class JsonFile implements ListedFile {
  readonly name: string;
  private readonly records: Records;
  private readonly position: number;
  private knownHashes: readonly Hash[] | undefined;

  constructor(name: string, records: Records, position: number) {
    this.name = name;
    this.records = records;
    this.position = position;
  }

  private get record(): FileRecord {
    return this.records.at(this.position);
  }

  keep(): void {
    this.records.at(this.position);
  }

  get url(): string {
    return absolute(this.record.url, this.records.base).split("#", 1)[0] ?? "";
  }

  get hashes(): readonly Hash[] {
    this.knownHashes ??= hashesInRecord(this.record);
    return this.knownHashes;
  }

  get size(): number | undefined {
    const { size } = this.record;
    return typeof size === "number" ? stated(size) : undefined;
  }

  get uploadTime(): number | undefined {
    return secondsOf(textIn(this.record["upload-time"]));
  }

  get uploadFraction(): string | undefined {
    return /:\d\d\.(\d+)/.exec(textIn(this.record["upload-time"]) ?? "")?.[1];
  }

  get requiresPython(): string | undefined {
    return textIn(this.record["requires-python"]);
  }

  get yanked(): string | undefined {
    return this.record.yanked === true ? "" : this.record.yanked || undefined;
  }

  get metadata(): Hash[] | undefined {
    const sidecar = [this.record["core-metadata"], this.record["dist-info-metadata"]].find(
      (each) => typeof each === "boolean" || isDigests(each),
    );
    return sidecar === true ? [] : isDigests(sidecar) ? hashesOf(sidecar) : undefined;
  }

  get provenance(): string | undefined {
    return this.record.provenance ? absolute(this.record.provenance, this.records.base) : undefined;
  }
}

interface ParsedPage {
  readonly page: v.InferOutput<typeof JsonPage>;
  readonly filenames: readonly string[];
  readonly records: Records;
}

/** Reads the page without its records. Undefined if it has no outline, or if reading it shows that to be wrong. */
function parseLazily(body: Body, base: string): ParsedPage | undefined {
  const outline = outlineOf(body.bytes);
  if (!outline) return undefined;
  const page = v.safeParse(JsonPage, parsedOrNothing(outline.envelope));
  const filenames = parsedOrNothing(outline.filenames);
  if (!page.success || page.output.files.length > 0 || !Array.isArray(filenames)) return undefined;
  return { page: page.output, filenames, records: new LazyRecords(body, base, outline) };
}

function parseWhole({ bytes }: Body, base: string): ParsedPage {
  const page = parseJson(JsonPage, new TextDecoder().decode(bytes));
  const files = page.files.map((file, position) => validRecord(file, position, "the response's JSON"));
  const filenames = files.map(({ filename }) => filename);
  return { page, filenames, records: { base, at: (position) => files[position] as FileRecord } };
}

export function parseJsonPage(body: Body, base: string): Page {
  const { page, filenames, records } = parseLazily(body, base) ?? parseWhole(body, base);
  const version = page.meta?.["api-version"];
  requireKnownVersion(version);
  return {
    files: filenames.map((filename, position) => new JsonFile(filename, records, position)),
    // PEP 792's example and PyPI use `status`, but its text says `state`.
    status: page["project-status"]?.status ?? page["project-status"]?.state ?? undefined,
    statusReason: page["project-status"]?.reason ?? undefined,
    statesProvenance: Number(version?.split(".")[1]) >= 3 || /"provenance"\s*:/.test(body.bytes.toString("latin1")),
    // bandersnatch's mirrors have this key too, but as a string, and they have no API for single releases.
    isFromPypi: typeof page.meta?.["_last-serial"] === "number",
  };
}
