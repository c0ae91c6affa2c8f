// Asks every source about one release's advisories, and decides whether their answers are complete.

import { cached } from "../collections.ts";
import { causedBy, type Gap, isGap, isTransient } from "../errors.ts";
import type { Entry } from "../lock/model.ts";
import type { Advisory } from "../registry/advisory.ts";
import type { Listing, Registry } from "../registry/client.ts";
import { listedVersion, releaseFiles } from "../registry/file-check.ts";
import type { ReleaseInfo } from "../registry/release.ts";
import { listingsOf, type Suppliers, type Supply } from "../registry/supply.ts";

export interface AdvisorySources {
  readonly registry: Registry;
  readonly suppliers: Suppliers;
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
}

const advisoriesIn = (answer: ReleaseInfo | Gap | undefined): readonly Advisory[] | undefined =>
  isGap(answer) ? undefined : answer?.advisories;

const isNotFound = (answer: ReleaseInfo | Gap | undefined): boolean => isGap(answer) && answer.response?.status === 404;

const isListed = (listing: Listing | undefined, entry: Entry): listing is Listing =>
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

export async function askAboutAdvisories(
  entry: Entry,
  supply: Supply | undefined,
  sources: AdvisorySources,
): Promise<AdvisoryAnswers> {
  const [listing] = listingsOf(supply);
  const version = listedVersion(entry);
  const own = listing && version && (await sources.registry.releaseAnswer(listing.index, entry.name, version.text));
  const mirrored = listing && !advisoriesIn(own) ? await askUpstream(entry, listing, sources) : undefined;
  return { entry, listing, own, upstream: undefined, upstreamWithoutRelease: undefined, ...mirrored };
}

/** The release's advisories. Undefined if no source had any data about it. */
export function advisoriesOf({ own, upstream }: AdvisoryAnswers): readonly Advisory[] | undefined {
  return advisoriesIn(own) ?? advisoriesIn(upstream);
}

/** The indexes that are known to serve advisories, and for which projects, going by all answers about one lock. */
export class ReleaseApis {
  private readonly projects = new Map<string, Set<string>>();

  constructor(answers: readonly AdvisoryAnswers[]) {
    for (const { listing, own } of answers)
      if (listing && advisoriesIn(own)) cached(this.projects, listing.index.key, () => new Set()).add(listing.project);
  }

  /**
   * Whether the index has answered what it now refuses. A 404 counts only within one project, because a company's
   * index may pass on PyPI's API and have none for the company's own projects.
   */
  hasServed({ index, project }: Listing, refusal: Gap): boolean {
    const projects = this.projects.get(index.key);
    return projects !== undefined && (!isNotFound(refusal) || projects.has(project));
  }
}

/** The index's failure to answer, unless it only shows that the index has no release API. */
function failureOfIndex(answers: AdvisoryAnswers, apis: ReleaseApis): Gap | undefined {
  const { entry, listing, own } = answers;
  if (!isGap(own)) return undefined;
  if (isTransient(own)) return own;
  // `unlisted-file` reports a release that the page lacks.
  if (!isListed(listing, entry)) return undefined;
  // A proxy may pass on PyPI's pages and nothing else, so another source can stand in for an API that was never seen.
  const isExpected = apis.hasServed(listing, own) || (listing.isFromPypi && !advisoriesOf(answers));
  if (!isExpected) return undefined;
  // Nobody can make an index describe a release that it has no record of, so a maintainer may accept that.
  return isNotFound(own) ? { ...own, retry: "never" } : own;
}

/** An outage of the upstream. One that does not respond at all is out of reach, which is why many have a mirror. */
function failureOfUpstream({ upstream }: AdvisoryAnswers): Gap | undefined {
  return isGap(upstream) && isTransient(upstream) && upstream.response ? upstream : undefined;
}

/** Why the release's advisories may be incomplete, if a source that should have answered did not. */
export function advisoriesGap(answers: AdvisoryAnswers, apis: ReleaseApis): Gap | undefined {
  const cause = failureOfIndex(answers, apis) ?? failureOfUpstream(answers);
  return (
    cause &&
    causedBy(cause, {
      code: "advisories-unavailable",
      message: `malware records and known vulnerabilities could not be looked up: ${cause.message}`,
    })
  );
}
