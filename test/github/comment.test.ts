import { expect } from "vitest";
import { ACTIONS_BOT } from "../support/github-repository.ts";
import { MARKER, tampered, test } from "../support/github-runner.ts";
import { loseAnswer, meanwhile, refuse } from "../support/github-server.ts";
import { LockText } from "../support/lock-text.ts";

const CREATE = "POST issues/{issue_number}/comments";
const UPDATE = "PATCH issues/comments/{comment_id}";
const OLD = `${MARKER}\nold`;

test("five pushes leave one comment, about the last push, and a repeated run writes nothing", async ({ w, gh }) => {
  gh.propose(w.begin());
  for (const push of [1, 2, 3, 4, 5]) {
    const commit = gh.push({ "README.md": push });
    await gh.requiredCheck();
    expect(gh.comments).toMatchObject([{ body: expect.stringContaining(commit.slice(0, 7)) }]);
  }
  await gh.requiredCheck();
  expect(gh.api.writes).toEqual([]);
});

test.for([
  ["a fix", "always", "1.1"],
  ["a fix", "on-findings", "1.1"],
  ["a revert", "always", "1.0"],
  ["a revert", "on-findings", "1.0"],
])("a failure's comment is updated after %s with comment: %s", async ([, comment, engine], { w, gh }) => {
  gh.inputs.comment = comment;
  gh.propose(tampered(w.begin()));
  await gh.requiredCheck();
  expect(gh.comments[0].body).toContain("hash-mismatch");
  gh.push(w.lock({ engine }));
  expect((await gh.requiredCheck()).ending).toBe("0 pass");
  expect(gh.comments).toMatchObject([{ body: expect.not.stringContaining("hash-mismatch") }]);
});

test("`on-findings` posts no comment for a clean upgrade, and `never` posts none at all", async ({ w, gh }) => {
  gh.propose(w.begin());
  expect((await gh.requiredCheck({ inputs: { comment: "on-findings" } })).ending).toBe("0 pass");
  gh.push(tampered(w.lock({ engine: "1.1" })));
  const run = await gh.requiredCheck({ inputs: { comment: "never" }, permissions: { "pull-requests": "none" } });
  expect([run.ending, run.warnings, gh.comments]).toEqual(["1 fail", "", []]);
});

test("the action recognizes its comment only by both its author and its first line", async ({ w, gh }) => {
  gh.propose(w.begin());
  const others = [gh.say("stranger", OLD), gh.say("other[bot]", OLD), gh.say(ACTIONS_BOT, `Coverage\n${OLD}`)];
  const before = structuredClone(others);
  await gh.requiredCheck();
  expect(gh.comments).toEqual([...before, expect.objectContaining({ login: ACTIONS_BOT })]);
});

test("the action finds its comment beyond the first pages", async ({ w, gh }) => {
  gh.propose(w.begin());
  for (let count = 0; count < 230; count++) gh.say("stranger", "+1");
  const own = gh.say(ACTIONS_BOT, OLD);
  await gh.requiredCheck();
  expect(gh.api.writes).toEqual([UPDATE]);
  expect(own.body).toContain("engine");
});

test.for([
  ["a person's token", "robot", {}],
  ["an App's token", "auditor[bot]", { "comment-author": "auditor[bot]" }],
])("%s finds its own comment", async ([, login, inputs], { w, gh }) => {
  gh.propose(w.begin());
  gh.say(login, OLD);
  await gh.requiredCheck({ login, inputs });
  expect(gh.api.writes).toEqual([UPDATE]);
});

test("an App's token without comment-author is told to set it", async ({ w, gh }) => {
  gh.propose(w.begin());
  expect((await gh.requiredCheck({ login: "auditor[bot]" })).warnings).toContain("comment-author");
  expect(gh.comments).toHaveLength(1);
});

test("a personal token that cannot look up its user does not post a second comment", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.say("robot", OLD);
  gh.api.on("GET /user", refuse(503));
  expect([(await gh.requiredCheck({ login: "robot" })).ending, gh.api.writes]).toEqual(["0 pass", []]);
});

test.for([
  ["has a newer commit", (gh) => gh.push({ "README.md": "newer" })],
  ["has another base", (gh) => Object.assign(gh.pulls[0], { base: "release" })],
  ["is closed", (gh) => Object.assign(gh.pulls[0], { state: "closed" })],
])("the comment is left alone once the pull request %s", async ([, moveOn], { w, gh }) => {
  gh.propose(tampered(w.begin()));
  w.git("branch", "release", "main");
  const own = gh.say(ACTIONS_BOT, OLD);
  const payload = gh.pullPayload();
  moveOn(gh);
  const run = await gh.requiredCheck({ payload });
  expect([run.ending, run.commit, own.body]).toEqual(["1 fail", payload.pull_request.head.sha, OLD]);
});

test.for([
  ["created, but whose response was lost,", loseAnswer, 1],
  ["not created", refuse(502), 2],
])("a comment that was %s ends up posted exactly once", async ([, failure, posts], { w, gh }) => {
  gh.propose(w.begin());
  gh.api.on(CREATE, failure, 1);
  const run = await gh.requiredCheck();
  expect([run.ending, run.warnings, gh.comments.length, gh.api.writes.length]).toEqual(["0 pass", "", 1, posts]);
});

test("a comment that is deleted during an update is created again", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.say(ACTIONS_BOT, OLD);
  gh.api.on(
    UPDATE,
    meanwhile(() => gh.comments.pop()),
  );
  await gh.requiredCheck();
  expect(gh.comments).toMatchObject([{ body: expect.stringContaining("engine") }]);
});

test("two runs that post a comment at the same moment leave only one", async ({ w, gh }) => {
  gh.propose(w.begin());
  gh.api.on(
    CREATE,
    meanwhile(() => gh.say(ACTIONS_BOT, OLD)),
  );
  await gh.requiredCheck();
  expect(gh.comments).toMatchObject([{ body: expect.stringContaining("engine") }]);
});

test.for([
  [403, "Unable to create comment because issue is locked"],
  [500, "Server Error"],
])(
  "a comment refused with %i gives a warning with the cause, and the same verdict",
  async ([status, cause], { w, gh }) => {
    gh.propose(w.begin());
    gh.api.on(CREATE, refuse(status, cause));
    const run = await gh.requiredCheck();
    expect(run.ending).toBe("0 pass");
    expect(run.warnings).toContain(cause);
  },
);

test("two locks share a comment, and jobs with their own paths get one each", async ({ w, gh }) => {
  const lock = w.begin({ "a/pylock.toml": "", "b/pylock.toml": "" });
  gh.propose({ "a/pylock.toml": lock, "b/pylock.toml": tampered(w.lock({ engine: "1.2" })) });
  await gh.requiredCheck();
  expect(gh.comments).toMatchObject([{ body: expect.stringMatching(/a\/pylock\.toml/) }]);
  expect(gh.comments.pop().body).toContain("b/pylock.toml");
  const endings = [];
  for (const paths of ["a", "b", "./a/"]) endings.push((await gh.requiredCheck({ inputs: { paths } })).ending);
  expect(endings).toEqual(["0 pass", "1 fail", "0 pass"]);
  // Comments on open pull requests contain these lines, so a new release must write the same ones.
  expect(gh.comments.map(({ body }) => body.split("\n")[0])).toEqual([
    "<!-- pylock-audit 0eb5b8d6f81b -->",
    "<!-- pylock-audit a8950f05d344 -->",
  ]);
});

test("a thousand changes give a shortened comment that keeps the finding and links to the rest", async ({ w, gh }) => {
  const names = Array.from({ length: 1000 }, (_, number) => `a-package-with-a-rather-long-name-${number}`);
  w.stock();
  const removed = names.map((name) => ({
    name,
    version: "1.0",
    wheels: [
      {
        url: `${w.index.origin}/${name.replaceAll("-", "_")}-1.0-py3-none-any.whl`,
        hashes: { sha256: "1".repeat(64) },
      },
    ],
  }));
  gh.propose(tampered(w.begin({ "pylock.toml": w.lock().with(...removed) })));
  const run = await gh.requiredCheck();
  const [{ body }] = gh.summaries;
  expect([run.ending, run.lock.changes.length]).toEqual(["1 fail", 1001]);
  expect(body).toContain("hash-mismatch");
  expect(body).toMatch(/\d+ more/);
  expect(body).toContain("https://github.example/acme/app/actions/runs/77");
  expect(names.filter((name) => !run.summary.includes(name))).toEqual([]);
});

test("a report of several megabytes fits the summary, the comment and the annotations", async ({ w, gh }) => {
  w.begin();
  const entries = Array.from({ length: 3000 }, (_, number) => ({
    name: `direct-${number}`,
    vcs: { type: "git", url: `https://git.example/${"x".repeat(300)}/${number}`, "commit-id": "a".repeat(40) },
  }));
  gh.propose(new LockText([...w.lock().packages, ...entries]));
  const run = await gh.requiredCheck();
  expect(JSON.stringify(run.findings).length).toBeGreaterThan(1024 * 1024);
  expect([run.ending, gh.summaries.length]).toEqual(["0 pass", 1]);
  expect(run.summary).toContain("direct-source");
  expect(run.annotations.length).toBeLessThanOrEqual(10);
});
