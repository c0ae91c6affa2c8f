import { expect } from "vitest";
import { ACTIONS_BOT, FORK } from "../support/github-repository.ts";
import { tampered, test, WITH_BOT } from "../support/github-runner.ts";
import { meanwhile, refuse } from "../support/github-server.ts";
import { githubPublisher } from "../support/signer.ts";
import { POLICY } from "../support/world.ts";

const REASON = "Upstream moved to a token upload";
const LOST = ["error attestation-lost engine"];

/** Opens a fork's pull request whose upgrade loses its attestation, and returns the command that accepts that. */
async function blocked(w, gh, files) {
  gh.propose(w.begin(files), { repo: FORK, author: "stranger" });
  await gh.attestBase();
  const run = await gh.requiredCheck();
  expect(run.alarms).toEqual(LOST);
  return `/pylock-audit accept ${run.findings[0].id} ${REASON}`;
}

test("an acceptance re-runs the required check, and still applies after an unrelated push and in the merge queue", async ({
  w,
  gh,
}) => {
  const command = await blocked(w, gh);
  const red = gh.addRun();
  expect([(await gh.command(command)).ending, gh.reruns, gh.replies]).toEqual(["0 pass", [red.id], []]);
  expect(gh.summaries[0].body).toMatch(new RegExp(`maintainer.*${REASON}`));
  gh.push({ "README.md": "hello" });
  for (const run of [await gh.requiredCheck(), await gh.queue()]) {
    expect(run.ending).toBe("0 pass");
    expect(run.finding("attestation-lost").accepted).toEqual({ by: "maintainer", reason: REASON });
  }
});

test("an acceptance applies to the entries behind it in the merge queue, but not to other pull requests", async ({
  w,
  gh,
}) => {
  gh.say("owner", await blocked(w, gh));
  const twin = gh.open();
  w.git("switch", "--quiet", "--create", "docs", "main");
  const behind = gh.propose({ "README.md": "hello" }, { branch: "docs" });
  expect((await gh.requiredCheck({ pull: twin })).alarms).toEqual(LOST);
  expect((await gh.queue(gh.enqueue(behind, gh.enqueue()))).ending).toBe("0 pass");
});

test("a changed publisher is accepted with the command that the summary offers", async ({ w, gh }) => {
  gh.propose(w.begin(WITH_BOT));
  await gh.attestBase();
  await gh.signer.attest(w.index, "engine", "1.1", githubPublisher("other/engine", { id: "200", ownerId: "8" }));
  expect((await gh.requiredCheck()).alarms).toEqual(["error publisher-changed engine"]);
  gh.say("writer", `${/\/pylock-audit accept \w+/.exec(gh.summaries[0].body)} The project moved`);
  expect((await gh.requiredCheck()).ending).toBe("0 pass");
});

test("a move to a direct source can be accepted", async ({ w, gh }) => {
  const vcs = { type: "git", url: "https://git.example/engine", "commit-id": "a".repeat(40) };
  gh.propose(w.begin().with({ name: "engine", vcs }));
  const run = await gh.requiredCheck();
  expect(run.alarms).toEqual(["error source-changed engine"]);
  gh.say("owner", `/pylock-audit accept ${run.findings[0].id} Our own fork`);
  expect((await gh.requiredCheck()).ending).toBe("0 pass");
  gh.push(w.lock().with({ name: "engine", vcs: { ...vcs, "commit-id": "b".repeat(40) } }));
  expect((await gh.requiredCheck()).alarms).toEqual(["error source-changed engine"]);
});

test("an accepted id does not cover different files in a later push", async ({ w, gh }) => {
  const command = await blocked(w, gh);
  gh.say("owner", command);
  w.index.publish("engine", "1.1", [], { tags: ["py3-none-win_arm64"], sdist: false });
  gh.push(w.lock({ engine: "1.1" }));
  expect((await gh.requiredCheck()).alarms).toEqual(LOST);
  gh.addRun();
  await gh.command(command);
  expect([gh.reruns, gh.replies]).toEqual([[], [expect.stringContaining("no finding with the id")]]);
});

test("the author, a triager, a bot and an edited comment cannot accept anything", async ({ w, gh }) => {
  const command = await blocked(w, gh);
  gh.roles[ACTIONS_BOT] = "write";
  for (const login of ["triager", ACTIONS_BOT]) gh.say(login, command);
  gh.edit(gh.say("owner", "Thanks"), command);
  expect([(await gh.command(gh.say("stranger", command))).ending, gh.api.writes]).toEqual(["0 idle", []]);
  expect((await gh.requiredCheck()).alarms).toEqual(LOST);
});

test("an acceptance on a later page of comments counts, until its author loses write access", async ({ w, gh }) => {
  const command = await blocked(w, gh);
  for (let count = 0; count < 120; count++) gh.say("stranger", command);
  gh.say("writer", command);
  expect((await gh.requiredCheck()).ending).toBe("0 pass");
  expect(gh.api.calls.filter((call) => call.endsWith("permission"))).toHaveLength(2);
  gh.roles.writer = "read";
  expect((await gh.requiredCheck()).alarms).toEqual(LOST);
});

test.for(["GET collaborators/{username}/permission", "GET issues/{issue_number}/comments"])(
  "no acceptance counts while %s is refused",
  async (route, { w, gh }) => {
    gh.say("owner", await blocked(w, gh));
    gh.api.on(route, refuse(403, "Try later"));
    const run = await gh.requiredCheck();
    expect(run.alarms).toEqual(LOST);
    expect(run.warnings).toContain("Try later");
  },
);

test("if an acceptance is edited before the bot reads it, the bot asks for a new comment", async ({ w, gh }) => {
  const command = await blocked(w, gh);
  const comment = gh.say("owner", command);
  gh.api.on(
    "GET issues/{issue_number}/comments",
    meanwhile(() => gh.edit(comment)),
  );
  const run = await gh.command(comment, { inputs: { comment: "never" } });
  expect([run.verdict, gh.replies]).toEqual(["fail", [expect.stringContaining("new comment")]]);
});

test("a hash mismatch cannot be accepted", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  const [{ id }] = (await gh.requiredCheck()).findings;
  gh.addRun();
  await gh.command(`/pylock-audit accept ${id} Trust me`);
  expect([gh.reruns, gh.replies]).toEqual([[], [expect.stringContaining("cannot be accepted")]]);
  expect((await gh.requiredCheck()).ending).toBe("1 fail");
});

test("the policy can turn off the accept command", async ({ w, gh }) => {
  const command = await blocked(w, gh, { [POLICY]: "accept-command = false\n" });
  gh.addRun();
  await gh.command(command);
  expect([gh.reruns, gh.replies]).toEqual([[], [expect.stringContaining("waiver")]]);
  expect(gh.summaries[0].body).not.toContain("/pylock-audit accept");
  expect((await gh.requiredCheck()).alarms).toEqual(LOST);
});

test("an acceptance's reason cannot inject commands or control characters into the log or the summary", async ({
  w,
  gh,
}) => {
  gh.say("owner", `${await blocked(w, gh)}\n::add-mask::pass ##[error]x \u202e`);
  const run = await gh.requiredCheck();
  expect([run.ending, run.annotations]).toEqual(["0 pass", []]);
  expect(run.log + run.summary).not.toContain("\u202e");
});
