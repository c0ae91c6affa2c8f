// The action's work on one pull request or commit, from the audit to the comment and status.

import * as core from "@actions/core";
import { allFindings, type Report } from "../audit/result.ts";
import { once } from "../collections.ts";
import { messageOf, UsageError } from "../errors.ts";
import { digestOf } from "../report/digest.ts";
import { plain, prose } from "../report/escape.ts";
import type { MarkdownOptions } from "../report/markdown.ts";
import { safeSearchPath } from "../system/programs.ts";
import { quote, shorten } from "../text/phrase.ts";
import { redact } from "../text/redact.ts";
import { asRefusal, type GitHub } from "./api.ts";
import { type Audited, auditTask } from "./audit-task.ts";
import { readAcceptances } from "./commands.ts";
import { publishComment } from "./comment.ts";
import type { Pull, Task } from "./events.ts";
import { rerunGate } from "./gate.ts";
import type { Inputs } from "./inputs.ts";
import { writeStep } from "./step.ts";

const USAGE = "The commands are `/pylock-audit verify` and `/pylock-audit accept <finding id> <reason>`.";
const LONGEST_STATUS = 140;

export interface Outcome {
  /** Undefined if nothing was audited. */
  readonly verdict?: Report["verdict"];
  readonly blocks: boolean;
  /** Why the step fails, if it does. */
  readonly failure?: string | undefined;
}

/** Why an `accept` changed nothing, if it did not. */
function refusalOf(id: string, { report, policy }: Audited): string | undefined {
  const finding = allFindings(report).find((each) => each.id === id);
  if (!policy["accept-command"])
    return "The policy has switched `/pylock-audit accept` off. Add a waiver on the base branch instead.";
  if (!finding)
    return `The head commit has no finding with the id ${quote(id, 64)}. An id changes with the files that it covers; the summary has the current ones.`;
  if (finding.accepted || finding.level === "note") return undefined;
  if (finding.acceptable)
    return "The acceptance was not counted: its comment was edited or deleted, or could not be read. Write it again as a new comment.";
  return `A finding of ${quote(finding.rule)} cannot be accepted by comment; only \`attestation-lost\`, \`publisher-changed\` and \`source-changed\` can.`;
}

/** Carries out one task: audits, and tells GitHub in every way that the token allows. */
export class Job {
  private readonly github: GitHub;
  private readonly task: Task;
  private readonly inputs: Inputs;
  private readonly env: NodeJS.ProcessEnv;
  private readonly links: MarkdownOptions;

  constructor(github: GitHub, task: Task, inputs: Inputs, env: NodeJS.ProcessEnv) {
    this.github = github;
    this.task = task;
    this.inputs = inputs;
    this.env = env;
    const home = `${env.GITHUB_SERVER_URL ?? "https://github.com"}/${env.GITHUB_REPOSITORY}`;
    this.links = {
      filesUrl: `${home}/blob/${task.head}`,
      fullReportUrl: env.GITHUB_RUN_ID && `${home}/actions/runs/${env.GITHUB_RUN_ID}`,
      hasCommands: task.pull !== undefined,
    };
  }

  /** A write that GitHub refuses, as it does with a fork's token, never changes the verdict. */
  private async tell(what: string, write: () => Promise<unknown>): Promise<boolean> {
    try {
      await write();
      return true;
    } catch (error) {
      const { lacksPermission, message } = asRefusal(error);
      if (lacksPermission && this.env.GITHUB_EVENT_NAME === "pull_request")
        core.info(
          `The token may not post the ${what}, as is usual for forks and Dependabot. The bot workflow in docs/setup.md does that there.`,
        );
      else core.warning(plain(`The ${what} could not be posted. ${message}`));
      return false;
    }
  }

  private async setStatus(state: "pending" | "success" | "failure" | "error", text: string): Promise<boolean> {
    const context = this.inputs.status;
    const status = {
      sha: this.task.head,
      state,
      context,
      description: shorten(plain(text), LONGEST_STATUS),
      target_url: this.links.fullReportUrl,
    };
    return (
      context === undefined || this.tell("commit status", () => this.github.write("POST", "statuses/{sha}", status))
    );
  }

  private async react(content: "eyes" | "confused"): Promise<void> {
    const id = this.task.command?.commentId;
    if (id !== undefined)
      await this.tell("reaction", () =>
        this.github.write("POST", "issues/comments/{comment_id}/reactions", { comment_id: id, content }),
      );
  }

  private async reply(text: string): Promise<void> {
    core.info(plain(text));
    await this.tell("reply", () =>
      this.github.writeOnce("issues/{issue_number}/comments", {
        issue_number: this.task.pull?.number,
        body: `**pylock-audit:** ${prose(text)}`,
      }),
    );
  }

  private audit(): Promise<Audited> {
    // pip, should it have to install uv, has no use for the job's tokens.
    const env = Object.fromEntries(
      Object.entries(this.env).filter(([name]) => !/^(INPUT_|ACTIONS_|GITHUB_TOKEN$|GH_TOKEN$)/.test(name)),
    );
    const acceptances = once(async () => {
      try {
        return await readAcceptances(this.github, await this.task.discussions());
      } catch (error) {
        core.warning(plain(`Acceptances could not be read, so none applies. ${asRefusal(error).message}`));
        return [];
      }
    });
    return auditTask(this.github, this.task, this.inputs, {
      env,
      searchPath: safeSearchPath(env, env.GITHUB_WORKSPACE),
      progress: core.info,
      acceptances,
    });
  }

  private async finishCommand(pull: Pull, audited: Audited | undefined): Promise<void> {
    const { command } = this.task;
    if (!audited)
      return this.reply("The audit could not run, so the command was not carried out. The bot's log has the cause.");
    const refusal = command?.name === "accept" ? refusalOf(command.id, audited) : undefined;
    if (refusal) return this.reply(refusal);
    if (this.inputs.status !== undefined) return;
    const advice = await rerunGate(this.github, pull, audited.trusted, this.inputs.gateWorkflow);
    if (advice.length > 0)
      await this.reply(
        `The audit's verdict is ${quote(audited.report.verdict)}, but the required check was not re-run. ${advice.join(" ")}`,
      );
  }

  async run(): Promise<Outcome> {
    const { task, inputs } = this;
    if (task.command?.name === "unknown") {
      await Promise.all([this.react("confused"), this.reply(USAGE)]);
      return { blocks: false };
    }
    await this.react("eyes");
    await this.setStatus("pending", "Auditing the locks");
    let audited: Audited | undefined;
    let isMisconfigured = false;
    let report: Report;
    try {
      audited = await this.audit();
      report = audited.report;
    } catch (error) {
      isMisconfigured = error instanceof UsageError;
      const mode = task.baseBranch === undefined ? "whole" : "change";
      report = {
        schema: 1,
        verdict: "incomplete",
        mode,
        commit: task.head,
        time: new Date().toISOString(),
        problem: redact(messageOf(error)),
        locks: [],
        findings: [],
      };
    }

    writeStep(report, this.links, task.isCheck, this.env);
    const { pull } = task;
    // A passing outage is no reason to open a comment on a pull request that may touch no lock.
    const mode = report.problem
      ? "update-only"
      : inputs.comment === "on-findings" && task.command
        ? "always"
        : inputs.comment;
    if (pull && inputs.comment !== "never") {
      await this.tell("comment", async () => {
        if (!(await publishComment(this.github, pull, report, { ...inputs, mode }, this.links)))
          core.info("The pull request has moved on, so its comment was left alone.");
      });
    }
    const isTolerated =
      inputs.warnOnly || (report.verdict === "incomplete" && audited?.policy["on-incomplete"] === "warn");
    const blocks = isMisconfigured || (report.verdict !== "pass" && !isTolerated);
    const summary = report.problem ?? `pylock-audit ${digestOf(report).headline}`;
    const hasStatus = await this.setStatus(
      !blocks ? "success" : report.verdict === "fail" ? "failure" : "error",
      digestOf(report).headline,
    );
    if (pull && task.command) await this.finishCommand(pull, audited);
    const outcome = { verdict: report.verdict, blocks };
    if (!hasStatus && !task.isCheck)
      return {
        ...outcome,
        failure: "The commit status could not be posted; check that this workflow has `statuses: write`",
      };
    return { ...outcome, failure: blocks && (task.isCheck || report.problem) ? summary : undefined };
  }
}
