import { posix } from "node:path";
import { unique } from "../collections.ts";
import { InputError } from "../errors.ts";
import { underSelection } from "../packaging/environments.ts";
import { parseFilename } from "../packaging/filename.ts";
import { extraTests, parseMarker } from "../packaging/marker.ts";
import { conditionOf } from "../packaging/marker-conditions.ts";
import { parseName } from "../packaging/name.ts";
import { parseExtras, parseRequirement, type Requirement } from "../packaging/requirement.ts";
import { type DirectSource, joinFolder, parseSource } from "../packaging/source.ts";
import { allows } from "../packaging/specifier.ts";
import type { Version } from "../packaging/version.ts";
import { quote } from "../text/phrase.ts";
import { stringAt, type Table } from "../text/toml.ts";
import { urlFilename } from "../text/url.ts";
import type { Dependency } from "./model.ts";

const BARE_SOURCE = /^([a-z][\w+.-]*:|[./\\~]|\$\{|[\w.-]+[/\\]|[\w.+-]+\.(whl|zip|tar\.gz)(\s|\[|;|$))/i;

/**
 * Drops credentials that hold a variable, since they do not affect which location a URL names. Throws for a variable
 * anywhere else, other than `${PROJECT_ROOT}`: variables are never expanded.
 */
export function withoutVariables(url: string): string {
  const bare = url.replace(/\/\/[^/]*\$\{[^/]*@/, "//");
  if (/\$\{(?!PROJECT_ROOT\})/.test(bare))
    throw new InputError({
      code: "url-has-variable",
      values: [url],
      message: `the URL ${quote(url)} depends on an environment variable, which pylock-audit does not expand`,
    });
  return bare;
}

/** Joins the lines of a requirement or marker in a multi-line TOML string. uv takes a line end for a space. */
export const onOneLine = (text: string): string => text.replace(/\r?\n/g, " ");

function parseBareSource(text: string, folder: string): Dependency {
  const cut = text.search(text.includes("://") ? /\s;|;\s/ : /;/);
  const written = (cut < 0 ? text : text.slice(0, cut)).trim();
  const [, address = written, ownExtras] = /^(.*)\[([^[\]]*)\]$/.exec(written) ?? [];
  const [, egg, eggExtras] = /[#&]egg=([\w.-]+)(?:\[([^\]]*)\])?/.exec(address) ?? [];
  const source = parseSource(withoutVariables(address), folder);
  const file = source.kind === "archive" ? parseFilename(urlFilename(posix.basename(source.location))) : undefined;
  return {
    name: egg ? parseName(egg) : file?.kind === "wheel" ? file.name : "",
    extras: parseExtras(ownExtras ?? eggExtras ?? ""),
    specifier: [],
    marker: cut < 0 ? undefined : parseMarker(text.slice(cut).replace(";", "")),
    sources: [source],
  };
}

/**
 * Parses a PEP 508 requirement, or one of pip's additions: a bare path or URL, with or without `-e`.
 *
 * Source: pip 26.3.1, `parse_req_from_line` and `parse_editable` in `pip/_internal/req/constructors.py`.
 */
export function parseDependency(line: string, folder: string): Dependency {
  const whole = onOneLine(line).trim();
  const text = whole.replace(/^(-e|--editable)[\s=]*/, "");
  const isEditable = text !== whole;
  const isBare = BARE_SOURCE.test(text) || (isEditable && !/^[\w.[\], -]+@/.test(text));
  const dependency = isBare ? parseBareSource(text, folder) : withSource(parseRequirement(text, true), folder);
  if (!isEditable) return dependency;
  return {
    ...dependency,
    isEditable,
    sources: dependency.sources?.map((source) => (source.kind === "vcs" ? { ...source, isEditable } : source)),
  };
}

/** The extras of the parent that switch a requirement on; empty if it applies without any. */
export function gatingExtras({ marker }: Dependency): string[] {
  if (!marker || underSelection(conditionOf(marker), []) !== false) return [];
  return unique(extraTests(marker).map(({ value }) => value));
}

export function allowsVersion({ specifier, alternatives = [specifier] }: Dependency, version: Version): boolean {
  return alternatives.some((alternative) => allows(alternative, version));
}

/** A requirement whose URL, if it has one, is read as a source. */
export function withSource({ url, ...requirement }: Requirement, folder: string): Dependency {
  return url === undefined ? requirement : { ...requirement, sources: [parseSource(withoutVariables(url), folder)] };
}

/** Reads the `git`, `url` and `path` keys, which uv's sources, Poetry and Pipenv spell alike. */
export function readSourceKeys(table: Table, folder: string): DirectSource | undefined {
  const first = (...keys: string[]): string | undefined =>
    keys.map((key) => stringAt(table, key)).find((value) => value !== undefined);
  const git = first("git");
  const address = first("url", "path", "file");
  const subdirectory = first("subdirectory");
  if (git !== undefined)
    return {
      kind: "vcs",
      location: git,
      revision: first("rev", "tag", "branch", "ref"),
      subdirectory: subdirectory ?? first("path"),
    };
  const source = address === undefined ? undefined : parseSource(address, folder);
  if (source?.kind === "directory") return { ...source, location: joinFolder(source.location, subdirectory) };
  return source?.kind === "archive" ? { ...source, subdirectory: subdirectory ?? source.subdirectory } : source;
}
