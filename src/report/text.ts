import type { Report } from "../audit/result.ts";
import { ageOf, digestOf, type Row, type Shown, stepOf, subjectOf, viaOf } from "./digest.ts";
import { plain } from "./escape.ts";

const COLOURS = { error: 31, warning: 33, note: 2, unverified: 35, pass: 32, fail: 31, incomplete: 35 } as const;
const WIDEST_COLUMN = 40;

type Paint = (kind: keyof typeof COLOURS, text: string) => string;

function findingLines(finding: Shown, paint: Paint): string[] {
  const { level, rule, expected, found, accepted, waiver } = finding;
  const places = finding.places.map(({ path, line }) => (line ? `${path}:${line}` : path)).join(", ");
  const body = [
    finding.message,
    ...(expected !== undefined && found !== undefined ? [`expected  ${expected}`, `found     ${found}`] : []),
    ...(accepted ? [`Accepted by ${accepted.by}: ${accepted.reason}`] : []),
    ...(level === "note" ? [] : [`Fix: ${finding.fix}`]),
    ...(waiver ? ["Or waive it in the policy:", ...waiver.split("\n").map((line) => `  ${line}`)] : []),
  ];
  return [
    `${paint(level, level)} ${plain([rule, subjectOf(finding), places].filter(Boolean).join("  "))}`,
    ...body.map((line) => plain(`  ${line}`)),
  ];
}

function changeLines(rows: readonly Row[], report: Report): string[] {
  const cells = rows.map((row) => [
    row.package,
    row.kind === "modified" && row.from.join() === row.to.join()
      ? row.to.join(", ")
      : [row.from, row.to]
          .filter((side) => side.length > 0)
          .map((side) => side.join(", "))
          .join(" -> "),
    stepOf(row),
    row.direct || !row.via?.length ? viaOf(row) : `via ${viaOf(row).replaceAll("`", "")}`,
    ageOf(row, report) && `age ${ageOf(row, report)}`,
    row.publisher
      ? ["attested by", row.publisher.name, row.publisher.workflow, row.publisher.commit?.slice(0, 7)]
          .filter(Boolean)
          .join(" ")
      : "",
    row.license ? `licence ${row.license}` : "",
    row.fixed ? `fixes ${row.fixed.join(", ")}` : "",
    row.paths.length < report.locks.length ? `in ${row.paths.join(", ")}` : "",
  ]);
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(WIDEST_COLUMN, row[column]?.length ?? 0)), 0),
  );
  return rows.flatMap((row, at) => [
    `  ${(cells[at] ?? []).flatMap((cell, column) => (widths[column] ? cell.padEnd(widths[column]) : [])).join("  ")}`.trimEnd(),
    ...[...row.details, ...(row.compare ? [`source changes: ${row.compare}`] : [])].map((detail) => `      ${detail}`),
  ]);
}

export function renderText(report: Report, colour = false): string {
  const paint: Paint = (kind, text) => (colour ? `\x1b[${COLOURS[kind]}m${text}\x1b[0m` : text);
  const { headline, findings, unverified, rows, coverage, notes } = digestOf(report);
  const blocks = [
    [
      paint(report.verdict, `pylock-audit${report.mode === "diff" ? ":" : ""} ${headline}`) +
        (report.commit ? ` · ${report.commit.slice(0, 7)}` : ""),
    ],
    ...findings.error.map((finding) => findingLines(finding, paint)),
    unverified.map((line) => `${paint("unverified", "unverified")} ${plain(line)}`),
    ...[...findings.warning, ...findings.note].map((finding) => findingLines(finding, paint)),
    changeLines(rows, report).map(plain),
    ...report.locks.map(
      ({ drift }) =>
        drift
          ?.trimEnd()
          .split("\n")
          .map((line) => plain(`  ${line}`)) ?? [],
    ),
    [...notes, ...(coverage ? [coverage] : [])].map(plain),
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join("\n"))
    .join("\n\n")}\n`;
}
