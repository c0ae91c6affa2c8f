import { cached } from "../collections.ts";
import { isName, normalizeName } from "./name.ts";
import { parseVersion, type Version } from "./version.ts";

export interface WheelTag {
  readonly python: string;
  readonly abi: string;
  readonly platform: string;
}

export interface Distribution {
  readonly kind: "wheel" | "sdist";
  readonly name: string;
  readonly version: Version;
  readonly build: string;
  readonly tags: readonly WheelTag[];
}

const SDIST_SUFFIX = /\.(tar\.gz|tgz|zip|tar\.bz2|tbz|tar\.xz|txz|tar\.zst|tar)$/i;
const MAX_FILENAME_LENGTH = 255;
const MAX_TAGS = 255;

const expansions = new Map<string, WheelTag[] | undefined>();

/**
 * Expands a compressed tag set such as `py2.py3-none-any`. Cached, since a few hundred sets recur across all wheels.
 */
function expandTags(text: string): WheelTag[] | undefined {
  return cached(expansions, text, () => {
    const [pythons = [], abis = [], platforms = []] = text
      .toLowerCase()
      .split("-")
      .map((part) => part.split("."));
    if (pythons.length * abis.length * platforms.length > MAX_TAGS) return undefined;
    return pythons.flatMap((python) => abis.flatMap((abi) => platforms.map((platform) => ({ python, abi, platform }))));
  });
}

function parseWheel(stem: string): Distribution | undefined {
  const parts = stem.split("-");
  if (parts.length !== 5 && parts.length !== 6) return undefined;
  const [name = "", versionText = ""] = parts;
  const build = parts.length === 6 ? (parts[2] ?? "") : "";
  // Old tools wrote the `+` of a local version as `_`.
  const version = parseVersion(versionText) ?? parseVersion(versionText.replace("_", "+"));
  if (!isName(name) || !version || (build && !/^\d/.test(build))) return undefined;
  const tags = expandTags(parts.slice(-3).join("-"));
  return tags && { kind: "wheel", name: normalizeName(name), version, build, tags };
}

/** Splits an sdist's name from its version. Old sdists have hyphens in both, so a split that yields `project` wins. */
function parseSdist(stem: string, project: string | undefined): Distribution | undefined {
  const readings = [...stem.matchAll(/-/g)].flatMap(({ index }): Distribution[] => {
    const name = stem.slice(0, index);
    const version = parseVersion(stem.slice(index + 1));
    return version && isName(name) ? [{ kind: "sdist", name: normalizeName(name), version, build: "", tags: [] }] : [];
  });
  return readings.find(({ name }) => name === project) ?? readings.at(-1);
}

const wheels = new Map<string, Distribution | undefined>();

export function parseFilename(filename: string, project?: string): Distribution | undefined {
  if (filename.length > MAX_FILENAME_LENGTH || /[\s/\\]/.test(filename)) return undefined;
  if (filename.endsWith(".whl")) return cached(wheels, filename, () => parseWheel(filename.slice(0, -".whl".length)));
  return SDIST_SUFFIX.test(filename) ? parseSdist(filename.replace(SDIST_SUFFIX, ""), project) : undefined;
}

/** Whether two names are spellings of one file. */
export function sameFilename(a: string, b: string, project: string): boolean {
  const meaning = (filename: string): string | undefined => {
    const file = parseFilename(filename, project);
    const tags = file?.tags.map(({ python, abi, platform }) => `${python}-${abi}-${platform}`).sort();
    return file && [file.name, file.version.key, file.build, tags, SDIST_SUFFIX.exec(filename)?.[0]].join(" ");
  };
  return a === b || (meaning(a) !== undefined && meaning(a) === meaning(b));
}

/** The tags of all the wheels among these files. */
export const wheelTagsOf = (files: readonly { readonly name: string }[]): WheelTag[] =>
  files.flatMap(({ name }) => parseFilename(name)?.tags ?? []);
