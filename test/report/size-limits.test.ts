// These need no sandbox, but rendering reports of this size is too slow for the unit tests.

import { expect, test } from "vitest";
import { annotationsOf } from "../../src/report/annotations.ts";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { change, finding, lock, report } from "./reports.ts";

const many = (length, make) => Array.from({ length }, (_, at) => make(`package-${at}`));

test("a report over its size limit drops details and rows before findings, and says what is left out", () => {
  const findings = many(30, (name) => finding({ id: name, package: name }));
  const big = report([lock({ findings, changes: many(3000, (name) => change(name, { details: ["Some detail."] })) })]);
  const text = renderMarkdown(big, { maxBytes: 60_000, fullReportUrl: "https://git.example/run/1" });
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(60_000);
  expect(text.match(/pylock\.toml:12/g)).toHaveLength(30);
  expect(text).not.toContain("Some detail");
  expect(text).toMatch(/… and \d+ more changes[\s\S]*\(https:\/\/git\.example\/run\/1\)/);
});

test("thousands of long findings still fit each size limit, with the verdict first", () => {
  const big = report([
    lock({ findings: many(5000, (name) => finding({ id: name, package: name, message: "é".repeat(9000) })) }),
  ]);
  for (const maxBytes of [60_000, 1_000_000]) {
    const text = renderMarkdown(big, { maxBytes });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
    expect(text).toMatch(/^### ❌ pylock-audit failed with 5000 errors[\s\S]*package-0/);
  }
  const annotations = annotationsOf(big);
  expect(annotations.length).toBeLessThan(10);
  expect(Math.max(...annotations.map(({ message }) => message.length))).toBeLessThanOrEqual(4096);
  expect(annotations.at(-1).message).toContain("4992 more errors");
});
