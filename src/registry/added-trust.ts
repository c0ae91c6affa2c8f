// Finds what a change adds to the trust in indexes. Once it is merged, later audits rely on that without asking.

import { groupBy, uniqueBy } from "../collections.ts";
import { indexKey } from "../text/url.ts";
import type { BaseOrigins } from "./index-set.ts";
import type { IndexMention } from "./trust.ts";

/** One thing that an audit believes about an index because a file in the repository says so. */
export interface Trust {
  /**
   * - `trusted`: the audit contacts the index, and accepts its files.
   * - `searched`: any package may come from it.
   * - `flat`: it is a page of links.
   * - `login`: its URL has credentials, which take precedence over the caller's.
   * - `name`: it gets the credentials that are stored under the name in `value`.
   * - `binding`: the package in `value` belongs to it.
   * - `merged`: a release's files may come from it and from other indexes at once.
   */
  readonly kind: "trusted" | "searched" | "flat" | "login" | "name" | "binding" | "merged";
  /** The index's key. */
  readonly index: string;
  readonly value: string;
}

/** What one snapshot, together with the configuration, says about indexes. */
export interface IndexFacts extends Pick<BaseOrigins, "bindings" | "areMerged"> {
  readonly mentions: readonly IndexMention[];
}

function trustIn({ mentions, bindings, areMerged }: IndexFacts): Trust[] {
  const byIndex = groupBy(mentions, ({ url }) => indexKey(url));
  return [...byIndex].flatMap(([index, same]) => {
    const isConfigured = same.some((each) => each.isConfigured);
    const isDefault = same.some((each) => each.isDefault);
    const facts = (kind: Trust["kind"], values: readonly string[]): Trust[] =>
      values.map((value) => ({ kind, index, value }));
    const fact = (kind: Trust["kind"], holds: boolean): Trust[] => facts(kind, holds ? [""] : []);
    const bound = [...bindings].flatMap(([name, urls]) => (urls.some((url) => indexKey(url) === index) ? name : []));
    // Assigning a package to the default index turns off the check for dependency confusion.
    const bindingsMatter = isDefault ? byIndex.size > 1 : !isConfigured;
    return [
      // A query can select another page of links.
      ...facts(
        "trusted",
        same.map(({ url, flat }) => (flat ? new URL(url).search : "")),
      ),
      ...fact(
        "searched",
        same.some(({ explicit }) => !explicit),
      ),
      ...fact(
        "flat",
        same.some(({ flat }) => flat),
      ),
      ...fact(
        "login",
        same.some(({ url }) => new URL(url).password !== ""),
      ),
      ...fact("merged", areMerged && !isDefault),
      ...facts("name", isConfigured ? [] : same.flatMap(({ name }) => name ?? [])),
      ...facts("binding", bindingsMatter ? bound : []),
    ];
  });
}

const keyOf = ({ kind, index, value }: Trust): string => JSON.stringify([kind, index, value]);

/** The trust that `after` gives and none of `before` does. */
export function addedTrust(after: IndexFacts, before: readonly IndexFacts[]): Trust[] {
  const known = new Set(before.flatMap(trustIn).map(keyOf));
  return uniqueBy(trustIn(after), keyOf).filter((trust) => !known.has(keyOf(trust)));
}
