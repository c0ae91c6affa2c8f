// The locker for hashed requirements that name no tool, and helpers for the tools that write this format.

import type { RecipeSearch } from "../../recipe/candidates.ts";
import { ANY_INPUTS, guessProject, recipesBy } from "../inputs.ts";
import type { Damage, Habits, Locker } from "../locker.ts";
import { isUnsafe } from "../pip-tools/header.ts";
import { USUAL_HABITS } from "../usual-habits.ts";
import { compileCommand } from "../uv/command.ts";
import { REQUIREMENTS, sourceBeside } from "./lock-file.ts";

/**
 * Guesses the `.in` file of the same name as the input. The lock itself never counts, though it could be read as one.
 */
export async function guessSource({ files, lock }: RecipeSearch): Promise<string[][]> {
  return (await files.has(sourceBeside(lock))) ? [[sourceBeside(lock)]] : [];
}

export async function guessSourceOrProject(search: RecipeSearch): Promise<string[][]> {
  const sources = await guessSource(search);
  return sources.length > 0 ? sources : guessProject(search);
}

/** Hashes cover a release's files for every platform, so only markers can show what the file is for. */
export const REQUIREMENTS_HABITS: Habits = { ...USUAL_HABITS, markersShowUniversal: () => "unless-one-machine-fits" };

/**
 * Adds `--upgrade` when hashes are wrong, since pip-compile and `uv pip compile` reuse the hashes of a pin that they
 * keep.
 *
 * Source: pip-tools 7.7.0, `LocalRequirementsRepository` in `piptools/repositories/local.py`; uv 0.12.5, `get_hashes`
 * in `crates/uv-resolver/src/resolution/output.rs`.
 */
export const fixCommandForHashes = (command: string, damage: Damage): string =>
  damage === "files" && /\bpip[ -]compile /.test(command) ? `${command} --upgrade` : command;

export const unknownRequirements: Locker = {
  format: REQUIREMENTS,
  wrote: () => true,
  findRecipes: recipesBy({
    ...ANY_INPUTS,
    guess: guessSource,
    target: {},
    command: compileCommand,
    isOmitted: isUnsafe,
  }),
  fixCommand: fixCommandForHashes,
  habits: REQUIREMENTS_HABITS,
};
