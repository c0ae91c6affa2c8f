// Re-runs the gate, which is the workflow that the branch's protection requires.

import { posix } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as v from "valibot";
import { groupBy } from "../collections.ts";
import { asUnavailable } from "../errors.ts";
import { type Snapshot, TrackedFiles } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import { hasMovedOn, type Pull } from "./events.ts";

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
const WAIT_SECONDS = 300;
const START_ANEW = "Push a commit, or close and reopen the pull request, to start a new run.";

function adviceOn({ message, lacksPermission }: GitHubError): string {
  return `${message}. ${lacksPermission ? "Give the bot's workflow `actions: write`." : "Comment `/pylock-audit verify` to try again."}`;
}

async function isGate(path: string, tip: Snapshot, named: string | undefined): Promise<boolean> {
  if (named !== undefined) return posix.basename(path) === posix.basename(named);
  const usesAction = await new TrackedFiles(tip)
    .parse(path, (text) => /^[^#\n]*\buses:.*pylock-audit/im.test(text))
    .catch(asUnavailable);
  return usesAction === true || /pylock-audit/i.test(path);
}

async function rerun(github: GitHub, pull: Pull, first: Run): Promise<string | undefined> {
  let run = first;
  // Re-running would release the hold on a stranger's workflow.
  const isHeld = (): boolean => [run.status, run.conclusion].includes("action_required") || run.status === "waiting";
  for (
    let [waited, pause] = [0, 1];
    run.status !== "completed" && !isHeld();
    [waited, pause] = [waited + pause, Math.min(pause * 2, 15)]
  ) {
    if (waited >= WAIT_SECONDS) return "Its run has not finished. Comment `/pylock-audit verify` once it has.";
    await sleep(pause * 1000);
    run = await github.get(Run, "actions/runs/{run_id}", { run_id: run.id });
  }
  if (isHeld())
    return "Its run is waiting for a maintainer's approval. Review the changes to workflows, then approve it on the pull request's page.";
  if (Date.now() - Date.parse(run.created_at) > RERUN_DAYS * 86_400_000)
    return `Its run has expired: GitHub re-runs nothing older than ${RERUN_DAYS} days. ${START_ANEW}`;
  // The gate's concurrency group would let this re-run cancel the run of a newer commit.
  if (await hasMovedOn(github, pull)) return "The pull request changed meanwhile, and its new run decides.";
  const refusal = await github.writeOnce("actions/runs/{run_id}/rerun", { run_id: run.id }).catch(asRefusal);
  if (!(refusal instanceof GitHubError)) return undefined;
  return refusal.lacksPermission ? adviceOn(refusal) : `${refusal.message}. ${START_ANEW}`;
}

async function rerunNewest(github: GitHub, pull: Pull, tip: Snapshot, named: string | undefined): Promise<string[]> {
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
  const outcomes = await Promise.all(
    [...byWorkflow].map(async ([path, [newest]]) =>
      (await isGate(path, tip, named)) ? [await rerun(github, pull, newest)] : [],
    ),
  );
  const missing = `No run of ${named ? quote(named) : "the gate workflow"} was found for this commit. ${START_ANEW}`;
  return outcomes.flat().length === 0 ? [missing] : outcomes.flat().filter((advice) => advice !== undefined);
}

/** Re-runs the required check for the pull request's head. Returns what a maintainer must do where it cannot. */
export function rerunGate(github: GitHub, pull: Pull, tip: Snapshot, named: string | undefined): Promise<string[]> {
  return rerunNewest(github, pull, tip, named).catch((error) => [adviceOn(asRefusal(error))]);
}
