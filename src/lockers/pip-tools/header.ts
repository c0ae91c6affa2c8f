// Parses the command in pip-compile's header. It is text from the pull request, and is never run.
//
// Source: pip-tools 7.7.0, `OutputWriter.write_header` in `piptools/writer.py`.

import { parseArgs } from "node:util";
import { groupBy } from "../../collections.ts";
import { keyList } from "../../lock/reading.ts";
import type { BaseFacts } from "../../recipe/base-facts.ts";
import { type CommandWriter, outputFlag, shellWord } from "../../recipe/shell.ts";
import { type Header, spellFlags } from "../uv/header.ts";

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
/** Flags that a suggested command repeats. The others could reach the pull request's hosts or run its code. */
const REPEATED = [
  ...SELECTING,
  ...keyList("strip-extras no-strip-extras no-emit-index-url no-emit-trusted-host no-annotate annotation-style pre"),
];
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

/** With click 8.3, pip-tools 7.5.0 writes `--index-url=None` for a flag that was not given (jazzband/pip-tools#2238). */
const isPlaceholder = ({ name, value }: { name: string; value: string | undefined }): boolean =>
  name === "index-url" && value === "None";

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
  const flags = groupBy(
    tokens.filter((token) => token.kind === "option").filter((token) => !isPlaceholder(token)),
    ({ name }) => name,
  );
  return {
    command: "pip compile",
    python,
    positionals: tokens.flatMap((token) => (token.kind === "positional" ? token.value : [])),
    options: new Map(
      [...flags].map(([name, given]) => [
        name,
        given.flatMap(({ value }) => (name === "extra" ? value?.split(",") : value) ?? []),
      ]),
    ),
  };
}

/**
 * Builds the command that regenerates the file. Without `--no-reuse-hashes`, pip-compile keeps the existing hashes.
 *
 * Source: pip-tools 7.7.0, `LocalRequirementsRepository` in `piptools/repositories/local.py`.
 */
export function pipCompileCommand(header: Header): CommandWriter {
  return (parts) => [
    "pip-compile --generate-hashes --no-reuse-hashes",
    ...spellFlags(header, REPEATED),
    outputFlag(parts),
    ...parts.inputs.map(shellWord),
  ];
}
