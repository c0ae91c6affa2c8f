// Builds the list of trusted indexes.

import { groupBy } from "../collections.ts";
import type { Policy } from "../policy/schema.ts";
import type { DeclaredIndex } from "../recipe/model.ts";
import { indexKey, isHttp, isLoopback, parseUrl } from "../text/url.ts";
import type { Credentials } from "./credentials.ts";
import type { Login } from "./http.ts";

export interface Index {
  /** Without credentials. */
  readonly url: string;
  readonly key: string;
  /** The key of the index that this one mirrors, or else its own. So an index and its mirrors share it. */
  readonly family: string;
  readonly flat: boolean;
  readonly login: Login | undefined;
  readonly isDefault: boolean;
  /** The index is searched for packages that name no index. */
  readonly isSearched: boolean;
  /** The index owns the names of its projects, so the default index is not asked about them. */
  readonly isPrivate: boolean;
  /** Trusted by the caller or the policy, not just named in the base's files. */
  readonly isConfigured: boolean;
}

/** The indexes that the caller and the policy trust. */
export interface ConfiguredIndexes {
  /** This and `extraIndexes` may be `name=url`, as in uv. */
  readonly defaultIndex: string | undefined;
  readonly extraIndexes: readonly string[];
  readonly policy: Policy;
}

export interface IndexMention extends DeclaredIndex {
  readonly isConfigured?: boolean;
  readonly isDefault?: boolean;
  readonly mirrorOf?: string | undefined;
}

export function splitIndexName(text: string): { url: string; name: string | undefined } {
  const [, name, url = text] = /^([\w.-]+)=(.*)$/.exec(text) ?? [];
  return { url, name };
}

/** Every mention of an index that can be trusted. Plain `http` counts only on loopback, or if it is configured. */
export function indexMentions(configured: ConfiguredIndexes, declared: readonly DeclaredIndex[]): IndexMention[] {
  const { defaultIndex, extraIndexes, policy } = configured;
  const own: IndexMention[] = [
    ...extraIndexes.map((text) => ({ ...splitIndexName(text), isConfigured: true })),
    ...policy.index.map((index) => ({
      url: index.url,
      name: index.name,
      flat: index.format === "flat",
      mirrorOf: index["mirror-of"],
      isConfigured: true,
    })),
    ...(defaultIndex === undefined ? [] : [{ ...splitIndexName(defaultIndex), isConfigured: true, isDefault: true }]),
  ];
  const upstreams = policy.index.flatMap((index) => index["mirror-of"] ?? []).map((url) => ({ url, explicit: true }));
  const canBeTrusted = (mention: IndexMention): boolean => {
    const url = parseUrl(mention.url);
    const isConfigured = own.some((each) => indexKey(each.url) === indexKey(mention.url));
    return isHttp(url) && (url.protocol === "https:" || isConfigured || isLoopback(url));
  };
  return [...own, ...declared, ...upstreams].filter(canBeTrusted);
}

/**
 * The trusted indexes, in the order in which they are searched. The default index comes last. No mention may come from
 * the pull request.
 */
export function trustedIndexes(mentions: readonly IndexMention[], credentials: Credentials): Index[] {
  const indexes = new Map<string, Index>();
  for (const [key, same] of groupBy(mentions, (mention) => indexKey(mention.url))) {
    const url = new URL(same[0].url);
    const isConfigured = same.some((each) => each.isConfigured);
    const isDefault = same.some((each) => each.isDefault);
    const login = credentials.loginFor(
      [url, ...same.flatMap((each) => parseUrl(each.url) ?? [])],
      same.flatMap(({ name }) => name ?? []),
    );
    const mirrorOf = same.find((each) => each.mirrorOf)?.mirrorOf;
    Object.assign(url, { username: "", password: "", hash: "" });
    indexes.set(key, {
      url: url.href,
      key,
      family: mirrorOf ? indexKey(mirrorOf) : key,
      flat: same.some((each) => each.flat),
      login,
      isDefault,
      isSearched: same.some((each) => !each.explicit),
      isPrivate: !isDefault && !mirrorOf && (isConfigured || login !== undefined),
      isConfigured,
    });
  }
  return [...indexes.values()].sort((a, b) => Number(a.isDefault) - Number(b.isDefault));
}
