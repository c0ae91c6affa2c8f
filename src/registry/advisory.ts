// A record of a vulnerability or of malware, whichever service it comes from.

import { unique } from "../collections.ts";

export interface Advisory {
  /** Every id by which it is known, the one to show first. */
  readonly ids: readonly string[];
  readonly summary: string;
  readonly fixedIn: readonly string[];
}

export const sameAdvisory = (a: Advisory, b: Advisory): boolean => a.ids.some((id) => b.ids.includes(id));

export const isMalware = ({ ids }: Advisory): boolean => ids.some((id) => id.startsWith("MAL-"));

/** Strips the horizontal rule, banner and per-source headings that malware advisories contain. */
export function withoutBoilerplate(details: string): string {
  return details.replace(/^[ \t]*(-{3,}|_-=.*=-_|#+ Source:.*)[ \t]*$/gm, "").trim();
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
    };
    return [...merged.filter((other) => !aliases.includes(other)), one];
  }, []);
}
