import { bothMarkers, parseMarker } from "./marker.ts";
import { normalizeName } from "./name.ts";
import { parseRequirement, type Requirement } from "./requirement.ts";

const MAX_LICENSE_NAME_LENGTH = 100;

/** The three ways to state a license. */
export interface LicenseFields {
  readonly expression: string | undefined;
  readonly text: string | undefined;
  readonly classifiers: readonly string[];
}

/** What resolving needs to know about one release. */
export interface Metadata {
  readonly requires: readonly Requirement[];
  readonly requiresPython?: string | undefined;
  readonly license?: LicenseFields | undefined;
  /** A build may add to `requires`. */
  readonly isMinimum?: boolean | undefined;
}

/** The headers of a METADATA or PKG-INFO file, by lower-case name. */
export function parseHeaders(text: string): Map<string, string[]> {
  const headers = new Map<string, string[]>();
  const [head = ""] = text.split(/\r?\n\r?\n/, 1);
  for (const line of head.replace(/\r?\n[ \t]/g, " ").split(/\r?\n/)) {
    const colon = line.indexOf(":");
    if (colon <= 0) continue;
    const name = line.slice(0, colon).toLowerCase();
    if (!headers.has(name)) headers.set(name, []);
    headers.get(name)?.push(line.slice(colon + 1).trim());
  }
  return headers;
}

export function parseMetadata(text: string): Metadata {
  const headers = parseHeaders(text);
  return {
    requires: (headers.get("requires-dist") ?? []).map((line) => parseRequirement(line, true)),
    requiresPython: headers.get("requires-python")?.[0],
    license: {
      expression: headers.get("license-expression")?.[0],
      // Some packages put the license's full text here, which is no use as a name.
      text: headers.get("license")?.find((each) => each.length <= MAX_LICENSE_NAME_LENGTH),
      classifiers: (headers.get("classifier") ?? []).filter((each) => each.startsWith("License ::")),
    },
  };
}

export function forExtra(requirement: Requirement, extra: string): Requirement {
  const test = { variable: "extra", operator: "==", value: extra, reversed: false };
  return { ...requirement, marker: bothMarkers(requirement.marker, test) };
}

/**
 * Parses setuptools' `requires.txt`, whose sections are `[extra]`, `[:marker]` or `[extra:marker]`.
 *
 * Source: setuptools 81.0.0, `setuptools/command/_requirestxt.py`.
 */
export function parseRequiresTxt(text: string): Requirement[] {
  let section: { extra?: string; marker?: string } = {};
  return text.split("\n").flatMap((untrimmed) => {
    const line = untrimmed.trim();
    const heading = /^\[(?<extra>[^:]*)(?::(?<marker>.*))?\]$/.exec(line);
    if (heading?.groups) section = heading.groups;
    if (heading || line === "" || line.startsWith("#")) return [];
    const parsed = parseRequirement(line, true);
    const marker = bothMarkers(parsed.marker, section.marker ? parseMarker(section.marker) : undefined);
    return section.extra ? forExtra({ ...parsed, marker }, normalizeName(section.extra)) : { ...parsed, marker };
  });
}
