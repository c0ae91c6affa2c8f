import { expect } from "vitest";
import { test } from "../support/github-runner.ts";
import { POLICY } from "../support/world.ts";

const BROKEN = 'min-relase-age = "3d"\n';
const FIXED = 'min-release-age = "3d"\n';

test.for([
  [{ comment: "sometimes" }, "`comment`"],
  [{ deep: "yes" }, "`deep`"],
  [{ token: "" }, "`token`"],
  [{ token: "first\nsecond" }, "`token`"],
  [{ paths: "srv" }, "`srv`"],
  [{ paths: "pyproject.toml" }, "neither a folder nor a lock"],
  [{ config: "absent.toml" }, "`absent.toml`"],
  [{ "trusted-root": "absent.json" }, "`absent.json`"],
  [{ "extra-index-url": "packages" }, "`packages`"],
])("the input %j fails with a clear error, even under warn-only", async ([inputs, named], { w, gh }) => {
  gh.propose(w.begin());
  const run = await gh.requiredCheck({ inputs: { ...inputs, "warn-only": "true" } });
  expect([run.ending, gh.comments]).toEqual(["1 incomplete", []]);
  expect(run.errors).toContain(named);
});

test.for([
  ["release", {}, {}, "not supported"],
  ["pull_request", {}, {}, "payload"],
  ["merge_group", { merge_group: { head_sha: "main" } }, {}, "payload"],
  ["schedule", {}, { GITHUB_SHA: "" }, "GITHUB_SHA"],
  ["schedule", {}, { GITHUB_API_URL: "" }, "command line"],
])("%s with %j and %j fails with a clear error", async ([event, payload, env, named], { w, gh }) => {
  w.begin();
  const run = await gh.step(event, payload, { env });
  expect([run.ending, gh.api.calls]).toEqual(["1 incomplete", []]);
  expect(run.errors).toContain(named);
});

test("a broken policy on the base blocks every pull request except one that only fixes it", async ({ w, gh }) => {
  const lock = w.begin({ [POLICY]: BROKEN });
  gh.propose({ [POLICY]: `${BROKEN}\n` });
  const stillBroken = await gh.requiredCheck();
  expect(stillBroken.ending).toBe("1 incomplete");
  expect(stillBroken.errors).toContain("min-release-age");
  gh.push({ [POLICY]: FIXED });
  expect(await gh.requiredCheck()).toMatchObject({ ending: "0 pass", alarms: ["warning policy-changed"] });
  gh.push(lock);
  expect((await gh.requiredCheck()).ending).toBe("1 incomplete");
});

test("a branch from before the policy broke does not count as fixing it", async ({ w, gh }) => {
  w.begin({ [POLICY]: FIXED });
  gh.propose({ "pyproject.toml": `${w.read("pyproject.toml")}\n` });
  gh.pushTo("main", { [POLICY]: BROKEN });
  expect((await gh.requiredCheck()).ending).toBe("1 incomplete");
});

test("the runner's debug logging gets the lines of `--verbose`", async ({ w, gh }) => {
  gh.propose(w.begin());
  const run = await gh.requiredCheck({ inputs: { relock: "true" }, env: { RUNNER_DEBUG: "1" } });
  expect(run.log).toMatch(/^::debug::pylock.toml: Taking `pyproject.toml/m);
});
