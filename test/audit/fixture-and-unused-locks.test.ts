import { describe, expect } from "vitest";
import { expectHonest, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { POLICY, test } from "../support/world.ts";

describe("a lock that is not the project's", () => {
  async function expectIgnorable(w, reason) {
    const found = await w.audit({}, { base: null });
    expect(found.alarms).toEqual(["warning stray-lock"]);
    expect(found.finding("stray-lock").message).toContain(reason);
    await expectHonest(w, { [POLICY]: found.finding("stray-lock").waiver });
  }

  test("among fixtures is named once, with the lines that ignore it", async ({ w }) => {
    w.begin({ "tests/a/uv.lock": "broken [", "tests/b/poetry.lock": "" });
    expect((await w.audit({}, { base: null, args: ["tests/a/uv.lock"] })).alarms).toEqual(["error invalid-lock"]);
    const listed = await w.audit({}, { base: null, args: ["pylock.toml", "tests/a/uv.lock"] });
    expect(listed.alarms.toSorted()).toEqual(["error invalid-lock", "warning stray-lock"]);
    await expectIgnorable(w, "fixtures");
  });

  test("is still judged in a change, which cannot ignore it itself", async ({ w }) => {
    w.begin();
    const result = await w.audit({
      "tests/a/uv.lock": "broken [",
      [POLICY]: '[[lock]]\npath = "tests/**"\nignore = true\n',
    });
    expect(result.alarms).toContain("error invalid-lock");
  });

  test("left by another locker is named too", async ({ w }) => {
    stock(w);
    await lockWith(w, { "pyproject.toml": pyproject("app", ["site"]) }, "pdm lock");
    await lockWith(w, { "pyproject.toml": pyproject("app", ["plots"]) }, "uv lock");
    const found = await w.audit({}, { base: null });
    expect(found.alarms).toEqual(["warning stray-lock"]);
    await expectIgnorable(w, "left over");
  });

  test("inside a workspace's member is one that uv ignores", async ({ w }) => {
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
