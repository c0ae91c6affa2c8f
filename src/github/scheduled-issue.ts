// Keeps one issue open for as long as the default branch's locks have findings. Without it nobody would see warnings,
// because a scheduled run that passes sends no notification.

import * as v from "valibot";
import { allFindings, type Report } from "../audit/result.ts";
import { unique } from "../collections.ts";
import type { Finding } from "../findings/finding.ts";
import { subjectOf } from "../report/digest.ts";
import { prose } from "../report/escape.ts";
import { type MarkdownOptions, renderMarkdown } from "../report/markdown.ts";
import { count, quoteSome } from "../text/phrase.ts";
import { asRefusal, type GitHub, GitHubError } from "./api.ts";
import { MAX_BYTES, markerFor } from "./comment.ts";
import type { Inputs } from "./inputs.ts";

const Issue = v.object({ number: v.number(), body: v.nullish(v.string(), ""), pull_request: v.optional(v.unknown()) });

const TITLE = "pylock-audit has findings about the locks";
const ID_LENGTH = 8;
const MAX_IDS = 500;

const idsLine = (ids: readonly string[]): string => `<!-- findings:${ids.map((id) => ` ${id}`).join("")} -->`;
const idsIn = (body: string): string[] => /^<!-- findings:(.*) -->/m.exec(body)?.[1]?.match(/\w+/g) ?? [];
const shortId = ({ id }: Finding): string => id.slice(0, ID_LENGTH);

async function findIssue(
  github: GitHub,
  { paths, commentAuthor }: Inputs,
): Promise<v.InferOutput<typeof Issue> | undefined> {
  // Anyone can open an issue with the marker, so only our account's issues count. `/user` names that account, but only
  // for a personal token.
  const account = await github.get(v.object({ login: v.string() }), "/user").catch(asRefusal);
  if (account instanceof GitHubError && account.status !== 403 && account.status !== 404) throw account;
  const creator = account instanceof GitHubError ? commentAuthor : account.login;
  const open = await github.list(Issue, "issues", { state: "open", creator });
  return open.findLast(({ body, pull_request }) => !pull_request && body.split(/\r?\n/, 1)[0] === markerFor(paths));
}

function newsText(fresh: readonly Finding[], gone: number): string {
  const labels = unique(fresh.map((finding) => [finding.rule, subjectOf(finding)].filter(Boolean).join(" ")));
  return [
    ...(fresh.length > 0 ? [`New: ${quoteSome(labels, 20)}.`] : []),
    ...(gone > 0 ? [`${count(gone, "finding")} no longer ${gone > 1 ? "apply" : "applies"}.`] : []),
  ].join(" ");
}

export async function keepIssue(github: GitHub, report: Report, inputs: Inputs, links: MarkdownOptions): Promise<void> {
  const findings = allFindings(report).filter(({ level }) => level !== "note");
  const issue = await findIssue(github, inputs);
  const known = idsIn(issue?.body ?? "");
  // An incomplete audit may have missed earlier findings, so their ids are kept.
  const isComplete = !report.problem && report.locks.every(({ unverified }) => unverified.length === 0);
  const ids = unique([...findings.map(shortId), ...(isComplete ? [] : known)])
    .sort()
    .slice(0, MAX_IDS);
  const fresh = findings.filter((finding) => ids.includes(shortId(finding)) && !known.includes(shortId(finding)));
  if (!isComplete && fresh.length === 0) return;

  const summary = renderMarkdown(report, { ...links, maxBytes: MAX_BYTES - MAX_IDS * (ID_LENGTH + 1) });
  const body = [markerFor(inputs.paths), idsLine(ids), summary].join("\n");
  if (!issue) return ids.length > 0 ? github.writeOnce("issues", { title: TITLE, body }) : undefined;
  const news =
    ids.length === 0
      ? "The audit no longer has any findings, so this issue is being closed."
      : newsText(fresh, known.filter((id) => !ids.includes(id)).length);
  // An edit notifies nobody. The comment comes first, so that news is not lost if it fails.
  if (news)
    await github.writeOnce("issues/{issue_number}/comments", {
      issue_number: issue.number,
      body: `**pylock-audit:** ${prose(news)}`,
    });
  if (body.trim() !== issue.body.trim() || ids.length === 0)
    await github.write("PATCH", "issues/{issue_number}", {
      issue_number: issue.number,
      body,
      state: ids.length === 0 ? "closed" : undefined,
    });
}
