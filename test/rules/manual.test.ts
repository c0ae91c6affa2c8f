import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HELP } from "../../src/cli/arguments.ts";
import { RULE_IDS, RULES } from "../../src/policy/rule-table.ts";
import { KNOWN_KEYS } from "../../src/policy/schema.ts";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test("the rules page has one section for each rule, with its level, an example and what to do", () => {
  const sections = page("rules")
    .split(/^### /m)
    .slice(1)
    .map((text) => [
      /^\S+/.exec(text)[0],
      /^Default: (\w+)\./m.exec(text)?.[1],
      /^- Example: .*^- What to do: /ms.test(text),
    ]);
  expect(sections).toEqual(RULE_IDS.map((id) => [id, RULES[id].level, true]));
});

test("the configuration page names every flag and policy key", () => {
  const { rules: _, ...tables } = KNOWN_KEYS;
  const words = [...HELP.match(/--[a-z-]+/g), ...Object.values(tables).flat()];
  expect(words.filter((word) => !new RegExp(`[\`\\[]${word}\\b`).test(page("configuration")))).toEqual([]);
});
