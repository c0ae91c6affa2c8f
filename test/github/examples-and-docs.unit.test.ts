import { expect, test } from "vitest";
import { INPUT_DEFAULTS, readShipped } from "../support/shipped-files.ts";

test("the bot's workflow is triggered by the required check's name", () => {
  const [, name] = /^name: (.*)$/m.exec(readShipped("examples/pylock-audit.yml"));
  expect(readShipped("examples/pylock-audit-bot.yml")).toContain(`workflows: [${name}]`);
});

test("the docs list exactly the inputs in action.yml", () => {
  const [, section] = /## Action inputs(.*?)\n## /s.exec(readShipped("docs/setup.md"));
  expect([...section.matchAll(/^\| `([\w-]+)`/gm)].map(([, name]) => name)).toEqual(Object.keys(INPUT_DEFAULTS));
});

test("the example workflow for the required check cancels no run", () => {
  expect(readShipped("examples/pylock-audit.yml")).not.toMatch(/^concurrency|cancel-in-progress/m);
});
