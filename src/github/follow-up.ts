// Decisions for the bot workflow when it runs after the required check (on `workflow_run`).

import type { Report } from "../audit/result.ts";
import type { Revisions } from "../audit/subjects.ts";
import { changedPaths } from "../repo/snapshot.ts";
import type { GitHub } from "./api.ts";
import { findOwn, verdictLine } from "./comment.ts";
import { isFromFork, type Pull, type Task } from "./events.ts";
import type { Inputs } from "./inputs.ts";
import { APPROVE } from "./required-check.ts";
import { postsComments } from "./workflows.ts";

/** Whether the required check runs without the repository's secrets, as it does for forks and Dependabot. */
const lacksSecrets = (pull: Pull): boolean => isFromFork(pull) || pull.user?.login === "dependabot[bot]";

/** Whether the bot runs `fix` without a command, because `fix-for` lists the author. `[bot]` may be left out there. */
export function isFixedUnasked({ pull, checkRun }: Task, { fixFor }: Inputs): boolean {
  const author = pull?.user?.login.toLowerCase() ?? "";
  return checkRun !== undefined && fixFor.some((name) => author === name || author === `${name}[bot]`);
}

/**
 * Whether the bot would have nothing to add to the required check: that has commented with this commit's verdict, or
 * passed with nothing to say. A change to `.github/` could have altered that run, so it is always audited again.
 */
export async function hasRequiredCheckSaidAll(
  github: GitHub,
  task: Task,
  inputs: Inputs,
  revisions: () => Promise<Revisions>,
): Promise<boolean> {
  const { pull, checkRun } = task;
  if (!pull || !checkRun || inputs.status !== undefined || isFromFork(pull)) return false;
  const hasPassed = checkRun.conclusion === "success";
  if (!hasPassed && lacksSecrets(pull)) return false;
  const [own] = await findOwn(github, pull.number, inputs);
  const isPosted = own?.body.trimEnd().endsWith(verdictLine(hasPassed ? "pass" : "fail", task.head)) ?? false;
  // Even a passing comment may have a warning for `fix`. Dependabot's run may be unable to comment.
  if (own ? !isPosted || isFixedUnasked(task, inputs) : !hasPassed || lacksSecrets(pull)) return false;
  const { base, head, trusted } = await revisions();
  if (!base || changedPaths(base, head).some((path) => path.startsWith(".github/"))) return false;
  return isPosted || (checkRun.path !== undefined && postsComments(checkRun.path, trusted));
}

/** The notice for when the bot's audit passes but the required check, which decides the merge, does not. */
export function failedCheckNotice(
  { pull, checkRun, request }: Task,
  inputs: Inputs,
  report: Report,
): string | undefined {
  const isRed = checkRun?.conclusion === "failure";
  if (!pull || inputs.status !== undefined || report.verdict !== "pass" || report.locks.length === 0) return undefined;
  if (checkRun?.conclusion === "action_required")
    return `This audit passed, but the required check has not run. ${APPROVE}`;
  const remedy = isFromFork(pull)
    ? "switch to status mode (`status: true`), or push the change to a branch of this repository"
    : "add the secret to the repository's Dependabot secrets too, or switch to status mode (`status: true`)";
  if (lacksSecrets(pull) && report.usedCredentials && (isRed || request))
    return `This audit passed, but the required check still fails, because its run does not get the secret with an index's credentials. To make it pass, ${remedy}.`;
  if (!isRed) return undefined;
  const cause = lacksSecrets(pull)
    ? ` The required check gets no secrets for this pull request. If it needs one, ${remedy}.`
    : "";
  return `This audit passed, but the required check failed. If an outage caused that, comment \`/pylock-audit verify\`.${cause}`;
}
