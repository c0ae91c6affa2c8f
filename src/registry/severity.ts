// Turns an advisory's label or CVSS vector into a severity.

import { SEVERITIES, type Severity } from "../policy/schema.ts";

/** The lowest score of each severity, as in section 5 of the CVSS 3.1 specification. */
const LOWEST_SCORES: Readonly<Record<Severity, number>> = { low: 0, medium: 4, high: 7, critical: 9 };

export const highestSeverity = (severities: readonly (Severity | undefined)[]): Severity | undefined =>
  SEVERITIES.findLast((severity) => severities.includes(severity));

/** The severity that a label such as `HIGH` names. GitHub's word for medium is `MODERATE`. */
export function severityOfLabel(label: string | undefined): Severity | undefined {
  const word = label?.toLowerCase();
  return word === "moderate" ? "medium" : SEVERITIES.find((severity) => severity === word);
}

/** The severity of a CVSS vector's base score. Undefined if the vector is malformed or incomplete. */
export async function severityOfVector(vector: string): Promise<Severity | undefined> {
  const { default: cvss } = await import("ae-cvss-calculator");
  // ae-cvss-calculator 1.0.13 lets the threat metric `E` lower the base score of a 4.0 vector.
  const parsed = cvss.fromVector(vector.replace(/\/E:\w+/, ""));
  const base = parsed?.isBaseFullyDefined() ? parsed.calculateScores().base : undefined;
  return base === undefined ? undefined : SEVERITIES.findLast((severity) => base >= LOWEST_SCORES[severity]);
}
