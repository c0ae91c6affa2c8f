// Writes one `[[packages]]` table.

import { posix } from "node:path";
import { stringify } from "smol-toml";
import { unique } from "../../collections.ts";
import type { Entry, LockFile } from "../../lock/model.ts";
import { isAbsolutePath } from "../../packaging/source.ts";
import { timeText } from "../../text/duration.ts";
import { isTable, pickKeys, type Table } from "../../text/toml.ts";
import { urlFilename } from "../../text/url.ts";
import type { PylockStyle } from "./style.ts";

const definedOnly = (table: Table): Table =>
  Object.fromEntries(Object.entries(table).filter(([, value]) => value !== undefined));

function relativeTo(folder: string, path: string | undefined): string | undefined {
  return path === undefined || isAbsolutePath(path) ? path : posix.relative(`/${folder}`, `/${path}`) || ".";
}

/** A time with its text, since a Date holds only milliseconds. */
class WrittenTime extends Date {
  readonly text: string;

  constructor(seconds: number, fraction: string) {
    super(seconds * 1000);
    this.text = timeText(seconds).replace("Z", `${fraction}Z`);
  }
}

function uploadTimeOf({ uploadTime, uploadFraction = "" }: LockFile, style: PylockStyle): Date | undefined {
  const microseconds = uploadFraction.padEnd(6, "0").slice(0, 6);
  const fraction = style.hasMicroseconds && Number(microseconds) > 0 ? `.${microseconds}` : "";
  return uploadTime === undefined ? undefined : new WrittenTime(uploadTime, fraction);
}

function fileTable(file: LockFile, style: PylockStyle, folder: string, more: Table = {}): Table {
  const facts = definedOnly({
    name: file.role === "archive" ? undefined : file.name,
    url: file.url,
    path: relativeTo(folder, file.path),
    "upload-time": uploadTimeOf(file, style),
    size: file.size,
    hashes: Object.fromEntries(file.hashes.map(({ algorithm, digest }) => [algorithm, digest])),
    ...more,
  });
  const needsName = file.url !== undefined && urlFilename(file.url) !== file.name;
  return pickKeys(facts, needsName ? unique(["name", ...style.fileKeys]) : style.fileKeys);
}

function sourceTables({ source, files }: Entry, style: PylockStyle, folder: string): Table {
  if (!source) {
    const tablesOf = (role: LockFile["role"]): Table[] =>
      files.filter((file) => file.role === role).map((file) => fileTable(file, style, folder));
    const wheels = tablesOf("wheel");
    return { sdist: tablesOf("sdist")[0], wheels: wheels.length > 0 ? wheels : undefined };
  }
  const path = relativeTo(folder, source.location);
  if (source.kind === "directory") return { directory: { path, editable: source.mode === "editable" } };
  const place = source.location.includes("://") ? { url: source.location, path: undefined } : { url: undefined, path };
  const { subdirectory } = source;
  if (source.kind === "vcs")
    return {
      vcs: definedOnly({
        type: "git",
        ...place,
        "requested-revision": source.revision,
        "commit-id": source.commit,
        subdirectory,
      }),
    };
  return { archive: files[0] && fileTable(files[0], style, folder, { ...place, subdirectory }) };
}

const keyText = (key: string): string => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));

function inlineText(value: unknown, padding: string): string {
  if (value instanceof WrittenTime) return value.text;
  if (Array.isArray(value)) return `[${value.map((item) => inlineText(item, padding)).join(", ")}]`;
  if (!isTable(value)) return stringify({ value }).slice("value = ".length).trim();
  const pairs = Object.entries(value).map(([key, item]) => `${keyText(key)} = ${inlineText(item, padding)}`);
  return pairs.length > 0 ? `{${padding}${pairs.join(", ")}${padding}}` : "{}";
}

function pairText([key, value]: [string, unknown], { layout }: PylockStyle): string {
  const padding = layout === "padded" ? " " : "";
  const maxItemsOnOneLine = layout === "padded" ? 1 : 0;
  if (!Array.isArray(value) || value.length <= maxItemsOnOneLine)
    return `${keyText(key)} = ${inlineText(value, padding)}\n`;
  return `${keyText(key)} = [\n${value.map((item) => `    ${inlineText(item, padding)},\n`).join("")}]\n`;
}

/**
 * The TOML text of one entry. `more` has the keys that the model does not hold as text, such as `marker`. Paths are
 * written relative to `folder`, the lock's folder.
 */
export function entryText(entry: Entry, more: Table, style: PylockStyle, folder: string): string {
  const version = entry.source?.kind === "directory" ? undefined : entry.version?.text;
  const facts = { name: entry.name, version, index: entry.index, ...sourceTables(entry, style, folder), ...more };
  const table = pickKeys(definedOnly(facts), style.entryKeys);
  if (style.layout === "tables") return `${stringify({ packages: [table] }).trimEnd()}\n`;
  const { tool, ...standard } = table;
  const pairsOf = (pairs: unknown): string =>
    Object.entries(isTable(pairs) ? pairs : {})
      .map((pair) => pairText(pair, style))
      .join("");
  const ofTools = Object.entries(isTable(tool) ? tool : {}).map(
    ([name, pairs]) => `\n[packages.tool.${keyText(name)}]\n${pairsOf(pairs)}`,
  );
  return ["[[packages]]\n", pairsOf(standard), ...ofTools].join("");
}
