// Posts one task's comment, replies, reactions and commit status. A write that GitHub refuses, as it does with a fork's
// token, never changes the verdict.

import * as core from "@actions/core";
import type { Report } from "../audit/result.ts";
import { type Block, paragraphs } from "../report/blocks.ts";
import { plain, prose } from "../report/escape.ts";
import type { MarkdownOptions } from "../report/markdown.ts";
import { shorten } from "../text/phrase.ts";
import { rulesUrl } from "../version.ts";
import { asRefusal, type GitHub } from "./api.ts";
import { listComments } from "./commands.ts";
import { publishComment } from "./comment.ts";
import type { Task } from "./events.ts";
import type { Inputs } from "./inputs.ts";

const MAX_STATUS_LENGTH = 140;

export class Feedback {
  readonly links: MarkdownOptions;
  private readonly github: GitHub;
  private readonly task: Task;
  private readonly inputs: Inputs;

  constructor(github: GitHub, task: Task, inputs: Inputs) {
    this.github = github;
    this.task = task;
    this.inputs = inputs;
    const { serverUrl, repository, runId } = github.context;
    const home = `${serverUrl}/${repository.owner}/${repository.repo}`;
    this.links = {
      filesUrl: `${home}/blob/${task.head}`,
      rulesUrl: rulesUrl(process.env),
      fullReportUrl: runId === undefined ? undefined : `${home}/actions/runs/${runId}`,
    };
  }

  /** Runs `write`, and returns whether it succeeded. A GitHub error is logged rather than thrown. */
  async tell(what: string, write: () => Promise<unknown>): Promise<boolean> {
    try {
      await write();
      return true;
    } catch (error) {
      const { lacksPermission, message } = asRefusal(error);
      if (lacksPermission && this.github.context.eventName === "pull_request")
        core.info(
          `The token may not post the ${what}, as is usual for a fork. To post it there too, add the bot workflow from docs/bot.md.`,
        );
      else core.warning(plain(`The ${what} could not be posted. ${message}`));
      return false;
    }
  }

  /**
   * Posts the commit status, if one is wanted, and returns false if that fails. A full audit posts none: it trusts the
   * commit's own policy, so its status must not count for a pull request with that head.
   */
  async setStatus(state: "pending" | "success" | "failure" | "error", text: string): Promise<boolean> {
    const context = this.inputs.status;
    if (context === undefined || this.task.baseBranch === undefined) return true;
    const status = {
      sha: this.task.head,
      state,
      context,
      description: shorten(plain(text), MAX_STATUS_LENGTH),
      target_url: this.links.fullReportUrl,
    };
    return this.tell("commit status", () => this.github.write("POST", "statuses/{sha}", status));
  }

  async react(content: "eyes" | "confused"): Promise<void> {
    const id = this.task.request?.commentId;
    if (id !== undefined)
      await this.tell("reaction", () =>
        this.github.write("POST", "issues/comments/{comment_id}/reactions", { comment_id: id, content }),
      );
  }

  /**
   * Posts a reply on the pull request. Unless it answers a command, it is skipped if the same reply is already there.
   */
  async reply(text: string, more: Block = []): Promise<void> {
    const { pull, request } = this.task;
    const body = paragraphs([`**pylock-audit:** ${prose(text)}`], more).join("\n");
    core.info(plain(text));
    await this.tell("reply", async () => {
      if (
        !pull ||
        (!request && (await listComments(this.github, pull.number)).some((comment) => comment.body === body))
      )
        return;
      await this.github.writeOnce("issues/{issue_number}/comments", { issue_number: pull.number, body });
    });
  }

  async comment(report: Report, options: MarkdownOptions): Promise<void> {
    const {
      inputs,
      task: { pull, request },
    } = this;
    if (!pull || inputs.comment === "never") return;
    const isWanted = request !== undefined || options.notice !== undefined;
    // If the audit could not run, only update an existing comment: the pull request may not touch any lock.
    const mode = report.problem ? "update-only" : isWanted ? "always" : inputs.comment;
    await this.tell("comment", async () => {
      if (!(await publishComment(this.github, pull, report, { ...inputs, mode }, options)))
        core.info("The pull request was changed or closed during the audit, so its comment was not updated.");
    });
  }
}
