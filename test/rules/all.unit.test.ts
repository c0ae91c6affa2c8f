import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../src/rules/all.ts";

test("each rule is in a file of its own, named by its id", () => {
  const files = readdirSync(new URL("../../src/rules", import.meta.url)).filter((name) => name !== "all.ts");
  expect(files.sort()).toEqual(RULES.map(({ id }) => `${id}.ts`).sort());
});

test("a maintainer can accept the findings of every rule that rests on re-locking", () => {
  const ofRelock = RULES.filter(({ requiresCheck, fixing }) => requiresCheck === "relock" || fixing === "pins");
  expect(ofRelock.filter(({ isAcceptable }) => !isAcceptable).map(({ id }) => id)).toEqual([]);
});
