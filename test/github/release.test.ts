import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { ROOT } from "../../scripts/python-tools.ts";
import { readShipped } from "../support/shipped-files.ts";
import { test } from "../support/world.ts";

const jobsOf = (name) => parse(readShipped(`.github/workflows/${name}.yml`)).jobs;
const pythonOf = ({ steps }) => steps.find(({ uses = "" }) => uses.includes("setup-python"))?.with["python-version"];

test("a release runs the tests on a Python that CI covers", () => {
  expect(jobsOf("ci").test.strategy.matrix.python).toContain(pythonOf(jobsOf("release").check));
});

test("CI runs the action from the checkout", () => {
  expect(jobsOf("ci").action.steps.map(({ uses }) => uses)).toContain("./");
});

test("publishing creates the release, and moves the major-version tag to the highest one", async ({ w }) => {
  // `gh` only records its arguments. git and npm are real.
  const calls = join(w.root, "gh-calls");
  w.write({ "../bin/gh": `#!/bin/sh\necho "$@" >> '${calls}'\n` });
  w.git("init", "--quiet", "--bare", "../origin.git");
  w.git("remote", "add", "origin", join(w.root, "origin.git"));
  const script = "scripts/move-major-tag.sh";
  const files = { [script]: readFileSync(join(ROOT, script)), ".npmrc": "offline=true\nupdate-notifier=false\n" };

  async function release(version) {
    const tag = `v${version}`;
    const commit = w.commit({ ...files, "package.json": JSON.stringify({ name: "pylock-audit", version }) });
    w.git("tag", "--annotate", "--message", tag, tag);
    w.git("push", "--quiet", "origin", tag);
    const env = { GITHUB_REF_NAME: tag, PATH: `${w.root}/bin:${w.env.PATH}` };
    for (const { run } of jobsOf("release").publish.steps) if (run) await w.tool(run, { env, inShell: true });
    return commit;
  }
  const major = () => w.git("ls-remote", "origin", "refs/tags/v0").split("\t")[0];

  expect(await release("0.9.0")).toBe(major());
  const highest = await release("0.10.0");
  for (const version of ["0.9.1", "0.11.0-rc.1"]) await release(version);
  expect(major()).toBe(highest);
  expect(readFileSync(calls, "utf8")).toContain("release create v0.10.0 pylock-audit-0.10.0.tgz");
});
