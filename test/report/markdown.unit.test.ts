import { expect, test } from "vitest";
import { annotationsOf } from "../../src/report/annotations.ts";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { change, finding, lock, report } from "./reports.ts";

const many = (length, make) => Array.from({ length }, (_, at) => make(`package-${at}`));

test("the sections are ordered: verdict, errors, warnings, changes with direct ones first, coverage, details", () => {
  const findings = [
    finding({ id: "1", level: "note", rule: "archived" }),
    finding({ id: "2", level: "warning", rule: "yanked" }),
    finding({ expected: "aa", found: "bb" }),
  ];
  const text = renderMarkdown(
    report([lock({ findings, changes: [change("alpha", { via: ["zeta"] }), change("zeta", { direct: true })] })]),
    { filesUrl: "https://git.example/f" },
  );
  const parts = [
    "failed with 1 error and 1 warning",
    "hash-mismatch",
    "(https://git.example/f/pylock.toml#L12)",
    "`aa`",
    "`bb`",
    "Correct it.",
    "yanked",
    "| **`zeta`**",
    "| `alpha`",
    "reproduced",
    "<details>",
    "archived",
  ];
  expect(parts.filter((part) => text.includes(part)).sort((a, b) => text.indexOf(a) - text.indexOf(b))).toEqual(parts);
});

test("a change or finding that several locks share is shown once", () => {
  const shared = { changes: [change("engine")], findings: [finding()] };
  const text = renderMarkdown(report([lock(shared), lock({ ...shared, path: "uv.lock" })]));
  expect([text.match(/^\| ❌ `engine`/gm).length, text.match(/hash-mismatch/g).length]).toEqual([1, 1]);
  expect(text).toContain("`pylock.toml:12`, `uv.lock:12`");
});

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

test("an outage is reported once, and not as tampering", () => {
  const unverified = many(40, (name) => ({
    check: "index",
    package: name,
    reason: `\`https://index.example/simple/${name}/\` answered 503`,
    code: "http-status",
    retry: "later",
    origin: "https://index.example",
    fix: "Run the audit again.",
  }));
  const text = renderMarkdown(report([lock({ unverified, relock: "unverified" })], { verdict: "incomplete" }));
  expect(text.match(/answered 503/g)).toHaveLength(1);
  expect(text).toContain("and 37 more");
  expect(text).not.toContain("Blocking");
});

test("an unverified item names its lock and says what to do next", () => {
  const item = {
    check: "relock",
    package: "engine",
    reason: "the metadata could not be read",
    code: "http-status",
    retry: "later",
    fix: "Run the audit again.",
  };
  const locks = [lock({ path: "app/pylock.toml", unverified: [item], relock: "unverified" })];
  const text = renderMarkdown(report(locks, { verdict: "incomplete" }));
  expect(text).toMatch(/Could not be verified.*`app\/pylock.toml`.*could not be read.*Run the audit again\./s);
});
