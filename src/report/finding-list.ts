// Findings as a Markdown list, with one item for each rule.

import { unique } from "../collections.ts";
import { packagesOf } from "../findings/causes.ts";
import type { Finding } from "../findings/finding.ts";
import type { Level } from "../policy/schema.ts";
import { RULES } from "../rules/all.ts";
import { count, listSome, shorten } from "../text/phrase.ts";
import { type Block, folded, paragraphs } from "./blocks.ts";
import { type Advice, byRule, type ShownFinding, sharedAdvice, subjectOf } from "./digest.ts";
import { code, encodePath, link, sentence } from "./escape.ts";

export interface Links {
  /** The URL under which the audited commit's files can be viewed, without a trailing slash. */
  readonly filesUrl?: string | undefined;
  /** The manual's page of rules, which has a section for each. */
  readonly rulesUrl?: string | undefined;
}

/** The most findings of one rule to show in full. A longer list is collapsed. */
const MAX_IN_FULL: Readonly<Record<Level, number>> = { error: 5, warning: 3, note: Infinity };
const MAX_PLACES = 3;
const MAX_ADVICE = 5;
const MAX_NAMES = 100;

function placesOf({ places }: ShownFinding, { filesUrl }: Links): string {
  const shown = places.slice(0, MAX_PLACES).map(({ path, line }) => {
    const label = code(shorten(path, 200) + (line && line > 1 ? `:${line}` : ""));
    return filesUrl ? link(label, `${filesUrl}/${encodePath(path)}${line ? `#L${line}` : ""}`) : label;
  });
  return shown.join(", ") + (places.length > MAX_PLACES ? ` and ${places.length - MAX_PLACES} more` : "");
}

const ruleTitle = (rule: string, { rulesUrl }: Links): string =>
  `**${rulesUrl ? link(rule, `${rulesUrl}#${rule}`) : rule}**`;

export const acceptedLine = (accepted: Finding["accepted"]): string[] =>
  accepted ? [`Accepted by ${code(accepted.by)}: ${code(shorten(accepted.reason, 400))}`] : [];

function fixLines({ level }: ShownFinding, advice: readonly Advice[]): string[] {
  if (level === "note") return [];
  const lines = advice.slice(0, MAX_ADVICE).map(({ scope, text }) => `**Fix${sentence(scope)}:** ${sentence(text)}`);
  return advice.length > MAX_ADVICE ? [...lines, "The log has the commands for the other locks."] : lines;
}

function findingText(
  finding: ShownFinding,
  links: Links,
  has: { readonly rule: boolean; readonly fix: boolean },
): string {
  const { rule, level, expected, found, url } = finding;
  const title = [
    subjectOf(finding) && `**${code(shorten(subjectOf(finding), 200))}**`,
    has.rule && ruleTitle(rule, links),
    placesOf(finding, links),
  ];
  const hasValues = level !== "note" && expected !== undefined && found !== undefined;
  return [
    title.filter(Boolean).join(" · "),
    sentence(finding.message),
    ...(hasValues ? [`Expected ${code(shorten(expected, 400))}`, `Found ${code(shorten(found, 400))}`] : []),
    ...(url && level !== "note" ? [link("Download the file", url)] : []),
    ...fixLines(finding, has.fix ? finding.advice : []),
    ...acceptedLine(finding.accepted),
  ].join("<br>");
}

const indented = (block: Block): Block => block.map((line) => line && `  ${line}`);

function ruleItem(group: readonly [ShownFinding, ...ShownFinding[]], links: Links): Block {
  const [first] = group;
  if (group.length === 1) return [`- ${findingText(first, links, { rule: true, fix: true })}`];
  const advice = sharedAdvice(group);
  const items = group.map((finding) => `- ${findingText(finding, links, { rule: false, fix: advice.length === 0 })}`);
  const isMany = group.length > MAX_IN_FULL[first.level];
  const subjects = unique(group.flatMap((finding) => subjectOf(finding) || packagesOf(finding)));
  const summary = RULES.find(({ id }) => id === first.rule)?.summary;
  const names = listSome(
    subjects.map((subject) => code(shorten(subject, 100))),
    MAX_NAMES,
  );
  const heading = [
    `${ruleTitle(first.rule, links)} · ${summary}`,
    ...(isMany && names ? [names] : []),
    ...fixLines(first, advice),
  ];
  return [
    `- ${heading.join("<br>")}`,
    ...indented(isMany ? ["", ...folded(count(group.length, "finding"), items)] : items),
  ];
}

/** Renders up to `max` findings as a Markdown list, and counts the rest. */
export function findingList(findings: readonly ShownFinding[], links: Links, max: number): Block {
  const rest = findings.length > max ? [`- … and ${findings.length - max} more`] : [];
  return paragraphs(...byRule(findings.slice(0, max)).map((group) => ruleItem(group, links)), rest);
}
