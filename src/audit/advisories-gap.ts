// Decides whether a source of advisories that did not answer leaves a release unverified.

import { cached } from "../collections.ts";
import { causedBy, type Gap, isGap, isTransient } from "../errors.ts";
import type { Listing } from "../registry/client.ts";
import {
  type AdvisoryAnswers,
  advisoriesIn,
  advisoriesOf,
  advisoriesOfIndexes,
  isListed,
  isNotFound,
} from "./release-advisories.ts";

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

/**
 * An outage of the upstream, unless OSV stands in for it. An upstream that does not respond at all is out of reach,
 * which is why many networks have a mirror.
 */
function failureOfUpstream({ upstream, osv }: AdvisoryAnswers): Gap | undefined {
  return isGap(upstream) && isTransient(upstream) && upstream.response && !osv?.advisories ? upstream : undefined;
}

const NOT_LOOKED_UP = "malware records and known vulnerabilities could not be looked up";
const NO_SEVERITY = "`fail-on-severity` requires the severity of a vulnerability";

/** OSV's failure to answer, if it was the only source, or if a severity is needed from it. */
function gapOfOsv(answers: AdvisoryAnswers, needsSeverity: boolean): Gap | undefined {
  const { entry, listing, osv, isOsvOff } = answers;
  if (needsSeverity && isOsvOff)
    return { code: "osv-not-asked", retry: "after-repair", message: `${NO_SEVERITY}, but OSV is not asked` };
  if (!osv?.gap) return undefined;
  const isOnlySource = isListed(listing, entry) && !advisoriesOfIndexes(answers);
  if (!isOnlySource && !needsSeverity) return undefined;
  const message = `${isOnlySource ? NOT_LOOKED_UP : `${NO_SEVERITY} from OSV`}: ${osv.gap.message}`;
  return causedBy(osv.gap, { code: "osv-unavailable", message });
}

/** Why the release may have more advisories, or more severe ones, than could be looked up. */
export function advisoriesGap(answers: AdvisoryAnswers, apis: ReleaseApis, needsSeverity: boolean): Gap | undefined {
  const cause = failureOfIndex(answers, apis) ?? failureOfUpstream(answers);
  if (!cause) return gapOfOsv(answers, needsSeverity);
  return causedBy(cause, { code: "advisories-unavailable", message: `${NOT_LOOKED_UP}: ${cause.message}` });
}
