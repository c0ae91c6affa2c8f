// The lockers and exporters under test. `prepare` draws the settings that stay the same before and after the change,
// and returns a function that gives the input `files` and the `commands` for a project.
import { join } from "node:path";

import { pexCommands, poetrySource } from "../support/locker-commands.ts";
import { allRequirements, pyprojectText, requirementsText, scriptText, uvPyprojectText } from "./projects.ts";

const upgrading = (command, { isUpgrade }) => (isUpgrade ? `${command} --upgrade` : command);
const flagFor = (flag, name, parts) => (name in parts ? ` ${flag} ${name}` : "");

function uvProject(exportTo) {
  return (random, _sandbox, first) => {
    const selection = random.pick(["", " --no-dev", flagFor("--extra", "serve", first.extras)]);
    return (project) => ({
      files: { "pyproject.toml": uvPyprojectText(project) },
      commands: [upgrading("uv lock", project), ...(exportTo ? [`uv export${selection} -o ${exportTo}`] : [])],
    });
  };
}

const uvScript = () => (project) => ({
  files: { "tool.py": scriptText(project) },
  commands: [upgrading("uv lock --script tool.py", project)],
});

function uvCompile(output) {
  return (random) => {
    const target = random.pick([
      "--universal --python-version 3.10",
      "--universal --python-version 3.11",
      "--python-version 3.11",
      "--python-version 3.12 --python-platform windows",
    ]);
    return (project) => ({
      files: { "requirements.in": requirementsText(project) },
      commands: [upgrading(`uv pip compile requirements.in ${target} ${output}`, project)],
    });
  };
}

const fromRequirements = (commandsFor) => (_random, sandbox) => (project) => ({
  files: { "requirements.in": requirementsText(project) },
  commands: commandsFor(project, sandbox),
});

function pdm({ settings = {}, exportCommand }) {
  return (random) => {
    const targets = random.chance(0.2) ? ["--platform linux", "--platform windows --append"] : [""];
    const selection = random.pick(["", " --prod"]);
    return (project) => ({
      files: { "pyproject.toml": `${pyprojectText(project)}\n[tool.pdm]\ndistribution = false\n`, ...settings },
      commands: [
        ...(project.isChanged
          ? [`pdm lock -G :all${project.isUpgrade ? "" : " --update-reuse"}`]
          : targets.map((target) => `pdm lock -G :all ${target}`.trim())),
        ...(exportCommand ? [exportCommand + selection] : []),
      ],
    });
  };
}

function poetry(exportCommand) {
  return (random, sandbox, first) => {
    const selection = random.pick(["", flagFor("--with", "dev", first.groups), flagFor("-E", "serve", first.extras)]);
    return (project) => ({
      files: {
        "pyproject.toml": `${pyprojectText(project)}\n[tool.poetry]\npackage-mode = false\n${poetrySource(sandbox)}`,
      },
      commands: [
        // Poetry's cache would hide the releases that appear between the two runs.
        `poetry --no-cache lock${project.isUpgrade ? " --regenerate" : ""}`,
        ...(exportCommand ? [exportCommand + selection] : []),
      ],
    });
  };
}

const pex = (_random, sandbox) => (project) => ({
  files: { "requirements.txt": requirementsText(project) },
  commands: pexCommands(sandbox, "--style universal --interpreter-constraint >=3.11"),
});

function hatch(_random, { root }) {
  // Hatch syncs the environment that it makes, so uv must not be pointed at any other.
  const env = { HATCH_DATA_DIR: join(root, "hatch"), HATCH_CACHE_DIR: join(root, "hatch"), UV_PYTHON: undefined };
  return (project) => {
    const environment = `installer = "uv"\nlocked = true\nskip-install = true\ndependencies = ${JSON.stringify(allRequirements(project))}`;
    return {
      files: {
        "hatch.toml": `[envs.default]\n${environment}\n`,
        "pyproject.toml": pyprojectText({ ...project, dependencies: [] }),
      },
      commands: [[upgrading("hatch env lock", project), { env }]],
    };
  };
}

/** `takesUrls` marks the lockers that can lock one URL for each platform. */
export const SUBJECTS = [
  { name: "uv.lock", prepare: uvProject(), takesUrls: true },
  { name: "uv-export", prepare: uvProject("pylock.toml"), takesUrls: true },
  { name: "uv-export-txt", prepare: uvProject("requirements.txt"), takesUrls: true },
  { name: "uv-script", prepare: uvScript, takesUrls: true },
  { name: "uv-compile", prepare: uvCompile("-o pylock.toml") },
  { name: "uv-compile-txt", prepare: uvCompile("--generate-hashes -o requirements.txt") },
  { name: "pip-lock", prepare: fromRequirements(() => ["pip lock -r requirements.in"]) },
  {
    name: "pip-compile",
    prepare: fromRequirements((project) => [upgrading("pip-compile --generate-hashes", project)]),
  },
  { name: "pdm.lock", prepare: pdm({}) },
  { name: "pdm-pylock", prepare: pdm({ settings: { "pdm.toml": '[lock]\nformat = "pylock"\n' } }) },
  { name: "pdm-export", prepare: pdm({ exportCommand: "pdm export -f pylock -o pylock.toml" }) },
  { name: "pdm-export-txt", prepare: pdm({ exportCommand: "pdm export -o requirements.txt" }) },
  { name: "poetry.lock", prepare: poetry(), takesUrls: true },
  { name: "poetry-export", prepare: poetry("poetry export -f pylock.toml -o pylock.toml") },
  { name: "poetry-export-txt", prepare: poetry("poetry export -o requirements.txt") },
  { name: "pex", prepare: pex },
  { name: "hatch", prepare: hatch },
];
