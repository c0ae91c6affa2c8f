// Audits what an event asks for, reading the commits through GitHub's API.

import { type AuditOptions, audit } from "../audit/audit.ts";
import type { Report } from "../audit/result.ts";
import type { Policy } from "../policy/schema.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import type { GitHub } from "./api.ts";
import { Commits } from "./commits.ts";
import { readConfiguration } from "./configuration.ts";
import type { Task } from "./events.ts";
import type { Inputs } from "./inputs.ts";
import { askingForUpdate, findTestMerge, hasMovedBase, withMergeResult } from "./moved-base.ts";

export interface Audited {
  readonly report: Report;
  readonly policy: Policy;
  readonly trusted: Snapshot;
}

export type Surroundings = Pick<AuditOptions, "env" | "searchPath" | "progress" | "acceptances">;

export async function auditTask(
  github: GitHub,
  task: Task,
  inputs: Inputs,
  surroundings: Surroundings,
): Promise<Audited> {
  const commits = new Commits(github);
  // The live tip, since the payload's may be stale and the author chooses the merge base.
  const tip = task.baseBranch === undefined ? undefined : await commits.tipOf(`heads/${task.baseBranch}`);
  const [head, trusted, base] = await Promise.all([
    commits.snapshot(task.head),
    commits.snapshot(tip ?? task.head),
    tip === undefined ? undefined : commits.mergeBase(tip, task.head).then((commit) => commits.snapshot(commit)),
  ]);
  const configuration = await readConfiguration(inputs, { head, base, trusted });
  const { policy } = configuration;
  const options: AuditOptions = { ...inputs, ...surroundings, ...configuration, all: false };
  const report = await audit({ head, base, trusted }, options);
  if (!task.pull || !hasMovedBase(report)) return { report, policy, trusted };

  const merge = await findTestMerge(github, commits, task.pull);
  if (merge) {
    const [result, parent] = await Promise.all([commits.snapshot(merge.commit), commits.snapshot(merge.parent)]);
    const merged = await audit({ head: result, base: parent, trusted }, options);
    // A merge that lags is good enough, unless the base has changed a lock or an input again since.
    if (merge.parent === tip || (merged.locks.length > 0 && !hasMovedBase(merged)))
      return { report: withMergeResult(report, merged), policy, trusted };
  }
  return { report: askingForUpdate(report, policy), policy, trusted };
}
