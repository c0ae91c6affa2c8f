import { posix } from "node:path";
import { type CommandWriter, chosenNames, flagWords, outputFlag, shellWord } from "../../recipe/shell.ts";
import { ANY_INPUTS, recipesBy } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { BARE_FILE_KEYS, USUAL_STYLE } from "../pylock/style.ts";
import { USUAL_HABITS } from "../usual-habits.ts";

const command: CommandWriter = (parts) => {
  const { inputs, choice } = parts;
  const extras = chosenNames(choice, "extras");
  const project = (path: string): string[] =>
    choice.includesRequired || extras.length > 0
      ? [shellWord(posix.dirname(path) + (extras.length > 0 ? `[${extras.join(",")}]` : ""))]
      : [];
  return [
    "pip lock",
    ...inputs.flatMap((path) => (path.endsWith(".toml") ? project(path) : flagWords("-r", [path]))),
    ...flagWords("--group", chosenNames(choice, "dependency_groups")),
    outputFlag(parts),
  ];
};

/**
 * `pip lock`, which resolves for the machine that it runs on and records nothing about that.
 *
 * Source: pip 26.3.1, `pylock_from_install_requirements` in `pip/_internal/utils/pylock.py`.
 */
export const pip: Locker = {
  format: PYLOCK,
  wrote: (createdBy) => createdBy === "pip",
  findRecipes: recipesBy({ ...ANY_INPUTS, target: { universal: false }, command }),
  style: {
    ...USUAL_STYLE,
    entryKeys: USUAL_STYLE.entryKeys.filter((key) => key !== "requires-python"),
    fileKeys: BARE_FILE_KEYS,
    layout: "tables",
    takesOneFile: true,
  },
  habits: USUAL_HABITS,
};
