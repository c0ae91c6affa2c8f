import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { FORK, REQUIRED_CHECK_WORKFLOW } from "../support/github-repository.ts";
import { MARKER, tampered, test, WRONG_HASH } from "../support/github-runner.ts";
import { project } from "../support/lock-text.ts";
import { readShipped } from "../support/shipped-files.ts";
import { POLICY } from "../support/world.ts";

const LAX = '[rules]\nhash-mismatch = "off"\n';

test("a valid upgrade passes with the defaults in action.yml and no checkout", async ({ w, gh }) => {
  gh.inputs = {};
  gh.propose(w.begin());
  const run = await gh.requiredCheck();
  const head = w.git("rev-parse", "change");
  expect([run.ending, run.annotations, run.commit]).toEqual(["0 pass", [], head]);
  expect(run.lock).toMatchObject({ relock: "reproduced", coverage: { files: 4, matched: 4 } });
  expect(run.sarif.version).toBe("2.1.0");
  expect(run.summary).toContain("engine");
  expect(gh.comments.map(({ body }) => body.split("\n")[0])).toEqual([MARKER]);
  expect(gh.comments[0].body).toContain(head.slice(0, 7));
  expect(gh.api.writes).toEqual(["POST issues/{issue_number}/comments"]);
});

test("a wrong hash fails the step, and every output points at its line", async ({ w, gh }) => {
  const lock = tampered(w.begin());
  gh.propose(lock);
  const run = await gh.requiredCheck();
  const line = String(lock).split(WRONG_HASH)[0].split("\n").length;
  const link = `https://github.example/acme/app/blob/${run.commit}/pylock.toml#L${line}`;
  expect([run.ending, run.alarms]).toEqual(["1 fail", ["error hash-mismatch engine"]]);
  expect(run.annotations[0]).toMatchObject({ level: "error", file: "pylock.toml", line: String(line) });
  expect(run.sarif.runs[0].results[0].locations[0].physicalLocation.region.startLine).toBe(line);
  expect(run.summary).toContain(link);
  expect(gh.summaries[0].body).toContain(link);
});

test("a rule links to the manual of the revision that the workflow uses", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  const run = await gh.requiredCheck({
    env: { GITHUB_ACTION_REPOSITORY: "acme/pylock-audit", GITHUB_ACTION_REF: "v3" },
  });
  for (const text of [run.summary, gh.summaries[0].body])
    expect(text).toContain("/acme/pylock-audit/blob/v3/docs/rules.md#hash-mismatch");
});

test("a change that touches no lock or input passes with no output", async ({ w, gh }) => {
  w.begin();
  gh.propose({ "README.md": "hello" });
  const run = await gh.requiredCheck();
  expect([run.ending, run.summary, run.annotations, gh.api.writes, w.index.paths]).toEqual(["0 pass", "", [], [], []]);
});

test.for([
  ["a fork", { repo: FORK }],
  ["Dependabot", { author: "dependabot[bot]" }],
])("the read-only token of %s still gives the verdict, annotations and summary", async ([, from], { w, gh }) => {
  gh.propose(w.begin(), from);
  const honest = await gh.requiredCheck();
  expect([honest.ending, honest.annotations]).toEqual(["0 pass", []]);
  gh.push(tampered(w.lock({ engine: "1.1" })));
  const run = await gh.requiredCheck();
  expect([run.ending, run.annotations[0].file, gh.comments]).toEqual(["1 fail", "pylock.toml", []]);
  expect(run.summary).toContain("hash-mismatch");
  expect(run.log).toContain("docs/bot.md");
});

test("pull_request_target audits a fork's head as data, under the base's policy, and comments", async ({ w, gh }) => {
  const lock = tampered(w.begin());
  const traps = { "setup.py": w.pythonTripwire, "sitecustomize.py": w.pythonTripwire, uv: w.shellTripwire };
  gh.propose({ "pylock.toml": lock, [POLICY]: LAX, ...traps }, { repo: FORK });
  const run = await gh.requiredCheck({ event: "pull_request_target", inputs: { relock: "true" } });
  expect([run.ending, run.alarms]).toEqual(["1 fail", ["error hash-mismatch engine", "warning policy-changed"]]);
  expect(gh.summaries).toHaveLength(1);
});

test("the policy comes from the base branch's current tip, not from the merge base or the event payload", async ({
  w,
  gh,
}) => {
  gh.propose(tampered(w.begin({ [POLICY]: LAX })));
  const payload = gh.pullPayload();
  gh.pushTo("main", { [POLICY]: null });
  expect((await gh.requiredCheck({ payload })).alarms).toEqual(["error hash-mismatch engine"]);
});

test("an edit to the required check's workflow is flagged", async ({ w, gh }) => {
  w.begin({ [REQUIRED_CHECK_WORKFLOW]: readShipped("examples/pylock-audit.yml") });
  gh.propose({ [REQUIRED_CHECK_WORKFLOW]: "on: push\n" });
  expect((await gh.requiredCheck()).annotations).toMatchObject([
    { level: "warning", title: "policy-changed", file: REQUIRED_CHECK_WORKFLOW },
  ]);
});

test("warn-only keeps the check green and still comments on a finding", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  expect((await gh.requiredCheck({ inputs: { "warn-only": "true", comment: "on-findings" } })).ending).toBe("0 fail");
  expect(gh.summaries[0].body).toContain("hash-mismatch");
});

test.for([
  ["", "1 incomplete"],
  ['on-incomplete = "warn"', "0 incomplete"],
])("an index that answers 403, with the policy '%s', ends as %s", async ([policy, ending], { w, gh }) => {
  gh.propose(w.begin({ [POLICY]: policy }));
  w.index.intercept = () => 403;
  const run = await gh.requiredCheck();
  expect([run.ending, run.alarms]).toEqual([ending, ["unverified index engine"]]);
  expect(run.warnings).toContain("403");
});

test("on-incomplete does not excuse an error", async ({ w, gh }) => {
  gh.propose(tampered(w.begin({ [POLICY]: 'on-incomplete = "warn"' })));
  expect((await gh.requiredCheck()).ending).toBe("1 fail");
});

test("a job summary that cannot be written leaves the verdict alone", async ({ w, gh }) => {
  gh.propose(w.begin());
  const run = await gh.requiredCheck({ env: { GITHUB_STEP_SUMMARY: w.root } });
  expect([run.ending, gh.summaries.length]).toEqual(["0 pass", 1]);
  expect(run.warnings).toContain("job summary");
});

test("in a monorepo, only the lock next to the edited inputs is audited", async ({ w, gh }) => {
  w.stock();
  const inputs = project(["site", "engine"]);
  w.base({
    "a/pyproject.toml": inputs,
    "a/pylock.toml": w.lock(),
    "b/pyproject.toml": inputs,
    "b/pylock.toml": tampered(w.lock()),
  });
  gh.propose({ "a/pyproject.toml": project(["site", "engine>=1.1"]) });
  const run = await gh.requiredCheck({ inputs: { relock: "true" } });
  expect([run.locks.map(({ path }) => path), run.alarms]).toEqual([["a/pylock.toml"], ["error version-drift engine"]]);
});

test("an export that Dependabot did not update fails, with the command that regenerates it", async ({ w, gh }) => {
  w.stock();
  w.write({ "pyproject.toml": project(["site", "engine"]) });
  await w.tool("uv lock --upgrade-package engine==1.0");
  await w.tool("uv export --no-emit-project -o pylock.toml");
  w.base();
  await w.tool("uv lock --upgrade-package engine==1.1");
  gh.propose({}, { author: "dependabot[bot]" });
  const run = await gh.requiredCheck({ inputs: { relock: "true" } });
  expect([run.ending, run.alarms]).toEqual(["1 fail", ["error stale-export engine"]]);
  expect(run.summary).toContain("uv export");
});

test("a file name cannot inject a workflow command", async ({ w, gh }) => {
  const lock = tampered(w.begin());
  gh.propose({ "##[error]a,line=9/pylock.toml": lock });
  const run = await gh.requiredCheck();
  expect(run.ending).toBe("1 fail");
  expect(run.annotations.filter(({ line }) => line === "9")).toEqual([]);
});

test("a password in index-url reaches the index, and appears in no output", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  w.index.login = "ci:open-sesame";
  const run = await gh.requiredCheck({ inputs: { "index-url": w.index.url.replace("//", "//ci:open-sesame@") } });
  expect(run.alarms).toEqual(["error hash-mismatch engine"]);
  expect(run.published).not.toContain("open-sesame");
});

test("deep downloads the files, and extra-index-url trusts more indexes", async ({ w, gh }) => {
  gh.propose(w.begin());
  const empty = await w.serve();
  const other = await w.serve();
  const inputs = { deep: "true", "index-url": empty.url, "extra-index-url": `${other.url}\n${w.index.url}` };
  const run = await gh.requiredCheck({ inputs });
  expect([run.ending, run.lock.coverage.downloaded]).toEqual(["0 pass", 4]);
});

test("a relative config and trusted-root come from the base, and an absolute config from the runner", async ({
  w,
  gh,
}) => {
  const lock = tampered(w.begin({ "ci/policy.toml": "", "ci/root.json": w.read("../trusted_root.json") }));
  gh.propose({ "pylock.toml": lock, "ci/policy.toml": LAX, "ci/root.json": null });
  const relative = await gh.requiredCheck({ inputs: { config: "./ci/policy.toml", "trusted-root": "ci/root.json" } });
  expect(relative.alarms).toEqual(["error hash-mismatch engine", "warning policy-changed"]);
  writeFileSync(join(w.root, "policy.toml"), LAX);
  expect((await gh.requiredCheck({ inputs: { config: join(w.root, "policy.toml") } })).ending).toBe("0 pass");
});
