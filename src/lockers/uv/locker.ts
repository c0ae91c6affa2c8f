import type { Lock } from "../../lock/model.ts";
import { lowestPython } from "../../packaging/environments.ts";
import { type Marker, mapComparisons } from "../../packaging/marker.ts";
import { chooseCandidates, type RecipeSearch } from "../../recipe/candidates.ts";
import type { Candidate } from "../../recipe/model.ts";
import { flagWords, pathWord } from "../../recipe/shell.ts";
import { guessAnyInputs, guessProject } from "../inputs.ts";
import type { Damage, Habits, Locker, Repair } from "../locker.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { REQUIREMENTS } from "../requirements/lock-file.ts";
import { guessSourceOrProject, repairHashes } from "../requirements/locker.ts";
import { requestInViaComments } from "../requirements/via-inputs.ts";
import { suffixedPython, USUAL_HABITS } from "../usual-habits.ts";
import { commandFor, flagsLeftOutByUv, looksExported } from "./command.ts";
import { parseHeader } from "./header.ts";
import { Invocation } from "./invocation.ts";
import { UV_LOCK } from "./lock-file.ts";
import { readUvRecipe } from "./recipe.ts";
import { requestInHeader } from "./request.ts";
import { UV_EXPORT_STYLE, uvCompileStyle } from "./requirements-style.ts";
import { SCRIPT_LOCK, scriptOf } from "./script-lock.ts";
import { UV_STYLE } from "./style.ts";

/**
 * Drops the suffix from Python versions, as uv does: it reads `python_full_version <= '3.11.0a6'` as `<= '3.11.0'`.
 *
 * Source: uv 0.12.5, `Edges::from_specifier` in `crates/uv-pep508/src/marker/algebra.rs`.
 */
function readMarker(marker: Marker): Marker {
  return mapComparisons(marker, (comparison) => {
    const version = suffixedPython(comparison);
    return version ? { ...comparison, value: version.release.join(".") } : comparison;
  });
}

const HABITS: Habits = {
  ...USUAL_HABITS,
  readMarker,
  locksDevByDefault: looksExported,
  prunesByParent: false,
  writesEnvironments: false,
  // For one platform, uv records the version that it locked with as the lower bound. Source: uv 0.12.5,
  // `requires_python` in `crates/uv/src/commands/pip/compile.rs`.
  lockedWithPython: ({ pythons }) => lowestPython(pythons),
  markersShowUniversal: () => "unless-one-machine-fits",
};

/** uv keeps what its lock says about a pin unless it is told to refresh, and stops at a lock that is not valid. */
function repair(command: string, { isMalformed, hasWrongEntries, withWrongFiles }: Damage, lockPath: string): Repair {
  if (isMalformed) return { command: `rm ${pathWord(lockPath)} && ${command}`, mayUpgrade: true };
  return { command: hasWrongEntries || withWrongFiles.length > 0 ? `${command} --refresh` : command };
}

export const uvLock: Locker = {
  format: UV_LOCK,
  wrote: () => true,
  findRecipes: (search) =>
    chooseCandidates(search, {
      guess: () => guessProject(search),
      isGuessCertain: true,
      read: (request) => readUvRecipe(search, request, new Invocation(undefined, true), () => ["uv lock"]),
    }),
  checkCommand: "uv lock --check",
  repair,
  habits: { ...HABITS, listsVirtualProjects: true },
};

/** `uv lock --script`. */
export const uvScriptLock: Locker = {
  ...uvLock,
  checkCommand: "uv lock --check --script",
  format: SCRIPT_LOCK,
  findRecipes(search) {
    const script = scriptOf(search.lock.path);
    return chooseCandidates(search, {
      guess: async () => ((await search.files.has(script)) ? [[script]] : []),
      isGuessCertain: true,
      read: (request) =>
        readUvRecipe(search, { ...request, script }, new Invocation(undefined, true), ({ inputs }) => [
          "uv lock",
          ...flagWords("--script", inputs),
        ]),
    });
  },
};

async function findRecipesByHeader(
  search: RecipeSearch,
  guess: (search: RecipeSearch) => Promise<string[][]>,
): Promise<Candidate[]> {
  const header = parseHeader(search.lock.header);
  const locksProject = header?.command === "export";
  return chooseCandidates(search, {
    recorded: header && (await requestInHeader(search.files, search.lock, header)),
    annotated: () => requestInViaComments(search),
    guess: () => guess(search),
    isGuessCertain: false,
    read: (request) => readUvRecipe(search, request, new Invocation(header, locksProject), commandFor(header)),
  });
}

function isExport(lock: Lock): boolean {
  const header = parseHeader(lock.header);
  return header ? header.command === "export" : looksExported(lock);
}

function exportedFrom(lock: Lock): string | undefined {
  const isOfScript = parseHeader(lock.header)?.options.has("script");
  return isExport(lock) && !isOfScript ? UV_LOCK.name : undefined;
}

/** `uv export` and `uv pip compile`. */
export const uvPylock: Locker = {
  format: PYLOCK,
  wrote: (createdBy) => createdBy === "uv",
  findRecipes: (search) => findRecipesByHeader(search, guessAnyInputs),
  exportedFrom,
  flagsLeftOut: flagsLeftOutByUv,
  styleOf: () => UV_STYLE,
  habits: HABITS,
};

/** `uv export` and `uv pip compile`, writing hashed requirements. */
export const uvRequirements: Locker = {
  format: REQUIREMENTS,
  wrote: (createdBy) => createdBy === "uv" || createdBy === UV_LOCK.name,
  findRecipes: (search) => findRecipesByHeader(search, guessSourceOrProject),
  exportedFrom,
  repair: repairHashes,
  styleOf: (lock) => (isExport(lock) ? UV_EXPORT_STYLE : uvCompileStyle(lock)),
  flagsLeftOut: flagsLeftOutByUv,
  habits: HABITS,
};
