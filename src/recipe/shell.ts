// Builds the commands that advice prints, so that they are safe to paste into a shell.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import type { Entry, Lock } from "../lock/model.ts";
import type { Selector } from "../packaging/marker-conditions.ts";
import type { Choice, Request } from "./model.ts";

/** Quotes text as one shell word. Single quotes, backticks and backslashes are dropped rather than escaped. */
export function shellWord(text: string): string {
  return /^[\w./:@+,=][\w./:@+,=-]*$/.test(text) ? text : `'${text.replace(/['`\\]/g, "")}'`;
}

/** Quotes a path as one shell word that no program takes for a flag. */
export const pathWord = (path: string): string => shellWord(path.replace(/^-/, "./-"));

export const flagWords = (flag: string, values: readonly string[]): string[] =>
  values.map((value) => `${flag} ${shellWord(value)}`);

/** The chosen extras or groups. A workspace member's part goes by its own name. */
export function chosenNames({ selectors }: Pick<Choice, "selectors">, kind: Selector["kind"]): string[] {
  const names = selectors.filter((selector) => selector.kind === kind).map(({ name }) => name.replace(/^.*:/, ""));
  return unique(names).filter(Boolean);
}

/** What a command that writes a lock is made from. Paths are relative to the folder that it runs in. */
export interface CommandParts {
  readonly lock: Lock;
  /** The lock as the base branch has it. In a full audit, a lock is its own base. */
  readonly base: Lock | undefined;
  /** The entry that the base, or else the lock, has for the project itself. */
  readonly projectEntry: Entry | undefined;
  readonly lockPath: string;
  readonly inputs: readonly string[];
  readonly choice: Choice;
}

export type CommandWriter = (parts: CommandParts) => string[];

export const outputFlag = ({ lockPath }: CommandParts): string => `-o ${shellWord(lockPath)}`;

const NOTHING_CHOSEN: Choice = { selectors: [], includesRequired: true, target: {} };

/** The command that regenerates the lock, to be run from the repository's root. */
export function commandLine(
  write: CommandWriter,
  locks: Pick<CommandParts, "lock" | "base" | "projectEntry">,
  { workingFolder, startFolder = workingFolder, inputs }: Request,
  choice = NOTHING_CHOSEN,
): string {
  const relative = (path: string): string => posix.relative(`/${workingFolder}`, `/${path}`);
  const move = startFolder === "." ? [] : ["cd", pathWord(startFolder), "&&"];
  const parts = { ...locks, lockPath: relative(locks.lock.path), inputs: inputs.map(relative), choice };
  return [...move, ...write(parts)].join(" ");
}
