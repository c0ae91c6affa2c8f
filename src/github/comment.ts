import * as v from "valibot";
import { allFindings, type Report } from "../audit/result.ts";
import { type MarkdownOptions, renderMarkdown } from "../report/markdown.ts";
import { idFrom } from "../rules/finding.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import { type Comment, listComments } from "./commands.ts";
import { fetchPull, type Pull } from "./events.ts";
import type { Inputs } from "./inputs.ts";

interface Commenter extends Pick<Inputs, "paths" | "commentAuthor"> {
  /** When a comment is opened. One that exists is updated in every mode. */
  readonly mode: Inputs["comment"] | "update-only";
}

/** GitHub refuses more than 65,536 characters. */
const MOST_BYTES = 60_000;

/** The first line of our comment. Open pull requests carry it, so it must never change. Jobs with other `paths` get their own. */
function markerFor(paths: readonly string[]): string {
  return `<!-- pylock-audit${paths.join() === "." ? "" : ` ${idFrom([...paths].sort()).slice(0, 12)}`} -->`;
}

/** Anyone can type the marker; a comment is ours only if our account wrote it. */
async function findOwn(github: GitHub, pull: number, inputs: Commenter): Promise<Comment | undefined> {
  const marked = (await listComments(github, pull)).filter(
    ({ body }) => body.split(/\r?\n/, 1)[0] === markerFor(inputs.paths),
  );
  const own = marked.find(({ user }) => user?.login === inputs.commentAuthor);
  if (own || marked.length === 0) return own;
  // Only a person's token can say whose it is.
  const account = await github.get(v.object({ login: v.string() }), "/user").catch(asRefusal);
  return account instanceof GitHubError ? undefined : marked.find(({ user }) => user?.login === account.login);
}

function needsAttention(report: Report): boolean {
  return report.verdict !== "pass" || allFindings(report).some(({ level, accepted }) => level !== "note" || accepted);
}

export const isSilent = (report: Report): boolean => report.locks.length === 0 && !needsAttention(report);

/** Keeps one comment up to date. Returns false if the report is for a commit that is no longer the head. */
export async function publishComment(
  github: GitHub,
  pull: Pull,
  report: Report,
  inputs: Commenter,
  options: MarkdownOptions,
): Promise<boolean> {
  const body = `${markerFor(inputs.paths)}\n${renderMarkdown(report, { ...options, mostBytes: MOST_BYTES })}`;
  const mayCreate =
    inputs.mode === "always" ? !isSilent(report) : inputs.mode === "on-findings" && needsAttention(report);
  for (let attempt = 1; ; attempt++) {
    const own = await findOwn(github, pull.number, inputs);
    if (own ? own.body.trim() === body.trim() : !mayCreate) return true;
    const live = await fetchPull(github, pull.number);
    if (live.head.sha !== pull.head.sha || live.base.ref !== pull.base.ref) return false;
    try {
      if (own) await github.write("PATCH", "issues/comments/{comment_id}", { comment_id: own.id, body });
      else await github.writeOnce("issues/{issue_number}/comments", { issue_number: pull.number, body });
      return true;
    } catch (error) {
      // A lost answer may hide a comment that was made, and a 404 one that was deleted: look again, once.
      const { status = 500 } = asRefusal(error);
      if (attempt > 1 || (status < 500 && !(own && status === 404))) throw error;
    }
  }
}
