import type { RecipeSearch } from "../../recipe/candidates.ts";
import { existingBeside } from "../../recipe/inputs-beside.ts";
import { ANY_INPUTS, guessAnyInputs, recipesBy } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { BARE_FILE_KEYS, USUAL_STYLE } from "../pylock/style.ts";
import { USUAL_HABITS } from "../usual-habits.ts";

async function guess(search: RecipeSearch): Promise<string[][]> {
  const pipfile = await existingBeside(search.files, search.lock, ["Pipfile"]);
  return pipfile.length > 0 ? [pipfile] : guessAnyInputs(search);
}

/**
 * `pipenv pylock --generate`. Pipenv has only hashes, so it makes up a `py3-none-any` wheel name and URL for each.
 *
 * Source: Pipenv 2026.8.0, `PylockFile.from_lockfile` in `pipenv/utils/pylock.py`.
 */
export const pipenv: Locker = {
  format: PYLOCK,
  wrote: (createdBy) => createdBy === "pipenv",
  refine: (content) => ({ ...content, markers: "absent", inventsFiles: true }),
  findRecipes: recipesBy({
    ...ANY_INPUTS,
    guess,
    target: { universal: false },
    // The second command only converts `Pipfile.lock`, which may be out of date too.
    command: () => ["pipenv lock && pipenv pylock --generate"],
  }),
  mayUpgrade: true,
  styleOf: () => ({ ...USUAL_STYLE, fileKeys: BARE_FILE_KEYS }),
  habits: USUAL_HABITS,
};
