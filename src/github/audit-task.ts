// Audits what an event asks for, reading the commits through GitHub's API.

import { debug, info, isDebug, warning } from "@actions/core";
import { audit } from "../audit/audit.ts";
import type { AuditOptions } from "../audit/options.ts";
import type { Report } from "../audit/result.ts";
import type { Revisions } from "../audit/subjects.ts";
import { once } from "../collections.ts";
import { auditWithOffers } from "../fix/offers.ts";
import { plain } from "../report/escape.ts";
import { safeSearchPath } from "../system/programs.ts";
import { asRefusal, type GitHub } from "./api.ts";
import { readAcceptances } from "./commands.ts";
import { commitHostOn } from "./commit-host.ts";
import type { Commits } from "./commits.ts";
import { readConfiguration } from "./configuration.ts";
import { isFromFork, type Task } from "./events.ts";
import type { Inputs } from "./inputs.ts";
import { askingForUpdate, findTestMerge, hasMovedBase, withMergeResult } from "./moved-base.ts";

export interface Audited {
  readonly report: Report;
  readonly revisions: Revisions;
  readonly options: AuditOptions;
}

export async function optionsFor(
  github: GitHub,
  task: Task,
  inputs: Inputs,
  revisions: Revisions,
  runnerEnv: NodeJS.ProcessEnv,
): Promise<AuditOptions> {
  // pip, should it have to install uv, has no use for the job's tokens.
  const env = Object.fromEntries(
    Object.entries(runnerEnv).filter(([name]) => !/^(INPUT_|ACTIONS_|GITHUB_TOKEN$|GH_TOKEN$)/.test(name)),
  );
  const acceptances = once(async () => {
    try {
      return await readAcceptances(github, await task.discussions());
    } catch (error) {
      warning(
        plain(
          `The pull request's comments could not be read, so no \`/pylock-audit accept\` command counts in this run. ${asRefusal(error).message}`,
        ),
      );
      return [];
    }
  });
  return {
    ...inputs,
    ...(await readConfiguration(inputs, revisions)),
    all: false,
    env,
    searchPath: safeSearchPath(env, env.GITHUB_WORKSPACE),
    progress: info,
    verbose: isDebug() ? (line) => debug(plain(line)) : undefined,
    acceptances,
    commitHost: commitHostOn(github, github.context.serverUrl),
    origin: task.pull && isFromFork(task.pull) ? "fork" : undefined,
  };
}

export async function auditTask(
  github: GitHub,
  commits: Commits,
  task: Task,
  revisions: Revisions,
  options: AuditOptions,
): Promise<Report> {
  const { trusted } = revisions;
  const found = await auditWithOffers(revisions, options, task.baseBranch && `origin/${task.baseBranch}`);
  // The audited commit may be the test merge, which nobody would recognize.
  const report = { ...found, commit: task.head };
  if (!task.pull || !hasMovedBase(report)) return report;

  const merge = await findTestMerge(github, commits, task.pull);
  if (merge) {
    const [result, parent] = await Promise.all([commits.snapshot(merge.commit), commits.snapshot(merge.parent)]);
    const merged = await audit({ head: result, base: parent, trusted }, options);
    // An outdated test merge is good enough, unless the base has changed a lock or an input again since.
    if (merge.parent === trusted.commit || (merged.locks.length > 0 && !hasMovedBase(merged)))
      return withMergeResult(report, merged);
  }
  return askingForUpdate(report, options.policy);
}
