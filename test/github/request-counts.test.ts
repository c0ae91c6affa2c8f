import { expect } from "vitest";
import { FORK, REQUIRED_CHECK_WORKFLOW } from "../support/github-repository.ts";
import { tampered, test } from "../support/github-runner.ts";
import { project } from "../support/lock-text.ts";
import { readShipped } from "../support/shipped-files.ts";

const filesFor = (amount, filesOf) => Object.assign({}, ...Array.from({ length: amount }, (_, at) => filesOf(at)));

/** Commits 50 locks, 10 of them hashed requirements whose inputs include another file. */
function manyLocks(w) {
  w.stock();
  const hash = w.index.files("kit", "1.0")[0].hashes.sha256;
  w.base({
    "pyproject.toml": project([]),
    ...filesFor(40, (at) => ({
      [`part${at}/pylock.toml`]: `${w.lock()}# ${at}\n`,
      [`part${at}/pyproject.toml`]: `${project(["site", "engine"])}# ${at}\n`,
    })),
    ...filesFor(10, (at) => ({
      [`job${at}/prod.txt`]: `kit==1.0 --hash=sha256:${hash}\n# ${at}\n`,
      [`job${at}/prod.in`]: `-r shared.yml\n# ${at}\n`,
      [`job${at}/shared.yml`]: `kit\n# ${at}\n`,
    })),
  });
}

test.for([
  [
    "code and documents",
    { "README.md": "hello", ...filesFor(500, (at) => ({ [`part1/src/m${at}.py`]: `a = ${at}` })) },
  ],
  ["a file of an unknown kind", { "main.tf": "resource {}" }],
  [
    "many text and binary files",
    filesFor(60, (at) => ({ [`data/${at}.txt`]: `${at}`, [`fonts/${at}.woff`]: `\0${at}` })),
  ],
])("with 50 locks, a change to %s costs under 15 requests", async ([, change], { w, gh }) => {
  manyLocks(w);
  gh.propose(change);
  gh.pushTo("main", { "docs/index.md": "moved" });
  for (const start of [() => gh.requiredCheck(), () => gh.followUp(gh.addRun({ conclusion: "success" }))]) {
    expect((await start()).ending).toBe("0 pass");

    expect(gh.api.calls.length).toBeLessThan(15);
  }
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

test.for([
  ["passed with nothing to report", (text) => text, {}, "0 idle"],
  ["may not comment", (text) => text.replace("pull-requests: write", "pull-requests: read"), {}, "0 pass"],
  ["never comments", (text) => `${text}        with:\n          comment: never\n`, {}, "0 pass"],
  ["ran for Dependabot, and may have been unable to comment", (text) => text, { author: "dependabot[bot]" }, "0 pass"],
  ["ran for a fork", (text) => text, { repo: FORK }, "0 pass"],
])("the bot after a green required check that %s", async ([, edit, pull, ending], { w, gh }) => {
  gh.propose(w.begin({ [REQUIRED_CHECK_WORKFLOW]: edit(readShipped("examples/pylock-audit.yml")) }), pull);
  const run = await gh.followUp(gh.addRun({ conclusion: "success" }), { inputs: { comment: "on-findings" } });
  expect([run.ending, w.index.paths.length > 0]).toEqual([ending, ending !== "0 idle"]);
});
