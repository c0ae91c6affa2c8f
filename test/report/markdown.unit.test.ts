import { expect, test } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { renderText } from "../../src/report/text.ts";
import { rulesUrl } from "../../src/version.ts";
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

test("a passing summary counts the base's drift, and says that the base differs too", () => {
  const findings = many(60, (name) =>
    finding({ id: name, rule: "extraneous-package", level: "note", package: name, inherited: true }),
  );
  const drift = findings.map((each) => `-${each.package} 1.0\n`).join("");
  const text = renderMarkdown(report([lock({ findings, drift, relock: "drifted" })], { verdict: "pass" }));
  expect(text).toContain("has 60 differences from its inputs that the base branch had too (60 extraneous-package)");
  expect(text).toContain("differs when re-locked, as on the base branch");
  expect(text).not.toContain("package-");
});

test.for([renderMarkdown, renderText])("a waiver that two findings share is printed once by %o", (render) => {
  const waiver = (name) => `[[waiver]]\npackage = "${name}"`;
  const findings = [
    finding({ id: "1", rule: "version-drift", waiver: `${waiver("kit")}\n\n${waiver("site")}` }),
    finding({ id: "2", rule: "marker-drift", waiver: waiver("site") }),
  ];
  expect(render(report([lock({ findings })])).match(/package = ".*"/g)).toEqual([
    'package = "kit"',
    'package = "site"',
  ]);
});

test("direct upgrades come before transitive ones, and rows in which only a marker changed are folded", () => {
  const changes = [
    change("marked", { kind: "modified", step: undefined, aspects: ["marker"], direct: true }),
    change("deep", { step: "major", aspects: [] }),
    change("own", { step: "patch", aspects: [], direct: true }),
  ];
  const text = renderMarkdown(report([lock({ changes })], { verdict: "pass" }));
  expect(text).toMatch(/`own`.*`deep`.*<summary>1 more change: 1 marker only<.*`marked`/s);
});

test("a rule links to its section of the manual, in the revision of the action that runs", () => {
  const url = rulesUrl({ GITHUB_ACTION_REPOSITORY: "acme/pylock-audit", GITHUB_ACTION_REF: "v3" });
  const text = renderMarkdown(report([lock({ findings: [finding()] })]), { rulesUrl: url });
  expect(text).toMatch(/\[hash-mismatch\]\(https:.*\/acme\/pylock-audit\/blob\/v3\/docs\/rules.md#hash-mismatch\)/);
});
