import { expect } from "vitest";
import { MARKER, test } from "../support/github-runner.ts";
import { project } from "../support/lock-text.ts";

const scheduledAudit = (gh, options = {}) => gh.step("schedule", {}, { inputs: { issue: "true" }, ...options });

test("one issue is opened, commented on when the findings change, and closed when they are gone", async ({ w, gh }) => {
  w.begin();
  gh.issues.push({ number: 1, state: "open", login: "stranger", body: `${MARKER}\nNot ours` });
  await scheduledAudit(gh);
  expect(gh.api.writes).toEqual([]);

  const [wheel] = w.index.files("kit", "1.0");
  wheel.yanked = "Broken";
  expect((await scheduledAudit(gh)).ending).toBe("0 pass");
  const [, issue] = gh.issues;
  expect(issue.body).toMatch(/kit 1\.0.*yanked/);
  await scheduledAudit(gh);
  expect([gh.issues.length, gh.api.writes]).toEqual([2, []]);

  w.index.advisories.set("site 1.0", [{ id: "GHSA-aaaa" }]);
  await scheduledAudit(gh);
  expect([gh.replies, issue.body]).toEqual([
    [expect.stringContaining("known-vulnerability site 1.0")],
    expect.stringContaining("GHSA-aaaa"),
  ]);

  wheel.yanked = undefined;
  w.index.advisories.clear();
  w.index.intercept = () => 403;
  await scheduledAudit(gh);
  expect([issue.state, gh.api.writes]).toEqual(["open", []]);
  w.index.intercept = () => undefined;
  await scheduledAudit(gh);
  expect([issue.state, gh.issues[0].state, gh.replies.length]).toEqual(["closed", "open", 2]);
});

test("a run that cannot write the issue fails, and a run on another branch leaves the issue alone", async ({
  w,
  gh,
}) => {
  w.begin();
  w.index.files("kit", "1.0")[0].yanked = "Broken";
  const run = await scheduledAudit(gh, { permissions: { issues: "read" } });
  expect([run.ending, run.errors]).toEqual(["1 pass", expect.stringContaining("issues: write")]);
  const options = {
    inputs: { issue: "true" },
    permissions: { issues: "write" },
    env: { GITHUB_REF: "refs/heads/change" },
  };
  await gh.step("workflow_dispatch", { repository: { default_branch: "main" } }, options);
  expect(gh.issues).toEqual([]);
});

test("a project with a git dependency turns green, gets no issue for it, and has its issue closed", async ({
  w,
  gh,
}) => {
  w.stock();
  const url = "https://github.example/acme/private";
  const tool = { name: "tool", vcs: { type: "git", url, "commit-id": "a".repeat(40) } };
  // Only `tool` can explain `renegade`, and its dependencies cannot be read.
  w.base({
    "pyproject.toml": project(["site", "engine", `tool @ git+${url}`]),
    "pylock.toml": w.lock().with(tool, w.entry("renegade")),
  });
  const run = () => scheduledAudit(gh, { inputs: { issue: "true", relock: "true" } });
  expect([(await run()).ending, gh.issues]).toEqual(["0 incomplete", []]);

  const [wheel] = w.index.files("kit", "1.0");
  wheel.yanked = "Broken";
  await run();
  wheel.yanked = undefined;
  await run();
  expect(gh.issues).toMatchObject([{ state: "closed" }]);
  w.index.intercept = () => 503;
  expect((await run()).ending).toBe("1 incomplete");
});

test("an issue that someone closed stays closed until there is a new finding", async ({ w, gh }) => {
  w.begin();
  w.index.files("kit", "1.0")[0].yanked = "Broken";
  await scheduledAudit(gh);
  gh.issues[0].state = "closed";
  await scheduledAudit(gh);
  expect(gh.api.writes).toEqual([]);
  w.index.advisories.set("site 1.0", [{ id: "GHSA-aaaa" }]);
  await scheduledAudit(gh);
  expect(gh.issues).toMatchObject([{ state: "open", body: expect.stringContaining("GHSA-aaaa") }]);
  expect(gh.replies).toEqual([expect.stringMatching(/New: `known-vulnerability site 1.0`\.$/)]);
});
