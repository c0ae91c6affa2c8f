import { InputError } from "../errors.ts";
import { quote } from "../text/phrase.ts";
import { formatMarker, type Marker, parseMarker } from "./marker.ts";
import { normalizeName, parseName } from "./name.ts";
import { formatSpecifier, parseSpecifier, repairSpecifier, type Specifier } from "./specifier.ts";

export interface Requirement {
  readonly name: string;
  readonly extras: readonly string[];
  readonly specifier: Specifier;
  readonly marker?: Marker | undefined;
  readonly url?: string | undefined;
}

export function parseExtras(list: string): string[] {
  return list.trim() === "" ? [] : list.split(",").map((extra) => parseName(extra.trim()));
}

/**
 * Parses a PEP 508 requirement. `lenient` allows the malformed specifiers that installers allow in published metadata.
 */
export function parseRequirement(text: string, lenient = false): Requirement {
  const invalid = (): InputError =>
    new InputError({
      code: "invalid-requirement",
      values: [text],
      message: `${quote(text, 120)} is not a valid requirement`,
    });
  const head = /^([a-z0-9](?:[\w.-]*[a-z0-9])?)[ \t]*(?:\[([^\]]*)\])?/i.exec(text.trim());
  if (!head?.[1]) throw invalid();
  const named = { name: normalizeName(head[1]), extras: parseExtras(head[2] ?? "") };
  const rest = text.trim().slice(head[0].length).trim();
  if (rest.startsWith("@")) {
    const [, url, marker] = /^@[ \t]*(\S+)(?:[ \t]+;(.*))?$/.exec(rest) ?? /^@[ \t]*(\S+);[ \t](.*)$/.exec(rest) ?? [];
    if (!url) throw invalid();
    return { ...named, specifier: [], url, marker: marker === undefined ? undefined : parseMarker(marker) };
  }
  const cut = rest.indexOf(";");
  const versions = (cut < 0 ? rest : rest.slice(0, cut)).trim().replace(/^\((.*)\)$/, "$1");
  if (!/^\s*([<>=!~]|$)/.test(versions)) throw invalid();
  return {
    ...named,
    specifier: parseSpecifier(lenient ? repairSpecifier(versions) : versions),
    marker: cut < 0 ? undefined : parseMarker(rest.slice(cut + 1)),
  };
}

/** Formats a requirement without its URL. The result goes to the resolver, which must not fetch that. */
export function formatRequirement({ name, extras, specifier, marker }: Requirement): string {
  const brackets = extras.length > 0 ? `[${extras.join(",")}]` : "";
  return `${name}${brackets}${formatSpecifier(specifier)}${marker ? ` ; ${formatMarker(marker)}` : ""}`;
}
