// Builds the list of trusted indexes.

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

/** Everything that confers trust. None of it comes from the pull request. */
export interface TrustSources {
  /** This and `extraIndexes` may be `name=url`, as in uv. */
  readonly defaultIndex: string | undefined;
  readonly extraIndexes: readonly string[];
  readonly policy: Policy;
  readonly inBaseInputs: readonly DeclaredIndex[];
  readonly inBaseLocks: readonly string[];
}

interface IndexMention extends DeclaredIndex {
  readonly isConfigured?: boolean;
  readonly isDefault?: boolean;
  readonly mirrorOf?: string | undefined;
}

export function splitIndexName(text: string): { url: string; name: string | undefined } {
  const [, name, url = text] = /^([\w.-]+)=(.*)$/.exec(text) ?? [];
  return { url, name };
}

/** The trusted indexes, in the order in which they are searched. The default index comes last. */
export function trustedIndexes(sources: TrustSources, credentials: Credentials): Index[] {
  const { defaultIndex, extraIndexes, policy } = sources;
  const mentions: IndexMention[] = [
    ...extraIndexes.map((text) => ({ ...splitIndexName(text), isConfigured: true })),
    ...policy.index.map((index) => ({
      url: index.url,
      name: index.name,
      flat: index.format === "flat",
      mirrorOf: index["mirror-of"],
      isConfigured: true,
    })),
    ...(defaultIndex === undefined ? [] : [{ ...splitIndexName(defaultIndex), isConfigured: true, isDefault: true }]),
    ...sources.inBaseInputs,
    ...[...policy.index.flatMap((index) => index["mirror-of"] ?? []), ...sources.inBaseLocks].map((url) => ({
      url,
      explicit: true,
    })),
  ];
  const indexes = new Map<string, Index>();
  for (const mention of mentions) {
    const url = parseUrl(mention.url);
    const key = indexKey(mention.url);
    if (!isHttp(url) || indexes.has(key)) continue;
    const same = mentions.filter((other) => indexKey(other.url) === key);
    const isConfigured = same.some((each) => each.isConfigured);
    const isDefault = same.some((each) => each.isDefault);
    if (url.protocol === "http:" && !isConfigured && !isLoopback(url)) continue;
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
