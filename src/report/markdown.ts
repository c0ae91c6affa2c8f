import type { Report } from "../audit/result.ts";
import { waiversIn } from "../findings/causes.ts";
import { POLICY_PATH } from "../policy/load.ts";
import { shorten } from "../text/phrase.ts";
import { type Block, folded, paragraphs } from "./blocks.ts";
import { changeTable, ROWS_UNFOLDED } from "./change-table.ts";
import { acceptLines, type CommandReader, invitationToAccept } from "./commands.ts";
import { type Digest, digestOf, fixOutcomeText, type ShownGap } from "./digest.ts";
import { hasBlockingDrift, inheritedDriftText, isInheritedDrift } from "./drift.ts";
import { code, codeBlock, link, sentence } from "./escape.ts";
import { acceptedLine, findingList, type Links } from "./finding-list.ts";

export interface MarkdownOptions extends Links {
  readonly maxBytes?: number | undefined;
  /** What the reader must know before the findings. */
  readonly notice?: string | undefined;
  /** The link to the full report, shown if this one had to be shortened. */
  readonly fullReportUrl?: string | undefined;
  /** Set for a pull request, so that the report suggests commands. */
  readonly commandReader?: CommandReader | undefined;
}

/** How much of each part to show. */
interface Allowance {
  readonly details: number;
  readonly rows: number;
  readonly warnings: number;
  readonly errors: number;
}

const MAX_GAPS = 50;
const MAX_ACCEPT_LINES = 50;

/** Tried in turn until the text fits. Details are dropped first, and errors last. */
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

const section = (title: string, list: Block): Block => (list.length > 0 ? paragraphs([`**${title}**`], list) : []);

function gapList(gaps: readonly ShownGap[], max: number): Block {
  const items = gaps.slice(0, max).map(({ text, fix, accepted }) => {
    const outcome = accepted ? acceptedLine(accepted) : [`**Fix:** ${sentence(fix)}`];
    return `- ${[sentence(text), ...outcome].join("<br>")}`;
  });
  return gaps.length > max ? [...items, `- … and ${gaps.length - max} more`] : items;
}

/** The commands that would turn the check green. */
function suggestedCommands(digest: Digest, reader: CommandReader, max: number): Block {
  const { findings, unverified } = digest;
  const lines = acceptLines(digest)
    .slice(0, Math.min(max, MAX_ACCEPT_LINES))
    .map(({ command, about }) => `- ${code(command)} for ${code(shorten(about, 100))}`);
  const isFixable = [...findings.error, ...findings.warning].some(({ mendable }) => mendable);
  const hasOutage = unverified.some(({ ids, isTransient }) => isTransient && ids.length === 0);
  return paragraphs(
    reader === "bot" && isFixable ? ["A maintainer can comment `/pylock-audit fix` to fix the lock."] : [],
    reader === "bot" && hasOutage ? ["If the cause is an outage, comment `/pylock-audit verify` once it is over."] : [],
    lines.length > 0 ? [invitationToAccept(reader), ...lines] : [],
  );
}

function details(
  { findings, unverified, rows, notes }: Digest,
  report: Report,
  options: MarkdownOptions,
  max: number,
): Block {
  if (max === 0) return [];
  const items = [
    ...[...report.locks.flatMap((lock) => inheritedDriftText(lock) ?? []), ...notes].map(
      (note) => `- Note: ${sentence(note)}`,
    ),
    ...rows.flatMap((row) => row.details.map((detail) => `- ${code(row.package)}: ${sentence(detail)}`)),
  ];
  const drifts = report.locks.filter(hasBlockingDrift).map(({ path, drift = "" }) => {
    const patch = drift.split("\n", Math.min(max * 5, 2 ** 30)).join("\n");
    return drift ? paragraphs([`What re-locking changes in ${code(path)}:`], codeBlock("diff", patch)) : [];
  });
  const waivers = [
    ...waiversIn([...findings.error, ...findings.warning].filter(({ waiver }) => waiver).slice(0, max)),
    ...unverified.flatMap((gap) => gap.waivers).slice(0, max),
  ];
  const invitation = `To waive a finding, add its entry to ${code(report.policy ?? POLICY_PATH)} on the base branch:`;
  return paragraphs(
    findingList(
      findings.note.filter((finding) => !finding.accepted && !isInheritedDrift(finding)),
      options,
      max,
    ),
    [...items.slice(0, max), ...(items.length > max ? [`- … and ${items.length - max} more`] : [])],
    ...drifts,
    waivers.length > 0 ? paragraphs([invitation], codeBlock("toml", waivers.join("\n\n"))) : [],
  );
}

/** What `fix` did to each lock. Empty for an audit. */
function fixOutcomes({ mended }: Report): Block {
  if (mended?.length === 0) return ["Nothing to fix."];
  return paragraphs(
    ...(mended ?? []).map((lock) =>
      paragraphs([sentence(fixOutcomeText(lock))], lock.table ? codeBlock("toml", lock.table) : []),
    ),
  );
}

function compose(report: Report, digest: Digest, options: MarkdownOptions, allowance: Allowance): string {
  const { error, warning, note } = digest.findings;
  const icon =
    report.mode === "diff"
      ? ""
      : `${{ pass: warning.length > 0 ? "⚠️" : "✅", fail: "❌", incomplete: "❔" }[report.verdict]} `;
  const accepted = note.filter((finding) => finding.accepted);
  const cut = `This summary was shortened to fit. ${options.fullReportUrl ? `The rest is in ${link("the run", options.fullReportUrl)}.` : "The rest is in the JSON report."}`;
  const lines = paragraphs(
    [
      `### ${icon}pylock-audit${report.mode === "diff" ? ":" : ""} ${digest.headline}${report.commit ? ` · ${code(report.commit.slice(0, 7))}` : ""}`,
    ],
    fixOutcomes(report),
    options.notice ? [`> ${sentence(options.notice)}`] : [],
    section("Blocking", findingList(error, options, allowance.errors)),
    section("Could not be verified", gapList(digest.unverified, Math.min(allowance.errors, MAX_GAPS))),
    report.verdict === "incomplete" && !report.problem && error.length === 0
      ? ["No errors were found, but the audit cannot pass until everything is verified."]
      : [],
    options.commandReader && !report.problem ? suggestedCommands(digest, options.commandReader, allowance.errors) : [],
    section("Warnings", findingList(warning, options, allowance.warnings)),
    section(
      "Accepted",
      paragraphs(findingList(accepted, options, allowance.warnings), gapList(digest.acceptedGaps, allowance.warnings)),
    ),
    changeTable(digest.rows, report, allowance.rows),
    digest.coverage ? [sentence(digest.coverage)] : [],
    folded("Details", details(digest, report, options, allowance.details)),
    allowance === ALLOWANCES[0] ? [] : [cut],
  );
  return `${lines.join("\n")}\n`;
}

/** Renders the report as Markdown, leaving out the least important parts until it fits in `maxBytes`. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const digest = digestOf(report);
  let text = "";
  for (const allowance of ALLOWANCES) {
    text = compose(report, digest, options, allowance);
    if (Buffer.byteLength(text) <= (options.maxBytes ?? Infinity)) break;
  }
  return text;
}
