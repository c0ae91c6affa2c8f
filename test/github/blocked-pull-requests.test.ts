// Every failing check can be made to pass, and the bot says how.

import { expect } from "vitest";
import { publishPinnedUv, withoutUv } from "../relock/fixtures.ts";
import { daysAgo, FORK } from "../support/github-repository.ts";
import { tampered, test, WITH_BOT } from "../support/github-runner.ts";
import { meanwhile, refuse } from "../support/github-server.ts";
import { project } from "../support/lock-text.ts";
import { readShipped } from "../support/shipped-files.ts";
import { POLICY } from "../support/world.ts";

const RELOCK = { inputs: { relock: "true" } };
const VERIFY = "/pylock-audit verify";
const offered = (text) =>
  [...text.matchAll(/\/pylock-audit accept (\w+)/g)].map(([command]) => `${command} Looked at it`);
const git = (commit) => ({
  name: "tool",
  version: "1",
  vcs: { type: "git", url: "https://git.example/tool", "commit-id": commit.repeat(40) },
});

test("one comment with several accept lines accepts every acceptable finding", async ({ w, gh }) => {
  gh.propose(w.begin({ ...WITH_BOT, [POLICY]: 'preset = "strict"' }).with(w.entry("renegade")));
  w.index.advisories.set("engine 1.1", [{ id: "MAL-2099-1" }]);
  w.index.files("renegade", "1.0")[0].yanked = "Broken";
  const red = await gh.requiredCheck(RELOCK);
  expect(red.alarms.toSorted()).toEqual([
    "error extraneous-package renegade",
    "error malware engine",
    "error yanked renegade",
  ]);
  const run = gh.addRun();
  expect((await gh.command(offered(red.summary).join("\r\n"), RELOCK)).ending).toBe("0 pass");
  expect([gh.reruns, gh.replies]).toEqual([[run.id], []]);
});

test("a permanently unverified item can be accepted, but only for the change that was reviewed", async ({ w, gh }) => {
  w.stock();
  const inputs = project(["site", "engine", "tool @ git+https://git.example/tool"]);
  w.begin({ ...WITH_BOT, "pyproject.toml": inputs, "pylock.toml": w.lock().with(git("a")) });
  gh.propose(w.lock().with(git("b"), w.entry("renegade")));
  const red = await gh.requiredCheck(RELOCK);
  expect(red.ending).toBe("1 incomplete");
  gh.say("owner", offered(red.summary).join("\n"));
  gh.pushTo("main", { "README.md": "moved" });
  for (const run of [await gh.requiredCheck(RELOCK), await gh.queue(gh.enqueue(), RELOCK)]) {
    expect([run.ending, run.unverified[0].accepted.by]).toEqual(["0 pass", "owner"]);
    expect(run.summary).toMatch(/Accepted.*renegade/s);
  }
  w.index.publish("renegade", "2.0");
  gh.push(w.lock().with(git("b"), w.entry("renegade", "2.0")));
  expect((await gh.requiredCheck(RELOCK)).ending).toBe("1 incomplete");
});

test("an outage cannot be accepted, and neither can proof of tampering", async ({ w, gh }) => {
  gh.propose(tampered(w.begin(WITH_BOT)));
  const red = await gh.requiredCheck();
  expect(offered(red.summary)).toEqual([]);
  expect((await gh.command(`/pylock-audit accept ${red.findings[0].id} Trust me`)).verdict).toBe("fail");
  expect(gh.replies).toEqual([expect.stringContaining("cannot be accepted")]);
  w.index.intercept = () => 503;
  const { summary, unverified } = await gh.requiredCheck();
  expect([offered(summary), unverified[0].id, summary.includes(VERIFY)]).toEqual([[], undefined, true]);
});

test("`fix` is not offered as a command if the bot's workflow is not installed", async ({ w, gh }) => {
  gh.propose(tampered(w.begin({ ".github/workflows/gate.yml": readShipped("examples/pylock-audit.yml") })));
  expect((await gh.requiredCheck()).summary).not.toMatch(/`\/pylock-audit/);
});

test("a comment whose timestamps differ counts if GraphQL says that it was not edited", async ({ w, gh }) => {
  gh.propose(w.begin(WITH_BOT));
  await gh.attestBase();
  const comment = Object.assign(gh.say("owner", offered((await gh.requiredCheck()).summary)[0]), {
    updated_at: daysAgo(-1),
  });
  expect((await gh.requiredCheck()).ending).toBe("0 pass");
  gh.api.on("POST /graphql", refuse(403));
  expect((await gh.requiredCheck()).ending).toBe("1 fail");
  gh.api.overrides.length = 0;
  gh.edit(comment);
  expect((await gh.requiredCheck()).ending).toBe("1 fail");
});

test.for([
  ["is edited", (gh) => gh.command(gh.edit(gh.say("owner", VERIFY)), { action: "edited" }), /edited/],
  ["does not start its comment", (gh) => gh.command(`Thanks!\n${VERIFY}`), /must start/],
  [
    "is on a closed pull request",
    (gh) => gh.command(gh.say("owner", VERIFY, Object.assign(gh.pulls[0], { state: "closed" }))),
    /closed/,
  ],
])("a maintainer's command that %s gets a reply, and is not run", async ([, command, reply], { w, gh }) => {
  gh.propose(w.begin());
  gh.addRun();
  expect([(await command(gh)).ending, gh.reruns, gh.replies]).toEqual(["0 idle", [], [expect.stringMatching(reply)]]);
});

test("the bot waits for a required check that another command has just re-run", async ({ w, gh }) => {
  gh.propose(w.begin());
  const run = gh.addRun();
  gh.api.on(
    "POST actions/runs/{run_id}/rerun",
    meanwhile(() => Object.assign(run, { status: "in_progress" })),
    1,
  );
  gh.api.on(
    "GET actions/runs/{run_id}",
    meanwhile(() => Object.assign(run, { status: "completed" })),
  );
  await gh.command(VERIFY);
  expect([gh.reruns, gh.replies]).toEqual([[run.id], []]);
});

test("a passing comment explains that the required check fails because it lacks a secret", async ({ w, gh }) => {
  gh.propose(w.begin(), { repo: FORK });
  w.index.login = "ci:s3cret-word";
  expect((await gh.requiredCheck()).ending).toBe("1 incomplete");
  const withSecret = { inputs: { "index-url": w.index.url.replace("//", `//${w.index.login}@`) } };
  await gh.followUp(gh.addRun(), withSecret);
  expect(gh.summaries[0].body).toMatch(/passed.*required check still fails.*secret.*status mode/s);
  await gh.followUp(gh.addRun({ conclusion: "success" }), withSecret);
  expect(gh.summaries[0].body).not.toContain("required check");
});

test("if no index has uv, the message says how to provide it", async ({ w, gh }) => {
  gh.propose(w.begin());
  const python = (await w.tool("python -c __import__('sys').stdout.write(__import__('sys')._base_executable)")).trim();
  w.write({ "../bin/python3": `#!/bin/sh\nexec '${python}' "$@"\n` });
  const run = await gh.requiredCheck({ ...RELOCK, env: { PATH: `${w.root}/bin` } });
  expect([run.ending, run.unverified[0].fix]).toEqual([
    "1 incomplete",
    expect.stringMatching(/Put uv on PATH.*PIP_INDEX_URL/),
  ]);
});

test("a passing comment says so if the required check still waits for approval", async ({ w, gh }) => {
  gh.propose(w.begin(), { repo: FORK });
  await gh.followUp(gh.addRun({ conclusion: "action_required" }));
  expect(gh.summaries[0].body).toMatch(/passed.*waiting for a maintainer's approval/s);
});

test("a queue entry keeps the acceptance of the entry ahead, which merges during its audit", async ({ w, gh }) => {
  gh.propose(w.begin());
  await gh.attestBase();
  gh.say("owner", offered((await gh.requiredCheck()).summary)[0]);
  const ahead = gh.enqueue();
  w.git("switch", "--quiet", "--create", "second", "main");
  const group = gh.enqueue(gh.propose({ "README.md": "hello" }, { branch: "second" }), ahead);
  gh.api.on(
    "GET compare/{basehead}",
    meanwhile(() => w.git("update-ref", "-d", ahead.head_ref)),
  );
  expect((await gh.queue(group)).ending).toBe("0 pass");
});

test("uv is installed although pip is set to install for the user, or only into a virtual environment", async ({
  w,
  gh,
}) => {
  gh.propose(w.begin());
  publishPinnedUv(w);
  const env = { ...withoutUv(w), PIP_USER: "1", PIP_REQUIRE_VIRTUALENV: "true" };
  expect((await gh.requiredCheck({ ...RELOCK, env })).ending).toBe("0 pass");
});
