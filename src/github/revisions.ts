// Finds the commits that a task compares.

import { warning } from "@actions/core";
import type { Revisions } from "../audit/subjects.ts";
import { plain } from "../report/escape.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import type { Commits } from "./commits.ts";
import type { Task } from "./events.ts";
import { findTestMerge } from "./moved-base.ts";

interface Pair {
  readonly head: string;
  readonly base: string;
}

/**
 * The commits to compare if GitHub refuses to find the merge base, as it does when the diff is very large. The test
 * merge and its first parent differ by exactly the change. Without one, the base branch's tip takes the merge base's
 * place, so that what the base has changed since is audited too.
 */
async function withoutMergeBase(github: GitHub, commits: Commits, { head, pull }: Task, tip: string): Promise<Pair> {
  const merge = pull && (await findTestMerge(github, commits, pull));
  return merge ? { head: merge.commit, base: merge.parent } : { head, base: tip };
}

async function pairFor(github: GitHub, commits: Commits, task: Task, tip: string): Promise<Pair> {
  const base = await commits.mergeBase(tip, task.head).catch(asRefusal);
  if (!(base instanceof GitHubError)) return { head: task.head, base };
  if (!base.isPermanent || base.lacksPermission) throw base;
  const pair = await withoutMergeBase(github, commits, task, tip);
  const instead = pair.head === task.head ? "is compared with the base branch's tip" : "is read from its test merge";
  warning(plain(`The merge base is unknown, so the change ${instead}. ${base.message}`));
  return pair;
}

export async function readRevisions(github: GitHub, commits: Commits, task: Task): Promise<Revisions> {
  if (task.baseBranch === undefined) {
    const head = await commits.snapshot(task.head);
    return { head, base: undefined, trusted: head };
  }
  // Trust the base branch's current tip: the payload's may be stale, and the author chooses the merge base.
  const tip = await commits.tipOf(`heads/${task.baseBranch}`);
  const [pair, trusted] = await Promise.all([
    pairFor(github, commits, task, tip),
    commits.snapshot(tip),
    commits.snapshot(task.head),
  ]);
  const [head, base] = await Promise.all([commits.snapshot(pair.head), commits.snapshot(pair.base)]);
  return { head, base, trusted };
}
