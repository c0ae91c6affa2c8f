import { describe, expect } from "vitest";
import { pexCommands, poetrySource } from "../support/locker-commands.ts";
import { test } from "../support/world.ts";
import { backendFor, IN_TREE_BACKEND, PARTS, PDM_NATIVE, pyproject, upgradeThenForge } from "./fixtures.ts";

const requirements = (engine) => ({ "requirements.txt": `site\n${engine}\n` });
const project = (engine, more = "") => ({ "pyproject.toml": pyproject("app", ["site", engine], PARTS + more) });

describe("an upgrade passes and a tampered lock fails", () => {
  test("pip lock of requirements", async ({ w }) => {
    const { lock } = await upgradeThenForge(w, { inputs: requirements, commands: ["pip lock -r requirements.txt"] });
    expect(lock.recipe.command).toBe("pip lock -r requirements.txt -o pylock.toml");
  });

  test("pip lock of a project and a group", async ({ w }) => {
    const inputs = (engine) => ({
      ...project(engine, IN_TREE_BACKEND),
      "backend.py": backendFor("app", ["site", engine]),
    });
    const { lock } = await upgradeThenForge(w, { inputs, commands: ["pip lock . --group dev"] });
    expect(lock.recipe.inferred).toContain("group dev");
    expect(lock.recipe.command).toBe("pip lock . --group dev -o pylock.toml");
  });

  test("pip lock of a group alone", async ({ w }) => {
    const inputs = (engine) => ({
      "pyproject.toml": pyproject("app", ["plots"], `[dependency-groups]\nci = ["site", "${engine}"]`),
    });
    const { lock } = await upgradeThenForge(w, { inputs, commands: ["pip lock --group ci"] });
    expect(lock.recipe.command).toBe("pip lock --group ci -o pylock.toml");
  });

  test("PDM's own pylock", async ({ w }) => {
    await upgradeThenForge(w, { inputs: project, commands: [["pdm lock -G :all", PDM_NATIVE]] });
  });

  test("pdm.lock", async ({ w }) => {
    await upgradeThenForge(w, { inputs: project, commands: ["pdm lock -G :all"], path: "pdm.lock" });
  });

  test("PDM's export", async ({ w }) => {
    const commands = ["pdm lock -G :all", "pdm export -f pylock -o pylock.toml"];
    await upgradeThenForge(w, { inputs: project, commands, also: ["error stale-export"] });
  });

  test("poetry.lock", async ({ w }) => {
    const inputs = (engine) => project(engine, poetrySource(w));
    await upgradeThenForge(w, { inputs, commands: ["poetry lock"], path: "poetry.lock" });
  });

  test("Poetry's export", async ({ w }) => {
    const inputs = (engine) => project(engine, poetrySource(w));
    const commands = ["poetry lock", "poetry export -f pylock.toml -o pylock.toml --with dev -E charts"];
    await upgradeThenForge(w, { inputs, commands, also: ["error stale-export"] });
  });

  test.for([
    ["this machine", "--style strict"],
    ["every platform", "--style universal --interpreter-constraint >=3.11"],
  ])("Pex for %s", async ([, style], { w }) => {
    await upgradeThenForge(w, { inputs: requirements, commands: pexCommands(w, style) });
  });
});
