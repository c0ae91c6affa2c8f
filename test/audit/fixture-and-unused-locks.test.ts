import { describe, expect } from "vitest";
import { expectCleanFullAudit, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";

describe("a test fixture or unused lock", () => {
  async function expectIgnorable(w, reason, warnings) {
    const found = await w.audit({}, { base: null });
    expect([found.verdict, found.alarms]).toEqual(["pass", [...warnings, "warning stray-lock"]]);
    expect(found.finding("stray-lock").message).toContain(reason);
    expect(found.locks.find(({ advisory }) => advisory).advisory).toContain(reason);
    await expectCleanFullAudit(w, { [POLICY]: found.finding("stray-lock").waiver });
  }

  test("in a fixtures folder only warns, with the policy lines that ignore it", async ({ w }) => {
    w.begin({ "tests/a/uv.lock": "broken [", "tests/b/poetry.lock": "" });
    expect((await w.audit({}, { base: null, args: ["tests/a/uv.lock"] })).alarms).toEqual(["error invalid-lock"]);
    const listed = await w.audit({}, { base: null, args: ["pylock.toml", "tests/a/uv.lock"] });
    expect(listed.alarms.toSorted()).toEqual(["error invalid-lock", "warning stray-lock"]);
    await expectIgnorable(w, "fixtures", ["warning invalid-lock", "warning invalid-lock"]);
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
    await expectIgnorable(w, "`uv.lock` seems to have replaced it", [
      "warning extraneous-package site",
      "warning missing-package plots",
    ]);
  });

  test("inside a workspace member is reported as ignored by uv", async ({ w }) => {
    stock(w);
    await lockWith(w, { "one/pyproject.toml": pyproject("one", ["site"]) }, ["uv lock", { cwd: "one" }]);
    await lockWith(
      w,
      { "pyproject.toml": pyproject("app", ["plots"], '[tool.uv.workspace]\nmembers = ["one"]') },
      "uv lock",
    );
    await expectIgnorable(w, "uv ignores", ["warning missing-package app", "warning missing-package plots"]);
  });
});

describe.for([
  [
    "a fixture",
    (w) => ({ "tests/e2e/pylock.toml": w.lock(), "tests/e2e/pyproject.toml": project(["site", "engine"]) }),
  ],
  [
    "a requirements file",
    (w) => ({ "ci/requirements.txt": `engine==1.0 --hash=sha256:${w.entry("engine").wheels[0].hashes.sha256}` }),
  ],
])("in a full audit, %s that nobody named", ([, filesOf]) => {
  function auditWith(w, damage) {
    w.stock();
    const files = filesOf(w);
    damage();
    return w.audit(files, { base: null });
  }

  test("still fails on malware", async ({ w }) => {
    const result = await auditWith(w, () => w.index.advisories.set("engine 1.0", [{ id: "MAL-2099-1" }]));
    expect(result.alarms).toContain("error malware engine");
  });

  test("still fails on a quarantined project", async ({ w }) => {
    const result = await auditWith(w, () => w.index.statuses.set("engine", "quarantined"));
    expect(result.alarms).toContain("error quarantined engine");
  });

  test("is still incomplete in an outage", async ({ w }) => {
    const result = await auditWith(w, () => Object.assign(w.index, { intercept: () => 503 }));
    expect(result.verdict).toBe("incomplete");
  });
});

test("a fixture whose inputs cannot be used passes with a note, and `fix` leaves fixtures alone", async ({ w }) => {
  w.stock();
  w.begin({
    "tests/a/pylock.toml": w.lock(),
    "tests/a/pyproject.toml": "broken [",
    "tests/b/pylock.toml": w.lock(),
    "tests/b/pyproject.toml": project(["site"]),
  });
  const result = await w.audit({}, { base: null });
  expect([result.verdict, result.unverified]).toEqual(["pass", []]);
  expect(result.locks[1].notes.join()).toContain("Not verified");
  expect([(await w.cli(["fix", ...w.flags])).status, w.git("status", "--short")]).toEqual([0, ""]);
});
