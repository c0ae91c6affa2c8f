import type { Report } from "../audit/result.ts";
import { onlyIn } from "../collections.ts";
import { count, quoteSome, shorten } from "../text/phrase.ts";
import { type Block, folded, paragraphs } from "./blocks.ts";
import { code, link, prose, tableCell } from "./escape.ts";
import { ageOf, isOnlyMarker, isRisky, type Row, stepOf, tally, viaOf, whatChanged } from "./rows.ts";

export const ROWS_UNFOLDED = 12;

const name = (text: string): string => code(shorten(text, 100));
const names = (list: readonly string[] = [], max?: number): string => prose(quoteSome(list, max));

function packageCell(row: Row): string {
  const mark = row.worstLevel ? `${{ error: "❌", warning: "⚠️" }[row.worstLevel]} ` : "";
  const label = row.url ? link(name(row.package), row.url) : name(row.package);
  return mark + (row.direct ? `**${label}**` : label);
}

function publisherCell({ publisher, compare }: Row): string {
  if (!publisher) return "";
  const build = [publisher.workflow, publisher.commit?.slice(0, 7)].filter(Boolean).join(" at ");
  return [
    name(publisher.name) + (compare ? ` ${link("diff", compare)}` : ""),
    ...(build ? [`<sub>${name(build)}</sub>`] : []),
  ].join("<br>");
}

/** The Markdown table of changes in all locks, with at most `max` rows. Empty columns are left out. */
export function changeTable(rows: readonly Row[], report: Report, max: number): Block {
  const isInEveryLock = ({ paths }: Row): boolean => paths.length === report.locks.length;
  const everyLock = rows.every(isInEveryLock) ? "" : "all";
  const columns: [title: string, cell: (row: Row) => string][] = [
    ["Package", packageCell],
    ["From", (row) => names(row.from, Infinity)],
    ["To", (row) => names(row.to, Infinity)],
    ["Change", whatChanged],
    ["Host", (row) => names(row.hosts)],
    ["Via", (row) => prose(viaOf(row))],
    ["Age", (row) => ageOf(row, report)],
    ["License", ({ license }) => (license ? name(license) : "")],
    ["Attested by", publisherCell],
    ["Fixes", (row) => names(row.fixed, 2)],
    ["Lock", (row) => (isInEveryLock(row) ? everyLock : names(row.paths, 2))],
  ];
  const used = columns.filter(([, cell]) => rows.some((row) => cell(row) !== ""));
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const heading = [line(used.map(([title]) => title)), line(used.map(() => "---"))];
  const table = (part: readonly Row[]): Block =>
    part.length === 0 ? [] : [...heading, ...part.map((row) => line(used.map(([, cell]) => tableCell(cell(row)))))];
  const isOpen = (row: Row, at: number): boolean => isRisky(row) || (at < ROWS_UNFOLDED && !isOnlyMarker(row));
  const shown = rows.slice(0, max);
  const open = shown.filter(isOpen);
  const rest = onlyIn(shown, open);
  const omitted = rows.slice(max);
  const noun = open.length > 0 ? "more change" : "change";
  const kindOf = (row: Row): string => (isOnlyMarker(row) ? "marker only" : stepOf(row));
  const more = (part: readonly Row[]): string => `${count(part.length, noun)}: ${tally(part, kindOf)}`;
  return paragraphs(
    table(open),
    folded(more(rest), table(rest)),
    omitted.length > 0 ? [`… and ${more(omitted)}.`] : [],
  );
}
