import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HELP } from "../../src/cli/arguments.ts";
import { knownKeys } from "../../src/policy/schema.ts";
import { RULES } from "../../src/rules/all.ts";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test("the rules page has one section for each rule, with its level, an example and what to do", () => {
  const sections = page("rules")
    .split(/^### /m)
    .slice(1)
    .map((text) => [
      /^\S+/.exec(text)[0],
      /^Default: (\w+)\./m.exec(text)?.[1],
      /^Default: \w+\. Can be accepted\./m.test(text),
      /^- Example: .*^- What to do: /ms.test(text),
    ]);
  expect(sections).toEqual(RULES.map(({ id, level, isAcceptable = false }) => [id, level, isAcceptable, true]));
});

test("each rule is in a file of its own, named by its id", () => {
  const files = readdirSync(new URL("../../src/rules", import.meta.url)).filter((name) => name !== "all.ts");
  expect(files.sort()).toEqual(RULES.map(({ id }) => `${id}.ts`).sort());
});

test("the configuration page names every flag and policy key", () => {
  const { rules: _, ...tables } = knownKeys(RULES);
  const words = [...HELP.match(/--[a-z-]+/g), ...Object.values(tables).flat()];
  expect(words.filter((word) => !new RegExp(`[\`\\[]${word}\\b`).test(page("configuration")))).toEqual([]);
});

test("a maintainer can accept the findings of every rule that rests on re-locking", () => {
  const ofRelock = RULES.filter(({ requiresCheck, fixing }) => requiresCheck === "relock" || fixing === "pins");
  expect(ofRelock.filter(({ isAcceptable }) => !isAcceptable).map(({ id }) => id)).toEqual([]);
});
