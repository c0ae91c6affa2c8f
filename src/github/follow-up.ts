// Decisions for the bot workflow when it runs after the required check (on `workflow_run`).

import type { Report } from "../audit/result.ts";
import type { Revisions } from "../audit/subjects.ts";
import { changedPaths } from "../repo/snapshot.ts";
import type { GitHub } from "./api.ts";
import { findOwn, verdictLine } from "./comment.ts";
import { isFromFork, type Pull, type Task } from "./events.ts";
import type { Inputs } from "./inputs.ts";

/** Whether the required check runs without the repository's secrets, as it does for forks and Dependabot. */
const lacksSecrets = (pull: Pull): boolean => isFromFork(pull) || pull.user?.login === "dependabot[bot]";

/** Whether the bot runs `fix` without a command, because `fix-for` lists the pull request's author. */
export const isFixedUnasked = ({ pull, checkConclusion }: Task, { fixFor }: Inputs): boolean =>
  checkConclusion !== undefined && fixFor.includes(pull?.user?.login.toLowerCase() ?? "");

/**
 * Whether the required check has already commented with this commit's verdict, and the change leaves `.github/` alone.
 */
export async function hasRequiredCheckPosted(
  github: GitHub,
  task: Task,
  inputs: Inputs,
  revisions: () => Promise<Revisions>,
): Promise<boolean> {
  const { pull, checkConclusion } = task;
  if (!pull || checkConclusion === undefined || inputs.status !== undefined || isFromFork(pull)) return false;
  const hasPassed = checkConclusion === "success";
  if (!hasPassed && (lacksSecrets(pull) || isFixedUnasked(task, inputs))) return false;
  const [own] = await findOwn(github, pull.number, inputs);
  if (!own?.body.trimEnd().endsWith(verdictLine(hasPassed ? "pass" : "fail", task.head))) return false;
  const { base, head } = await revisions();
  return base !== undefined && !changedPaths(base, head).some((path) => path.startsWith(".github/"));
}

/** The notice for when the bot's audit passes but the required check, which decides the merge, does not. */
export function failedCheckNotice(
  { pull, checkConclusion, request }: Task,
  inputs: Inputs,
  report: Report,
): string | undefined {
  const isRed = checkConclusion === "failure";
  if (!pull || inputs.status !== undefined || report.verdict !== "pass" || report.locks.length === 0) return undefined;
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
