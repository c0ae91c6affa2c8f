import { ANY_INPUTS, recipesBy } from "../inputs.ts";
import type { Locker } from "../locker.ts";
import { USUAL_HABITS } from "../usual-habits.ts";
import { compileCommand } from "../uv/command.ts";
import { PYLOCK } from "./lock-file.ts";
import { USUAL_STYLE } from "./style.ts";
/** A pylock file from a tool without a module of its own. uv can write one like it. */
export const unknownTool: Locker = {
  format: PYLOCK,
  wrote: () => true,
  findRecipes: recipesBy({ ...ANY_INPUTS, target: {}, command: compileCommand }),
  styleOf: () => USUAL_STYLE,
  habits: USUAL_HABITS,
};
