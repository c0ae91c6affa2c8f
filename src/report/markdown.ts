import type { Report } from "../audit/result.ts";
import { shorten } from "../text/phrase.ts";
import { type Block, folded, paragraphs } from "./blocks.ts";
import { changeTable, ROWS_UNFOLDED } from "./change-table.ts";
import { type Digest, digestOf, type Shown, subjectOf } from "./digest.ts";
import { code, codeBlock, encodePath, link, prose } from "./escape.ts";

export interface MarkdownOptions {
  readonly mostBytes?: number | undefined;
  /** Where the audited commit's files can be read, without a closing slash. */
  readonly filesUrl?: string | undefined;
  /** Where the whole report is, for one that had to be cut. */
  readonly fullReportUrl?: string | undefined;
  /** The reader can answer with a command. */
  readonly hasCommands?: boolean | undefined;
}

/** How much of each part to show. */
interface Allowance {
  readonly details: number;
  readonly rows: number;
  readonly warnings: number;
  readonly errors: number;
}

const FINDINGS_UNFOLDED = 8;
const LONGEST_SENTENCE = 1500;

/** Tried in turn until the text fits: detail goes first, and what blocks goes last. */
const ALLOWANCES: readonly Allowance[] = [
  { details: Infinity, rows: Infinity, warnings: Infinity, errors: Infinity },
  { details: 20, rows: Infinity, warnings: Infinity, errors: Infinity },
  ...[Infinity, 300, 150, 50, ROWS_UNFOLDED, 0].map((rows) => ({
    details: 0,
    rows,
    warnings: Infinity,
    errors: Infinity,
  })),
  ...[200, 50, 10, 0].map((warnings) => ({ details: 0, rows: 0, warnings, errors: Infinity })),
  ...[1000, 300, 100, 60, 30, 10, 3, 0].map((errors) => ({ details: 0, rows: 0, warnings: 0, errors })),
];

const sentence = (text: string): string => prose(shorten(text, LONGEST_SENTENCE));

function findingItem(finding: Shown, options: MarkdownOptions): string {
  const { rule, level, expected, found, accepted } = finding;
  const places = finding.places.slice(0, 3).map(({ path, line }) => {
    const label = code(shorten(path, 200) + (line && line > 1 ? `:${line}` : ""));
    return options.filesUrl ? link(label, `${options.filesUrl}/${encodePath(path)}${line ? `#L${line}` : ""}`) : label;
  });
  const more = finding.places.length > 3 ? ` and ${finding.places.length - 3} more` : "";
  const title = [
    subjectOf(finding) && `**${code(shorten(subjectOf(finding), 200))}**`,
    `**${rule}**`,
    places.join(", ") + more,
  ]
    .filter(Boolean)
    .join(" · ");
  const lines = [
    `${title}<br>${sentence(finding.message)}`,
    ...(level !== "note" && expected !== undefined && found !== undefined
      ? [`Expected ${code(shorten(expected, 400))}`, `Found ${code(shorten(found, 400))}`]
      : []),
    ...(level === "note" ? [] : [`**Fix:** ${sentence(finding.fix)}`]),
    ...(finding.acceptable && options.hasCommands
      ? [`A maintainer can pass it by commenting ${code(`/pylock-audit accept ${finding.id} <reason>`)}`]
      : []),
    ...(accepted ? [`Accepted by ${code(accepted.by)}: ${code(shorten(accepted.reason, 400))}`] : []),
  ];
  return `- ${lines.join("<br>")}`;
}

function section(title: string, items: readonly string[], most: number): Block {
  // A loose list, since each item has several lines.
  const list = (part: readonly string[]): Block => paragraphs(...part.map((item) => [item]));
  const shown = [...items.slice(0, most), ...(items.length > most ? [`- … and ${items.length - most} more`] : [])];
  const rest = folded(`${items.length - FINDINGS_UNFOLDED} more`, list(shown.slice(FINDINGS_UNFOLDED)));
  return items.length === 0 ? [] : paragraphs([`**${title}**`], list(shown.slice(0, FINDINGS_UNFOLDED)), rest);
}

function details({ findings, rows, notes }: Digest, report: Report, options: MarkdownOptions, most: number): Block {
  if (most === 0) return [];
  const items = [
    ...findings.note.filter(({ accepted }) => !accepted).map((finding) => findingItem(finding, options)),
    ...notes.map((note) => `- Note: ${sentence(note)}`),
    ...rows.flatMap((row) => row.details.map((detail) => `- ${code(row.package)}: ${sentence(detail)}`)),
  ];
  const drifts = report.locks.map(({ path, drift = "" }) => {
    const patch = drift.split("\n", Math.min(most * 5, 2 ** 30)).join("\n");
    return drift ? paragraphs([`What locking again changes in ${code(path)}:`], codeBlock("diff", patch)) : [];
  });
  const waivers = [...findings.error, ...findings.warning].flatMap(({ waiver }) => waiver ?? []).slice(0, most);
  const invitation = "To waive a finding, add its entry to the policy on the base branch:";
  return paragraphs(
    [...items.slice(0, most), ...(items.length > most ? [`- … and ${items.length - most} more`] : [])],
    ...drifts,
    waivers.length > 0 ? paragraphs([invitation], codeBlock("toml", waivers.join("\n\n"))) : [],
  );
}

function compose(report: Report, digest: Digest, options: MarkdownOptions, allowance: Allowance): string {
  const { error, warning, note } = digest.findings;
  const icon =
    report.mode === "diff"
      ? ""
      : `${{ pass: warning.length > 0 ? "⚠️" : "✅", fail: "❌", incomplete: "❔" }[report.verdict]} `;
  const list = (findings: readonly Shown[]): string[] => findings.map((finding) => findingItem(finding, options));
  const retry = `Nothing wrong was found, but this is not a pass.${options.hasCommands ? " If the cause is an outage, comment `/pylock-audit verify` once it is over." : ""}`;
  const cut = `This summary was shortened to fit. ${options.fullReportUrl ? `The rest is in ${link("the run", options.fullReportUrl)}.` : "The JSON report has everything."}`;
  const lines = paragraphs(
    [
      `### ${icon}pylock-audit${report.mode === "diff" ? ":" : ""} ${digest.headline}${report.commit ? ` · ${code(report.commit.slice(0, 7))}` : ""}`,
    ],
    section("Blocking", list(error), allowance.errors),
    section(
      "Could not be verified",
      digest.unverified.map((line) => `- ${sentence(line)}`),
      Math.min(allowance.errors, 50),
    ),
    report.verdict === "incomplete" && !report.problem ? [retry] : [],
    section("Warnings", list(warning), allowance.warnings),
    section("Accepted", list(note.filter(({ accepted }) => accepted)), allowance.warnings),
    changeTable(digest.rows, report, allowance.rows),
    digest.coverage ? [sentence(digest.coverage)] : [],
    folded("Details", details(digest, report, options, allowance.details)),
    allowance === ALLOWANCES[0] ? [] : [cut],
  );
  return `${lines.join("\n")}\n`;
}

export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const digest = digestOf(report);
  let text = "";
  for (const allowance of ALLOWANCES) {
    text = compose(report, digest, options, allowance);
    if (Buffer.byteLength(text) <= (options.mostBytes ?? Infinity)) break;
  }
  return text;
}
