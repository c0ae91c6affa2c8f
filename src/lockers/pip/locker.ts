import { posix } from "node:path";
import { installMode } from "../../packaging/source.ts";
import {
  type CommandParts,
  type CommandWriter,
  chosenNames,
  flagWords,
  outputFlag,
  pathWord,
} from "../../recipe/shell.ts";
import { ANY_INPUTS, recipesBy } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { PYLOCK } from "../pylock/lock-file.ts";
import { BARE_FILE_KEYS, USUAL_STYLE } from "../pylock/style.ts";
import { USUAL_HABITS } from "../usual-habits.ts";

const isProject = (path: string): boolean => path.endsWith(".toml");

/** The flag that lists the project itself as the lock has it so far: not at all, as editable, or plainly. */
function projectFlag({ inputs, choice, projectEntry }: CommandParts): string[] {
  if (projectEntry) return installMode(projectEntry.source) === "editable" ? ["-e"] : [];
  // pip does not allow `--only-deps` together with `-r` or `--group`.
  return inputs.length === 1 && chosenNames(choice, "dependency_groups").length === 0 ? ["--only-deps"] : [];
}

const command: CommandWriter = (parts) => {
  const { inputs, choice } = parts;
  const extras = chosenNames(choice, "extras");
  const brackets = extras.length > 0 ? `[${extras.join(",")}]` : "";
  const project = (path: string): string[] =>
    choice.includesRequired || extras.length > 0
      ? [...projectFlag(parts), pathWord(posix.dirname(path) + brackets)]
      : [];
  return [
    "pip lock",
    ...inputs.flatMap((path) => (isProject(path) ? project(path) : flagWords("-r", [path]))),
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
  mayUpgrade: true,
  styleOf: () => ({
    ...USUAL_STYLE,
    entryKeys: USUAL_STYLE.entryKeys.filter((key) => key !== "requires-python"),
    fileKeys: BARE_FILE_KEYS,
    layout: "tables",
    takesFiles: "one",
  }),
  habits: USUAL_HABITS,
};
