import { describe, expect } from "vitest";
import { test } from "../support/world.ts";
import { expectReproduced, Forgery, lockWith, pyproject, stock } from "./fixtures.ts";

const PIP_LOCK = "pip lock -r requirements.txt";

async function begin(w, files, command) {
  stock(w);
  await lockWith(w, files, command);
  w.base({});
}

describe("two files that explain the base equally well", () => {
  const FILES = { "pyproject.toml": pyproject("app", ["engine", "plots"]), "requirements.txt": "engine==1.0\nplots\n" };

  test.for([
    ["a raised pin", { "requirements.txt": "engine==1.1\nplots\n" }, "error version-drift engine"],
    ["a removed package", { "requirements.txt": "engine==1.0\n" }, "error extraneous-package plots"],
    [
      "a new dependency",
      { "pyproject.toml": pyproject("app", ["engine", "plots", "kit"]) },
      "error missing-package kit",
    ],
  ])("each count: %s that the lock does not follow fails", async ([, edit, alarm], { w }) => {
    await begin(w, FILES, PIP_LOCK);
    expect((await w.audit(edit)).alarms).toEqual([alarm]);
  });

  test("pass if the lock follows one, and the other is only reworded", async ({ w }) => {
    await begin(w, FILES, PIP_LOCK);
    const edits = {
      "pyproject.toml": pyproject("app", ["engine>=1", "plots"]),
      "requirements.txt": "engine==1.1\nkit\n",
    };
    await lockWith(w, edits, PIP_LOCK);
    expectReproduced(await w.audit());
  });
});

describe("what added nothing to the base", () => {
  const COMPILE = "uv pip compile pyproject.toml --universal --no-header -o pylock.toml";
  const project = (groups) => ({ "pyproject.toml": pyproject("app", ["site"], `[dependency-groups]\n${groups}`) });

  test("may change without the lock, as a group", async ({ w }) => {
    await begin(w, project('typing = ["kit"]'), COMPILE);
    expectReproduced(await w.audit(project('typing = ["kit", "manual"]')));
  });

  test("is taken for locked only with a warning, as a group", async ({ w }) => {
    await begin(w, project('typing = ["kit"]'), COMPILE);
    await lockWith(w, project('typing = ["kit", "manual"]'), `${COMPILE} --group typing`);
    const result = await w.audit();
    expect(result.alarms).toEqual(["warning recipe-changed"]);
    expect(result.findings[0].message).toContain("group typing");
  });

  test("is treated the same as a file", async ({ w }) => {
    await begin(w, { "requirements.txt": "site\n", "requirements-dev.txt": "kit\n" }, PIP_LOCK);
    expectReproduced(await w.audit({ "requirements-dev.txt": "kit\nmanual\n" }));
    await w.tool(`${PIP_LOCK} -r requirements-dev.txt`);
    expect((await w.audit()).alarms).toEqual(["warning recipe-changed"]);
  });

  test("does not include a group with the same packages as the one that was guessed", async ({ w }) => {
    await begin(w, project('dev = ["manual"]\ntest = ["manual"]'), `${COMPILE} --group test`);
    const edited = project('dev = ["manual"]\ntest = ["manual", "plots"]');
    expect((await w.audit(edited)).alarms).toEqual(["error missing-package plots"]);
    await w.tool(`${COMPILE} --group test`);
    expectReproduced(await w.audit());
  });
});

describe("roots of the base that the inferred inputs do not explain", () => {
  const FILES = { "requirements.txt": "engine==1.0\n" };

  test("count as inputs, with their new dependencies", async ({ w }) => {
    await begin(w, FILES, `${PIP_LOCK} checker`);
    w.index.publish("checker", "1.1", ["plugin", "plots"]);
    await w.tool(`${PIP_LOCK} checker`);
    const result = await w.audit();
    expectReproduced(result);
    expect(result.lock.notes).toEqual([expect.stringContaining("`checker`")]);
  });

  test("may go, but not lose a dependency or excuse another root", async ({ w }) => {
    await begin(w, FILES, `${PIP_LOCK} checker`);
    const forged = new Forgery(w, "pylock.toml").remove("plugin").inject("renegade", { beside: "engine" });
    expect((await w.audit({ "pylock.toml": forged })).alarms).toEqual([
      "error extraneous-package renegade",
      "error missing-package plugin",
    ]);
    await w.tool(PIP_LOCK);
    expectReproduced(await w.audit());
  });
});

test("a lock's name decides between Pythons that fit equally well", async ({ w }) => {
  await begin(w, { "requirements.txt": "engine\n" }, `${PIP_LOCK} -o pylock.py310.toml`);
  expect((await w.audit({}, { base: null })).lock.recipe.inferred).toContain("Python 3.10 on Linux x86_64");
});

test("an extra that one of two equally good inputs loses must leave the lock", async ({ w }) => {
  await begin(w, { "pyproject.toml": pyproject("app", ["site[fast]"]), "requirements.txt": "site[fast]\n" }, PIP_LOCK);
  expect((await w.audit({ "requirements.txt": "site\n" })).alarms).toEqual(["error extraneous-package turbo"]);
});
