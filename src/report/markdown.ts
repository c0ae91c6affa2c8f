import type { Report } from "../audit/result.ts";
import { count, quoteSome, shorten } from "../text/phrase.ts";
import { ageOf, type Digest, digestOf, type Row, type Shown, stepOf, subjectOf, viaOf } from "./digest.ts";
import { code, codeBlock, encodePath, link, prose, tableCell } from "./escape.ts";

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

const ROWS_UNFOLDED = 12;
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
const folded = (summary: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`<details><summary>${summary}</summary>`, "", ...lines, "", "</details>"] : [];
const paragraphs = (...blocks: readonly (readonly string[])[]): string[] =>
  blocks.filter((block) => block.length > 0).flatMap((block, at) => (at === 0 ? block : ["", ...block]));

function findingLines(finding: Shown, options: MarkdownOptions): string[] {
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
  return [`- ${lines.join("<br>")}`];
}

function section(title: string, items: readonly (readonly string[])[], most: number): string[] {
  const shown = items.slice(0, most);
  const omitted = items.length > most ? [`- … and ${items.length - most} more`] : [];
  if (shown.length <= FINDINGS_UNFOLDED)
    return items.length > 0 ? [`**${title}**`, "", ...shown.flat(), ...omitted] : [];
  return paragraphs(
    [`**${title}**`],
    shown.slice(0, FINDINGS_UNFOLDED).flat(),
    folded(`${items.length - FINDINGS_UNFOLDED} more`, [...shown.slice(FINDINGS_UNFOLDED).flat(), ...omitted]),
  );
}

function changeTable(rows: readonly Row[], report: Report, most: number): string[] {
  const versions = (list: readonly string[]): string => prose(quoteSome(list));
  const publisher = ({ publisher: who, compare }: Row): string =>
    who ? code(shorten(who.name, 100)) + (compare ? ` ${link("diff", compare)}` : "") : "";
  const columns: [title: string, cell: (row: Row) => string][] = [
    ["Package", (row) => (row.direct ? `**${code(shorten(row.package, 100))}**` : code(shorten(row.package, 100)))],
    ["From", (row) => versions(row.from)],
    ["To", (row) => versions(row.to)],
    ["Change", stepOf],
    ["Via", (row) => prose(viaOf(row))],
    [
      "Age",
      (row) =>
        ageOf(row, report) || (row.to.length > 0 && report.mode !== "diff" && row.kind !== "modified" ? "unknown" : ""),
    ],
    ["Attested by", publisher],
    ["Fixes", (row) => prose(quoteSome(row.fixed ?? [], 2))],
    ["Lock", (row) => (row.paths.length === report.locks.length ? "" : prose(quoteSome(row.paths, 2)))],
  ];
  const used = columns.filter(([, cell]) => rows.some((row) => cell(row) !== ""));
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const table = (part: readonly Row[]): string[] =>
    part.length === 0
      ? []
      : [
          line(used.map(([title]) => title)),
          line(used.map(() => "---")),
          ...part.map((row) => line(used.map(([, cell]) => tableCell(cell(row))))),
        ];
  const shown = rows.slice(0, most);
  const omitted = rows.length > most ? [`… and ${count(rows.length - most, "more change")}.`] : [];
  return paragraphs(
    table(shown.slice(0, ROWS_UNFOLDED)),
    folded(count(shown.length - ROWS_UNFOLDED, "more change"), table(shown.slice(ROWS_UNFOLDED))),
    omitted,
  );
}

function detailLines(
  { findings, rows, notes }: Digest,
  report: Report,
  options: MarkdownOptions,
  most: number,
): string[] {
  const items = [
    ...findings.note.filter(({ accepted }) => !accepted).flatMap((finding) => findingLines(finding, options)),
    ...notes.map((note) => `- Note: ${sentence(note)}`),
    ...rows.flatMap((row) => [
      ...row.details.map((detail) => `- ${code(row.package)}: ${sentence(detail)}`),
      ...(row.publisher?.commit
        ? [
            `- ${code(row.package)}: published by ${code(row.publisher.workflow ?? row.publisher.kind)} from commit ${code(row.publisher.commit.slice(0, 12))}`,
          ]
        : []),
    ]),
  ];
  const drifts = report.locks.flatMap(({ path, drift }) =>
    drift
      ? [
          [
            `What locking again changes in ${code(path)}:`,
            "",
            ...codeBlock(
              "diff",
              drift
                .split("\n")
                .slice(0, most * 5)
                .join("\n"),
            ),
          ],
        ]
      : [],
  );
  const waivers = [...findings.error, ...findings.warning].flatMap(({ waiver }) => waiver ?? []).slice(0, most);
  const waiverBlock =
    waivers.length > 0
      ? [
          "To waive a finding, add its entry to the policy on the base branch:",
          "",
          ...codeBlock("toml", waivers.join("\n\n")),
        ]
      : [];
  return most === 0
    ? []
    : paragraphs(
        [...items.slice(0, most), ...(items.length > most ? [`- … and ${items.length - most} more`] : [])],
        ...drifts,
        waiverBlock,
      );
}

function compose(report: Report, digest: Digest, options: MarkdownOptions, allowance: Allowance): string {
  const { error, warning, note } = digest.findings;
  const icon =
    report.mode === "diff"
      ? ""
      : `${{ pass: warning.length > 0 ? "⚠️" : "✅", fail: "❌", incomplete: "❔" }[report.verdict]} `;
  const list = (findings: readonly Shown[]): string[][] => findings.map((finding) => findingLines(finding, options));
  const retry = options.hasCommands
    ? "This is not a sign of tampering. To try again, comment `/pylock-audit verify`."
    : "This is not a sign of tampering.";
  const cut = `This summary was shortened to fit. ${options.fullReportUrl ? `The rest is in ${link("the run", options.fullReportUrl)}.` : "The JSON report has everything."}`;
  const lines = paragraphs(
    [
      `### ${icon}pylock-audit${report.mode === "diff" ? ":" : ""} ${digest.headline}${report.commit ? ` · ${code(report.commit.slice(0, 7))}` : ""}`,
    ],
    section("Blocking", list(error), allowance.errors),
    section(
      "Could not be verified",
      digest.unverified.map((line) => [`- ${sentence(line)}`]),
      Math.min(allowance.errors, 50),
    ),
    report.verdict === "incomplete" ? [retry] : [],
    section("Warnings", list(warning), allowance.warnings),
    section("Accepted", list(note.filter(({ accepted }) => accepted)), allowance.warnings),
    changeTable(digest.rows, report, allowance.rows),
    digest.coverage ? [sentence(digest.coverage)] : [],
    folded("Details", detailLines(digest, report, options, allowance.details)),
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
