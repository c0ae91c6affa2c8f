// The action's work on one pull request or commit, from the audit to the comment and status.

import * as core from "@actions/core";
import { allFindings, hasOnlyPermanentGaps, type Report } from "../audit/result.ts";
import { once, unique } from "../collections.ts";
import { messageOf, UsageError } from "../errors.ts";
import { POLICY_PATH } from "../policy/load.ts";
import type { CommandReader } from "../report/commands.ts";
import { digestOf } from "../report/digest.ts";
import { plain } from "../report/escape.ts";
import { quote } from "../text/phrase.ts";
import { redact } from "../text/redact.ts";
import { asRefusal, GitHub } from "./api.ts";
import { type Audited, auditTask, optionsFor } from "./audit-task.ts";
import type { Command } from "./commands.ts";
import { Commits } from "./commits.ts";
import { type Pull, pullTask, type Task } from "./events.ts";
import { Feedback } from "./feedback.ts";
import { fixPull, isFixCommit } from "./fix.ts";
import { failedCheckNotice, hasRequiredCheckSaidAll, isFixedUnasked } from "./follow-up.ts";
import type { Inputs } from "./inputs.ts";
import { adviceAfterPush, rerunRequiredCheck } from "./required-check.ts";
import { readRevisions } from "./revisions.ts";
import { keepIssue } from "./scheduled-issue.ts";
import { writeStep } from "./step.ts";
import { hasBot } from "./workflows.ts";

export interface Outcome {
  /** Undefined if nothing was audited. */
  readonly verdict?: Report["verdict"];
  readonly blocks: boolean;
  /** Why the step fails, if it does. */
  readonly failure?: string | undefined;
}

/** The reply to a command that had no effect. Undefined if the command was valid. */
function refusalOf(command: Command, { report, options }: Audited): string | undefined {
  if (command.name === "unknown")
    return "One line of the comment is an unknown command, or an `accept` without a reason. Use `/pylock-audit verify`, `/pylock-audit fix` or `/pylock-audit accept <id> <reason>`.";
  if (command.name !== "accept") return undefined;
  if (!options.policy["accept-command"])
    return `The policy disables \`/pylock-audit accept\`. Add a waiver to ${quote(report.policy ?? POLICY_PATH)} on the base branch instead.`;
  const finding = allFindings(report).find(({ id }) => id === command.id);
  const gap = report.locks.flatMap(({ unverified }) => unverified).find(({ id }) => id === command.id);
  if (!finding && !gap)
    return `The head commit has no finding with the id ${quote(command.id, 64)}. An id changes when the package or files that it covers change. Copy the current id from the summary.`;
  if ((finding ?? gap)?.accepted || finding?.level === "note") return undefined;
  if (!finding || finding.acceptable)
    return "The acceptance was not counted: its comment was edited or deleted, or could not be read. Write it again as a new comment.";
  return `A finding of ${quote(finding.rule)} cannot be accepted by comment, because it reports a defect rather than a risk to review. ${finding.fix}`;
}

function reportOfFailure(task: Task, error: unknown): Report {
  const mode = task.baseBranch === undefined ? "whole" : "change";
  const time = new Date().toISOString();
  return {
    schema: 1,
    verdict: "incomplete",
    mode,
    commit: task.head,
    time,
    problem: redact(messageOf(error)),
    locks: [],
    findings: [],
  };
}

/** Carries out one task: audits, and reports the result in every way that the token allows. */
export class Job {
  private readonly github: GitHub;
  private readonly task: Task;
  private readonly inputs: Inputs;
  private readonly env: NodeJS.ProcessEnv;
  private readonly commits: Commits;
  private readonly feedback: Feedback;
  private readonly revisions = once(() => readRevisions(this.github, this.commits, this.task));

  constructor(github: GitHub, task: Task, inputs: Inputs, env: NodeJS.ProcessEnv, commits = new Commits(github)) {
    this.github = github;
    this.task = task;
    this.inputs = inputs;
    this.env = env;
    this.commits = commits;
    this.feedback = new Feedback(github, task, inputs);
  }

  private async audit(): Promise<Audited> {
    const { github, task } = this;
    const revisions = await this.revisions();
    const options = await optionsFor(github, task, this.inputs, revisions, this.env);
    return { report: await auditTask(github, this.commits, task, revisions, options), revisions, options };
  }

  /** Who would act on a `/pylock-audit` command. Workflows are read only if the audit did not pass. */
  private async commandReader({ verdict }: Report, audited: Audited | undefined): Promise<CommandReader | undefined> {
    if (!this.task.pull || !audited) return undefined;
    if (!this.task.isCheck) return "bot";
    if (verdict === "pass") return undefined;
    return (await hasBot(audited.revisions.trusted).catch(asRefusal)) === true ? "bot" : "required-check";
  }

  /** Whether the step passes although the audit did not. */
  private isTolerated(report: Report, audited: Audited | undefined): boolean {
    const { task, inputs } = this;
    if (inputs.warnOnly) return true;
    if (report.verdict !== "incomplete") return false;
    // Nobody can accept anything in a scheduled audit, so what can never be verified would keep it red forever.
    const isScheduled =
      this.github.context.eventName === "schedule" || (inputs.issue && task.isOfDefaultBranch === true);
    return audited?.options.policy["on-incomplete"] === "warn" || (isScheduled && hasOnlyPermanentGaps(report));
  }

  private async publish(report: Report, audited: Audited | undefined, isMisconfigured: boolean): Promise<Outcome> {
    const { task, inputs, feedback } = this;
    const commandReader = await this.commandReader(report, audited);
    const options = { ...feedback.links, commandReader, notice: failedCheckNotice(task, inputs, report) };
    writeStep(report, options, task.isCheck, this.env);
    await feedback.comment(report, options);
    const hasIssue =
      !inputs.issue ||
      !task.isOfDefaultBranch ||
      (await feedback.tell("issue", () => keepIssue(this.github, report, inputs, options)));

    const blocks = isMisconfigured || (report.verdict !== "pass" && !this.isTolerated(report, audited));
    const { headline } = digestOf(report);
    const hasStatus = await feedback.setStatus(
      !blocks ? "success" : report.verdict === "fail" ? "failure" : "error",
      headline,
    );
    const failures = [
      !hasStatus &&
        !task.isCheck &&
        "The commit status could not be posted; check that this workflow has `statuses: write`",
      blocks && (report.problem ?? (task.isCheck && `pylock-audit ${headline}`)),
      !hasIssue &&
        "The issue could not be opened or updated; check that this workflow has `issues: write`, and that the repository has issues enabled",
    ];
    return { verdict: report.verdict, blocks, failure: failures.find(Boolean) || undefined };
  }

  private async wantsFix({ report }: Audited): Promise<boolean> {
    const { task } = this;
    if (task.request) return task.request.commands.some(({ name }) => name === "fix");
    // The errors of an advisory lock, such as an export that Dependabot left behind, are only warnings.
    const isFixable = report.locks.some(({ findings, advisory }) =>
      findings.some(({ level, mendable }) => mendable && (level === "error" || advisory !== undefined)),
    );
    return isFixable && isFixedUnasked(task, this.inputs) && !(await isFixCommit(this.commits, task.head));
  }

  private async nextStepAfterPush(pushed: Pull, { revisions }: Audited, { failure }: Outcome): Promise<string> {
    const { pushToken, status, gateWorkflow } = this.inputs;
    if (failure) return failure;
    if (pushToken !== undefined) return "The pull request's checks start by themselves on that commit.";
    if (status === undefined) return adviceAfterPush(this.github, pushed, revisions.trusted, gateWorkflow);
    return `The status ${quote(status)} is posted for that commit. Other checks may wait for approval on the pull request's page.`;
  }

  /** Runs `fix` and replies. If that added a commit, audits it and returns its outcome. */
  private async fix(pull: Pull, audited: Audited): Promise<Outcome | undefined> {
    const { github, inputs, feedback } = this;
    const pusher = inputs.pushToken === undefined ? github : new GitHub(inputs.pushToken, github.context, this.env);
    const { pushed, isNews, text, code } = await fixPull({ pull, github, pusher, commits: this.commits }, audited);
    if (!pushed) {
      if (isNews || this.task.request) await feedback.reply(text, code);
      else core.info(plain(text));
      return undefined;
    }
    const outcome = await new Job(github, pullTask(pushed, false), inputs, this.env, this.commits).run();
    await feedback.reply(`${text} ${await this.nextStepAfterPush(pushed, audited, outcome)}`, code);
    return outcome;
  }

  private async rerunRequiredCheck(pull: Pull, { report, revisions }: Audited): Promise<void> {
    const advice = await rerunRequiredCheck(this.github, pull, revisions.trusted, this.inputs.gateWorkflow);
    if (advice.length > 0)
      await this.feedback.reply(
        `The audit's verdict is ${quote(report.verdict)}, but the required check was not re-run. ${advice.join(" ")}`,
      );
  }

  private async carryOut(pull: Pull, audited: Audited): Promise<Outcome | undefined> {
    const commands = this.task.request?.commands ?? [];
    const refusals = unique(commands.flatMap((command) => refusalOf(command, audited) ?? []));
    if (refusals.length > 0) await this.feedback.reply(refusals.join(" "));
    const afterFix = (await this.wantsFix(audited)) ? await this.fix(pull, audited) : undefined;
    const hasEffect = (command: Command): boolean =>
      command.name === "fix" ? audited.report.verdict === "pass" : !refusalOf(command, audited);
    if (!afterFix && this.inputs.status === undefined && commands.some(hasEffect))
      await this.rerunRequiredCheck(pull, audited);
    return afterFix;
  }

  async run(): Promise<Outcome> {
    const { task, feedback } = this;
    if (task.request?.whyIgnored) {
      await Promise.all([feedback.react("confused"), feedback.reply(task.request.whyIgnored)]);
      return { blocks: false };
    }
    if ((await hasRequiredCheckSaidAll(this.github, task, this.inputs, this.revisions).catch(asRefusal)) === true) {
      core.info("Nothing to audit. The required check has already reported all that there is about this commit.");
      return { blocks: false };
    }
    await feedback.react("eyes");
    await feedback.setStatus("pending", "Auditing the locks");
    let audited: Audited;
    try {
      audited = await this.audit();
    } catch (error) {
      const outcome = await this.publish(reportOfFailure(task, error), undefined, error instanceof UsageError);
      if (task.request)
        await feedback.reply(
          "The audit could not run, so the command was not carried out. See the bot's workflow log for the cause, then comment again.",
        );
      return outcome;
    }
    const outcome = await this.publish(audited.report, audited, false);
    return (task.pull && (await this.carryOut(task.pull, audited))) ?? outcome;
  }
}
