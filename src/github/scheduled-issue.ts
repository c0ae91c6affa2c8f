// Keeps one issue open for as long as the default branch's locks have findings. Without it nobody would see warnings,
// because a scheduled run that passes sends no notification.

import * as v from "valibot";
import { allFindings, hasOnlyPermanentGaps, type Report } from "../audit/result.ts";
import { unique } from "../collections.ts";
import { idFrom } from "../findings/finding.ts";
import { subjectOf } from "../report/digest.ts";
import { prose } from "../report/escape.ts";
import { type MarkdownOptions, renderMarkdown } from "../report/markdown.ts";
import { directSource } from "../rules/direct-source.ts";
import { count, quoteSome } from "../text/phrase.ts";
import type { GitHub } from "./api.ts";
import { accountOfToken, MAX_BYTES, markerFor } from "./comment.ts";
import type { Inputs } from "./inputs.ts";

const Issue = v.object({
  number: v.number(),
  state: v.string(),
  body: v.nullish(v.string(), ""),
  pull_request: v.optional(v.unknown()),
});
type Issue = v.InferOutput<typeof Issue>;

/** Something that the issue lists. */
interface Item {
  readonly id: string;
  readonly label: string;
}

const TITLE = "pylock-audit has findings about the locks";
const ID_LENGTH = 8;
const MAX_IDS = 500;
/** How far back a closed issue is looked for, in pages of 100. Other workflows' pull requests are listed too. */
const MAX_CLOSED_PAGES = 20;

const idsLine = (ids: readonly string[]): string => `<!-- findings:${ids.map((id) => ` ${id}`).join("")} -->`;
const idsIn = (body: string): string[] => /^<!-- findings:(.*) -->/m.exec(body)?.[1]?.match(/\w+/g) ?? [];

function itemOf(id: string, ...words: (string | undefined)[]): Item {
  return { id: id.slice(0, ID_LENGTH), label: words.filter(Boolean).join(" ") };
}

/**
 * What the issue is about: errors, warnings, and what can never be verified. What only follows from a git or URL
 * dependency is left out, since that was reviewed when it was merged and will never go away.
 */
function itemsIn(report: Report): Item[] {
  const findings = allFindings(report).filter(
    ({ level, rule }) => level === "error" || (level === "warning" && rule !== directSource.id),
  );
  const gaps = report.locks.flatMap(({ unverified }) =>
    unverified.filter(({ retry, check }) => retry === "never" && check !== "relock"),
  );
  return [
    ...findings.map((finding) => itemOf(finding.id, finding.rule, subjectOf(finding))),
    ...gaps.map((gap) => itemOf(idFrom([gap.check, gap.package, gap.code]), "unverified", gap.package)),
  ];
}

/** Our open issue. With `orClosed`, else the newest closed one, unless that was closed for having no findings. */
async function findIssue(github: GitHub, inputs: Inputs, orClosed: boolean): Promise<Issue | undefined> {
  // Anyone can open an issue with the marker, so only our account's issues count.
  const creator = (await accountOfToken(github)) ?? inputs.commentAuthor;
  const isOurs = ({ body, pull_request }: Issue): boolean =>
    !pull_request && body.split(/\r?\n/, 1)[0] === markerFor(inputs.paths);
  const open = (await github.list(Issue, "issues", { state: "open", creator })).findLast(isOurs);
  if (open || !orClosed) return open;
  let pagesLeft = MAX_CLOSED_PAGES;
  for await (const page of github.pages(Issue, "issues", { state: "closed", creator })) {
    const closed = page.find(isOurs);
    if (closed) return idsIn(closed.body).length > 0 ? closed : undefined;
    if (--pagesLeft === 0) break;
  }
  return undefined;
}

function newsText(fresh: readonly Item[], gone: number): string {
  return [
    ...(fresh.length > 0 ? [`New: ${quoteSome(unique(fresh.map(({ label }) => label)), 20)}.`] : []),
    ...(gone > 0 ? [`${count(gone, "finding")} no longer ${gone > 1 ? "apply" : "applies"}.`] : []),
  ].join(" ");
}

export async function keepIssue(github: GitHub, report: Report, inputs: Inputs, links: MarkdownOptions): Promise<void> {
  const items = itemsIn(report);
  const issue = await findIssue(github, inputs, items.length > 0);
  const known = idsIn(issue?.body ?? "");
  // An outage may have hidden earlier findings, so their ids are kept.
  const isComplete = hasOnlyPermanentGaps(report);
  const ids = unique([...items.map(({ id }) => id), ...(isComplete ? [] : known)])
    .sort()
    .slice(0, MAX_IDS);
  const fresh = items.filter(({ id }) => ids.includes(id) && !known.includes(id));
  // Whoever closed the issue has seen what it lists.
  if (fresh.length === 0 && (!isComplete || issue?.state !== "open")) return;

  const summary = renderMarkdown(report, { ...links, maxBytes: MAX_BYTES - MAX_IDS * (ID_LENGTH + 1) });
  const body = [markerFor(inputs.paths), idsLine(ids), summary].join("\n");
  if (!issue) return github.writeOnce("issues", { title: TITLE, body });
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
  const state = ids.length === 0 ? "closed" : "open";
  if (body.trim() !== issue.body.trim() || state !== issue.state)
    await github.write("PATCH", "issues/{issue_number}", {
      issue_number: issue.number,
      body,
      state: state === issue.state ? undefined : state,
    });
}
