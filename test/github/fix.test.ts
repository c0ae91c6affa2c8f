import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { EXPORT, lockWith, publishPinnedUv, pyproject, stock, withoutUv } from "../relock/fixtures.ts";
import { daysAgo, FORK } from "../support/github-repository.ts";
import { tampered, test, WITH_BOT } from "../support/github-runner.ts";
import { meanwhile, refuse } from "../support/github-server.ts";

const FIX = "/pylock-audit fix";
const MAY_PUSH = { permissions: { contents: "write" } };
const DEPENDABOT = "dependabot[bot]";
const FOR_DEPENDABOT = { ...MAY_PUSH, inputs: { "fix-for": `renovate[bot]\n${DEPENDABOT}`, relock: "true" } };

/** Opens a pull request as Dependabot would: it updates `uv.lock`, but not the export. */
async function leaveExportBehind(w, gh, author = DEPENDABOT, command = EXPORT) {
  stock(w);
  await lockWith(w, { "pyproject.toml": pyproject("app", ["site", "engine"]) }, "uv lock -P engine==1.0", command);
  w.base({});
  await w.tool("uv lock -P engine==1.1");
  gh.propose({}, { author });
  return gh.tip("change");
}

test("a Dependabot pull request is fixed automatically, once, with what uv would export", async ({ w, gh }) => {
  const head = await leaveExportBehind(w, gh);
  const run = await gh.followUp(gh.addRun(), FOR_DEPENDABOT);
  const fixed = gh.tip("change");
  expect([run.ending, run.commit, w.git("rev-parse", "change^@")]).toEqual(["0 pass", fixed, head]);
  expect([w.git("diff", "--name-only", head, fixed), w.git("log", "-1", "--format=%b")]).toEqual([
    "pylock.toml",
    "[dependabot skip]\n\nFixed-by: pylock-audit",
  ]);
  expect(gh.summaries).toMatchObject([{ body: expect.stringMatching(new RegExp(`passed.*${fixed.slice(0, 7)}`)) }]);
  expect(gh.replies).toEqual([expect.stringMatching(/engine 1\.1.*has not started.*approve.*Edit the pull request/)]);
  await w.tool(EXPORT);
  expect(w.git("status", "--porcelain")).toBe("");
  expect((await gh.requiredCheck({ inputs: { relock: "true" } })).ending).toBe("0 pass");
  await gh.followUp(gh.addRun(), FOR_DEPENDABOT);
  expect([gh.tip("change"), gh.replies.length]).toEqual([fixed, 1]);
});

test("a run that audits, fixes and audits again installs uv once", async ({ w, gh }) => {
  const head = await leaveExportBehind(w, gh);
  publishPinnedUv(w);
  const run = await gh.followUp(gh.addRun(), { ...FOR_DEPENDABOT, env: withoutUv(w) });
  expect([run.ending, w.git("rev-parse", "change^@")]).toEqual(["0 pass", head]);
  expect(w.index.paths.filter((path) => path === "/simple/uv/")).toHaveLength(1);
});

test("another author's pull request is not fixed automatically, nor is the bot's own commit", async ({ w, gh }) => {
  const head = await leaveExportBehind(w, gh, "writer");
  await gh.followUp(gh.addRun(), FOR_DEPENDABOT);
  expect(gh.tip("change")).toBe(head);
  gh.pulls[0].author = DEPENDABOT;
  const withTrailer = "Any subject\n\nFixed-by: pylock-audit";
  const asReleased = "Mend the lock with pylock-audit";
  for (const message of [withTrailer, asReleased]) {
    w.git("commit", "--amend", "--quiet", "--message", message);
    const own = gh.tip("change");
    await gh.followUp(gh.addRun(), FOR_DEPENDABOT);
    expect([gh.tip("change"), gh.replies]).toEqual([own, []]);
  }
});

test("in status mode the new head gets its status", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  await gh.command(FIX, { inputs: { status: "true" }, permissions: { contents: "write", statuses: "write" } });
  expect(gh.statuses.at(-1)).toMatchObject({ sha: gh.tip("change"), state: "success" });
  expect([w.git("rev-list", "--count", "main..change"), gh.replies]).toEqual([
    "2",
    [expect.stringContaining("is posted")],
  ]);
});

test.for([
  ["waits for approval", { conclusion: "action_required" }, /then approve it/],
  ["has started", { status: "queued", conclusion: null }, /has started/],
])("the reply says so if the new head's run %s", async ([, fields, advice], { w, gh }) => {
  gh.propose(tampered(w.begin()));
  gh.api.on(
    "GET actions/runs",
    meanwhile(() => gh.addRun(fields)),
  );
  await gh.command(FIX, MAY_PUSH);
  expect([gh.replies, gh.reruns]).toEqual([[expect.stringMatching(advice)], []]);
});

test.for([
  ["a fork", { repo: FORK }, MAY_PUSH, "cannot push to a fork"],
  ["a bot that may not write", {}, {}, "contents: write"],
])("%s gets a patch that applies", async ([, pull, options, cause], { w, gh }) => {
  gh.propose(tampered(w.begin()), pull);
  const head = gh.tip("change");
  await gh.command(FIX, options);
  expect([gh.tip("change"), gh.replies]).toEqual([head, [expect.stringContaining(cause)]]);
  writeFileSync(join(w.root, "fix.patch"), /```diff\n(.*\n)```/s.exec(gh.replies[0])[1]);
  w.git("apply", "../fix.patch");
  expect((await w.audit()).alarms).toEqual([]);
});

test.for([
  ["moves ahead", "PATCH git/refs/{ref}", (_w, gh) => gh.push({ "README.md": "newer" })],
  ["is reset", "POST git/commits", (w) => w.git("reset", "--quiet", "--hard", "main")],
])("nothing is pushed to a branch that %s meanwhile", async ([, route, move], { w, gh }) => {
  gh.propose(tampered(w.begin()));
  gh.api.on(
    route,
    meanwhile(() => move(w, gh)),
    1,
  );
  await gh.command(FIX, MAY_PUSH);
  expect(w.git("log", "--format=%s", "change")).not.toContain("pylock-audit");
  expect(gh.replies).toEqual([expect.stringContaining("nothing was pushed")]);
});

test("a finding that needs a maintainer's review is not fixed, and a user without write access cannot ask for a fix", async ({
  w,
  gh,
}) => {
  gh.propose(tampered(w.begin()));
  const head = gh.tip("change");
  await gh.command(gh.say("stranger", FIX), MAY_PUSH);
  await gh.attestBase();
  await gh.command(FIX, MAY_PUSH);
  expect([gh.tip("change"), gh.replies]).toEqual([head, [expect.stringContaining("attestation-lost")]]);
});

test("on a fork, the advice asks the author to run the locker, and offers the bot's fix command", async ({ w, gh }) => {
  gh.propose(tampered(w.begin(WITH_BOT)), { repo: FORK });
  const run = await gh.requiredCheck();
  expect(run.finding("hash-mismatch").fix).toMatch(
    /Ask the author to regenerate the lock with `git restore .* && uv .*Do not run a locker/,
  );
  expect(run.summary).toContain(FIX);
});

test("a fix that would rest on a guess is answered with the table for the policy", async ({ w, gh }) => {
  stock(w);
  await lockWith(w, { "requirements.in": "engine\n" }, "pip lock -r requirements.in");
  w.base({});
  await w.tool("pip lock -r requirements.in manual");
  gh.propose({});
  await gh.command(FIX, { ...MAY_PUSH, inputs: { relock: "true" } });
  expect(gh.replies.join()).toMatch(/only a guess.*```toml\n\[\[lock\]\]\npath = "pylock.toml"/s);
});

test("hashed requirements are kept in step, although they do not fail the required check", async ({ w, gh }) => {
  const command = "uv export -o requirements.txt";
  const head = await leaveExportBehind(w, gh, "renovate[bot]", command);
  expect((await gh.requiredCheck({ inputs: { relock: "true" } })).ending).toBe("0 pass");
  await gh.followUp(gh.addRun({ conclusion: "success" }), {
    ...MAY_PUSH,
    inputs: { "fix-for": "renovate", relock: "true" },
  });
  await w.tool(command);
  expect([w.git("diff", "--name-only", head, "change"), w.git("status", "--porcelain")]).toEqual([
    "requirements.txt",
    "",
  ]);
});

test("`push-token` adds the commit, and is used for nothing else", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  await gh.requiredCheck();
  const token = gh.api.issueToken("pusher[bot]", { contents: "write" });
  const used = [];
  gh.api.server.on("request", ({ method, url, headers }) => {
    if (headers.authorization.includes(token)) used.push(`${method} ${/git\/\w+/.exec(url)}`);
  });
  const run = await gh.command(FIX, { inputs: { "push-token": token } });
  expect(used).toEqual(["POST git/blobs", "POST git/trees", "POST git/commits", "PATCH git/refs"]);
  expect([run.ending, gh.summaries.length, gh.replies]).toEqual([
    "0 pass",
    1,
    [expect.stringMatching(/Added the commit.*start by themselves/)],
  ]);
  expect(run.published).not.toContain(token);
});

test("a `push-token` that may not write is named in the reply", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  await gh.command(FIX, { ...MAY_PUSH, inputs: { "push-token": gh.api.issueToken("pusher[bot]", {}) } });
  expect(gh.replies).toEqual([expect.stringContaining("`push-token` lacks `contents: write`")]);
});

test("of two bots on one commit, the one that loses the race says nothing", async ({ w, gh }) => {
  await leaveExportBehind(w, gh);
  const run = gh.addRun();
  // The first bot runs from start to end while the second is about to move the branch.
  gh.api.on(
    "PATCH git/refs/{ref}",
    async (response) => {
      await gh.followUp(run, FOR_DEPENDABOT);
      refuse(422, "Update is not a fast forward")(response);
    },
    1,
  );
  await gh.followUp(run, { ...FOR_DEPENDABOT, env: { TMPDIR: w.root } });
  expect(gh.replies).toEqual([expect.stringContaining("Added the commit")]);
  expect(gh.summaries).toMatchObject([{ body: expect.stringContaining("passed") }]);
});

test("no reply advises closing a Dependabot pull request", async ({ w, gh }) => {
  await leaveExportBehind(w, gh);
  await gh.followUp(gh.addRun(), FOR_DEPENDABOT);
  await gh.command("/pylock-audit verify");
  gh.addRun({ created_at: daysAgo(40) });
  await gh.command("/pylock-audit verify");
  expect(gh.replies).toEqual(Array(3).fill(expect.stringContaining("Edit the pull request's description")));
  expect(gh.replies.join()).not.toMatch(/close|reopen/);
});
