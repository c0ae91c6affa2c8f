import { warning } from "@actions/core";
import * as v from "valibot";
import { cached } from "../collections.ts";
import type { Acceptance } from "../findings/finding.ts";
import { plain } from "../report/escape.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";

export const Comment = v.object({
  id: v.number(),
  node_id: v.optional(v.string()),
  body: v.nullish(v.string(), ""),
  user: v.nullish(v.object({ login: v.string(), type: v.string() })),
  created_at: v.string(),
  updated_at: v.string(),
});
export type Comment = v.InferOutput<typeof Comment>;

export type Command =
  | { readonly name: "verify" | "fix" | "unknown" }
  | { readonly name: "accept"; readonly id: string; readonly reason: string };

export function listComments(github: GitHub, pull: number): Promise<Comment[]> {
  return github.list(Comment, "issues/{issue_number}/comments", { issue_number: pull });
}

const COMMAND_START = /^(?=\/pylock-audit(?:\s|$))/m;

/** Whether a person's comment seems to contain a command. One in a quotation or a code block does not count. */
export function mentionsCommand({ body, user }: Comment): boolean {
  return user?.type === "User" && /^ {0,3}\/pylock-audit(\s|$)/m.test(body.replace(/^```.*?^```/gms, ""));
}

function parseCommand(text: string): Command {
  const [, name, id = "", ...reason] = text.trimEnd().split(/\s+/);
  if (name === "verify" || name === "fix") return { name };
  // The `<reason>` placeholder, pasted from the summary, does not count as a reason.
  const isAccept = name === "accept" && reason.length > 0 && reason[0] !== "<reason>";
  return isAccept ? { name, id: id.replaceAll("`", ""), reason: reason.join(" ") } : { name: "unknown" };
}

/** The commands in a person's comment, which must start with one. Each starts a line, and runs up to the next. */
export function parseCommands({ body, user }: Comment): Command[] {
  return user?.type === "User" && body.search(COMMAND_START) === 0 ? body.split(COMMAND_START).map(parseCommand) : [];
}

const LAST_EDIT = "query($id: ID!) { node(id: $id) { ... on IssueComment { lastEditedAt } } }";

/**
 * Whether a comment was edited. Other people can edit a comment, so its commands are then ignored. `updated_at` also
 * changes for some unedited comments, so GraphQL's `lastEditedAt` decides.
 */
export async function wasEdited(github: GitHub, { created_at, updated_at, node_id: id }: Comment): Promise<boolean> {
  if (created_at === updated_at) return false;
  const answer = await github
    .query(v.object({ node: v.object({ lastEditedAt: v.nullable(v.string()) }) }), LAST_EDIT, { id })
    .catch(asRefusal);
  if (!(answer instanceof GitHubError)) return answer.node.lastEditedAt !== null;
  warning(plain(`Could not check whether a comment was edited, so its commands are ignored. ${answer.message}`));
  return true;
}

/**
 * Whether the user has write access, by the permission API: `author_association` proves nothing. Any error means no.
 */
export async function mayCommand(github: GitHub, username: string): Promise<boolean> {
  const answer = await github
    .get(v.object({ permission: v.string() }), "collaborators/{username}/permission", { username })
    .catch(asRefusal);
  if (!(answer instanceof GitHubError)) return answer.permission === "admin" || answer.permission === "write";
  if (answer.status !== 404)
    warning(
      plain(`The permission of ${username} could not be checked, so their command is ignored. ${answer.message}`),
    );
  return false;
}

/**
 * Reads the `accept` commands in maintainers' comments. This happens on every run: they are not stored in the bot's
 * comment, which any workflow could forge.
 */
export async function readAcceptances(github: GitHub, pulls: readonly number[]): Promise<Acceptance[]> {
  const permissions = new Map<string, Promise<boolean>>();
  const comments = (await Promise.all(pulls.map((pull) => listComments(github, pull)))).flat();
  const found = comments.map(async (comment): Promise<Acceptance[]> => {
    const by = comment.user?.login ?? "";
    const accepted = parseCommands(comment).flatMap((command) =>
      command.name === "accept" ? { id: command.id, by, reason: command.reason } : [],
    );
    const counts =
      accepted.length > 0 &&
      (await cached(permissions, by, () => mayCommand(github, by))) &&
      !(await wasEdited(github, comment));
    return counts ? accepted : [];
  });
  return (await Promise.all(found)).flat();
}
