import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { test } from "../support/github-runner.ts";
import { project } from "../support/lock-text.ts";

const URL = "https://github.example/acme/tool";
const WARNED = ["warning direct-source tool"];
const IMPOSTOR = ["error impostor-commit tool"];

/**
 * Sets up `acme/tool` with the branches `stable` and `next`, a tag, and a fork's commit. Returns a function that locks
 * one of those commits and audits it.
 */
function begin(w, gh, { url = URL, revision } = {}) {
  w.stock();
  const lockAt = (commit) => w.lock().with({ name: "tool", vcs: { type: "git", url, "commit-id": commit } });
  const root = w.commit();
  const after = (parent, message) => w.git("commit-tree", `${root}^{tree}`, "-p", parent, "-m", message);
  const commits = Object.fromEntries(["stable", "next", "tagged", "fork"].map((name) => [name, after(root, name)]));
  const refs = { "heads/stable": commits.stable, "heads/next": commits.next, "tags/v1": commits.tagged };
  for (const [ref, commit] of Object.entries(refs)) w.git("update-ref", `refs/${ref}`, after(commit, "later"));
  gh.others.tool = Object.keys(refs).map((ref) => `refs/${ref}`);
  w.base({
    "pyproject.toml": project(["site", "engine", `tool @ git+${url}${revision ? `@${revision}` : ""}`]),
    "pylock.toml": lockAt(root),
  });
  gh.open();
  return (name) => {
    gh.push(lockAt(commits[name]));
    return gh.requiredCheck({ inputs: { comment: "never" } });
  };
}

test("a commit must be on some branch or tag, and a maintainer can accept one that is not", async ({ w, gh }) => {
  const lock = begin(w, gh);
  for (const name of ["next", "tagged"]) expect((await lock(name)).alarms).toEqual(WARNED);
  const run = await lock("fork");
  expect(run.alarms).toEqual(IMPOSTOR);
  gh.say("owner", `/pylock-audit accept ${run.findings[0].id} Our own patch`);
  expect((await lock("fork")).ending).toBe("0 pass");
});

test("a commit must be on the branch that the inputs name", async ({ w, gh }) => {
  const lock = begin(w, gh, { url: "ssh://git@github.example/acme/tool.git", revision: "stable" });
  expect([(await lock("stable")).alarms, (await lock("next")).alarms]).toEqual([WARNED, IMPOSTOR]);
});

test("a commit on another host is not looked up", async ({ w, gh }) => {
  const run = await begin(w, gh, { url: "https://git.example/acme/tool" })("fork");
  expect([run.alarms, gh.api.calls.filter((call) => call.includes("matching"))]).toEqual([WARNED, []]);
});

test.for([
  ["that the token cannot see", (_w, gh) => delete gh.others.tool],
  [
    "with too many branches to compare",
    (w, gh) => {
      for (let at = 0; at < LIMITS.comparedRefs; at++) {
        w.git("branch", `old-${at}`, "main");
        gh.others.tool.push(`refs/heads/old-${at}`);
      }
    },
  ],
])("a repository %s leaves the commit unverified, and acceptable", async ([, arrange], { w, gh }) => {
  const lock = begin(w, gh);
  arrange(w, gh);
  const run = await lock("fork");
  expect([run.ending, run.unverified]).toMatchObject(["1 incomplete", [{ check: "commit", id: expect.any(String) }]]);
});
