import * as v from "valibot";
import { unique } from "../collections.ts";
import { messageOf, UsageError } from "../errors.ts";
import { quote } from "../text/phrase.ts";
import { asRefusal, type GitHub, GitHubError, Sha } from "./api.ts";
import { type Command, Comment, mayCommand, mentionsCommand, parseCommands, wasEdited } from "./commands.ts";
import type { RunContext } from "./context.ts";

const Repository = v.nullish(v.object({ id: v.number(), owner: v.nullish(v.object({ login: v.string() })) }));

const Pull = v.object({
  number: v.number(),
  state: v.optional(v.string()),
  mergeable: v.nullish(v.boolean()),
  head: v.object({ sha: Sha, ref: v.optional(v.string()), repo: Repository }),
  base: v.object({ ref: v.string(), repo: Repository }),
  user: v.nullish(v.object({ login: v.string() })),
});
export type Pull = v.InferOutput<typeof Pull>;

/** What an event asks for. */
export interface Task {
  readonly head: string;
  /** Undefined for a full audit. */
  readonly baseBranch?: string | undefined;
  /** The pull request to comment on. */
  readonly pull?: Pull | undefined;
  /** The pull requests whose comments can accept findings. */
  discussions(): Promise<readonly number[]>;
  /**
   * Whether the job is itself a check on the commit. False for the bot, whose job is attached to the default branch,
   * where a failure would mean nothing.
   */
  readonly isCheck: boolean;
  /** For a task that runs after the required check: how that run ended, and the path of its workflow. */
  readonly checkRun?: { readonly conclusion: string; readonly path: string | undefined } | undefined;
  readonly request?: CommandRequest | undefined;
  /** The task is a full audit of the default branch, so it may update the issue that lists the findings. */
  readonly isOfDefaultBranch?: boolean | undefined;
}

/** A maintainer's comment. */
export interface CommandRequest {
  readonly commentId: number;
  readonly commands: readonly Command[];
  /** Why none of it is carried out. */
  readonly whyIgnored: string | undefined;
}

export const isFromFork = ({ head, base }: Pull): boolean => !head.repo || head.repo.id !== base.repo?.id;

/** Why there is nothing to do. */
export type Idle = string;

function payloadOf<T extends v.GenericSchema>(schema: T, { eventName, payload }: RunContext): v.InferOutput<T> {
  try {
    return v.parse(schema, payload);
  } catch (error) {
    throw new UsageError(`The ${eventName} event's payload cannot be read: ${messageOf(error)}`);
  }
}

export const fetchPull = (github: GitHub, number: number): Promise<Pull> =>
  github.get(Pull, "pulls/{pull_number}", { pull_number: number });

/** Whether what was found for `pull` is out of date, or of no more use. */
export async function hasMovedOn(github: GitHub, pull: Pull): Promise<boolean> {
  const live = await fetchPull(github, pull.number);
  return live.state === "closed" || live.head.sha !== pull.head.sha || live.base.ref !== pull.base.ref;
}

export function pullTask(pull: Pull, isCheck: boolean): Task {
  return { head: pull.head.sha, baseBranch: pull.base.ref, pull, discussions: async () => [pull.number], isCheck };
}

async function queueTask(github: GitHub, head: string, branch: string, baseBranch: string): Promise<Task> {
  // A merge group includes the pull requests ahead of it. An acceptance is tied to specific files, so one from any of
  // them is safe to use. They are listed before the base is read: one that merges meanwhile is then in either.
  const queued = await github
    .get(v.array(v.object({ ref: v.string() })), "git/matching-refs/{ref}", {
      ref: `heads/gh-readonly-queue/${baseBranch}/pr-`,
    })
    .catch(asRefusal);
  const discussions = async (): Promise<number[]> => {
    if (queued instanceof GitHubError) throw queued;
    return unique(
      [branch, ...queued.map(({ ref }) => ref)].flatMap((ref) => /\/pr-(\d+)-[^/]*$/.exec(ref)?.[1] ?? []).map(Number),
    );
  };
  // Not `base_sha`, which is only the entry ahead: that entry's own check may never have passed.
  return { head, baseBranch, discussions, isCheck: true };
}

function mergeGroupTask(github: GitHub): Promise<Task> {
  const Group = v.object({ head_sha: Sha, head_ref: v.string(), base_ref: v.string() });
  const group = payloadOf(v.object({ merge_group: Group }), github.context).merge_group;
  return queueTask(github, group.head_sha, group.head_ref, group.base_ref.replace(/^refs\/heads\//, ""));
}

function fullAuditTask(context: RunContext): Task | Idle {
  const Payload = v.object({
    deleted: v.optional(v.boolean()),
    repository: v.nullish(v.object({ default_branch: v.optional(v.string()) })),
  });
  const { deleted, repository } = context.eventName === "schedule" ? {} : payloadOf(Payload, context);
  if (deleted) return "The push deleted its branch.";
  if (!v.is(Sha, context.sha)) throw new UsageError("GITHUB_SHA does not name a commit");
  const isOfDefaultBranch =
    context.eventName === "schedule" || context.ref === `refs/heads/${repository?.default_branch}`;
  return { head: context.sha, discussions: async () => [], isCheck: true, isOfDefaultBranch };
}

/**
 * The bot's tasks after a run of the required check. The bot does not adopt that run's verdict, because the pull
 * request controlled the run.
 */
async function followUpTasks(github: GitHub, hasStatus: boolean): Promise<Task[] | Idle> {
  const Run = v.object({
    event: v.string(),
    conclusion: v.nullish(v.string()),
    path: v.optional(v.string()),
    head_sha: Sha,
    head_branch: v.nullish(v.string()),
    head_repository: Repository,
  });
  const run = payloadOf(v.object({ workflow_run: Run }), github.context).workflow_run;
  const queuedFor =
    run.event === "merge_group" && /^gh-readonly-queue\/(.+)\/pr-\d+-[^/]*$/.exec(run.head_branch ?? "")?.[1];
  // The merge queue's own run is not given a GitHub App's key, so only the bot can post the App's status there.
  if (queuedFor && hasStatus)
    return [{ ...(await queueTask(github, run.head_sha, run.head_branch ?? "", queuedFor)), isCheck: false }];
  const owner = run.head_repository?.owner?.login;
  if (!run.event.startsWith("pull_request") || !owner || !run.head_branch)
    return "The workflow run that triggered this one was not for a pull request.";
  const open = await github.list(Pull, "pulls", { state: "open", head: `${owner}:${run.head_branch}` });
  const pulls = open.filter(({ head }) => head.sha === run.head_sha && head.repo?.id === run.head_repository?.id);
  const checkRun = { conclusion: run.conclusion ?? "unknown", path: run.path };
  return pulls.length > 0
    ? pulls.map((pull) => ({ ...pullTask(pull, false), checkRun }))
    : "The triggering run's commit is no longer the head of any open pull request.";
}

const USAGE = "The commands are `/pylock-audit verify`, `/pylock-audit fix` and `/pylock-audit accept <id> <reason>`.";

function whyIgnored(pull: Pull, commands: readonly Command[], isEdited: boolean): string | undefined {
  if (pull.state === "closed") return "The pull request is closed, so the command was ignored.";
  if (isEdited)
    return "Commands in an edited comment are ignored, because other people can edit a comment too. Write the command again, as a new comment.";
  if (commands.length === 0)
    return "A comment must start with its command, so this one was ignored. Write it again, as a new comment.";
  return commands.every(({ name }) => name === "unknown") ? USAGE : undefined;
}

async function commandTasks(github: GitHub): Promise<Task[] | Idle> {
  const { action, issue, comment } = payloadOf(
    v.object({
      action: v.string(),
      issue: v.object({ number: v.number(), pull_request: v.optional(v.unknown()) }),
      comment: Comment,
    }),
    github.context,
  );
  if (action === "deleted" || !issue.pull_request || !mentionsCommand(comment))
    return "The comment is not a command on a pull request.";
  if (!(await mayCommand(github, comment.user?.login ?? "")))
    return "Commands need write access, which could not be confirmed for the commenter.";
  const pull = await fetchPull(github, issue.number);
  const commands = parseCommands(comment);
  const isEdited = action !== "created" || (await wasEdited(github, comment));
  return [
    {
      ...pullTask(pull, false),
      request: { commentId: comment.id, commands, whyIgnored: whyIgnored(pull, commands, isEdited) },
    },
  ];
}

export async function tasksOf(github: GitHub, hasStatus: boolean): Promise<Task[] | Idle> {
  const event = github.context.eventName;
  switch (event) {
    case "pull_request":
    case "pull_request_target":
      return [pullTask(payloadOf(v.object({ pull_request: Pull }), github.context).pull_request, true)];
    case "merge_group":
      return [await mergeGroupTask(github)];
    case "workflow_run":
      return followUpTasks(github, hasStatus);
    case "issue_comment":
      return commandTasks(github);
    case "push":
    case "schedule":
    case "workflow_dispatch": {
      const task = fullAuditTask(github.context);
      return typeof task === "string" ? task : [task];
    }
    default:
      throw new UsageError(`The event ${quote(event)} is not supported; see docs/setup.md for those that are`);
  }
}
