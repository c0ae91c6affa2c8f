import { warning } from "@actions/core";
import * as v from "valibot";
import { allFindings, type Report, type Verdict } from "../audit/result.ts";
import { idFrom } from "../findings/finding.ts";
import { type MarkdownOptions, renderMarkdown } from "../report/markdown.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import { type Comment, listComments } from "./commands.ts";
import { hasMovedOn, type Pull } from "./events.ts";
import type { Inputs } from "./inputs.ts";

interface Commenter extends Pick<Inputs, "paths" | "commentAuthor"> {
  /** When a comment is opened. One that exists is updated in every mode. */
  readonly mode: Inputs["comment"] | "update-only";
}

/** GitHub refuses more than 65,536 characters. */
export const MAX_BYTES = 60_000;

/** The first line of our comment. Open pull requests carry it, so it must never change. Jobs with other `paths` get their own. */
export function markerFor(paths: readonly string[]): string {
  return `<!-- pylock-audit${paths.join() === "." ? "" : ` ${idFrom([...paths].sort()).slice(0, 12)}`} -->`;
}

/** The hidden last line of our comment, from which a later run learns what the comment is about. */
export const verdictLine = (verdict: Verdict, commit: string | undefined): string =>
  `<!-- verdict: ${verdict} ${commit} -->`;

/** The login of the token's account. Undefined unless it is a personal token, since `/user` refuses any other. */
export async function accountOfToken(github: GitHub): Promise<string | undefined> {
  const account = await github.get(v.object({ login: v.string() }), "/user").catch(asRefusal);
  if (!(account instanceof GitHubError)) return account.login;
  if (account.status === 403 || account.status === 404) return undefined;
  throw account;
}

/** Our comments on a pull request, oldest first. Anyone can type the marker, so the author must be our account too. */
export async function findOwn(github: GitHub, pull: number, inputs: Omit<Commenter, "mode">): Promise<Comment[]> {
  const marked = (await listComments(github, pull)).filter(
    ({ body }) => body.split(/\r?\n/, 1)[0] === markerFor(inputs.paths),
  );
  const by = (login: string): Comment[] =>
    marked.filter(({ user }) => user?.login.toLowerCase() === login.toLowerCase());
  const own = by(inputs.commentAuthor);
  if (own.length > 0 || marked.length === 0) return own;
  const account = await accountOfToken(github);
  return account === undefined ? [] : by(account);
}

/** Deletes duplicate comments, which two simultaneous runs can create. Only the oldest comment is kept up to date. */
async function removeAll(github: GitHub, copies: readonly Comment[]): Promise<void> {
  for (const { id } of copies)
    await github.write("DELETE", "issues/comments/{comment_id}", { comment_id: id }).catch((error) => {
      if (asRefusal(error).status !== 404) throw error;
    });
}

function needsAttention(report: Report): boolean {
  const hasGaps = report.locks.some(({ unverified }) => unverified.length > 0);
  return (
    report.verdict !== "pass" ||
    hasGaps ||
    allFindings(report).some(({ level, accepted }) => level !== "note" || accepted)
  );
}

export const isSilent = (report: Report): boolean =>
  report.locks.length === 0 && !report.notChecked && !needsAttention(report);

/** Creates or updates our one comment. Returns false if the pull request has changed or closed since the audit. */
export async function publishComment(
  github: GitHub,
  pull: Pull,
  report: Report,
  inputs: Commenter,
  options: MarkdownOptions,
): Promise<boolean> {
  const summary = renderMarkdown(report, { ...options, maxBytes: MAX_BYTES });
  const body = [markerFor(inputs.paths), summary, verdictLine(report.verdict, report.commit)].join("\n");
  const mayCreate =
    inputs.mode === "always" ? !isSilent(report) : inputs.mode === "on-findings" && needsAttention(report);
  let hasCreated = false;
  let hasFailed = false;
  for (;;) {
    const [own, ...copies] = await findOwn(github, pull.number, inputs);
    await removeAll(github, copies);
    if (!own && hasCreated)
      warning(
        "The comment was posted, but could not be found afterward, so later runs may post duplicates. If `token` belongs to a GitHub App, set `comment-author` to the App's account.",
      );
    if (own ? own.body.trim() === body.trim() : hasCreated || !mayCreate) return true;
    if (await hasMovedOn(github, pull)) return false;
    try {
      if (own) {
        await github.write("PATCH", "issues/comments/{comment_id}", { comment_id: own.id, body });
        return true;
      }
      await github.writeOnce("issues/{issue_number}/comments", { issue_number: pull.number, body });
      hasCreated = true;
    } catch (error) {
      // After a server error the comment may exist anyway, and a 404 means that it was deleted. Look again, once.
      const { status = 500 } = asRefusal(error);
      if (hasFailed || (status < 500 && !(own && status === 404))) throw error;
      hasFailed = true;
    }
  }
}
