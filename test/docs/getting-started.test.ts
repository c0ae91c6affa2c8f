import { join } from "node:path";
import { expect } from "vitest";
import { parse } from "yaml";
import { test } from "../support/github-runner.ts";
import { readShipped } from "../support/shipped-files.ts";
import { baseFiles, lockOf, publishAcme } from "./acme.ts";
import { Page } from "./page.ts";

const workflowIn = (text) => parse(/```yaml\n(.*?)```/s.exec(text)[1]);

/** The paragraphs of the action's log that start with one of `starts`. */
const paragraphsOf = ({ log }, starts) =>
  log
    .slice(log.search(/^pylock-audit (passed|failed)/m))
    .split("\n\n")
    .filter((paragraph) => starts.test(paragraph))
    .join("\n\n");

test("the walk in Getting started works as written, and shows real output", async ({ w, gh }) => {
  const page = new Page("docs/getting-started.md", w);
  await publishAcme(w);
  w.commit(baseFiles(w));
  w.git("init", "--quiet", "--bare", join(w.root, "origin"));
  w.git("remote", "add", "origin", join(w.root, "origin"));
  w.git("push", "--quiet", "origin", "main");
  expect(await page.run("full-audit")).toEqual([0]);

  const workflow = workflowIn(page.text);
  expect(workflow).toEqual(workflowIn(readShipped("README.md")));
  expect(workflow.on).toEqual(parse(readShipped("examples/pylock-audit.yml")).on);
  const firstWeek = { "warn-only": String(workflow.jobs["pylock-audit"].steps[0].with["warn-only"]) };

  gh.inputs = {};
  w.git("switch", "--quiet", "--create", "upgrade-web");
  const tampered = lockOf(w, "acme-helper 0.1.0", "acme-router 1.8.0", "acme-web 2.4.0");
  gh.propose(tampered, { branch: "upgrade-web" });
  w.git("push", "--quiet", "--set-upstream", "origin", "upgrade-web");
  expect((await gh.requiredCheck({ inputs: firstWeek })).ending).toBe("0 fail");
  expect((await gh.requiredCheck()).ending).toBe("1 fail");

  w.git("switch", "--quiet", "main");
  expect(await page.run("read")).toEqual([0, 0, 1]);
  expect(await page.run("fix")).toEqual([0, 0, 0]);
  expect((await gh.requiredCheck()).ending).toBe("0 pass");

  gh.push(lockOf(w, "acme-router 1.9.0", "acme-web 2.4.0"));
  const stopped = await gh.requiredCheck();
  page.show("lost", paragraphsOf(stopped, /^(pylock-audit|error|If )/));
  const comment = page.written("accept").replace(/accept \w+/, `accept ${stopped.findings[0].id}`);
  page.show("accept", comment);
  gh.say("maintainer", comment.trim());
  const accepted = await gh.requiredCheck();
  expect(accepted.ending).toBe("0 pass");
  page.show("accepted", paragraphsOf(accepted, /^(pylock-audit|note)/));
  await page.expectCurrent();
});
