import { expect } from "vitest";
import { test } from "../support/github-runner.ts";
import { project } from "../support/lock-text.ts";
import { POLICY } from "../support/world.ts";

/**
 * Makes the branch upgrade `engine`, and the base then forbid that version. Each passes alone, and they merge cleanly.
 */
function diverge(w, gh) {
  gh.inputs = { relock: "true" };
  gh.propose(w.begin());
  gh.pushTo("main", { "pyproject.toml": project(["site", "engine<1.1"]) });
}

test("a branch that is behind is not blamed for the base's upgrade", async ({ w, gh }) => {
  const upgrade = w.begin();
  gh.propose({ "README.md": "hello" });
  gh.pushTo("main", upgrade);
  const run = await gh.requiredCheck();
  expect([run.ending, run.locks, gh.comments]).toEqual(["0 pass", [], []]);
});

test("two upgrades that merge into a valid lock pass, and only the branch's own is listed", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.pushTo("main", w.lock({ site: "1.1" }));
  const run = await gh.requiredCheck();
  expect([run.ending, run.findings, Object.keys(run.changes)]).toEqual(["0 pass", [], ["engine"]]);
});

test("GitHub is asked for a test merge, and a problem that appears only after merging fails the check", async ({
  w,
  gh,
}) => {
  diverge(w, gh);
  const run = await gh.requiredCheck();
  expect([run.ending, run.alarms]).toEqual(["1 fail", ["error version-drift engine"]]);
  expect(run.finding("version-drift").line).toBeUndefined();
  expect(run.finding("version-drift").fix).toContain("Update the branch");
});

test("a test merge that lags only by unrelated commits is audited", async ({ w, gh }) => {
  diverge(w, gh);
  gh.makeTestMerge();
  gh.mergesOnRequest = false;
  gh.pushTo("main", { "README.md": "hello" });
  expect((await gh.requiredCheck()).alarms).toEqual(["error version-drift engine"]);
});

test.for([
  ["an older lock on the base", (w, gh) => gh.pushTo("main", w.lock({ site: "1.2" }))],
  ["an older head", (w, gh) => gh.push(w.lock({ engine: "1.2" }))],
])("a test merge of %s is not trusted, and an update is asked for", async ([, move], { w, gh }) => {
  gh.propose(w.begin());
  gh.pushTo("main", w.lock({ site: "1.1" }));
  gh.makeTestMerge();
  gh.mergesOnRequest = false;
  move(w, gh);
  expect(await gh.requiredCheck()).toMatchObject({ ending: "0 pass", alarms: ["warning base-moved"] });
});

test("the policy can make it an error when the merge could not be audited", async ({ w, gh }) => {
  gh.propose(w.begin({ [POLICY]: '[rules]\nbase-moved = "error"\n' }));
  gh.pushTo("main", w.lock({ engine: "1.2" }));
  expect(await gh.requiredCheck()).toMatchObject({ ending: "1 fail", alarms: ["error base-moved"] });
});
