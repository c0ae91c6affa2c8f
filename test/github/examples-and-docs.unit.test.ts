import { expect, test } from "vitest";
import { INPUT_DEFAULTS, readShipped } from "../support/shipped-files.ts";

test("the bot follows the gate by its name", () => {
  const [, name] = /^name: (.*)$/m.exec(readShipped("examples/pylock-audit.yml"));
  expect(readShipped("examples/pylock-audit-bot.yml")).toContain(`workflows: [${name}]`);
});

test("the manual lists just the inputs that action.yml has", () => {
  const [, section] = /## Inputs(.*?)\n## /s.exec(readShipped("docs/setup.md"));
  expect([...section.matchAll(/^\| `([\w-]+)`/gm)].map(([, name]) => name)).toEqual(Object.keys(INPUT_DEFAULTS));
});

test("the example gate cancels no run", () => {
  expect(readShipped("examples/pylock-audit.yml")).not.toMatch(/^concurrency|cancel-in-progress/m);
});
