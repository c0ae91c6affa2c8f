import { describe, expect } from "vitest";
import { test } from "../support/world.ts";
import { COMPILE, EXPORT, PARTS, pyproject, upgradeThenForge } from "./fixtures.ts";

const single = (engine) => ({ "pyproject.toml": pyproject("app", ["site", engine], PARTS) });
const uncommitted = { ".gitignore": "uv.lock\n" };
const withoutUvLock = (command) => [command, "git clean -fXq"];

const members = (engine) => ({
  "packages/api/pyproject.toml": pyproject(
    "api",
    ["site", "shared[native]"],
    `${PARTS}[tool.uv.sources]\nshared = { workspace = true }`,
  ),
  "packages/shared/pyproject.toml": pyproject("shared", [], `[project.optional-dependencies]\nnative = ["${engine}"]`),
  "packages/jobs/pyproject.toml": pyproject("jobs", ["plots"]),
});
const WORKSPACE = '[tool.uv.workspace]\nmembers = ["packages/*"]\n';
const workspace = (engine) => ({
  ...members(engine),
  "pyproject.toml": pyproject("app", ["api"], `${WORKSPACE}[tool.uv.sources]\napi = { workspace = true }`),
});
const virtualRoot = (engine) => ({
  ...members(engine),
  "pyproject.toml": `${WORKSPACE}[dependency-groups]\ndev = ["manual", "site[fast]"]\n`,
});

describe("an upgrade passes and a tampered lock fails", () => {
  test.for([
    ["a project", single, EXPORT],
    ["extras and groups", single, `${EXPORT} --extra charts --group docs --no-dev`],
    ["a workspace's root", workspace, EXPORT],
    ["one member", workspace, `${EXPORT} --package api`],
    ["every member", workspace, `${EXPORT} --all-packages --all-extras`],
    ["a virtual root", virtualRoot, EXPORT],
    ["no header", single, `${EXPORT} --no-header --all-extras`],
    ["a workspace with no header", workspace, `${EXPORT} --no-header --all-packages`],
  ])("uv export of %s", async ([, inputs, command], { w }) => {
    await upgradeThenForge(w, {
      inputs: (engine) => ({ ...inputs(engine), ...uncommitted }),
      commands: withoutUvLock(command),
    });
  });

  test("uv export beside its uv.lock", async ({ w }) => {
    const { locks } = await upgradeThenForge(w, { inputs: single, commands: [EXPORT], also: ["error stale-export"] });
    expect(locks.map(({ path }) => path)).toEqual(["pylock.toml", "uv.lock"]);
  });

  test("uv export of a script", async ({ w }) => {
    const inputs = (engine) => ({
      "job.py": `# /// script\n# requires-python = ">=3.11"\n# dependencies = ["site", "${engine}"]\n# ///\n${w.pythonTripwire}`,
    });
    await upgradeThenForge(w, {
      inputs,
      commands: ["uv export --script job.py -o pylock.job.toml"],
      path: "pylock.job.toml",
    });
  });

  test.for([
    ["every platform", COMPILE],
    ["this machine", "uv pip compile requirements.in -o pylock.toml"],
    ["Windows", "uv pip compile requirements.in --python-platform windows --python-version 3.13 -o pylock.toml"],
    ["every platform with no header", `${COMPILE} --no-header`],
    ["Windows with no header", "uv pip compile requirements.in --python-platform windows --no-header -o pylock.toml"],
  ])("uv pip compile for %s", async ([, command], { w }) => {
    await upgradeThenForge(w, {
      inputs: (engine) => ({ "requirements.in": `site\n${engine}\n` }),
      commands: [command],
    });
  });

  test("uv pip compile of a project's extra and group", async ({ w }) => {
    const command = "uv pip compile pyproject.toml --extra charts --group dev --universal -o locks/pylock.toml";
    await upgradeThenForge(w, { inputs: single, commands: [command], path: "locks/pylock.toml" });
  });

  test.for([
    ["a project", single],
    ["a workspace", workspace],
    ["a virtual root", virtualRoot],
  ])("uv.lock of %s", async ([, inputs], { w }) => {
    await upgradeThenForge(w, { inputs, commands: ["uv lock"], path: "uv.lock" });
  });
});
