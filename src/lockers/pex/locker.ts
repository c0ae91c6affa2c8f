import { type CommandWriter, outputFlag } from "../../recipe/shell.ts";
import { ANY_INPUTS, recipesBy } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { BARE_FILE_KEYS, USUAL_STYLE } from "../pylock/style.ts";
import { USUAL_HABITS } from "../usual-habits.ts";

const command: CommandWriter = (parts) => ["pex3 lock export --format pep-751", outputFlag(parts), "<your Pex lock>"];

/**
 * `pex3 lock export --format pep-751`.
 *
 * Source: Pex 2.105.2, `convert` in `pex/resolve/lockfile/pep_751.py`.
 */
export const pex: Locker = {
  format: PYLOCK,
  wrote: (createdBy) => createdBy === "pex",
  findRecipes: recipesBy({ ...ANY_INPUTS, target: {}, command }),
  hasIncompleteCommand: true,
  mayUpgrade: true,
  styleOf: () => ({ ...USUAL_STYLE, fileKeys: BARE_FILE_KEYS, takesFiles: "one" }),
  habits: {
    ...USUAL_HABITS,
    prunesByParent: false,
    markerBugs: { oversights: ["also-transitive"], widenings: ["without-parents"] },
    // Pex writes markers into a lock for one machine too, but writes `requires-python` only for a universal lock.
    markersShowUniversal: ({ pythons }) => (pythons === true ? "no" : "yes"),
  },
};
