import type { FixOutcome, Report } from "../audit/result.ts";
import { onlyIn } from "../collections.ts";
import { waiversIn } from "../findings/causes.ts";
import type { Finding } from "../findings/finding.ts";
import { LEVELS, type Level } from "../policy/schema.ts";
import { acceptLines, type CommandReader, invitationToAccept } from "./commands.ts";
import {
  type Advice,
  byRule,
  type Digest,
  digestOf,
  fixOutcomeText,
  type ShownFinding,
  sharedAdvice,
  subjectOf,
} from "./digest.ts";
import { plain } from "./escape.ts";
import { ageOf, type Row, viaOf, whatChanged } from "./rows.ts";

const COLORS = { error: 31, warning: 33, note: 2, unverified: 35, pass: 32, fail: 31, incomplete: 35 } as const;
const MAX_COLUMN_WIDTH = 40;

type Paint = (kind: keyof typeof COLORS, text: string) => string;

const placesOf = ({ places }: ShownFinding): string =>
  places.map(({ path, line }) => (line ? `${path}:${line}` : path)).join(", ");
const indented = (lines: readonly string[]): string[] => lines.map((line) => plain(`  ${line}`));
const acceptedLine = (accepted: Finding["accepted"]): string[] =>
  accepted ? [`Accepted by ${accepted.by}: ${accepted.reason}`] : [];

function factLines({ message, expected, found, url, accepted }: ShownFinding): string[] {
  const values = expected !== undefined && found !== undefined ? [`expected  ${expected}`, `found     ${found}`] : [];
  return [message, ...values, ...(url ? [`download  ${url}`] : []), ...acceptedLine(accepted)];
}

function waiverLines(waivers: readonly string[], { policy }: Report): string[] {
  return waivers.length > 0 ? [`Or waive it in ${policy}:`, ...indented(waivers.join("\n\n").split("\n"))] : [];
}

function ruleLines(
  group: readonly [ShownFinding, ...ShownFinding[]],
  earlier: readonly Finding[],
  report: Report,
  paint: Paint,
): string[] {
  const [{ level, rule }] = group;
  const titleOf = (finding: ShownFinding): string[] => [subjectOf(finding), placesOf(finding)].filter(Boolean);
  const fixLines = (advice: readonly Advice[]): string[] =>
    level === "note" ? [] : advice.map(({ scope, text }) => `Fix${scope}: ${text}`);
  const shared = sharedAdvice(group);
  const one = (finding: ShownFinding): string[] => [
    titleOf(finding).join("  "),
    ...indented([...factLines(finding), ...fixLines(shared.length > 0 ? [] : finding.advice)]),
  ];
  const waivers = onlyIn(waiversIn(group), waiversIn(earlier));
  return [
    `${paint(level, level)} ${plain([rule, ...(group.length === 1 ? titleOf(group[0]) : [])].join("  "))}`,
    ...indented(group.length === 1 ? factLines(group[0]) : group.flatMap(one)),
    ...indented([...fixLines(shared), ...waiverLines(waivers, report)]),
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
    whatChanged(row),
    row.hosts ? `from ${row.hosts.join(", ")}` : "",
    row.direct || !row.via?.length ? viaOf(row) : `via ${viaOf(row).replaceAll("`", "")}`,
    ageOf(row, report) && `age ${ageOf(row, report)}`,
    row.publisher
      ? ["attested by", row.publisher.name, row.publisher.workflow, row.publisher.commit?.slice(0, 7)]
          .filter(Boolean)
          .join(" ")
      : "",
    row.license ? `license ${row.license}` : "",
    row.fixed ? `fixes ${row.fixed.join(", ")}` : "",
    row.paths.length < report.locks.length ? `in ${row.paths.join(", ")}` : "",
  ]);
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(MAX_COLUMN_WIDTH, row[column]?.length ?? 0)), 0),
  );
  return rows.flatMap((row, at) => [
    `  ${(cells[at] ?? []).flatMap((cell, column) => (widths[column] ? cell.padEnd(widths[column]) : [])).join("  ")}`.trimEnd(),
    ...[...row.details, ...(row.compare ? [`source changes: ${row.compare}`] : [])].map((detail) => `      ${detail}`),
  ]);
}

function fixOutcomeLines(lock: FixOutcome, report: Report): string[] {
  const rows = lock.changes.map((change) => ({ ...change, paths: [lock.path], worstLevel: undefined, via: undefined }));
  const table = indented(lock.table?.split("\n") ?? []);
  return [fixOutcomeText(lock), ...table, ...changeLines(rows, { ...report, mode: "diff", locks: [] })].map(plain);
}

function acceptBlock(digest: Digest, reader: CommandReader): string[] {
  const lines = acceptLines(digest).map(({ command, about }) => `${command}  for ${about}`);
  return lines.length > 0 ? [invitationToAccept(reader), ...indented(lines)] : [];
}

/** `commandReader` is set for a pull request, so that the report suggests commands. */
export function renderText(report: Report, color = false, commandReader?: CommandReader): string {
  const paint: Paint = (kind, text) => (color ? `\x1b[${COLORS[kind]}m${text}\x1b[0m` : text);
  const digest = digestOf(report);
  const { headline, findings, unverified, acceptedGaps, rows, coverage, notes } = digest;
  const groups = LEVELS.flatMap((level) => byRule(findings[level]));
  const ofLevel = (level: Level): string[][] =>
    groups.flatMap((group, at) =>
      group[0].level === level ? [ruleLines(group, groups.slice(0, at).flat(), report, paint)] : [],
    );
  const blocks = [
    report.mended?.length === 0 ? ["Nothing to fix."] : [],
    ...(report.mended ?? []).map((lock) => fixOutcomeLines(lock, report)),
    [
      paint(report.verdict, `pylock-audit${report.mode === "diff" ? ":" : ""} ${headline}`) +
        (report.commit ? ` · ${report.commit.slice(0, 7)}` : ""),
    ],
    ...ofLevel("error"),
    [...unverified, ...acceptedGaps].flatMap(({ text, fix, waivers, accepted }) => [
      `${paint("unverified", "unverified")} ${plain(text)}`,
      ...indented(accepted ? acceptedLine(accepted) : [`Fix: ${fix}`, ...waiverLines(waivers, report)]),
    ]),
    commandReader ? acceptBlock(digest, commandReader) : [],
    ...ofLevel("warning"),
    ...ofLevel("note"),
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
