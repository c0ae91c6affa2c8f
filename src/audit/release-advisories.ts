// Asks every source about one release's advisories: its index, that index's upstream, and OSV.

import { type Gap, isGap } from "../errors.ts";
import type { Entry } from "../lock/model.ts";
import type { Policy } from "../policy/schema.ts";
import { levelOf } from "../policy/settings.ts";
import { type Advisory, withOsvAdvisories } from "../registry/advisory.ts";
import type { Listing, Registry } from "../registry/client.ts";
import { listedVersion, releaseFiles } from "../registry/file-check.ts";
import type { OsvAnswer } from "../registry/osv.ts";
import type { ReleaseInfo } from "../registry/release.ts";
import { listingsOf, type Suppliers, type Supply } from "../registry/supply.ts";
import { knownVulnerability } from "../rules/known-vulnerability.ts";
import { malware } from "../rules/malware.ts";
import type { OsvQuery } from "./osv-query.ts";

export interface AdvisorySources {
  readonly registry: Registry;
  readonly suppliers: Suppliers;
  osvQuery(): Promise<OsvQuery | undefined>;
}

/** What the sources answered about one release. A source that was not asked is undefined. */
export interface AdvisoryAnswers {
  readonly entry: Entry;
  /** The project's page on the index that supplies the release. */
  readonly listing: Listing | undefined;
  /** From that index's release API. */
  readonly own: ReleaseInfo | Gap | undefined;
  /** From the release API of the index that it mirrors. Asked only if the mirror has no advisories of its own. */
  readonly upstream: ReleaseInfo | Gap | undefined;
  /** The upstream's page for the project, if it no longer has the release that the mirror has. */
  readonly upstreamWithoutRelease: Listing | undefined;
  readonly osv: OsvAnswer | undefined;
  /** No OSV service is in use, for any release. */
  readonly isOsvOff: boolean;
}

export const wantsAdvisories = (policy: Policy): boolean =>
  [malware, knownVulnerability].some((rule) => levelOf(policy, rule) !== "off");

export const advisoriesIn = (answer: ReleaseInfo | Gap | undefined): readonly Advisory[] | undefined =>
  isGap(answer) ? undefined : answer?.advisories;

export const isNotFound = (answer: ReleaseInfo | Gap | undefined): boolean =>
  isGap(answer) && answer.response?.status === 404;

export const isListed = (listing: Listing | undefined, entry: Entry): listing is Listing =>
  listing !== undefined && releaseFiles(listing, entry).length > 0;

async function askUpstream(
  entry: Entry,
  mirrored: Listing,
  { registry, suppliers }: AdvisorySources,
): Promise<Pick<AdvisoryAnswers, "upstream" | "upstreamWithoutRelease"> | undefined> {
  const index = suppliers.indexes.upstreamOf(mirrored.index);
  const version = listedVersion(entry);
  // A local version, such as `1.0+corp`, is the organization's own build.
  if (!index || !version || version.local) return undefined;
  const upstream = await registry.releaseAnswer(index, entry.name, version.text);
  const page =
    isNotFound(upstream) && isListed(mirrored, entry) ? await registry.listing(index, entry.name) : undefined;
  return { upstream, upstreamWithoutRelease: isGap(page) || isListed(page, entry) ? undefined : page };
}

async function askIndexes(
  entry: Entry,
  listing: Listing | undefined,
  sources: AdvisorySources,
): Promise<Pick<AdvisoryAnswers, "own" | "upstream" | "upstreamWithoutRelease">> {
  const version = listedVersion(entry);
  const own = listing && version && (await sources.registry.releaseAnswer(listing.index, entry.name, version.text));
  const mirrored = listing && !advisoriesIn(own) ? await askUpstream(entry, listing, sources) : undefined;
  return { own, upstream: undefined, upstreamWithoutRelease: undefined, ...mirrored };
}

export async function askAboutAdvisories(
  entry: Entry,
  supply: Supply | undefined,
  sources: AdvisorySources,
): Promise<AdvisoryAnswers> {
  const [listing] = listingsOf(supply);
  const [ofIndexes, query] = await Promise.all([askIndexes(entry, listing, sources), sources.osvQuery()]);
  return { ...ofIndexes, entry, listing, osv: await query?.advisoriesOf(entry), isOsvOff: query === undefined };
}

/** The advisories that the release's index has, or else its upstream. Undefined if neither has any data about it. */
export const advisoriesOfIndexes = ({ own, upstream }: AdvisoryAnswers): readonly Advisory[] | undefined =>
  advisoriesIn(own) ?? advisoriesIn(upstream);

/** The release's advisories from all sources. Undefined if none has any data about it. */
export function advisoriesOf(answers: AdvisoryAnswers): readonly Advisory[] | undefined {
  const ofIndexes = advisoriesOfIndexes(answers);
  const ofOsv = answers.osv?.advisories;
  return ofOsv ? withOsvAdvisories(ofIndexes ?? [], ofOsv) : ofIndexes;
}
