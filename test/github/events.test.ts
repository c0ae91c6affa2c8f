import { expect } from "vitest";
import { FORK } from "../support/github-repository.ts";
import { tampered, test } from "../support/github-runner.ts";
import { webhookPayload } from "../support/github-schema.ts";
import { refuse } from "../support/github-server.ts";

test("a merge queue entry for a release branch is compared with that branch, and gets no comment", async ({
  w,
  gh,
}) => {
  w.begin();
  w.git("branch", "release/1.x");
  gh.pushTo("release/1.x", w.lock({ kit: "1.5" }));
  w.git("reset", "--hard", "release/1.x");
  gh.propose(w.lock({ kit: "1.5", engine: "1.1" }), { base: "release/1.x" });
  const group = gh.enqueue();
  const run = await gh.queue(group);
  expect([run.ending, run.commit, Object.keys(run.changes)]).toEqual(["0 pass", group.head_sha, ["engine"]]);
  expect(gh.api.writes).toEqual([]);
});

test("a merge queue entry that changes no lock passes, unless it is behind an entry with a bad lock", async ({
  w,
  gh,
}) => {
  const bad = gh.propose(tampered(w.begin()));
  w.git("switch", "--quiet", "--create", "docs", "main");
  const harmless = gh.propose({ "README.md": "hello" }, { branch: "docs" });
  expect((await gh.queue(gh.enqueue(harmless))).ending).toBe("0 pass");
  expect((await gh.queue(gh.enqueue(harmless, gh.enqueue(bad)))).ending).toBe("1 fail");
});

test.for([
  ["push", () => webhookPayload("push", { ref: "refs/heads/main", deleted: false })],
  ["schedule", () => ({ schedule: "0 5 * * *" })],
  ["workflow_dispatch", () => webhookPayload("workflow-dispatch", {})],
])(
  "%s runs a full audit, which finds a package that was quarantined after the merge",
  async ([event, payload], { w, gh }) => {
    w.begin();
    w.index.statuses.set("kit", "quarantined");
    const run = await gh.step(event, payload());
    expect([run.ending, run.mode, run.alarms]).toEqual(["1 fail", "whole", ["error quarantined kit"]]);
    expect(gh.api.writes).toEqual([]);
  },
);

test("a push that deletes its branch has nothing to audit", async ({ w, gh }) => {
  w.begin();
  expect([(await gh.step("push", webhookPayload("push", { deleted: true }))).ending, gh.api.calls]).toEqual([
    "0 idle",
    [],
  ]);
});

test("a payload that is not JSON fails with the cause", async ({ w, gh }) => {
  w.begin();
  w.write({ "../event.json": "{" });
  const run = await gh.step("push", {}, { env: { GITHUB_EVENT_PATH: `${w.root}/event.json` } });
  expect([run.ending, run.errors]).toEqual(["1 incomplete", expect.stringContaining("payload cannot be read")]);
});

test("a scheduled audit that finds no lock fails", async ({ w, gh }) => {
  w.base({ "README.md": "hello" });
  expect((await gh.step("schedule", {})).ending).toBe("1 incomplete");
});

test("the bot runs its own audit of a fork, whatever the required check concluded, and comments", async ({ w, gh }) => {
  const lock = tampered(w.begin());
  gh.open();
  const pull = gh.propose(lock, { repo: FORK });
  const run = await gh.followUp(gh.addRun({ conclusion: "success" }, pull));
  expect([run.ending, run.annotations]).toEqual(["0 fail", []]);
  expect(gh.comments).toMatchObject([{ pull: pull.number, body: expect.stringContaining("hash-mismatch") }]);
});

test("the bot says so if the required check failed but its own audit passes", async ({ w, gh }) => {
  gh.propose(w.begin());
  await gh.requiredCheck();
  expect((await gh.followUp(gh.addRun({ conclusion: "failure" }))).ending).toBe("0 pass");
  expect(gh.summaries[0].body).toMatch(/required check failed.*pylock-audit verify/);
});

test.for([
  ["an older commit", (gh) => ({ head_sha: gh.tip("main") })],
  ["another repository of the same owner", () => ({ head_repository: { ...FORK, id: 3 } })],
  ["the merge queue", () => ({ event: "merge_group" })],
])("the bot ignores a run for %s", async ([, fields], { w, gh }) => {
  gh.propose(w.begin(), { repo: FORK });
  expect([(await gh.followUp(gh.addRun(fields(gh)))).ending, gh.api.writes]).toEqual(["0 idle", []]);
});

test("the bot fails when it cannot look the pull request up", async ({ w, gh }) => {
  gh.propose(w.begin(), { repo: FORK });
  gh.api.on("GET pulls", refuse(404));
  expect((await gh.followUp()).ending).toBe("1 incomplete");
});
