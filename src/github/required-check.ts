// Re-runs the required check, which is the audit workflow that branch protection requires.

import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import { filterAsync, groupBy } from "../collections.ts";
import { LIMITS } from "../limits.ts";
import type { Snapshot } from "../repo/snapshot.ts";
import { DAY } from "../text/duration.ts";
import { quote } from "../text/phrase.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import { hasMovedOn, type Pull } from "./events.ts";
import { isRequiredCheck } from "./workflows.ts";

const Run = v.object({
  id: v.number(),
  path: v.string(),
  event: v.string(),
  status: v.nullish(v.string()),
  conclusion: v.nullish(v.string()),
  created_at: v.string(),
  head_branch: v.nullish(v.string()),
  head_repository: v.nullish(v.object({ id: v.number() })),
});
type Run = v.InferOutput<typeof Run>;

const RERUN_DAYS = 30;
/** As long as an audit may take, and a little for the runner to start. */
const WAIT_SECONDS = LIMITS.totalSeconds + 120;
/** Closing and reopening would start a run too, but Dependabot deletes the branch of a closed pull request. */
const START_NEW_RUN = "Edit the pull request's description, or push a commit, to start a new run.";

function adviceOn({ message, lacksPermission }: GitHubError): string {
  return `${message}. ${lacksPermission ? "Give the bot's workflow `actions: write`." : "Comment `/pylock-audit verify` to try again."}`;
}

/**
 * Whether the run is waiting for approval. It must not be re-run, which would approve an outside contributor's
 * workflow.
 */
const isHeld = ({ status, conclusion }: Run): boolean =>
  [status, conclusion].includes("action_required") || status === "waiting";

export const APPROVE =
  "The check's run is waiting for a maintainer's approval. Review the changes to workflows, then approve it on the pull request's page.";

/** Re-runs a finished run. Returns advice if it cannot, and "running" if something else has just restarted it. */
async function rerunFinished(github: GitHub, pull: Pull, run: Run): Promise<string | undefined> {
  if (Date.now() - Date.parse(run.created_at) > RERUN_DAYS * DAY * 1000)
    return `The check's run has expired: GitHub re-runs nothing older than ${RERUN_DAYS} days. ${START_NEW_RUN}`;
  // If the workflow has a concurrency group, this re-run could cancel the run of a newer commit.
  if (await hasMovedOn(github, pull))
    return "The pull request changed during the audit, so the check's newer run decides.";
  const refusal = await github.writeOnce("actions/runs/{run_id}/rerun", { run_id: run.id }).catch(asRefusal);
  if (!(refusal instanceof GitHubError)) return undefined;
  // GitHub gives no code for this refusal, so this matches on its text.
  if (/already running/i.test(refusal.message)) return "running";
  return refusal.lacksPermission ? adviceOn(refusal) : `${refusal.message}. ${START_NEW_RUN}`;
}

/** Waits for the run to finish, then re-runs it: a run in progress may have read the comments before the command. */
async function rerun(github: GitHub, pull: Pull, first: Run): Promise<string | undefined> {
  let run = first;
  let waited = 0;
  let pause = 1;
  while (waited < WAIT_SECONDS) {
    if (isHeld(run)) return APPROVE;
    const outcome = run.status === "completed" ? await rerunFinished(github, pull, run) : "running";
    if (outcome !== "running") return outcome;
    await sleep(pause * 1000);
    run = await github.get(Run, "actions/runs/{run_id}", { run_id: run.id });
    waited += pause;
    pause = Math.min(pause * 2, 30);
  }
  return "The check's run has not finished. Comment `/pylock-audit verify` once it has.";
}

/** The newest run for the pull request's head, of each workflow that is a required check. */
async function requiredCheckRuns(github: GitHub, pull: Pull, tip: Snapshot, named: string | undefined): Promise<Run[]> {
  const listed = await github.list(Run, "actions/runs", { head_sha: pull.head.sha }, "workflow_runs");
  const own = listed.filter(
    (run) =>
      run.event.startsWith("pull_request") &&
      !run.event.includes("review") &&
      run.head_branch === pull.head.ref &&
      run.head_repository?.id === pull.head.repo?.id,
  );
  const byWorkflow = groupBy(
    own.sort((a, b) => b.id - a.id),
    ({ path }) => path.replace(/@.*$/, ""),
  );
  const required = await filterAsync([...byWorkflow], ([path]) => isRequiredCheck(path, tip, named));
  return required.map(([, [newest]]) => newest);
}

async function rerunNewest(github: GitHub, pull: Pull, tip: Snapshot, named: string | undefined): Promise<string[]> {
  const runs = await requiredCheckRuns(github, pull, tip, named);
  if (runs.length === 0)
    return [
      `No run of ${named ? quote(named) : "the required check's workflow"} was found for this commit. ${START_NEW_RUN}`,
    ];
  return (await Promise.all(runs.map((run) => rerun(github, pull, run)))).filter((advice) => advice !== undefined);
}

/**
 * Says whether the required check has started on the bot's commit, and what to do if not. A push with the workflow's
 * own token starts runs that wait for approval, or on some servers none.
 */
export async function adviceAfterPush(
  github: GitHub,
  pull: Pull,
  tip: Snapshot,
  named: string | undefined,
): Promise<string> {
  const runs = await requiredCheckRuns(github, pull, tip, named).catch(asRefusal);
  if (runs instanceof GitHubError || runs.length === 0)
    return `The required check has not started on that commit. If its run waits for approval, approve it on the pull request's page. Otherwise: ${START_NEW_RUN}`;
  return runs.some(isHeld)
    ? `The required check has not run on that commit. ${APPROVE}`
    : "The required check has started on that commit.";
}

/** Re-runs the required check for the pull request's head. Returns what a maintainer must do where it cannot. */
export function rerunRequiredCheck(
  github: GitHub,
  pull: Pull,
  tip: Snapshot,
  named: string | undefined,
): Promise<string[]> {
  return rerunNewest(github, pull, tip, named).catch((error) => [adviceOn(asRefusal(error))]);
}
