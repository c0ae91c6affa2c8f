import { appendFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as core from "@actions/core";
import type { Report } from "../audit/result.ts";
import { messageOf } from "../errors.ts";
import { annotationsOf } from "../report/annotations.ts";
import { inertJson, plain } from "../report/escape.ts";
import { type MarkdownOptions, renderMarkdown } from "../report/markdown.ts";
import { renderSarif } from "../report/sarif.ts";
import { renderText } from "../report/text.ts";
import { isSilent } from "./comment.ts";

/** The runner refuses a summary over 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;

/** Writes the step's outputs, log, annotations and job summary. */
export function writeStep(report: Report, options: MarkdownOptions, annotate: boolean, env: NodeJS.ProcessEnv): void {
  core.setOutput("verdict", report.verdict);
  core.info(renderText(report, false, options.commandReader));
  for (const { level, message, line, ...place } of annotate ? annotationsOf(report) : [])
    (level === "error" ? core.error : core.warning)(message, { ...place, startLine: line });
  const attempt = (what: string, write: () => void): void => {
    try {
      write();
    } catch (error) {
      core.warning(plain(`The ${what} could not be written: ${messageOf(error)}`));
    }
  };
  attempt("report files", () => {
    const folder = mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "lock-report-"));
    const files = [
      ["report", "report.json", inertJson(report)],
      ["sarif", "report.sarif", renderSarif(report)],
    ] as const;
    for (const [output, name, text] of files) {
      writeFileSync(join(folder, name), text);
      core.setOutput(output, join(folder, name));
    }
  });
  attempt("job summary", () => {
    const path = env.GITHUB_STEP_SUMMARY;
    if (path && !isSilent(report))
      appendFileSync(
        path,
        renderMarkdown(report, { ...options, fullReportUrl: undefined, maxBytes: MAX_SUMMARY_BYTES }),
      );
  });
}
