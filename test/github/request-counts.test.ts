import { expect } from "vitest";
import { REQUIRED_CHECK_WORKFLOW } from "../support/github-repository.ts";
import { tampered, test } from "../support/github-runner.ts";
import { LockText, project } from "../support/lock-text.ts";
import { readShipped } from "../support/shipped-files.ts";

function manyLocks(w, more = {}) {
  w.stock();
  const files = Array.from({ length: 50 }, (_, at) => [
    [`part${at}/pylock.toml`, `${w.lock()}# ${at}\n`],
    [`part${at}/pyproject.toml`, `${project(["site", "engine"])}# ${at}\n`],
  ]);
  w.base({ ...Object.fromEntries(files.flat()), "pyproject.toml": project([]), ...more });
}

test("a change that cannot affect a lock costs under 15 requests, however many locks there are", async ({ w, gh }) => {
  manyLocks(w);
  gh.propose({ "README.md": "hello", "part1/src/a.py": "a = 1", "part2/src/b.py": "b = 1", "web/app.tsx": "" });
  gh.pushTo("main", { "docs/index.md": "moved" });
  for (const start of [() => gh.requiredCheck(), () => gh.followUp(gh.addRun({ conclusion: "success" }))]) {
    expect((await start()).ending).toBe("0 pass");
    expect(gh.api.calls.length).toBeLessThan(15);
  }
});

test.for([
  [
    "an included file with any name",
    "uv pip compile requirements.in --universal -o pylock.toml",
    "lists/base.list",
    "kit\nrenegade\n",
  ],
  [
    "a script in another folder",
    "uv export --script tools/task.py -o pylock.toml",
    "tools/task.py",
    '# /// script\n# dependencies = ["kit", "renegade"]\n# ///\n',
  ],
])("%s is still an input", async ([, command, path, text], { w, gh }) => {
  w.stock();
  w.base({
    "requirements.in": "-r lists/base.list\n",
    [path]: text.replace(/(, ")?renegade"?/, ""),
    "pylock.toml": new LockText([w.entry("kit")], command),
  });
  gh.propose({ [path]: text });
  expect((await gh.requiredCheck({ inputs: { relock: "true" } })).alarms).toEqual(["error missing-package renegade"]);
});

test("the bot does not repeat the required check's comment, unless the change edits that check's workflow", async ({
  w,
  gh,
}) => {
  const workflow = readShipped("examples/pylock-audit.yml");
  gh.propose(tampered(w.begin({ [REQUIRED_CHECK_WORKFLOW]: workflow })));
  await gh.requiredCheck();
  expect([(await gh.followUp()).ending, w.index.paths, gh.api.writes]).toEqual(["0 idle", [], []]);
  gh.push({ "README.md": "hello" });
  expect((await gh.followUp()).ending).toBe("0 fail");
  gh.push({ [REQUIRED_CHECK_WORKFLOW]: `${workflow}# edited\n` });
  await gh.requiredCheck();
  expect((await gh.followUp()).alarms).toContain("warning policy-changed");
});

test("the bot audits again, and edits the comment, if the comment has no verdict line", async ({ w, gh }) => {
  gh.propose(tampered(w.begin()));
  await gh.requiredCheck();
  const [{ id, body }] = gh.summaries;
  // Earlier releases wrote their comments without this line.
  gh.summaries[0].body = body.replace(/<!-- verdict: .* -->$/, "");
  expect((await gh.followUp()).ending).toBe("0 fail");
  expect(gh.summaries).toMatchObject([{ id, body: expect.stringMatching(/<!-- verdict: fail \w+ -->$/) }]);
});
