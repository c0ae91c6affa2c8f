import { isAbsolute, posix } from "node:path";
import { type AuditOptions, audit } from "../audit/audit.ts";
import { type LockReport, type Report, verdictOf } from "../audit/result.ts";
import { UsageError } from "../errors.ts";
import { loadPolicy } from "../policy/load.ts";
import type { Policy } from "../policy/schema.ts";
import { isUnder, loadBounded, type Snapshot } from "../repo/snapshot.ts";
import type { Finding } from "../rules/finding.ts";
import { readNamedFile } from "../system/files.ts";
import { quote } from "../text/phrase.ts";
import { asRefusal, GitHubError } from "./api.ts";
import type { Commits } from "./commits.ts";
import type { Task } from "./events.ts";
import type { Inputs } from "./inputs.ts";

export interface Audited {
  readonly report: Report;
  readonly policy: Policy;
  readonly trusted: Snapshot;
}

export type Surroundings = Pick<AuditOptions, "env" | "searchPath" | "progress" | "acceptances">;

/** A relative path is read from the base branch, never from a workspace that the pull request may have filled. */
async function readTrustedRoot(path: string, trusted: Snapshot): Promise<Uint8Array> {
  if (isAbsolute(path)) return readNamedFile(path, "The trusted root");
  const entry = trusted.entries.get(posix.normalize(path));
  if (entry?.kind !== "file") throw new UsageError(`The trusted root ${quote(path)} is not a file on the base branch`);
  return loadBounded(trusted, path, entry);
}

/** GitHub's test merge, if it is of just these two commits: it can lag by hours. */
async function testMerge(commits: Commits, pull: number, tip: string, head: string): Promise<string | undefined> {
  const merge = await commits.tipOf(`pull/${pull}/merge`).catch(asRefusal);
  if (merge instanceof GitHubError) return undefined;
  return (await commits.parentsOf(merge)).join() === [tip, head].join() ? merge : undefined;
}

/** Adds what only the merged lock shows. Its lines are not the head's, so they are left out. */
function withMergeResult(report: Report, merged: Report): Report {
  const locks = report.locks.map((lock): LockReport => {
    const after = merged.locks.find(({ path }) => path === lock.path);
    const isKnown = (finding: Finding): boolean =>
      lock.findings.some(({ id, level }) => id === finding.id && level === finding.level);
    const added = (after?.findings ?? []).filter((finding) => finding.level !== "note" && !isKnown(finding));
    const restated = added.map((finding) => ({
      ...finding,
      line: undefined,
      message: `Once merged with the base: ${finding.message}`,
      fix: `Update the branch from its base. ${finding.fix}`,
    }));
    const gaps = (after?.unverified ?? []).filter((gap) =>
      lock.unverified.every(({ reason }) => reason !== gap.reason),
    );
    return {
      ...lock,
      findings: [...restated, ...lock.findings],
      unverified: [...lock.unverified, ...gaps],
      notes: [...lock.notes, "The base has moved, so the result of merging was audited too."],
    };
  });
  const others = merged.locks.filter(({ path }) => locks.every((lock) => lock.path !== path));
  const whole = { locks: [...locks, ...others], findings: report.findings.filter(({ rule }) => rule !== "base-moved") };
  return { ...report, ...whole, verdict: verdictOf(whole) };
}

export async function auditTask(
  commits: Commits,
  task: Task,
  inputs: Inputs,
  surroundings: Surroundings,
): Promise<Audited> {
  // The live tip, since the payload's may be stale and the author chooses the merge base.
  const tip = task.baseBranch === undefined ? undefined : await commits.tipOf(`heads/${task.baseBranch}`);
  const [head, trusted, base] = await Promise.all([
    commits.snapshot(task.head),
    commits.snapshot(tip ?? task.head),
    tip === undefined ? undefined : commits.mergeBase(tip, task.head).then((commit) => commits.snapshot(commit)),
  ]);
  // A mistyped path would pass every pull request in silence.
  const known = [head, trusted, base ?? head].flatMap(({ entries }) => [...entries.keys()]);
  const unknown = inputs.paths.find((folder) => folder !== "." && !known.some((path) => isUnder(folder, path)));
  if (unknown !== undefined)
    throw new UsageError(
      `The input \`paths\` names ${quote(unknown)}, which is not in the repository; give one folder or lock on each line`,
    );

  const { config } = inputs;
  const policyPath = config === undefined || isAbsolute(config) ? undefined : posix.normalize(config);
  const policy = await loadPolicy(
    trusted,
    config === undefined
      ? undefined
      : policyPath
        ? { path: policyPath }
        : { path: config, bytes: readNamedFile(config, "The policy") },
  );
  const trustedRoot = inputs.trustedRoot === undefined ? undefined : await readTrustedRoot(inputs.trustedRoot, trusted);
  const options: AuditOptions = { ...inputs, ...surroundings, all: false, policy, policyPath, trustedRoot };
  const report = await audit({ head, base, trusted }, options);
  if (!task.pull || tip === undefined || !report.findings.some(({ rule }) => rule === "base-moved"))
    return { report, policy, trusted };

  const merge = await testMerge(commits, task.pull.number, tip, task.head);
  if (merge)
    return {
      report: withMergeResult(
        report,
        await audit({ head: await commits.snapshot(merge), base: trusted, trusted }, options),
      ),
      policy,
      trusted,
    };
  const level = policy.rules["base-moved"] === undefined ? "warning" : undefined;
  const findings = report.findings.map(
    (finding): Finding => (finding.rule === "base-moved" && level ? { ...finding, level } : finding),
  );
  return { report: { ...report, findings }, policy, trusted };
}
