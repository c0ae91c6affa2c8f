import { describe, expect } from "vitest";
import { expectCleanFullAudit, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { POLICY, test } from "../support/world.ts";

describe("a test fixture or unused lock", () => {
  async function expectIgnorable(w, reason) {
    const found = await w.audit({}, { base: null });
    expect(found.alarms).toEqual(["warning stray-lock"]);
    expect(found.finding("stray-lock").message).toContain(reason);
    await expectCleanFullAudit(w, { [POLICY]: found.finding("stray-lock").waiver });
  }

  test("in a fixtures folder is reported once, with the policy lines that ignore it", async ({ w }) => {
    w.begin({ "tests/a/uv.lock": "broken [", "tests/b/poetry.lock": "" });
    expect((await w.audit({}, { base: null, args: ["tests/a/uv.lock"] })).alarms).toEqual(["error invalid-lock"]);
    const listed = await w.audit({}, { base: null, args: ["pylock.toml", "tests/a/uv.lock"] });
    expect(listed.alarms.toSorted()).toEqual(["error invalid-lock", "warning stray-lock"]);
    await expectIgnorable(w, "fixtures");
  });

  test("is still audited in a change, even if that change adds a policy to ignore it", async ({ w }) => {
    w.begin();
    const result = await w.audit({
      "tests/a/uv.lock": "broken [",
      [POLICY]: '[[lock]]\npath = "tests/**"\nignore = true\n',
    });
    expect(result.alarms).toContain("error invalid-lock");
  });

  test("left over from another locker is reported too", async ({ w }) => {
    stock(w);
    await lockWith(w, { "pyproject.toml": pyproject("app", ["site"]) }, "pdm lock");
    await lockWith(w, { "pyproject.toml": pyproject("app", ["plots"]) }, "uv lock");
    const found = await w.audit({}, { base: null });
    expect(found.alarms).toEqual(["warning stray-lock"]);
    await expectIgnorable(w, "`uv.lock` seems to have replaced it");
  });

  test("inside a workspace member is reported as ignored by uv", async ({ w }) => {
    stock(w);
    await lockWith(w, { "one/pyproject.toml": pyproject("one", ["site"]) }, ["uv lock", { cwd: "one" }]);
    await lockWith(
      w,
      { "pyproject.toml": pyproject("app", ["plots"], '[tool.uv.workspace]\nmembers = ["one"]') },
      "uv lock",
    );
    await expectIgnorable(w, "uv ignores");
  });
});
