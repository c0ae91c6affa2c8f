import { expect, test } from "vitest";
import { HELP } from "../../src/cli/arguments.ts";
import { knownKeys } from "../../src/policy/schema.ts";
import { levelOf } from "../../src/policy/settings.ts";
import { RULES } from "../../src/rules/all.ts";
import { readShipped } from "../support/shipped-files.ts";

const page = (name) => readShipped(`docs/${name}.md`);
const section = (name, heading) => page(name).split(`\n## ${heading}\n`)[1].split("\n## ")[0];
const matchesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
const strictLevelOf = (rule) => levelOf({ preset: "strict", rules: {} }, rule);

test("the index of rules gives each rule's summary and levels, and whether it can be accepted", () => {
  const rowOf = (rule) =>
    `| [\`${rule.id}\`](#${rule.id}) | ${rule.summary} | ${rule.level} | ${strictLevelOf(rule)} | ${rule.isAcceptable ? "yes" : "no"} |`;
  expect(section("rules", "Index of rules").match(/^\| \[.*/gm)).toEqual(RULES.map(rowOf));
});

test("the rules page has one section for each rule, with an example and what to do", () => {
  const sections = page("rules")
    .split(/^### /m)
    .slice(1)
    .map((text) => [/^\S+/.exec(text)[0], /^(- Example|<!-- example): .*^- What to do: /ms.test(text)]);
  expect(sections).toEqual(RULES.map(({ id }) => [id, true]));
});

test("the policy page lists exactly the rules that the strict preset raises", () => {
  const rows = section("policy", "The strict preset").match(/^\|.*/gm).join("\n");
  const raised = RULES.filter(({ isStrict }) => isStrict).map(({ id }) => id);
  expect(matchesOf(rows, /`([\w-]+)`/g).sort()).toEqual(raised.sort());
});

test("the policy page names every key", () => {
  const { rules: _, ...tables } = knownKeys(RULES);
  const isNamed = (key) => new RegExp(`[\`\\[]${key}\\b`).test(page("policy"));
  expect(
    Object.values(tables)
      .flat()
      .filter((key) => !isNamed(key)),
  ).toEqual([]);
});

test("the command line's page and `--help` list the same flags", () => {
  const firstCells = matchesOf(section("cli", "Flags"), /^\| (.*?) \|/gm).join();
  expect(firstCells.match(/--[a-z][a-z-]*/g)).toEqual(matchesOf(HELP, /^ {2}(?:-\w, )?(--[a-z-]+)/gm));
});
