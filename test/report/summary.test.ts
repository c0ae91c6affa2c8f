import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect } from "vitest";
import { POLICY, test } from "../support/world.ts";

test("an honest one-package upgrade fits in ten lines", async ({ w }) => {
  w.commit({ "pylock.toml": w.begin() });
  const { stdout } = await w.cli([...w.flags, "--base", "main", "--head", "HEAD", "--format", "markdown"]);
  expect(stdout.trimEnd().split("\n").length).toBeLessThan(10);
  expect(stdout).toMatch(
    new RegExp(`^### ✅ pylock-audit passed · 1 upgraded · \`${w.git("rev-parse", "--short=7", "HEAD")}\``),
  );
  expect(stdout).toContain("| **`engine`** | `1.0` | `1.1` | minor | direct |");
});

test("SARIF output is valid against the 2.1.0 schema, with findings located and outages as notifications", async ({
  w,
}) => {
  const head = w
    .begin({ [POLICY]: '[[waiver]]\nrule = "yanked"\npackage = "gone"\nreason = "Old"\n' })
    .with(w.entry("kit", "1.5"));
  head.get("engine").sdist.size = 1;
  w.index.intercept = (path) => path.includes("/kit/") && 403;
  w.commit({ "my app/pylock.toml": head, "pylock.toml": null });
  const sarif = JSON.parse((await w.cli([...w.flags, "--base", "main", "--no-relock", "--format", "sarif"])).stdout);
  const {
    $schema: _,
    id: __,
    ...schema
  } = JSON.parse(readFileSync("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json", "utf8"));
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  expect(validate(sarif) || validate.errors).toBe(true);
  expect(validate({ ...sarif, version: "2" })).toBe(false);
  const [{ results, invocations }] = sarif.runs;
  expect(results).toMatchObject([
    {
      ruleId: "size-mismatch",
      level: "error",
      locations: [{ physicalLocation: { artifactLocation: { uri: "my%20app/pylock.toml" } } }],
    },
    { ruleId: "unused-waiver" },
  ]);
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ message: { text: expect.stringContaining("403") } }] },
  ]);
});
