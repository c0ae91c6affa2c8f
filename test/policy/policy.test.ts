import { join } from "node:path";
import { expect } from "vitest";
import { check, lockOf, release, tables } from "../registry/scenes.ts";
import { project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

const STRICT = '[rules]\ndowngrade = "error"\n';
const embedded = (text) => project(["site", "engine"], text.replace("[rules]", "[tool.pylock-audit.rules]"));
const waiving = (more) => ({
  [POLICY]: tables("waiver", { rule: "downgrade", package: "kit", reason: "1.0 is broken", ...more }),
});
const daysFromNow = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

function downgrade(w, base, change = {}, args = []) {
  w.begin(base);
  return check(w, { "pylock.toml": w.lock({ kit: "0.9" }), ...change }, args);
}

function onMain(w, files) {
  w.git("switch", "--quiet", "main");
  w.commit(files);
  w.git("switch", "--quiet", "change");
}

test.for([
  ["error", "fail", ["error"]],
  ["warning", "pass", ["warning"]],
  ["note", "pass", ["note"]],
  ["off", "pass", []],
])("a rule set to %s gives the verdict %s", async ([level, verdict, levels], { w }) => {
  const result = await downgrade(w, { [POLICY]: `[rules]\ndowngrade = "${level}"\n` });
  expect([result.verdict, result.findings.map((finding) => finding.level)]).toEqual([verdict, levels]);
});

test("turning a rule off does not hide the findings that it would have explained", async ({ w }) => {
  const head = w.begin({ [POLICY]: '[rules]\nurl-mismatch = "off"\n' });
  const { sdist } = head.get("engine");
  Object.assign(sdist, { url: sdist.url.replace("/files/", "/uploads/"), hashes: { sha256: "0".repeat(64) } });
  expect((await check(w, head)).alarms).toEqual(["error hash-mismatch engine"]);
});

test("policy is read from pyproject.toml, unless the policy file or --config takes its place", async ({ w }) => {
  expect((await downgrade(w, { "pyproject.toml": embedded(STRICT) })).alarms).toEqual(["error downgrade kit"]);
  onMain(w, { [POLICY]: "", "../lenient.toml": '[rules]\ndowngrade = "note"\n' });
  expect((await check(w, {})).alarms).toEqual(["warning downgrade kit"]);
  expect((await check(w, {}, ["--config", join(w.root, "lenient.toml")])).notes).toEqual(["note downgrade kit"]);
});

test.for([
  [{}, true],
  [{ package: "KIT", version: "0.9.0" }, true],
  [{ expires: daysFromNow(1) }, true],
  [{ version: "0.8" }, false],
  [{ package: "site" }, false],
  [{ rule: "yanked" }, false],
  [{ index: "https://packages.example/simple" }, false],
])("a waiver with %j applies: %s", async ([fields, applies], { w }) => {
  const result = await downgrade(w, waiving(fields));
  expect(result.alarms).toEqual(applies ? [] : ["warning downgrade kit"]);
  expect(result.finding("downgrade").message.includes("1.0 is broken")).toBe(applies);
});

test("an expired waiver no longer applies, and is a note", async ({ w }) => {
  const result = await downgrade(w, { [POLICY]: `${waiving()[POLICY]}expires = ${daysFromNow(-1)}\n` });
  expect([result.alarms, result.notes]).toEqual([["warning downgrade kit"], ["note expired-waiver kit"]]);
});

test("a waiver is reported as unused only if its package was checked", async ({ w }) => {
  expect((await check(w, w.begin(waiving()))).notes).toEqual([]);
  expect((await check(w, {}, ["--all"])).notes).toEqual(["note unused-waiver kit"]);
});

test("every waiver in the report works when pasted, including one for several packages", async ({ w }) => {
  const corp = await w.serve();
  const trust = tables("index", { url: corp.url });
  const head = w
    .begin({ [POLICY]: trust })
    .with(
      ...["console", "kit", "site"].map((name) => release(corp, name, "1!0.1+corp")),
      release(w.index, "engine", "0.1", { tags: [], uploaded: new Date().toISOString() }),
      { name: "tool", directory: { path: "tool" } },
    );
  const { findings } = await check(w, head);
  expect(findings.map(({ rule }) => rule)).toEqual([
    "source-changed",
    "fresh-release",
    "direct-source",
    "downgrade",
    "sdist-only",
  ]);
  onMain(w, { [POLICY]: [trust, ...findings.map(({ waiver }) => waiver)].join("\n") });
  const pasted = await check(w, {});
  expect(pasted.alarms).toEqual([]);
  expect(pasted.finding("unused-waiver")).toBeUndefined();
});

test.for([
  ["adds a waiver", { "pyproject.toml": embedded(STRICT) }, waiving()],
  ["lowers a level", { [POLICY]: STRICT }, { [POLICY]: STRICT.replace("error", "off") }],
  ["deletes the policy", { [POLICY]: STRICT }, { [POLICY]: null }],
  ["edits the table in pyproject.toml", { "pyproject.toml": embedded(STRICT) }, { "pyproject.toml": embedded("") }],
  ["shadows that table with an empty file", { "pyproject.toml": embedded(STRICT) }, { [POLICY]: "" }],
])("a change that %s is audited under the base's policy, and flagged", async ([_, base, change], { w }) => {
  expect((await downgrade(w, base, change)).alarms).toEqual(["error downgrade kit", "warning policy-changed"]);
});

test("in pyproject.toml only the policy's meaning counts, which includes the order of its lock tables", async ({
  w,
}) => {
  const [off, on] = [false, true].map((relock) => ({ path: "*.toml", relock }));
  const write = (dependencies, ...rows) => ({
    "pyproject.toml": project(dependencies, tables("tool.pylock-audit.lock", ...rows)),
  });
  w.begin(write([], off, on));
  expect((await check(w, write(["site"], { relock: false, path: "*.toml" }, on))).alarms).toEqual([]);
  expect((await check(w, write([], on, off))).alarms).toEqual(["warning policy-changed"]);
});

test.for([
  ["a misspelled key", "rulez = 1"],
  ["bad TOML", "rules = = 1"],
  ["very deeply nested keys", `rules.${"a.".repeat(20_000)}a = 1`],
])("a change to a policy with %s is told that it would break later audits", async ([_, text], { w }) => {
  w.begin();
  expect((await check(w, { [POLICY]: text })).finding("policy-changed").message).toContain("invalid");
});

test("an edit to a workflow is flagged only if the workflow runs this action", async ({ w }) => {
  w.begin({ ".github/workflows/locks.yml": "uses: acme/pylock-audit@v1\n" });
  const result = await check(w, {
    ".github/workflows/locks.yml": "run: 'true'\n",
    ".github/workflows/test.yml": "run: pytest\n",
  });
  expect(result.findings).toMatchObject([{ rule: "policy-changed", path: ".github/workflows/locks.yml" }]);
});

test("a file that --config names is read from the base, if the base has it", async ({ w }) => {
  const result = await downgrade(w, { "ci/policy.toml": STRICT }, { "ci/policy.toml": "" }, [
    "--config",
    "ci/policy.toml",
  ]);
  expect(result.alarms).toEqual(["error downgrade kit", "warning policy-changed"]);
});

test("a base that has changed the lock since the branch point is a note", async ({ w }) => {
  const head = w.begin();
  onMain(w, { "pylock.toml": w.lock({ kit: "1.5" }) });
  const result = await check(w, head);
  expect([result.alarms, result.notes, Object.keys(result.changes)]).toEqual([[], ["note base-moved"], ["engine"]]);
});

test("later lock tables win, and apply by glob", async ({ w }) => {
  w.base({
    [POLICY]: tables("lock", { path: "apps/a/pylock.toml", relock: true }, { path: "apps/**", relock: false }),
  });
  const lock = lockOf(release(w.index, "kit", "1.0"));
  const { locks } = await w.audit(
    { "apps/a/pylock.toml": lock, "other/pylock.toml": lock },
    { env: { PIP_INDEX_URL: w.index.url } },
  );
  expect(locks.map(({ findings }) => findings.map(({ rule }) => rule))).toEqual([[], ["no-recipe"]]);
});

test.for([
  ['min-release-aeg = "3d"', "the closest known key is `min-release-age`"],
  ['[rules]\nyankd = "off"', "the closest known key is `yanked`"],
  ['[[index]]\nulr = "https://packages.example"', "`index[0].ulr` is unknown; the closest known key is `url`"],
  ['[[waiver]]\nrule = "yankd"\npackage = "a"\nreason = "r"', "is not a known rule; the closest is `yanked`"],
  ['[[waiver]]\nrule = "yanked"\npackage = "a"', "`waiver[0].reason` is missing"],
  ['[[waiver]]\nrule = "yanked"\nreason = "r"', "needs a package or an index"],
  ['[[waiver]]\nrule = "yanked"\npackage = "a"\nreason = "r"\nversion = 1.1', "`waiver[0].version` must be a string"],
  ['[rules]\nyanked = "warn"', 'must be one of "error", "warning", "note", "off"'],
  ['[index]\nurl = "https://packages.example"', "`index` must be an array, not a table"],
  ['min-release-age = "3 days"', 'a duration such as "3d"'],
  ["\nrules = = 1", "line 2"],
])("the policy %j is a usage error, explained by: %s", async ([text, explanation], { w }) => {
  w.begin({ [POLICY]: text });
  const { status, stdout, stderr } = await w.cli([...w.flags, "--base", "main"]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(POLICY);
  expect(stderr).toContain(explanation);
});

test("a missing --config file is a usage error", async ({ w }) => {
  w.begin();
  const { status, stderr } = await w.cli([...w.flags, "--config", "absent.toml"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("absent.toml")]);
});

test("a check whose rules are all off cannot make an audit incomplete", async ({ w }) => {
  const rules =
    "attestation-invalid attestation-lost partly-attested publisher-changed publisher-moved identity-mismatch";
  const lock = w.begin();
  w.index.files("engine", "1.1")[0].provenance = `${w.index.origin}/gone`;
  w.write({
    "../off.toml": `[rules]\n${rules
      .split(" ")
      .map((id) => `${id} = "off"\n`)
      .join("")}`,
  });
  expect((await w.audit(lock)).verdict).toBe("incomplete");
  expect((await w.audit({}, { args: ["--config", "../off.toml"] })).alarms).toEqual([]);
});
