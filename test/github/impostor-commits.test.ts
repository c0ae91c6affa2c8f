import { expect } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { test } from "../support/github-runner.ts";
import { webhookPayload } from "../support/github-schema.ts";
import { meanwhile, refuse } from "../support/github-server.ts";
import { project } from "../support/lock-text.ts";
import { POLICY } from "../support/world.ts";

const URL = "https://github.example/acme/tool";
const WARNED = ["warning direct-source tool"];
const IMPOSTOR = ["error impostor-commit tool"];

/**
 * Sets up `acme/tool` with the branches `stable` and `next`, a tag, and a fork's commit. Returns a function that locks
 * one of those commits and audits it.
 */
function begin(w, gh, { url = URL, revision, policy } = {}) {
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
    ...(policy && { [POLICY]: policy }),
  });
  gh.open();
  return (name) => {
    gh.push(lockAt(commits[name]));
    return gh.requiredCheck({ inputs: { comment: "never" } });
  };
}

/** Makes GitHub answer 422 to the comparisons whose URL matches. */
function refuseComparisons(gh, pattern) {
  gh.api.on("GET compare/{basehead}", (response, perform, { url }) =>
    (pattern.test(url) ? refuse(422, "this diff is taking too long to generate") : meanwhile(() => {}))(
      response,
      perform,
    ),
  );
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
  ["behind an IP allow list", (_w, gh) => gh.api.on("GET /repos/{owner}/{repo}", refuse(403, "IP allow list enabled"))],
  ["that is blocked by law", (_w, gh) => gh.api.on("GET /repos/{owner}/{repo}", refuse(451))],
  ["whose branches are too far to compare", (_w, gh) => refuseComparisons(gh, /tool/)],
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

test("a branch that GitHub cannot compare does not hide another that has the commit", async ({ w, gh }) => {
  const lock = begin(w, gh);
  refuseComparisons(gh, /next/);
  expect((await lock("stable")).alarms).toEqual(WARNED);
});

test("a rate limit is an outage, which says when it ends and cannot be accepted", async ({ w, gh }) => {
  const lock = begin(w, gh);
  const headers = { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "4102444800" };
  gh.api.on("GET /repos/{owner}/{repo}", refuse(403, "API rate limit exceeded", headers));
  const [gap] = (await lock("next")).unverified;
  expect([gap.retry, gap.id, gap.reason]).toEqual([
    "later",
    undefined,
    expect.stringContaining("2100-01-01T00:00:00Z"),
  ]);
});

test("without the bot, the log and the summary say how to accept or waive a private repository's commit", async ({
  w,
  gh,
}) => {
  const lock = begin(w, gh);
  delete gh.others.tool;
  const red = await lock("next");
  const [{ id, waiver }] = red.unverified;
  for (const text of [red.log, red.summary])
    expect(text).toMatch(new RegExp(`re-running this job:\\n.*/pylock-audit accept ${id} .*`));
  expect([red.log.includes('rule = "impostor-commit"'), red.summary.includes(waiver)]).toEqual([true, true]);

  const comment = gh.say("owner", `/pylock-audit accept ${id} Our own repository`);
  expect((await lock("next")).ending).toBe("0 pass");
  gh.edit(comment);
  gh.pushTo("main", { [POLICY]: waiver });
  const waived = await lock("stable");
  expect([waived.ending, waived.alarms, waived.lock.notes]).toEqual([
    "0 pass",
    WARNED,
    [expect.stringContaining("cannot be checked")],
  ]);
});

test("a commit that cannot be checked does not block if `impostor-commit` is only a warning", async ({ w, gh }) => {
  const lock = begin(w, gh, { policy: '[rules]\nimpostor-commit = "warning"\n' });
  delete gh.others.tool;
  expect((await lock("next")).ending).toBe("0 pass");
});

test("a private repository's commit is only a note in a full audit, where nobody could accept it", async ({
  w,
  gh,
}) => {
  begin(w, gh);
  delete gh.others.tool;
  const run = await gh.step("push", webhookPayload("push", { ref: "refs/heads/main", deleted: false }));
  expect([run.ending, run.lock.notes]).toEqual(["0 pass", [expect.stringContaining("cannot be checked")]]);
});
