// Evaluates the examples' `if:` conditions with GitHub's own library.

import { data, Evaluator, Lexer, Parser } from "@actions/expressions";
import { truthy } from "@actions/expressions/result";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readShipped } from "../support/shipped-files.ts";

function holds(condition, context, isCancelled = false) {
  const cancelled = { name: "cancelled", minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(isCancelled) };
  const { tokens } = new Lexer(condition.replace(/^\$\{\{|\}\}$/g, "")).lex();
  const expression = new Parser(tokens, Object.keys(context), [cancelled]).parse();
  const values = JSON.parse(JSON.stringify(context), data.reviver);
  return truthy(new Evaluator(expression, values, new Map([["cancelled", cancelled]])).evaluate());
}

const afterRun = (event) => ({ workflow_run: { event } });
const comment = (body, { type = "User", issue = { pull_request: { url: "" } } } = {}) => ({
  issue,
  comment: { body, user: { type } },
});

describe.for(["pylock-audit-bot", "pylock-audit-bot-with-app"])("the job of %s.yml", (name) => {
  const condition = parse(readShipped(`examples/${name}.yml`)).jobs.bot.if;
  test.for([
    ["a pull request's check", afterRun("pull_request"), true],
    ["a check on pull_request_target", afterRun("pull_request_target"), true],
    ["a merge queue's check", afterRun("merge_group"), true],
    ["a run for a push", afterRun("push"), false],
    ["a command", comment("/pylock-audit verify"), true],
    ["a command that does not start its comment", comment("Thanks!\n/pylock-audit fix"), true],
    ["another comment", comment("Thanks!"), false],
    ["a bot's comment", comment("/pylock-audit verify", { type: "Bot" }), false],
    ["a command on an issue", comment("/pylock-audit verify", { issue: {} }), false],
  ])("after %s", ([, event, runs]) => {
    expect(holds(condition, { github: { event } })).toBe(runs);
  });
});

describe("the manual's step that uploads SARIF", () => {
  const [, snippet] = /## Uploading SARIF.*?```yaml\n(.*?)```/s.exec(readShipped("docs/setup.md"));
  const [step] = parse(snippet);
  const context = (event_name, sarif) => ({ github: { event_name }, steps: { audit: { outputs: { sarif } } } });

  test("runs only if there is a report, and the run is neither canceled nor for a merge queue", () => {
    expect([
      holds(step.if, context("pull_request", "report.sarif")),
      holds(step.if, context("schedule", "report.sarif")),
      holds(step.if, context("pull_request", "")),
      holds(step.if, context("merge_group", "report.sarif")),
      holds(step.if, context("pull_request", "report.sarif"), true),
    ]).toEqual([true, true, false, false, false]);
  });

  test("cannot fail the required check", () => {
    expect(step["continue-on-error"]).toBe(true);
  });
});
