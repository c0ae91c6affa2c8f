import { allFindings, type Report } from "../audit/result.ts";
import { RULES } from "../rules/all.ts";
import { VERSION } from "../version.ts";
import { findingText } from "./annotations.ts";
import { encodePath, inertJson, plain } from "./escape.ts";

/** A SARIF message. Escapes brackets, which would make links, and braces, which would make placeholders. */
const message = (text: string): { text: string } => ({
  text: text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&"),
});

/** Renders the report as SARIF 2.1.0. Unverified items become notifications, because they are not results. */
export function renderSarif(report: Report): string {
  const rules = RULES.map(({ id, summary, level }) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. Its default level is ${level}.` },
    help: {
      text: `Each finding says what to do about it. The section ${id} of pylock-audit's docs/rules.md explains the risk.`,
    },
    defaultConfiguration: { level },
  }));
  const results = allFindings(report).map((finding) => {
    // Code scanning refuses a result without a location.
    const path = finding.path ?? report.locks[0]?.path ?? ".";
    return {
      ruleId: finding.rule,
      ruleIndex: rules.findIndex(({ id }) => id === finding.rule),
      level: finding.level,
      message: message(findingText(finding)),
      locations: [
        { physicalLocation: { artifactLocation: { uri: encodePath(path) }, region: { startLine: finding.line ?? 1 } } },
      ],
      // Code scanning tells alerts apart only by `primaryLocationLineHash`, and cannot compute it without a checkout.
      partialFingerprints: { "findingId/v1": finding.id, primaryLocationLineHash: `${finding.id.slice(0, 16)}:1` },
    };
  });
  const notifications = report.locks.flatMap(({ path, unverified }) =>
    unverified
      .filter(({ accepted }) => !accepted)
      .map((gap) => ({
        level: "warning",
        message: message(
          plain(`${path}, ${gap.package ?? gap.check}: could not be verified: ${gap.reason}. Fix: ${gap.fix}`),
        ),
      })),
  );
  if (report.problem) notifications.push({ level: "error", message: message(plain(report.problem)) });
  const invocations = [{ executionSuccessful: notifications.length === 0, toolExecutionNotifications: notifications }];
  return inertJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "pylock-audit", version: VERSION, rules } }, invocations, results }],
  });
}
