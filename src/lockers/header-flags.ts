// Decides which flags of a header's command the advice may repeat. Nobody reviews a header, so a flag that could run a
// pull request's code or reach its hosts must not end up in a command that a maintainer pastes.

import { unique } from "../collections.ts";
import { shellWord } from "../recipe/shell.ts";

/** One flag of a header's command, known or not. */
export interface HeaderFlag {
  /** The long name, without dashes. */
  readonly name: string;
  /** The name as the header spells it, such as `-o`. It ends in `=` if the value follows without a space. */
  readonly spelling: string;
  readonly value: string | undefined;
}

/** The flags that one locker's advice repeats. */
export interface FlagRules {
  /** These are always repeated. */
  readonly harmless: readonly string[];
  /** These name a file or folder. A URL or an absolute path is repeated only if the base's header has it too. */
  readonly paths: readonly string[];
  /** These decide which indexes are used. They are repeated only if the base's header has the same. */
  readonly indexes: readonly string[];
}

interface OptionToken {
  readonly name: string;
  readonly rawName: string;
  readonly value: string | undefined;
  readonly inlineValue: boolean | undefined;
}

/** The flag that a token of Node's `parseArgs` stands for. */
export function flagOf({ name, rawName, value, inlineValue }: OptionToken): HeaderFlag {
  return { name, value, spelling: inlineValue && rawName.startsWith("--") ? `${rawName}=` : rawName };
}

export function flagText({ spelling, value }: HeaderFlag): string {
  return value === undefined ? spelling : `${spelling}${spelling.endsWith("=") ? "" : " "}${shellWord(value)}`;
}

export function isRepeated({ name, value = "" }: HeaderFlag, ofBase: readonly HeaderFlag[], rules: FlagRules): boolean {
  // A header masks the password of a URL, so such a URL would not work.
  const isInBase = !value.includes("@") && ofBase.some((old) => old.name === name && old.value === value);
  if (rules.indexes.includes(name)) return isInBase;
  if (rules.paths.includes(name)) return isInBase || !/^([\w+.-]+:|[/\\~$])/.test(value);
  return rules.harmless.includes(name);
}

/** The names of the flags that the advice does not repeat. */
export function leftOut(flags: readonly HeaderFlag[], ofBase: readonly HeaderFlag[], rules: FlagRules): string[] {
  return unique(
    flags.filter((flag) => !isRepeated(flag, ofBase, rules)).map(({ spelling }) => spelling.replace(/=$/, "")),
  );
}
