import { allFindings, type Report } from "../audit/result.ts";
import type { Finding } from "../findings/finding.ts";
import { count, shorten } from "../text/phrase.ts";
import { digestOf, subjectOf } from "./digest.ts";
import { plain } from "./escape.ts";

export interface Annotation {
  readonly level: "error" | "warning";
  readonly title: string;
  readonly message: string;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** GitHub shows ten annotations of each level for a step. One is reserved for "N more", and one for the verdict. */
const MAX_PER_LEVEL = 8;
const MAX_MESSAGE_LENGTH = 4000;

/** A finding as plain lines that stand alone. */
export function findingText(finding: Finding): string {
  const { expected, found, url } = finding;
  const values = expected !== undefined && found !== undefined ? [`Expected: ${expected}`, `Found: ${found}`] : [];
  const download = url ? [`Download: ${url}`] : [];
  return [
    [subjectOf(finding), finding.message].filter(Boolean).join(": "),
    ...values,
    ...download,
    `Fix: ${finding.fix}`,
  ]
    .map(plain)
    .join("\n");
}

/** The GitHub annotations for a report's errors, warnings and unverified items. */
export function annotationsOf(report: Report): Annotation[] {
  const unverified = digestOf(report).unverified.map(
    ({ text, fix }): Annotation => ({
      level: "warning",
      title: "Could not be verified",
      message: [text, `Fix: ${fix}`].map(plain).join("\n"),
    }),
  );
  return (["error", "warning"] as const).flatMap((level) => {
    const findings = allFindings(report).filter((finding) => finding.level === level);
    const all = [
      ...(level === "warning" ? unverified : []),
      ...findings.map((finding) => ({
        level,
        title: finding.rule,
        message: findingText(finding),
        file: finding.path && plain(finding.path),
        line: finding.line,
      })),
    ];
    const rest =
      all.length > MAX_PER_LEVEL
        ? [
            {
              level,
              title: "pylock-audit",
              message: `${count(all.length - MAX_PER_LEVEL, `more ${level}`)} in the job summary.`,
            },
          ]
        : [];
    return [...all.slice(0, MAX_PER_LEVEL), ...rest].map((annotation) => ({
      ...annotation,
      message: shorten(annotation.message, MAX_MESSAGE_LENGTH),
    }));
  });
}
