import { posix } from "node:path";
import { asGap, isGap } from "../../errors.ts";
import type { Lock } from "../../lock/model.ts";
import { Reading } from "../../lock/reading.ts";
import type { Condition } from "../../packaging/condition.ts";
import { underSelection } from "../../packaging/environments.ts";
import type { Selector } from "../../packaging/marker-conditions.ts";
import type { RecipeSearch } from "../../recipe/candidates.ts";
import type { Part } from "../../recipe/model.ts";
import { type CommandParts, type CommandWriter, flagWords, outputFlag } from "../../recipe/shell.ts";
import { parseToml, tableAt } from "../../text/toml.ts";
import { guessProject, recipesBy } from "../inputs.ts";
import type { Damage, Habits, Locker, Repair } from "../locker.ts";
import { BACKEND_READERS } from "../project-tables.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { REQUIREMENTS } from "../requirements/lock-file.ts";
import { USUAL_HABITS } from "../usual-habits.ts";
import { whyPdmLockOutdated } from "./freshness.ts";
import { PDM_LOCK } from "./lock-file.ts";
import { addPdmSettings, readPdmGroups } from "./settings.ts";
import { PDM_REQUIREMENTS_STYLE, PDM_STYLE } from "./style.ts";
import { readTargets } from "./targets.ts";

/**
 * Whether a pylock file is an export. PDM writes `strategy` only into a pylock file that is its primary lock.
 *
 * Source: PDM 2.29.4, `PyLock.format_lockfile` in `pdm/project/lockfile/pylock.py`.
 */
const isExport = (lock: Lock): boolean => !("strategy" in Object(lock.tool.pdm));

const REUSING = "pdm lock --update-reuse";
const lockCommand: CommandWriter = ({ lock, lockPath }) => {
  const hasOtherName = lock.format === PDM_LOCK.name && lockPath !== PDM_LOCK.name;
  return [REUSING, ...flagWords("--lockfile", hasOtherName ? [lockPath] : [])];
};

/**
 * Picks the `pdm lock` command that repairs the lock. `--update-reuse` keeps the dependencies that the lock lists for a
 * pin, so wrong entries need a lock from scratch. `--refresh` only fetches the hashes again.
 *
 * Source: PDM 2.29.4, `ReusePinProvider` in `pdm/resolver/providers.py`, and `do_lock` in `pdm/cli/actions.py`.
 */
function repair(command: string, { isMalformed, hasWrongEntries, withWrongFiles }: Damage): Repair {
  // `pdm export` reads nothing from the file that it replaces.
  if (!command.includes(REUSING)) return { command };
  if (isMalformed || hasWrongEntries) return { command: command.replace(REUSING, "pdm lock"), mayUpgrade: true };
  if (withWrongFiles.length === 0) return { command };
  const reusing = command.slice(command.indexOf(REUSING));
  return { command: `${command} && ${reusing.replace(REUSING, "pdm lock --refresh")}` };
}

/**
 * The `pdm export` flags that select groups. An export of some groups does not list them, so the inferred ones are
 * used.
 */
function selectionFlags({ lock, choice: { selectors } }: CommandParts): string[] {
  if (lock.offer.kind !== "fixed") return [];
  return selectors.length === 0
    ? ["--prod"]
    : flagWords(
        "-G",
        selectors.map(({ name }) => name),
      );
}

const pylockCommand: CommandWriter = (parts) =>
  isExport(parts.lock) ? ["pdm export -f pylock", ...selectionFlags(parts), outputFlag(parts)] : lockCommand(parts);

/**
 * The extras or groups called `name`. PDM calls extras groups too, so `preferred` only decides between an extra and a
 * group of the same name.
 *
 * Source: PDM 2.29.4, `Project.split_extras_groups` in `pdm/project/core.py`.
 */
function partsNamed(name: string, preferred: Selector["kind"], parts: readonly Part[]): Part[] {
  const named = parts.filter(({ selector }) => selector.name === name);
  const exact = named.filter(({ selector }) => selector.kind === preferred);
  return exact.length > 0 ? exact : named;
}

/** Whether the lock includes the project's own dependencies. They are the group `default`, which can be left out. */
function holdsRequired({ offer, entries }: Lock): boolean {
  if (offer.kind !== "listed" || offer.selectors.some(({ name }) => name === "default")) return true;
  return entries.some(({ condition }) => underSelection(condition, offer.defaults) !== false);
}

const HABITS: Habits = {
  ...USUAL_HABITS,
  // An override replaces the versions or the source, and the original keeps its extras and marker. Source: PDM 2.29.4,
  // `BaseProvider.find_matches` in `pdm/resolver/providers.py`.
  applyOverride: (override, { extras, marker }) => ({ ...override, extras, marker }),
  holdsRequired,
  defaultsAreGroups: false,
  readsWheelOfEachTarget: true,
  markerBugs: {
    oversights: ["mixed-alternatives", "in-cycle", "excluded-by-one-path", "substring-test"],
    widenings: ["substring-test"],
  },
};

const INPUTS = {
  readers: [...BACKEND_READERS, readPdmGroups],
  guess: guessProject,
  isGuessCertain: true,
  addSettings: addPdmSettings,
  target: { universal: true },
  // PDM locks for its own targets, which may be narrower than the project, and leaves the project out.
  rootsAreLocal: false,
  listsRoots: "unknown",
} as const;

export const pdmLock: Locker = {
  format: PDM_LOCK,
  wrote: () => true,
  findRecipes: recipesBy({
    ...INPUTS,
    command: lockCommand,
    whyOutdated: ({ tool }, document) =>
      whyPdmLockOutdated(/^sha256:(.*)/.exec(String(tool.content_hash))?.[1], document),
  }),
  checkCommand: "pdm lock --check",
  repair,
  habits: { ...HABITS, partsFor: ({ name }, parts) => partsNamed(name, "extras", parts), listsVirtualProjects: true },
};

/** The targets of the `pdm.lock` beside an export. A requirements file does not record what it was resolved for. */
async function targetsOfNativeLock({ files, lock }: RecipeSearch): Promise<Condition | undefined> {
  const path = posix.join(posix.dirname(lock.path), PDM_LOCK.name);
  const targets = await files
    .parse(path, (text) => readTargets(new Reading(parseToml(text), path).child("metadata")))
    .catch(asGap);
  // The audit of `pdm.lock` itself reports why it cannot be read.
  return isGap(targets) ? undefined : targets;
}

export const pdmRequirements: Locker = {
  format: REQUIREMENTS,
  wrote: (createdBy) => createdBy === "pdm" || createdBy === PDM_LOCK.name,
  refine: (content) => ({ ...content, markers: "coarse" }),
  findRecipes: recipesBy({
    ...INPUTS,
    command: (parts) => ["pdm export", ...selectionFlags(parts), outputFlag(parts)],
    domain: targetsOfNativeLock,
  }),
  exportedFrom: () => PDM_LOCK.name,
  styleOf: () => PDM_REQUIREMENTS_STYLE,
  habits: { ...HABITS, marksForAllGroups: () => true, exportsEveryPartByDefault: true },
};

export const pdmPylock: Locker = {
  format: PYLOCK,
  wrote: (createdBy) => createdBy === "pdm",
  refine: (content) => ({
    ...content,
    markers: "coarse",
    entries: content.entries.map((entry) => ({ ...entry, withoutMain: entry.condition })),
  }),
  findRecipes: recipesBy({
    ...INPUTS,
    command: pylockCommand,
    whyOutdated: (lock, document) =>
      isExport(lock) ? [] : whyPdmLockOutdated(tableAt(lock.tool, "pdm", "hashes").sha256, document),
  }),
  exportedFrom: (lock) => (isExport(lock) ? PDM_LOCK.name : undefined),
  checkCommand: "pdm lock --check",
  repair,
  // PDM 2.29.4 finds no pin in a pylock file for a package that is required with extras, and takes its newest release.
  mayUpgrade: true,
  styleOf: () => PDM_STYLE,
  habits: {
    ...HABITS,
    partsFor: ({ name, kind }, parts) => partsNamed(name, kind, parts),
    marksForAllGroups: isExport,
  },
};
