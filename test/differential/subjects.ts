// The locks under test: how each is made, and its questions, which are the install commands to run on it.
import { PDM_LOCK } from "./grammar/pdm-lock.ts";
import { POETRY_LOCK } from "./grammar/poetry-lock.ts";
import { PDM_PYLOCK, PYLOCK } from "./grammar/pylock.ts";
import { REQUIREMENTS } from "./grammar/requirements.ts";
import { UV_LOCK } from "./grammar/uv-lock.ts";
import {
  hashableRequirements,
  pdmProject,
  pipRequirements,
  poetryProject,
  uvProject,
  uvProjectWithRelic,
  uvWorkspace,
} from "./projects.ts";

const WINDOWS = { platform: "windows", python: "3.13" };
const MACOS = { platform: "macos", python: "3.12" };

/** Makes a question. Without `target`, it installs for the machine and the Python that run the test. */
const ask = (command, target = undefined) => ({ command, target });

const UV_PIP = "uv pip install -r pylock.toml";
// Without --no-require-hashes, pip rejects every lock that has a directory. It still checks the hashes that are
// present.
const PIP = "pip install --no-deps --no-require-hashes -r pylock.toml";
const SINGLE_USE = [ask(UV_PIP), ask(UV_PIP, WINDOWS), ask(UV_PIP, MACOS), ask(PIP)];
const UV_TXT = "uv pip install -r requirements.txt";
const PIP_TXT = "pip install -r requirements.txt";
const PDM_SYNC = [ask("pdm sync --prod"), ask("pdm sync --no-default -G dev"), ask("pdm sync --prod -G plot", WINDOWS)];
const PDM_LOCKING = ["pdm lock -G :all --python >=3.11,<3.13", "pdm lock --python >=3.13 --append"];

/**
 * The subjects. `nativeLock` is deleted before the commit, or else the audit could check an export just by comparing
 * the two.
 */
export const SUBJECTS = [
  {
    name: "uv.lock",
    file: "uv.lock",
    grammar: UV_LOCK,
    inputs: uvWorkspace,
    locking: ["uv lock"],
    // `uv sync` can pretend to be on another platform, but not to be another Python.
    questions: [
      ask("uv sync --frozen --no-dev"),
      ask("uv sync --frozen --only-group dev"),
      ask("uv sync --frozen --no-dev --extra plot --extra old", { platform: "windows" }),
      ask("uv sync --frozen --all-packages --all-groups --extra new", { platform: "macos" }),
    ],
  },
  {
    name: "uv-export",
    file: "pylock.toml",
    grammar: PYLOCK,
    inputs: uvWorkspace,
    locking: ["uv export --no-dev --extra plot --extra old -o pylock.toml"],
    nativeLock: "uv.lock",
    questions: SINGLE_USE,
  },
  {
    name: "uv-compile",
    file: "pylock.toml",
    grammar: PYLOCK,
    inputs: uvProject,
    locking: ["uv pip compile pyproject.toml --universal --python-version 3.11 --extra plot -o pylock.toml"],
    questions: SINGLE_USE,
  },
  {
    name: "pip-lock",
    file: "pylock.toml",
    grammar: PYLOCK,
    inputs: pipRequirements,
    locking: ["pip lock -r requirements.in"],
    questions: [ask(UV_PIP), ask(PIP)],
  },
  {
    name: "pdm.lock",
    file: "pdm.lock",
    grammar: PDM_LOCK,
    inputs: pdmProject,
    locking: PDM_LOCKING,
    questions: PDM_SYNC,
  },
  {
    name: "pdm-pylock",
    file: "pylock.toml",
    grammar: PDM_PYLOCK,
    inputs: () => ({ ...pdmProject(), "pdm.toml": '[lock]\nformat = "pylock"\n' }),
    locking: PDM_LOCKING,
    questions: [ask(UV_PIP), ask(`${UV_PIP} --extra plot --group dev`, WINDOWS), ...PDM_SYNC, ask(PIP)],
  },
  {
    name: "poetry.lock",
    file: "poetry.lock",
    grammar: POETRY_LOCK,
    inputs: poetryProject,
    locking: ["poetry lock"],
    questions: [
      ask("poetry install --only main"),
      ask("poetry install --only dev"),
      ask("poetry install --only main --extras plot", WINDOWS),
    ],
  },
  {
    name: "poetry-export",
    file: "pylock.toml",
    grammar: PYLOCK,
    inputs: poetryProject,
    locking: ["poetry lock", "poetry export -f pylock.toml --extras plot -o pylock.toml"],
    nativeLock: "poetry.lock",
    questions: SINGLE_USE,
  },
  {
    name: "uv.lock-relic",
    file: "uv.lock",
    grammar: UV_LOCK,
    inputs: uvProjectWithRelic,
    locking: ["uv lock"],
    questions: [ask("uv sync --frozen --no-dev"), ask("uv sync --frozen --only-group dev", { platform: "windows" })],
  },
  {
    name: "pip-compile",
    file: "requirements.txt",
    grammar: REQUIREMENTS,
    inputs: hashableRequirements,
    locking: ["pip-compile --generate-hashes"],
    questions: [ask(UV_TXT), ask(PIP_TXT)],
  },
  {
    name: "uv-compile-txt",
    file: "requirements.txt",
    grammar: REQUIREMENTS,
    inputs: hashableRequirements,
    locking: ["uv pip compile requirements.in --universal --generate-hashes -o requirements.txt"],
    questions: [ask(UV_TXT), ask(PIP_TXT), ask(UV_TXT, WINDOWS)],
  },
  {
    name: "uv-export-txt",
    file: "requirements.txt",
    grammar: REQUIREMENTS,
    inputs: uvProject,
    locking: ["uv export --no-dev --extra plot --resolution lowest -o requirements.txt"],
    nativeLock: "uv.lock",
    questions: [ask(UV_TXT), ask("pip install --no-require-hashes -r requirements.txt"), ask(UV_TXT, WINDOWS)],
  },
];

export const questionText = ({ command, target }) =>
  target ? `${command} (${Object.values(target).join(" ")})` : command;
