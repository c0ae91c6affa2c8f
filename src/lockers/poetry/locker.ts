import type { Lock } from "../../lock/model.ts";
import { normalizeName } from "../../packaging/name.ts";
import type { Selection } from "../../recipe/model.ts";
import { type CommandWriter, chosenNames, flagWords, outputFlag } from "../../recipe/shell.ts";
import { isTable, stringsAt } from "../../text/toml.ts";
import { guessProject, recipesBy } from "../inputs.ts";
import type { Habits, Locker } from "../locker.ts";
import { STATIC_BACKENDS } from "../project-tables.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { REQUIREMENTS } from "../requirements/lock-file.ts";
import { USUAL_HABITS } from "../usual-habits.ts";
import { whyPoetryLockOutdated } from "./freshness.ts";
import { POETRY_LOCK } from "./lock-file.ts";
import { readMetadataMarker, withListsSpelledOut } from "./markers.ts";
import { POETRY_REQUIREMENTS_STYLE, POETRY_STYLE } from "./style.ts";
import { readPoetryTables } from "./tables.ts";

const EXPORTER = "poetry-plugin-export";

/**
 * The groups and extras that were exported, from `[tool.poetry-plugin-export]`.
 *
 * Source: poetry-plugin-export 1.10.1, `Exporter._export_pylock_toml` in `poetry_plugin_export/exporter.py`.
 */
function exportedSelection(lock: Lock): Selection {
  const table = lock.tool[EXPORTER];
  if (!isTable(table)) return {};
  const [groups = [], extras] = ["groups", "extras"].map((key) => stringsAt(table, key).map(normalizeName));
  return { main: groups.includes("main"), extras, groups: groups.filter((name) => name !== "main") };
}

const exportCommand: CommandWriter = (parts) => {
  const { main, groups = [], extras = [] } = exportedSelection(parts.lock);
  return [
    "poetry export -f pylock.toml",
    outputFlag(parts),
    ...flagWords(main === false ? "--only" : "--with", groups),
    ...flagWords("-E", extras),
  ];
};

const INPUTS = {
  readers: [readPoetryTables, ...STATIC_BACKENDS],
  guess: guessProject,
  isGuessCertain: true,
  target: { universal: true },
  rootsAreLocal: true,
  listsRoots: "never",
} as const;

/**
 * Poetry takes a release's dependencies from PyPI's JSON API, and reads its files only if that lists none.
 *
 * Source: Poetry 2.5.3, `PyPiRepository._get_release_info` in `poetry/repositories/pypi_repository.py`.
 */
const HABITS: Habits = {
  ...USUAL_HABITS,
  readsReleaseApi: true,
  readMarker: readMetadataMarker,
  markerBugs: {
    oversights: [
      "repeated-in-extra",
      "unknown-extra",
      "excluded-by-one-path",
      "extra-beside-marker",
      "repeated-constraint",
    ],
    widenings: ["across-groups", "below-missing-pin"],
  },
};

export const poetryLock: Locker = {
  format: POETRY_LOCK,
  wrote: () => true,
  findRecipes: recipesBy({
    ...INPUTS,
    whyOutdated: whyPoetryLockOutdated,
    command: () => ["poetry lock"],
  }),
  checkCommand: "poetry check --lock",
  habits: {
    ...HABITS,
    listsVirtualProjects: true,
    enforcesRequiresPython: false,
    // An export is read by other installers, which take no string for a list.
    readMarker: (marker) => readMetadataMarker(withListsSpelledOut(marker)),
  },
};

const requirementsCommand: CommandWriter = (parts) => [
  "poetry export",
  outputFlag(parts),
  ...flagWords(parts.choice.includesRequired ? "--with" : "--only", chosenNames(parts.choice, "dependency_groups")),
  ...flagWords("-E", chosenNames(parts.choice, "extras")),
];

/** `poetry export` to a requirements file. That has no header, so it is recognized by the `poetry.lock` next to it. */
export const poetryRequirements: Locker = {
  format: REQUIREMENTS,
  wrote: (createdBy) => createdBy === POETRY_LOCK.name,
  findRecipes: recipesBy({ ...INPUTS, command: requirementsCommand }),
  exportedFrom: () => POETRY_LOCK.name,
  styleOf: () => POETRY_REQUIREMENTS_STYLE,
  habits: HABITS,
};

export const poetryExport: Locker = {
  format: PYLOCK,
  wrote: (createdBy) => createdBy === EXPORTER,
  findRecipes: recipesBy({ ...INPUTS, selection: exportedSelection, command: exportCommand }),
  exportedFrom: () => POETRY_LOCK.name,
  styleOf: () => POETRY_STYLE,
  habits: HABITS,
};
