import { readFileSync } from "node:fs";
import * as v from "valibot";
import { unique } from "../collections.ts";
import { messageOf, UsageError } from "../errors.ts";
import { quote } from "../text/phrase.ts";
import { type GitHub, Sha } from "./api.ts";
import { type Command, Comment, mayCommand, parseCommand } from "./commands.ts";

const Repository = v.nullish(v.object({ id: v.number(), owner: v.nullish(v.object({ login: v.string() })) }));

const Pull = v.object({
  number: v.number(),
  state: v.optional(v.string()),
  mergeable: v.nullish(v.boolean()),
  head: v.object({ sha: Sha, ref: v.optional(v.string()), repo: Repository }),
  base: v.object({ ref: v.string() }),
});
export type Pull = v.InferOutput<typeof Pull>;

/** What an event asks for. */
export interface Task {
  readonly head: string;
  /** Undefined to audit whole locks. */
  readonly baseBranch?: string | undefined;
  /** The pull request to comment on. */
  readonly pull?: Pull | undefined;
  /** The pull requests whose comments can accept findings. */
  discussions(): Promise<readonly number[]>;
  /** False for the bot: its job is attached to the default branch, where red would mean nothing. */
  readonly isCheck: boolean;
  readonly command?: (Command & { readonly commentId: number }) | undefined;
}

/** Why there is nothing to do. */
export type Idle = string;

function payloadOf<T extends v.GenericSchema>(schema: T, env: NodeJS.ProcessEnv): v.InferOutput<T> {
  try {
    return v.parse(schema, JSON.parse(readFileSync(env.GITHUB_EVENT_PATH ?? "", "utf8")));
  } catch (error) {
    throw new UsageError(`The ${env.GITHUB_EVENT_NAME} event's payload cannot be read: ${messageOf(error)}`);
  }
}

export const fetchPull = (github: GitHub, number: number): Promise<Pull> =>
  github.get(Pull, "pulls/{pull_number}", { pull_number: number });

/** Whether what was found for `pull` is out of date, or of no more use. */
export async function hasMovedOn(github: GitHub, pull: Pull): Promise<boolean> {
  const live = await fetchPull(github, pull.number);
  return live.state === "closed" || live.head.sha !== pull.head.sha || live.base.ref !== pull.base.ref;
}

function pullTask(pull: Pull, isCheck: boolean): Task {
  return { head: pull.head.sha, baseBranch: pull.base.ref, pull, discussions: async () => [pull.number], isCheck };
}

function queueTask(github: GitHub, env: NodeJS.ProcessEnv): Task {
  const group = payloadOf(
    v.object({ merge_group: v.object({ head_sha: Sha, head_ref: v.string(), base_ref: v.string() }) }),
    env,
  ).merge_group;
  const baseBranch = group.base_ref.replace(/^refs\/heads\//, "");
  // The group holds the entries ahead of it too. An acceptance names its files, so one from any of them is safe to use.
  const discussions = async (): Promise<number[]> => {
    const queued = await github.get(v.array(v.object({ ref: v.string() })), "git/matching-refs/{ref}", {
      ref: `heads/gh-readonly-queue/${baseBranch}/pr-`,
    });
    return unique(
      [group.head_ref, ...queued.map(({ ref }) => ref)]
        .flatMap((ref) => /\/pr-(\d+)-[^/]*$/.exec(ref)?.[1] ?? [])
        .map(Number),
    );
  };
  // Not `base_sha`, which is only the entry ahead: that entry's own check may never have passed.
  return { head: group.head_sha, baseBranch, discussions, isCheck: true };
}

/** Takes nothing from the finished run but which commit it was for: the pull request controlled the rest. */
async function followUpTasks(github: GitHub, env: NodeJS.ProcessEnv): Promise<Task[] | Idle> {
  const Run = v.object({
    event: v.string(),
    head_sha: Sha,
    head_branch: v.nullish(v.string()),
    head_repository: Repository,
  });
  const run = payloadOf(v.object({ workflow_run: Run }), env).workflow_run;
  const owner = run.head_repository?.owner?.login;
  if (!run.event.startsWith("pull_request") || !owner || !run.head_branch) return "The run was not for a pull request.";
  const open = await github.list(Pull, "pulls", { state: "open", head: `${owner}:${run.head_branch}` });
  const pulls = open.filter(({ head }) => head.sha === run.head_sha && head.repo?.id === run.head_repository?.id);
  return pulls.length > 0
    ? pulls.map((pull) => pullTask(pull, false))
    : "No open pull request has the run's commit as its head any more.";
}

async function commandTasks(github: GitHub, env: NodeJS.ProcessEnv): Promise<Task[] | Idle> {
  const { action, issue, comment } = payloadOf(
    v.object({
      action: v.string(),
      issue: v.object({ number: v.number(), pull_request: v.optional(v.unknown()) }),
      comment: Comment,
    }),
    env,
  );
  const command = action === "created" && issue.pull_request ? parseCommand(comment) : undefined;
  if (!command) return "The comment is not a new command on a pull request.";
  if (!(await mayCommand(github, comment.user?.login ?? "")))
    return "Commands need write access, which could not be confirmed for the commenter.";
  const pull = await fetchPull(github, issue.number);
  return pull.state === "closed"
    ? "The pull request is closed."
    : [{ ...pullTask(pull, false), command: { ...command, commentId: comment.id } }];
}

export async function tasksOf(github: GitHub, env: NodeJS.ProcessEnv): Promise<Task[] | Idle> {
  const event = env.GITHUB_EVENT_NAME ?? "";
  switch (event) {
    case "pull_request":
    case "pull_request_target":
      return [pullTask(payloadOf(v.object({ pull_request: Pull }), env).pull_request, true)];
    case "merge_group":
      return [queueTask(github, env)];
    case "workflow_run":
      return followUpTasks(github, env);
    case "issue_comment":
      return commandTasks(github, env);
    case "push":
    case "schedule":
    case "workflow_dispatch":
      if (event === "push" && payloadOf(v.object({ deleted: v.optional(v.boolean()) }), env).deleted)
        return "The push deleted its branch.";
      if (!v.is(Sha, env.GITHUB_SHA)) throw new UsageError("GITHUB_SHA does not name a commit");
      return [{ head: env.GITHUB_SHA, discussions: async () => [], isCheck: true }];
    default:
      throw new UsageError(`The event ${quote(event)} is not supported; see docs/setup.md for those that are`);
  }
}
