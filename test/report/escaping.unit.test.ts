import { expect, test } from "vitest";
import { annotationsOf } from "../../src/report/annotations.ts";
import { inertJson } from "../../src/report/escape.ts";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { renderText } from "../../src/report/text.ts";
import { reportWith, texts, UNSAFE_CHARACTER } from "./hostile-text.ts";

const COMMAND = /^\s*::|##\[/m;

test("no control character or workflow command reaches a log, the terminal or an annotation", () => {
  for (const text of texts) {
    const hostileReport = reportWith(text);
    const annotations = annotationsOf(hostileReport).flatMap(Object.values).join("\n");
    for (const output of [
      renderText(hostileReport),
      renderMarkdown(hostileReport),
      inertJson(hostileReport),
      renderSarif(hostileReport),
      annotations,
    ]) {
      expect(UNSAFE_CHARACTER.test(output) || COMMAND.test(output), JSON.stringify(text)).toBe(false);
    }
  }
});

test("escaped JSON still parses to the same values", () => {
  expect(JSON.parse(inertJson(texts))).toEqual(texts);
});
