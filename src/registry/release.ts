import * as v from "valibot";
import { unique } from "../collections.ts";
import type { Hash } from "../lock/model.ts";
import { hashesOf, parseJson } from "./page.ts";

export interface Advisory {
  /** Every id by which it is known, the one to show first. */
  readonly ids: readonly string[];
  readonly summary: string;
  readonly fixedIn: readonly string[];
}

export interface ReleaseInfo {
  readonly hashes: ReadonlyMap<string, readonly Hash[]>;
  /** The page about it for people, if the index has one. */
  readonly pageUrl: string | undefined;
  /** The requirements of whichever file was uploaded first. */
  readonly requires: readonly string[] | undefined;
  /** Undefined if the answer has no such list, as a mirror's may not. */
  readonly advisories: readonly Advisory[] | undefined;
}

const Strings = v.nullish(v.array(v.string()), []);

const ReleaseJson = v.object({
  info: v.fallback(
    v.object({
      requires_dist: v.fallback(v.optional(v.array(v.string())), undefined),
      release_url: v.fallback(v.optional(v.string()), undefined),
    }),
    {},
  ),
  urls: v.array(
    v.object({ filename: v.string(), digests: v.nullish(v.record(v.string(), v.nullish(v.string())), {}) }),
  ),
  vulnerabilities: v.nullish(
    v.array(
      v.object({
        id: v.string(),
        aliases: Strings,
        summary: v.nullish(v.string()),
        details: v.nullish(v.string()),
        fixed_in: Strings,
        withdrawn: v.nullish(v.unknown()),
      }),
    ),
  ),
});

export const sameAdvisory = (a: Advisory, b: Advisory): boolean => a.ids.some((id) => b.ids.includes(id));

export const isMalware = ({ ids }: Advisory): boolean => ids.some((id) => id.startsWith("MAL-"));

/** Strips the horizontal rule, banner and per-source headings that malware advisories contain. */
function withoutBoilerplate(details: string): string {
  return details.replace(/^[ \t]*(-{3,}|_-=.*=-_|#+ Source:.*)[ \t]*$/gm, "").trim();
}

/** Merges advisories that share an id, as GHSA's and PYSEC's for one vulnerability do. Ids sort with CVE first. */
function mergeAliases(advisories: readonly Advisory[]): Advisory[] {
  return advisories.reduce<Advisory[]>((merged, advisory) => {
    const aliases = [...merged.filter((other) => sameAdvisory(other, advisory)), advisory];
    const summaries = aliases.map(({ summary }) => summary).filter(Boolean);
    const one = {
      ids: unique(aliases.flatMap(({ ids }) => ids)).sort(),
      summary: summaries.sort((a, b) => a.length - b.length)[0] ?? "",
      fixedIn: unique(aliases.flatMap(({ fixedIn }) => fixedIn)),
    };
    return [...merged.filter((other) => !aliases.includes(other)), one];
  }, []);
}

export function parseRelease(text: string): ReleaseInfo {
  const { info, urls, vulnerabilities } = parseJson(ReleaseJson, text);
  const current = vulnerabilities?.filter(({ withdrawn }) => !withdrawn);
  return {
    hashes: new Map(urls.map(({ filename, digests }) => [filename, hashesOf(digests)])),
    pageUrl: info.release_url,
    requires: info.requires_dist,
    advisories:
      current &&
      mergeAliases(
        current.map((each) => ({
          ids: [each.id, ...each.aliases],
          summary: each.summary || withoutBoilerplate(each.details ?? ""),
          fixedIn: each.fixed_in,
        })),
      ),
  };
}
