// Parses the command in pip-compile's header. It is text from the pull request, and is never run.
//
// Source: pip-tools 7.7.0, `OutputWriter.write_header` in `piptools/writer.py`.

import { parseArgs } from "node:util";
import { groupBy } from "../../collections.ts";
import type { Lock } from "../../lock/model.ts";
import { keyList } from "../../lock/reading.ts";
import type { BaseFacts } from "../../recipe/base-facts.ts";
import { type CommandParts, type CommandWriter, outputFlag, pathWord } from "../../recipe/shell.ts";
import { type FlagRules, flagOf, flagText, type HeaderFlag, isRepeated, leftOut } from "../header-flags.ts";
import type { Header } from "../uv/header.ts";

/**
 * Whether pip-compile leaves a package out unless it is given `--allow-unsafe`.
 *
 * Source: pip-tools 7.7.0, `UNSAFE_PACKAGES` in `piptools/utils.py`.
 */
export const isUnsafe = (name: string): boolean => ["setuptools", "pip", "distribute"].includes(name);

/** Whether a file that records no command may leave a package out. A pin on the base shows that `--allow-unsafe` is given. */
export const isOmittedBehindWrapper = (name: string, baseFacts: BaseFacts): boolean =>
  isUnsafe(name) && baseFacts.baseEntriesOf(name).length === 0;

/** Flags that choose what is locked. */
export const SELECTING = keyList(
  "extra all-extras constraint unsafe-package allow-unsafe build-deps-for all-build-deps only-build-deps",
);
const FLAG_RULES: FlagRules = {
  harmless: [
    ...SELECTING,
    ...keyList(`generate-hashes output-file strip-extras no-strip-extras no-emit-index-url no-emit-trusted-host
    no-emit-find-links no-emit-options no-annotate annotation-style pre resolver newline max-rounds no-config`),
  ],
  paths: ["constraint"],
  indexes: keyList("index-url extra-index-url find-links"),
};
const WITH_VALUES =
  keyList(`extra constraint unsafe-package build-deps-for annotation-style output-file index-url extra-index-url find-links
  trusted-host cert client-cert cache-dir pip-args resolver config upgrade-package max-rounds newline`);
const SHORT: Readonly<Record<string, string>> = {
  "output-file": "o",
  constraint: "c",
  "index-url": "i",
  "find-links": "f",
  "upgrade-package": "P",
};

export interface PipCompileHeader extends Header {
  readonly python: string | undefined;
}

/**
 * Whether the flag was not given at all. With click 8.3, pip-tools 7.5.0 writes `--index-url=None` and the like
 * (jazzband/pip-tools#2238). pip-compile has no `--no-index`, but some releases write that too.
 */
const isPlaceholder = ({ name, value }: HeaderFlag): boolean => value === "None" || name === "no-index";

export function parsePipCompileHeader(comments: string): PipCompileHeader {
  const python = /pip-compile with Python (3\.\d+)/i.exec(comments)?.[1];
  const args = /^#[ \t]+pip-compile(?![\w-])(.*)$/m.exec(comments)?.[1]?.match(/(?:'[^']*'|\S)+/g) ?? [];
  const known = Object.fromEntries(
    WITH_VALUES.map((name) => [name, { type: "string" as const, ...(SHORT[name] && { short: SHORT[name] }) }]),
  );
  const { tokens } = parseArgs({
    args: args.map((word) => word.replaceAll("'", "")),
    options: known,
    strict: false,
    tokens: true,
  });
  const flags = tokens
    .filter((token) => token.kind === "option")
    .map(flagOf)
    .filter((flag) => !isPlaceholder(flag));
  return {
    command: "pip compile",
    python,
    flags,
    flagsBeforeInputs: flags.length,
    positionals: tokens.flatMap((token) => (token.kind === "positional" ? token.value : [])),
    options: new Map(
      [...groupBy(flags, ({ name }) => name)].map(([name, given]) => [
        name,
        given.flatMap(({ value }) => (name === "extra" ? value?.split(",") : value) ?? []),
      ]),
    ),
  };
}

const flagsOf = (lock: Lock | undefined): readonly HeaderFlag[] => parsePipCompileHeader(lock?.header ?? "").flags;

export const flagsLeftOutByPipCompile = (lock: Lock, base: Lock | undefined): string[] =>
  leftOut(flagsOf(lock), flagsOf(base), FLAG_RULES);

/** Whether to name the output. pip-compile writes the flag into the header, so it is left out where that has none. */
function needsOutputFlag({ lock, lockPath, inputs: [input = "", second] }: CommandParts): boolean {
  const isDefault = second === undefined && lockPath === input.replace(/\.in$/, ".txt");
  return !isDefault || flagsOf(lock).some(({ name }) => name === "output-file");
}

export const pipCompileCommand: CommandWriter = (parts) => {
  const ofBase = flagsOf(parts.base);
  const flags = flagsOf(parts.lock).filter(
    (flag) => !["generate-hashes", "output-file"].includes(flag.name) && isRepeated(flag, ofBase, FLAG_RULES),
  );
  const output = needsOutputFlag(parts) ? [outputFlag(parts)] : [];
  return ["pip-compile --generate-hashes", ...flags.map(flagText), ...output, ...parts.inputs.map(pathWord)];
};
