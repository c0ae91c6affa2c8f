// Parses the command in the header that `uv export` and `uv pip compile` write.
//
// Source: uv 0.12.5, `cmd` in `crates/uv/src/commands/project/export.rs` and `crates/uv/src/commands/pip/compile.rs`.
// The flags are declared by `ExportArgs` and `PipCompileArgs` in `crates/uv-cli/src/lib.rs`.

import { parseArgs } from "node:util";
import { unique } from "../../collections.ts";
import { keyList } from "../../lock/reading.ts";
import { shellWord } from "../../recipe/shell.ts";
import { type FlagRules, flagOf, type HeaderFlag } from "../header-flags.ts";

/** The uv command that a lock's first comment records. It is text from the pull request, and is never run. */
export interface Header {
  readonly command: "export" | "pip compile";
  readonly positionals: readonly string[];
  /** Known flags only, under their long names. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  /** Every flag, in the header's order. */
  readonly flags: readonly HeaderFlag[];
  /** How many of `flags` come before the first input. */
  readonly flagsBeforeInputs: number;
}

/** Flags that choose what is locked. A change to one is a change of recipe. */
const SELECTING_VALUES =
  keyList(`extra no-extra group no-group only-group package prune script constraints overrides excludes
  python-version python-platform no-emit-package only-emit-package no-sources-package project directory`);
const SELECTING_SWITCHES =
  keyList(`all-extras all-groups all-packages no-dev only-dev no-default-groups universal no-deps no-sources
  no-emit-project no-emit-workspace no-emit-local only-emit-project only-emit-workspace only-emit-local no-config`);
const INDEX_VALUES = keyList("index default-index index-url extra-index-url find-links");
/** Flags that steer which allowed version is picked. The pins settle that, so they are only repeated in advice. */
const STEERING_VALUES =
  keyList(`resolution prerelease prerelease-package fork-strategy exclude-newer exclude-newer-package only-binary
  no-build-package`);
/** Flags that say how the file is written, which advice repeats too. */
const WRITING_VALUES = keyList("output-file format annotation-style no-editable-package");
/** Other flags without a value that advice repeats. */
const HARMLESS_SWITCHES =
  keyList(`generate-hashes hashes no-annotate annotate strip-extras no-strip-extras strip-markers no-strip-markers
  no-editable editable emit-index-url emit-find-links emit-build-options emit-marker-expression emit-index-annotation
  no-emit-index-url no-emit-find-links no-build pre dev frozen locked no-cache native-tls system-certs preview`);
/**
 * Other flags that take a value, listed so that the value is not mistaken for an input file. `--no-binary` is among
 * them, because it makes uv run each package's build.
 */
const OTHER_VALUES =
  keyList(`index-strategy torch-backend no-binary no-binary-package python build-constraints custom-compile-command keyring-provider upgrade-package upgrade-group config-setting
  config-settings config-settings-package cert no-build-isolation-package link-mode cache-dir refresh-package color
  allow-insecure-host trusted-host config-file preview-features resolver`);

export const UV_FLAG_RULES: FlagRules = {
  harmless: [...SELECTING_VALUES, ...SELECTING_SWITCHES, ...STEERING_VALUES, ...WRITING_VALUES, ...HARMLESS_SWITCHES],
  paths: keyList("constraints overrides excludes script project directory"),
  indexes: [...INDEX_VALUES, "index-strategy", "torch-backend"],
};

const ALIASES = new Map([
  ["constraint", "constraints"],
  ["override", "overrides"],
  ["exclude", "excludes"],
  ["unsafe-package", "no-emit-package"],
  ["build-constraint", "build-constraints"],
  ...keyList("project workspace local package").map((what): [string, string] => [
    `no-install-${what}`,
    `no-emit-${what}`,
  ]),
]);
const SHORT = new Map(
  Object.entries({
    "output-file": "o",
    constraints: "c",
    python: "p",
    "index-url": "i",
    "find-links": "f",
    "upgrade-package": "P",
    "build-constraints": "b",
    "config-setting": "C",
  }),
);

const VALUES = [...SELECTING_VALUES, ...INDEX_VALUES, ...STEERING_VALUES, ...WRITING_VALUES, ...OTHER_VALUES];
const PARSER_OPTIONS = Object.fromEntries(
  [...VALUES, ...[...ALIASES].filter(([, name]) => VALUES.includes(name)).map(([alias]) => alias)].map((name) => [
    name,
    { type: "string" as const, ...(SHORT.has(name) && { short: SHORT.get(name) }) },
  ]),
);

function knownOptions(flags: readonly HeaderFlag[]): Header["options"] {
  const options = new Map<string, string[]>();
  for (const { name, value } of flags) {
    if (![...VALUES, ...UV_FLAG_RULES.harmless].includes(name)) continue;
    const values = value === undefined ? [] : /extra$|group$|package$/.test(name) ? value.split(",") : [value];
    options.set(name, [...(options.get(name) ?? []), ...values]);
  }
  return options;
}

export function parseHeader(comments: string): Header | undefined {
  const [, before = "", command, after = ""] = /^#[ \t]+uv (.*?)\b(export|pip compile)\b(.*)$/m.exec(comments) ?? [];
  if (command !== "export" && command !== "pip compile") return undefined;
  const { tokens } = parseArgs({
    args: keyList(`${before} ${after}`).filter(Boolean),
    options: PARSER_OPTIONS,
    strict: false,
    tokens: true,
  });
  const flags = tokens
    .filter((token) => token.kind === "option")
    .map((token) => flagOf({ ...token, name: ALIASES.get(token.name) ?? token.name }));
  const positionals = tokens.flatMap((token) => (token.kind === "positional" ? token.value : []));
  const flagsBeforeInputs = Math.max(
    0,
    tokens.findIndex(({ kind }) => kind !== "option"),
  );
  return { command, positionals, options: knownOptions(flags), flags, flagsBeforeInputs };
}

/** The header's flags that are among `names`, quoted for a shell. */
export function spellFlags(header: Header, names: readonly string[]): string[] {
  return [...header.options]
    .filter(([name]) => names.includes(name))
    .flatMap(([name, values]) =>
      values.length === 0 ? `--${name}` : values.map((value) => `--${name} ${shellWord(value)}`),
    );
}

/** The flags that choose what is locked. `--python 3.12` sets the target just as `--python-version 3.12` does. */
export function selectingFlags(header: Header): string[] {
  const python = header.command === "pip compile" ? headerPython(header) : undefined;
  return unique([
    `uv ${header.command}`,
    ...spellFlags(header, [...SELECTING_VALUES, ...SELECTING_SWITCHES]),
    ...(python ? [`--python-version ${python}`] : []),
  ]);
}

export function headerIndexes(header: Header): { url: string; flat: boolean }[] {
  return INDEX_VALUES.flatMap((name) =>
    (header.options.get(name) ?? []).map((value) => ({
      url: value.replace(/^[\w-]+=/, ""),
      flat: name === "find-links",
    })),
  );
}

/** The Python version that the command names. `--python` may hold a path instead, which is ignored. */
export function headerPython({ options }: Header): string | undefined {
  const named = [...(options.get("python-version") ?? []), ...(options.get("python") ?? [])];
  return named.map((text) => /^(?:c?python)?(3\.\d+(?:\.\d+)?)$/.exec(text)?.[1]).find(Boolean);
}
