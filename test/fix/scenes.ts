import { expect } from "vitest";
import { COMPILE, EXPORT, Forgery, lockWith, PARTS, PDM_NATIVE, pyproject, stock } from "../relock/fixtures.ts";
import { pin } from "../support/lock-text.ts";
import { pexCommands, poetrySource } from "../support/locker-commands.ts";

const requirements = (name) => (_w, dependencies) => ({ [name]: `${dependencies.join("\n")}\n` });
const project = (_w, dependencies) => ({ "pyproject.toml": pyproject("app", dependencies, PARTS) });
const forPoetry = (w, dependencies) => ({ "pyproject.toml": pyproject("app", dependencies, PARTS + poetrySource(w)) });

const pex = (w) => pexCommands(w, "--style universal --interpreter-constraint >=3.11");

export const TXT = "requirements.txt";
export const UV_HASHED = `uv pip compile requirements.in --universal --python-version 3.11 --generate-hashes -o ${TXT}`;
export const PIP_COMPILE = "pip-compile --generate-hashes --no-emit-index-url requirements.in";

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
  "uv's requirements": { inputs: requirements("requirements.in"), commands: () => [UV_HASHED], path: TXT },
  "pip-compile": { inputs: requirements("requirements.in"), commands: () => [PIP_COMPILE], path: TXT },
  "uv's exported requirements": {
    inputs: project,
    commands: () => ["uv lock", `uv export -o ${TXT}`],
    path: TXT,
    isExport: true,
  },
  "PDM's exported requirements": {
    inputs: project,
    commands: () => ["pdm lock -G :all", `pdm export -o ${TXT}`],
    path: TXT,
    isExport: true,
  },
  "Poetry's exported requirements": {
    inputs: forPoetry,
    commands: () => ["poetry lock", `poetry export -o ${TXT}`],
    path: TXT,
    isExport: true,
  },
};

/** Commits a base that requires `site` and `engine` 1.0. */
export async function begin(w, locker, files = {}) {
  const { inputs, commands } = LOCKERS[locker];
  stock(w);
  await lockWith(w, { ...inputs(w, ["site", "engine==1.0"]), ...files }, ...commands(w));
  w.base({});
}

/** Like `Forgery`, for hashed requirements. */
class RequirementsForgery {
  constructor(w, path) {
    this.w = w;
    this.text = w.read(path);
  }

  edit(name, change) {
    this.text = this.text.replace(new RegExp(`^${name}==.*\\n( .*\\n)*`, "m"), change);
    return this;
  }

  inject(name, { version = "1.0" } = {}) {
    this.text += pin(this.w, name, version);
    return this;
  }

  remove(name) {
    return this.edit(name, () => "");
  }

  swapHashes(name) {
    return this.edit(name, (block) => block.replace(/sha256:\w+/, `sha256:${"0".repeat(64)}`));
  }

  toString() {
    return this.text;
  }
}

export const forge = (w, path = "pylock.toml") =>
  path.endsWith(".txt") ? new RequirementsForgery(w, path) : new Forgery(w, path);

/** The shell commands that a finding's advice quotes. */
export const commandsIn = ({ fix: advice }) =>
  [...advice.matchAll(/`((?:cd|git|rm|uv|pip|pip-compile|pdm|poetry|hatch) [^`]+)`/g)].map(([, command]) => command);

export async function fix(w, { args = [], base = "main", status = 0 } = {}) {
  const result = await w.cli(["fix", ...w.flags, ...(base ? ["--base", base] : []), ...args]);
  expect(result.status, result.stdout + result.stderr).toBe(status);
  return result.stdout + result.stderr;
}
