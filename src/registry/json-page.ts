// The Simple API's JSON pages. One can list tens of thousands of files, of which an audit looks at a release or two.

import * as v from "valibot";
import { cached } from "../collections.ts";
import { InputError } from "../errors.ts";
import type { Hash } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";
import { isTable } from "../text/toml.ts";
import type { Content } from "./http.ts";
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

/** The only page that is kept parsed. A parsed page takes several times the memory of its text. */
let lastParsed: { readonly owner: Records; readonly records: readonly FileRecord[] } | undefined;

/** A page's file records. Those that were read are kept, and the page is parsed again for any other. */
class Records {
  readonly base: string;
  private readonly content: Content;
  private readonly kept = new Map<number, FileRecord>();

  constructor(content: Content, base: string, records: readonly FileRecord[]) {
    this.content = content;
    this.base = base;
    lastParsed = { owner: this, records };
  }

  at(position: number): FileRecord {
    return cached(this.kept, position, () => {
      if (lastParsed?.owner !== this)
        lastParsed = { owner: this, records: JSON.parse(new TextDecoder().decode(this.content())).files };
      return lastParsed.records[position] as FileRecord;
    });
  }
}

class JsonFile implements ListedFile {
  readonly name: string;
  private readonly records: Records;
  private readonly position: number;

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

  get hashes(): Hash[] {
    const hashes = hashesOf(this.record.hashes ?? {});
    return hashes.length > 0 ? hashes : hashesIn(this.record.url.split("#")[1] ?? "");
  }

  get size(): number | undefined {
    const { size } = this.record;
    return typeof size === "number" ? stated(size) : undefined;
  }

  get uploadTime(): number | undefined {
    return secondsOf(textIn(this.record["upload-time"]));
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

export function parseJsonPage(text: string, content: Content, base: string): Page {
  const page = parseJson(JsonPage, text);
  const version = page.meta?.["api-version"];
  requireKnownVersion(version);
  const { files } = page;
  if (!files.every(isFileRecord))
    throw new InputError(
      `the response's JSON has a missing or invalid value at ${quote(`files.${files.findIndex((file) => !isFileRecord(file))}`)}`,
    );
  const records = new Records(content, base, files);
  return {
    files: files.map(({ filename }, position) => new JsonFile(filename, records, position)),
    // PEP 792's example and PyPI use `status`, but its text says `state`.
    status: page["project-status"]?.status ?? page["project-status"]?.state ?? undefined,
    statusReason: page["project-status"]?.reason ?? undefined,
    statesProvenance: Number(version?.split(".")[1]) >= 3 || files.some(({ provenance }) => provenance !== undefined),
    // bandersnatch's mirrors have this key too, but as a string, and they have no API for single releases.
    isFromPypi: typeof page.meta?.["_last-serial"] === "number",
  };
}
