import { symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { findPrograms } from "../../src/system/programs.ts";
import { test } from "../support/world.ts";
import { baseFiles, lockOf, publishAcme } from "./acme.ts";
import { Page, paste } from "./page.ts";

const unverifiedIn = ({ stdout }) => /^unverified .*?\n\n/ms.exec(stdout)[0];

test("the troubleshooting page shows the real messages", async ({ w }) => {
  const page = new Page("docs/troubleshooting.md", w);
  await publishAcme(w);
  w.base(baseFiles(w));
  w.commit({ "pylock.toml": lockOf(w, "acme-router 1.8.0", "acme-web 2.4.0") });

  w.write({ "../only-git/.keep": "" });
  symlinkSync(findPrograms(w.env.PATH.split(delimiter), "git")[0], join(w.root, "only-git", "git"));
  const withoutPython = await w.cli([...w.flags, "--base", "main"], { env: { PATH: join(w.root, "only-git") } });
  page.show("no-python", unverifiedIn(withoutPython));

  w.index.intercept = (path) => (path.includes("acme-web") ? 503 : undefined);
  const outage = await paste(w, "pylock-audit --base main");
  page.show("outage", unverifiedIn(outage));
  expect([withoutPython.status, outage.status]).toEqual([3, 3]);
  await page.expectCurrent();
});

test.for([
  ["passes an upgrade", [], 0],
  ["fails an injected package", ["acme-helper 0.1.0"], 1],
])("the GitLab job's script %s, in a clone that has only the merge request", async ([, more, expected], { w }) => {
  const { script } = parse(new Page("docs/other-ci.md", w).written("gitlab"))["pylock-audit"];
  await publishAcme(w);
  w.base(baseFiles(w));
  w.commit({ "pylock.toml": lockOf(w, ...more, "acme-router 1.8.0", "acme-web 2.4.0") });
  w.git("clone", "--quiet", "--single-branch", "--branch", "change", ".", "../job");
  w.git("-C", "../job", "switch", "--quiet", "--detach");
  const env = { CI_MERGE_REQUEST_TARGET_BRANCH_NAME: "main" };
  const { status, stdout } = await paste(w, script.join(" && "), { cwd: "../job", env });
  expect([status, stdout]).toEqual([expected, expect.stringContaining("1 upgraded")]);
});
