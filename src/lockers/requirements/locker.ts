// The locker for hashed requirements that name no tool, and helpers for the tools that write this format.

import { asGap } from "../../errors.ts";
import type { RecipeSearch } from "../../recipe/candidates.ts";
import { flagWords } from "../../recipe/shell.ts";
import { ANY_INPUTS, guessProject, recipesBy } from "../inputs.ts";
import type { Damage, Habits, Locker, Repair } from "../locker.ts";
import { isOmittedBehindWrapper } from "../pip-tools/header.ts";
import { USUAL_HABITS } from "../usual-habits.ts";
import { compileCommand } from "../uv/command.ts";
import { uvCompileStyle } from "../uv/requirements-style.ts";
import { REQUIREMENTS, sourceBeside } from "./lock-file.ts";

/** The end of a name that only says that the file is a lock, or for which machines, as Bazel projects write it. */
const LOCK_SUFFIX = /([-_.](lock|linux|darwin|macos|windows|(py|python)?3[._]?\d\d?))+\.txt$/i;

/**
 * Guesses the `.in` file of the same name as the input. For `requirements_lock.txt`, that can also be
 * `requirements.in` or, unless it has hashes itself, `requirements.txt`.
 */
async function guessSource({ files, lock }: RecipeSearch): Promise<string[][]> {
  const stem = lock.path.replace(LOCK_SUFFIX, "");
  for (const path of [sourceBeside(lock), ...(stem === lock.path ? [] : [`${stem}.in`])])
    if (await files.has(path)) return [[path]];
  const saysLock = /lock/i.test(lock.path.slice(stem.length));
  const isInput = saysLock && (await files.parse(`${stem}.txt`, (text) => !text.includes("--hash")).catch(asGap));
  return isInput ? [[`${stem}.txt`]] : [];
}

export async function guessSourceOrProject(search: RecipeSearch): Promise<string[][]> {
  const sources = await guessSource(search);
  return sources.length > 0 ? sources : guessProject(search);
}

/** Hashes cover a release's files for every platform, so only markers can show what the file is for. */
const HABITS: Habits = { ...USUAL_HABITS, markersShowUniversal: () => "unless-one-machine-fits" };

/**
 * Makes pip-compile or `uv pip compile` fetch the hashes that are wrong. Both reuse those of a pin that they keep, but
 * not if they are told to upgrade the package to that very version.
 *
 * Source: pip-tools 7.7.0, `LocalRequirementsRepository` in `piptools/repositories/local.py`; uv 0.12.5, `get_hashes`
 * in `crates/uv-resolver/src/resolution/output.rs`.
 */
export function repairHashes(command: string, { withWrongFiles }: Damage): Repair {
  const pins = withWrongFiles.flatMap(({ name, version }) => (version ? `${name}==${version.text}` : []));
  return { command: [command, ...flagWords("--upgrade-package", pins)].join(" ") };
}

export const unknownRequirements: Locker = {
  format: REQUIREMENTS,
  wrote: () => true,
  findRecipes: recipesBy({
    ...ANY_INPUTS,
    guess: guessSource,
    target: {},
    command: compileCommand,
    isOmitted: isOmittedBehindWrapper,
  }),
  repair: repairHashes,
  styleOf: uvCompileStyle,
  habits: HABITS,
};
