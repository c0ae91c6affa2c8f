import { expect } from "vitest";
import { daysAgo, FORK } from "../support/github-repository.ts";
import { tampered, test } from "../support/github-runner.ts";
import { answerWith, loseAnswer, meanwhile, refuse } from "../support/github-server.ts";
import { readShipped } from "../support/shipped-files.ts";

const VERIFY = "/pylock-audit verify";
const PERMISSION = "GET collaborators/{username}/permission";
const POLL = "GET actions/runs/{run_id}";

test("verify refreshes the comment and re-runs the failed check of the current head", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.addRun();
  const head = gh.push(w.lock({ engine: "1.2" }));
  w.index.intercept = () => 403;
  expect((await gh.requiredCheck()).ending).toBe("1 incomplete");
  w.index.intercept = () => undefined;
  const red = gh.addRun();
  const comment = gh.say("maintainer", `${VERIFY}\r\nThe index is back.`);
  const run = await gh.command(comment);
  expect([run.ending, run.commit, gh.reruns, gh.replies]).toEqual(["0 pass", head, [red.id], []]);
  expect(gh.reactions).toEqual([{ id: comment.id, content: "eyes" }]);
  expect(gh.summaries).toMatchObject([{ body: expect.not.stringContaining("403") }]);
});

test("only the newest run of this pull request's required check is re-run, even if it passed", async ({ w, gh }) => {
  const path = ".github/workflows/locks.yml";
  gh.propose(tampered(w.begin({ [path]: readShipped("examples/pylock-audit.yml") })));
  gh.addRun({ path });
  const newest = gh.addRun({ path, conclusion: "success" });
  for (const other of [{ event: "push" }, { head_branch: "other" }, { head_repository: FORK }])
    gh.addRun({ path, ...other });
  for (let count = 0; count < 110; count++)
    gh.runs.push({ ...newest, id: ++gh.lastId, path: ".github/workflows/ci.yml" });
  expect([(await gh.command(VERIFY)).ending, gh.reruns]).toEqual(["0 fail", [newest.id]]);
});

test("gate-workflow names the required check's workflow when it cannot be detected", async ({ w, gh }) => {
  gh.propose(w.begin());
  const named = gh.addRun({ path: ".github/workflows/ci.yml" });
  gh.addRun();
  await gh.command(VERIFY, { inputs: { "gate-workflow": "ci.yml" } });
  expect(gh.reruns).toEqual([named.id]);
});

test("verify waits for a running required check, and then re-runs it", async ({ w, gh }) => {
  gh.propose(w.begin());
  const running = gh.addRun({ status: "in_progress", conclusion: null });
  gh.api.on(
    POLL,
    meanwhile(() => {}),
    1,
  );
  gh.api.on(
    POLL,
    meanwhile(() => Object.assign(running, { status: "completed", conclusion: "failure" })),
  );
  await gh.command(VERIFY);
  expect([gh.reruns, gh.replies]).toEqual([[running.id], []]);
});

test("a run is not re-run after a push, since that would cancel the new run", async ({ w, gh }) => {
  gh.propose(w.begin());
  const running = gh.addRun({ status: "in_progress", conclusion: null });
  const pushAndCancel = () => {
    gh.push({ "README.md": "newer" });
    Object.assign(running, { status: "completed", conclusion: "cancelled" });
  };
  gh.api.on(POLL, meanwhile(pushAndCancel));
  await gh.command(VERIFY);
  expect([gh.reruns, gh.replies]).toEqual([[], [expect.stringContaining("changed during the audit")]]);
});

test.for([
  ["has expired", { created_at: daysAgo(31) }, /expired.*Edit the pull request/],
  ["awaits approval", { conclusion: "action_required" }, /approve/],
  ["is held", { status: "waiting", conclusion: null }, /approve/],
  ["is missing", { path: ".github/workflows/ci.yml" }, /No run.*Edit the pull request/],
])("verify says what to do when the required check's run %s", async ([, fields, advice], { w, gh }) => {
  gh.propose(w.begin(), { repo: FORK });
  gh.addRun(fields);
  const run = await gh.command(VERIFY, { inputs: { comment: "never" } });
  expect([run.ending, gh.reruns, gh.replies]).toEqual(["0 pass", [], [expect.stringMatching(advice)]]);
});

test.for(["none", "read"])("a bot with actions: %s is told which permission it lacks", async (actions, { w, gh }) => {
  gh.propose(w.begin());
  gh.addRun();
  await gh.command(VERIFY, { inputs: { comment: "never" }, permissions: { actions } });
  expect([gh.reruns, gh.replies]).toEqual([[], [expect.stringContaining("actions: write")]]);
});

test("a re-run whose response is lost is not requested twice", async ({ w, gh }) => {
  gh.propose(w.begin());
  const red = gh.addRun();
  gh.api.on("POST actions/runs/{run_id}/rerun", loseAnswer);
  await gh.command(VERIFY, { inputs: { comment: "never" } });
  expect([gh.reruns, gh.replies]).toEqual([[red.id], [expect.stringContaining("502")]]);
});

test("verify says so when the audit cannot run", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.addRun();
  gh.api.on("GET git/trees/{tree_sha}", refuse(404));
  const run = await gh.command(VERIFY);
  expect([run.ending, gh.reruns, gh.replies]).toEqual(["1 incomplete", [], [expect.stringContaining("could not run")]]);
});

test.for(["/pylock-audit", "/pylock-audit approve", "/pylock-audit accept 12ab", "/pylock-audit accept 12ab <reason>"])(
  "'%s' is answered with the usage",
  async (text, { w, gh }) => {
    gh.propose(w.begin());
    expect((await gh.command(text)).ending).toBe("0 idle");
    expect([gh.reactions[0].content, gh.replies]).toEqual(["confused", [expect.stringContaining(VERIFY)]]);
  },
);

test.for([
  ["from someone who can only read", (gh) => gh.command(gh.say("stranger", VERIFY))],
  ["from someone who can only triage", (gh) => gh.command(gh.say("triager", VERIFY))],
  ["from a bot with write access", (gh) => gh.command(gh.say("helper[bot]", VERIFY))],
  ["in a code block", (gh) => gh.command(`Try:\n\`\`\`\n${VERIFY}\n\`\`\``)],
  ["that is quoted", (gh) => gh.command(`> ${VERIFY}`)],
  ["on an issue", (gh) => gh.command(VERIFY, { isPull: false })],
])("a command %s is ignored", async ([, command], { w, gh }) => {
  gh.propose(w.begin());
  gh.roles["helper[bot]"] = "write";
  expect([(await command(gh)).ending, gh.api.writes]).toEqual(["0 idle", []]);
});

test.for([
  ["is refused", refuse(403)],
  ["gets a server error", refuse(500)],
  ["is empty", answerWith("")],
])("a command is denied when the permission check %s", async ([, failure], { w, gh }) => {
  gh.propose(w.begin());
  gh.api.on(PERMISSION, failure);
  const run = await gh.command(VERIFY);
  expect([run.ending, gh.api.writes]).toEqual(["0 idle", []]);
  expect(run.warnings).toContain("maintainer");
});
