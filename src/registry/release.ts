import * as v from "valibot";
import type { Hash } from "../lock/model.ts";
import { type Advisory, mergeAliases, summaryOf } from "./advisory.ts";
import { hashesOf, parseJson } from "./page.ts";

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
          summary: summaryOf(each),
          fixedIn: each.fixed_in,
        })),
      ),
  };
}
