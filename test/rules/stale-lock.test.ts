import { describe, expect } from "vitest";
import { expectCleanFullAudit, expectReproduced, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { test } from "../support/world.ts";

describe("a lock that fails its locker's own up-to-date check", () => {
  test.for([
    ["uv lock", "a range", (text) => text.replace("kit>=0.9", "kit>=1")],
    ["uv lock", "the version", (text) => text.replace('version = "1"', 'version = "2"')],
    ["uv lock", "the cooldown", (text) => text.replace("14 days", "7 days")],
    ["poetry lock", "a range", (text) => text.replace("kit>=0.9", "kit>=1")],
    ["pdm lock", "a range", (text) => text.replace("kit>=0.9", "kit>=1")],
  ])("from %s is a warning once %s changes", async ([command, , edit], { w }) => {
    stock(w);
    const text = pyproject(
      "app",
      ["kit>=0.9"],
      `[dependency-groups]\nDev_Tools = ["plots"]\n[tool.uv]\nexclude-newer = "14 days"\n${poetrySource(w)}`,
    );
    await lockWith(w, { "pyproject.toml": text }, command);
    await expectCleanFullAudit(w);
    w.base({});
    const stale = await w.audit({ "pyproject.toml": edit(text) });
    expect(stale.alarms).toEqual(["warning stale-lock"]);
    await w.tool(/`([^`]+)`/.exec(stale.finding("stale-lock").fix)[1]);
    expectReproduced(await w.audit());
  });
});

test("an acceptance of a stale lock does not cover a later edit of the inputs", async ({ w }) => {
  stock(w);
  await lockWith(w, { "pyproject.toml": pyproject("app", ["kit>=0.9"]) }, "uv lock");
  w.base({});
  const findings = [];
  for (const requirement of ["kit>=1", "kit>=0.5"])
    findings.push((await w.audit({ "pyproject.toml": pyproject("app", [requirement]) })).finding("stale-lock"));
  expect(findings).toMatchObject([{ acceptable: true }, { acceptable: true }]);
  expect(findings[0].id).not.toBe(findings[1].id);
});
