import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the pre-commit hook runs the package's program for any file, since an input can have any name", () => {
  const hook = readFileSync(".pre-commit-hooks.yaml", "utf8");
  expect(Object.values(JSON.parse(readFileSync("package.json", "utf8")).bin)).toEqual([/entry: (\S+)/.exec(hook)[1]]);
  expect(hook).not.toMatch(/^ +(files|types|exclude):/m);
});
