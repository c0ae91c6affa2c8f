// A record of a vulnerability or of malware, whichever service it comes from.

import { unique } from "../collections.ts";
import type { Severity } from "../policy/schema.ts";
import { highestSeverity } from "./severity.ts";

export interface Advisory {
  /** Every id by which it is known, the one to show first. */
  readonly ids: readonly string[];
  readonly summary: string;
  readonly fixedIn: readonly string[];
  /** Only OSV has severities, and not for every advisory. */
  readonly severity?: Severity | undefined;
}

export const sameAdvisory = (a: Advisory, b: Advisory): boolean => a.ids.some((id) => b.ids.includes(id));

export const isMalwareId = (id: string): boolean => id.startsWith("MAL-");

export const isMalware = ({ ids }: Advisory): boolean => ids.some(isMalwareId);

/** Lines that say nothing: a horizontal rule, and a malware record's banner and headings. */
const BOILERPLATE = /^[ \t]*(-{3,}|_-=.*=-_|#+ Source:.*)[ \t]*$/gm;
/** The Markdown heading with which GitHub's advisories open. It need not end its line, since PyPI joins lines. */
const OPENING_HEADING = /^#+ (Summary|Impact|Description)\b:?/i;
const END_OF_PARAGRAPH = /\n\s*\n|\s##+ |```/;

/** A record's summary, or else the first paragraph of its details. PyPI has only the details. */
export function summaryOf(record: { readonly summary?: string | null; readonly details?: string | null }): string {
  if (record.summary) return record.summary;
  const details = (record.details ?? "").replace(BOILERPLATE, "").trim();
  const [paragraph = ""] = details.replace(OPENING_HEADING, "").trim().split(END_OF_PARAGRAPH, 1);
  return paragraph.trim();
}

/** Merges advisories that share an id, as GHSA's and PYSEC's for one vulnerability do. Ids sort with CVE first. */
export function mergeAliases(advisories: readonly Advisory[]): Advisory[] {
  return advisories.reduce<Advisory[]>((merged, advisory) => {
    const aliases = [...merged.filter((other) => sameAdvisory(other, advisory)), advisory];
    const summaries = aliases.map(({ summary }) => summary).filter(Boolean);
    const one = {
      ids: unique(aliases.flatMap(({ ids }) => ids)).sort(),
      summary: summaries.sort((a, b) => a.length - b.length)[0] ?? "",
      fixedIn: unique(aliases.flatMap(({ fixedIn }) => fixedIn)),
      severity: highestSeverity(aliases.map(({ severity }) => severity)),
    };
    return [...merged.filter((other) => !aliases.includes(other)), one];
  }, []);
}

/**
 * Merges OSV's advisories into an index's. The index's ids stay in front, because a finding's id depends on the first
 * one, and must be the same whether or not OSV answers.
 */
export function withOsvAdvisories(ofIndex: readonly Advisory[], ofOsv: readonly Advisory[]): Advisory[] {
  const known = ofIndex.flatMap(({ ids }) => ids);
  return mergeAliases([...ofIndex, ...ofOsv]).map((advisory) => ({
    ...advisory,
    ids: unique([...known.filter((id) => advisory.ids.includes(id)), ...advisory.ids]),
  }));
}
