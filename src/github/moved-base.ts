import { setTimeout as sleep } from "node:timers/promises";
import { type LockReport, type Report, verdictOf } from "../audit/result.ts";
import type { Finding } from "../findings/finding.ts";
import type { Policy } from "../policy/schema.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import type { Commits } from "./commits.ts";
import { fetchPull, type Pull } from "./events.ts";

const PAUSE_SECONDS = [1, 2, 4];

export const hasMovedBase = (report: Report): boolean => report.findings.some(({ rule }) => rule === "base-moved");

/** GitHub's test merge of the audited head, and the base commit that it was made on, which can lag by hours. */
export async function findTestMerge(
  github: GitHub,
  commits: Commits,
  pull: Pull,
): Promise<{ commit: string; parent: string } | undefined> {
  // Only asking for the pull request makes GitHub merge it again; `mergeable` is null until that is done.
  for (const pause of PAUSE_SECONDS) {
    const live = await fetchPull(github, pull.number).catch(asRefusal);
    if (live instanceof GitHubError || live.mergeable !== null || live.state === "closed") break;
    await sleep(pause * 1000);
  }
  const commit = await commits.tipOf(`pull/${pull.number}/merge`).catch(asRefusal);
  if (commit instanceof GitHubError) return undefined;
  const [parent, merged] = await commits.parentsOf(commit);
  return parent !== undefined && merged === pull.head.sha ? { commit, parent } : undefined;
}

/** Rewords a finding of the test merge for the pull request. Its line number is dropped, since it is not the head's. */
function restated(finding: Finding): Finding {
  return {
    ...finding,
    line: undefined,
    mendable: undefined,
    message: `Once merged with the base: ${finding.message}`,
    fix: `Update the branch from its base. ${finding.fix}`,
  };
}

/** Adds to the report the findings and unverified items that only the test merge has. */
export function withMergeResult(report: Report, merged: Report): Report {
  const locks = report.locks.map((lock): LockReport => {
    const after = merged.locks.find(({ path }) => path === lock.path);
    const isNew = (finding: Finding): boolean =>
      (finding.level !== "note" || finding.accepted !== undefined) &&
      !lock.findings.some(({ id, level }) => id === finding.id && level === finding.level);
    const gaps = (after?.unverified ?? []).filter((gap) =>
      lock.unverified.every(({ reason }) => reason !== gap.reason),
    );
    return {
      ...lock,
      findings: [...(after?.findings ?? []).filter(isNew).map(restated), ...lock.findings],
      unverified: [...lock.unverified, ...gaps],
      notes: [
        ...lock.notes,
        "The base branch has changed since this branch diverged from it, so the result of merging the two was audited too.",
      ],
    };
  });
  const others = merged.locks
    .filter(({ path }) => locks.every((lock) => lock.path !== path))
    .map((lock) => ({ ...lock, findings: lock.findings.map(restated) }));
  const combined = {
    locks: [...locks, ...others],
    findings: report.findings.filter(({ rule }) => rule !== "base-moved"),
  };
  return { ...report, ...combined, verdict: verdictOf(combined) };
}

/**
 * Raises `base-moved` from a note to a warning, unless the policy sets its level. For when no test merge can be
 * audited.
 */
export function askingForUpdate(report: Report, policy: Policy): Report {
  const level = policy.rules["base-moved"] === undefined ? "warning" : undefined;
  const findings = report.findings.map(
    (finding): Finding => (finding.rule === "base-moved" && level ? { ...finding, level } : finding),
  );
  return { ...report, findings };
}
