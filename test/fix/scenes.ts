import { expect } from "vitest";
import { COMPILE, EXPORT, Forgery, lockWith, PARTS, PDM_NATIVE, pyproject, stock } from "../relock/fixtures.ts";
import { pexCommands, poetrySource } from "../support/locker-commands.ts";

const requirements = (name) => (_w, dependencies) => ({ [name]: `${dependencies.join("\n")}\n` });
const project = (_w, dependencies) => ({ "pyproject.toml": pyproject("app", dependencies, PARTS) });
const forPoetry = (w, dependencies) => ({ "pyproject.toml": pyproject("app", dependencies, PARTS + poetrySource(w)) });

const pex = (w) => pexCommands(w, "--style universal --interpreter-constraint >=3.11");

/** Each way to lock, with its inputs and commands. For an export, the first command writes the native lock. */
export const LOCKERS = {
  "uv pip compile": { inputs: requirements("requirements.in"), commands: () => [COMPILE] },
  "uv pip compile for one machine": {
    inputs: requirements("requirements.in"),
    commands: () => [COMPILE.replace("--universal ", "")],
  },
  "uv export": { inputs: project, commands: () => ["uv lock", EXPORT], isExport: true },
  "pip lock": {
    inputs: requirements("requirements.txt"),
    commands: () => ["pip lock -r requirements.txt"],
    isInferred: true,
  },
  "PDM's own pylock": { inputs: project, commands: () => [["pdm lock -G :all", PDM_NATIVE]] },
  "pdm export": {
    inputs: project,
    commands: () => ["pdm lock -G :all", "pdm export -f pylock -o pylock.toml"],
    isExport: true,
  },
  "poetry export": {
    inputs: forPoetry,
    commands: () => ["poetry lock", "poetry export -f pylock.toml -o pylock.toml"],
    isExport: true,
  },
  Pex: { inputs: requirements("requirements.txt"), commands: pex, isInferred: true },
  "uv.lock": { inputs: project, commands: () => ["uv lock"], path: "uv.lock" },
  "pdm.lock": { inputs: project, commands: () => ["pdm lock -G :all"], path: "pdm.lock" },
  "poetry.lock": { inputs: forPoetry, commands: () => ["poetry lock"], path: "poetry.lock" },
};

/** Commits a base that requires `site` and `engine` 1.0. */
export async function begin(w, locker, files = {}) {
  const { inputs, commands } = LOCKERS[locker];
  stock(w);
  await lockWith(w, { ...inputs(w, ["site", "engine==1.0"]), ...files }, ...commands(w));
  w.base({});
}

export const forge = (w, path = "pylock.toml") => new Forgery(w, path);

export async function fix(w, { args = [], base = "main", status = 0 } = {}) {
  const result = await w.cli(["fix", ...w.flags, ...(base ? ["--base", base] : []), ...args]);
  expect(result.status, result.stdout + result.stderr).toBe(status);
  return result.stdout + result.stderr;
}
