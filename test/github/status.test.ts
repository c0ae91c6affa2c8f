import { expect } from "vitest";
import { daysAgo, FORK } from "../support/github-repository.ts";
import { tampered, test } from "../support/github-runner.ts";
import { refuse } from "../support/github-server.ts";
import { readShipped } from "../support/shipped-files.ts";
import { POLICY } from "../support/world.ts";

const withStatus = (inputs) => ({
  inputs: { status: "true", comment: "never", ...inputs },
  permissions: { statuses: "write" },
});
const states = (gh) => gh.statuses.map(({ state }) => state);

test("the status is pending before anything is read, and then carries the verdict", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  const run = await gh.requiredCheck(withStatus());
  const common = {
    sha: w.git("rev-parse", "change"),
    context: "pylock-audit/verdict",
    target_url: "https://github.example/acme/app/actions/runs/77",
  };
  expect([run.ending, gh.api.calls[0]]).toEqual(["1 fail", "POST statuses/{sha}"]);
  expect(gh.statuses).toMatchObject([
    { ...common, state: "pending" },
    { ...common, state: "failure" },
  ]);
});

test("a merge queue entry that changes no lock gets its status too, under the given name", async ({ w, gh }) => {
  w.begin();
  gh.propose({ "README.md": "hello" });
  const group = gh.enqueue();
  await gh.queue(group, withStatus({ status: "locks" }));
  expect(gh.statuses.at(-1)).toMatchObject({ sha: group.head_sha, context: "locks", state: "success" });
});

test("an audit that cannot run ends in an error status, not a pending one", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.api.on("GET git/blobs/{file_sha}", refuse(404, "x".repeat(500)));
  await gh.requiredCheck(withStatus());
  expect(states(gh)).toEqual(["pending", "error"]);
});

test("a full audit of a pull request's head leaves its status alone", async ({ w, gh }) => {
  gh.propose(w.begin());
  const run = await gh.step("push", {}, { ...withStatus(), env: { GITHUB_SHA: gh.tip("change") } });
  expect([run.ending, gh.statuses]).toEqual(["0 pass", []]);
});

test("the bot posts the status of a merge queue entry, whose own run has no App key", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  const { head_sha, head_ref } = gh.enqueue();
  const run = gh.addRun({ event: "merge_group", head_sha, head_branch: head_ref.replace("refs/heads/", "") });
  expect((await gh.followUp(run)).ending).toBe("0 idle");
  await gh.followUp(run, { ...withStatus(), login: "locks[bot]" });
  expect(gh.statuses.at(-1)).toMatchObject({ sha: head_sha, state: "failure" });
});

test("warn-only makes the status green", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  await gh.requiredCheck(withStatus({ "warn-only": "true" }));
  expect(states(gh)).toEqual(["pending", "success"]);
});

test("the bot posts the status that the required check cannot post for a fork", async ({ w, gh }) => {
  gh.propose(w.begin(), { repo: FORK });
  const run = await gh.requiredCheck(withStatus());
  expect([run.ending, run.warnings, gh.statuses]).toEqual(["0 pass", "", []]);
  await gh.followUp(gh.addRun(), withStatus());
  expect(states(gh)).toEqual(["pending", "success"]);
});

test("verify updates the status, however old the required check's run is, and re-runs nothing", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.addRun({ created_at: daysAgo(90) });
  await gh.command("/pylock-audit verify", withStatus());
  expect([states(gh), gh.reruns, gh.replies]).toEqual([["pending", "success"], [], []]);
});

test("the SARIF has the fields that code scanning requires, and the docs have what the upload requires", async ({
  w,
  gh,
}) => {
  gh.propose(tampered(w.begin()));
  const [{ tool, results }] = (await gh.requiredCheck()).sarif.runs;
  expect(tool.driver.rules.filter(({ fullDescription, help }) => !fullDescription.text || !help.text)).toEqual([]);
  expect(results[0].partialFingerprints.primaryLocationLineHash).toMatch(/^[0-9a-f]{16}:1$/);
  expect(/## Uploading SARIF.*?\n## /s.exec(readShipped("docs/setup.md"))[0]).toMatch(
    /actions: read.*!= 'merge_group'/s,
  );
});

test("a second pull request for the same commit cannot turn its status green", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  w.git("branch", "lax", "main");
  gh.pushTo("lax", { [POLICY]: '[rules]\nhash-mismatch = "off"\n' });
  gh.open({ base: "lax" });
  const run = await gh.followUp(gh.addRun(), withStatus());
  expect([run.verdict, states(gh).at(-1)]).toEqual(["fail", "failure"]);
});

test("a bot that may not post the status fails, and names the permission", async ({ w, gh }) => {
  gh.propose(w.begin());
  const run = await gh.followUp(gh.addRun(), { ...withStatus(), permissions: {} });
  expect(run.status).toBe(1);
  expect(run.errors).toContain("statuses: write");
});
