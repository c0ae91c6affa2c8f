import { warning } from "@actions/core";
import * as v from "valibot";
import { cached } from "../collections.ts";
import type { Acceptance } from "../findings/finding.ts";
import { plain } from "../report/escape.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";

export const Comment = v.object({
  id: v.number(),
  body: v.nullish(v.string(), ""),
  user: v.nullish(v.object({ login: v.string(), type: v.string() })),
  created_at: v.string(),
  updated_at: v.string(),
});
export type Comment = v.InferOutput<typeof Comment>;

export type Command =
  { readonly name: "verify" | "unknown" } | { readonly name: "accept"; readonly id: string; readonly reason: string };

export function listComments(github: GitHub, pull: number): Promise<Comment[]> {
  return github.list(Comment, "issues/{issue_number}/comments", { issue_number: pull });
}

/** A command starts a person's comment. An edited one counts for nothing: others can edit it. */
export function parseCommand({ body, user, created_at, updated_at }: Comment): Command | undefined {
  const [prefix, name, id = "", ...reason] = body.trimEnd().split(/\s+/);
  if (prefix !== "/pylock-audit" || user?.type !== "User" || created_at !== updated_at) return undefined;
  if (name === "verify") return { name };
  // The summary's own placeholder is no reason.
  const isAccept = name === "accept" && reason.length > 0 && reason.join() !== "<reason>";
  return isAccept ? { name, id: id.replaceAll("`", ""), reason: reason.join(" ") } : { name: "unknown" };
}

/** By the permission API, since `author_association` proves nothing. Any error denies. */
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

/** Read from the maintainers' own comments on every run. The bot's comment stores none, since any workflow could forge that. */
export async function readAcceptances(github: GitHub, pulls: readonly number[]): Promise<Acceptance[]> {
  const permissions = new Map<string, Promise<boolean>>();
  const comments = (await Promise.all(pulls.map((pull) => listComments(github, pull)))).flat();
  const found = comments.map(async (comment): Promise<Acceptance[]> => {
    const [command, by = ""] = [parseCommand(comment), comment.user?.login];
    if (command?.name !== "accept" || !(await cached(permissions, by, () => mayCommand(github, by)))) return [];
    return [{ id: command.id, by, reason: command.reason }];
  });
  return (await Promise.all(found)).flat();
}
