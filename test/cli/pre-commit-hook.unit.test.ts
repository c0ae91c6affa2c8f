import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("the pre-commit hook runs the package's program, for locks and for their inputs", () => {
  const hook = readFileSync(".pre-commit-hooks.yaml", "utf8");
  const files = new RegExp(/files: (.*)/.exec(hook)[1]);
  expect(Object.values(JSON.parse(readFileSync("package.json", "utf8")).bin)).toEqual([/entry: (\S+)/.exec(hook)[1]]);
  expect(
    ["pylock.dev.toml", "api/uv.lock", "pyproject.toml", "requirements/base.in", "src/app.py"].map((path) =>
      files.test(path),
    ),
  ).toEqual([true, true, true, true, false]);
});
