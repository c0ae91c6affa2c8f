// GitHub refuses to compare commits whose diff is very large, and so to name their merge base.

import { expect } from "vitest";
import { tampered, test } from "../support/github-runner.ts";
import { refuse } from "../support/github-server.ts";

const refuseToCompare = (gh) =>
  gh.api.on("GET compare/{basehead}", refuse(422, "Sorry, this diff is taking too long to generate."));

test("a change that touches no lock passes, although the base has changed one since", async ({ w, gh }) => {
  const upgraded = w.begin();
  gh.propose({ "data.bin": "large" });
  gh.pushTo("main", upgraded);
  refuseToCompare(gh);
  for (const run of [await gh.requiredCheck(), await gh.queue()])
    expect([run.ending, run.locks]).toEqual(["0 pass", []]);
});

test("a tampered lock still fails, and the bot does not write the test merge's files to the branch", async ({
  w,
  gh,
}) => {
  gh.propose(tampered(w.begin()));
  const head = gh.tip("change");
  refuseToCompare(gh);
  const run = await gh.command("/pylock-audit fix", { permissions: { contents: "write" } });
  expect([run.alarms, run.commit, gh.tip("change")]).toEqual([["error hash-mismatch engine"], head, head]);
  expect(gh.replies).toEqual([expect.stringContaining("pylock-audit fix --base origin/main")]);
});

test("without a test merge, the change is compared with the base branch's tip", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  gh.mergesOnRequest = false;
  refuseToCompare(gh);
  const run = await gh.requiredCheck();
  expect([run.ending, run.warnings]).toEqual(["1 fail", expect.stringContaining("base branch's tip")]);
});
