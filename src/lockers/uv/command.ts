// The commands with which uv writes a pylock file or hashed requirements.

import { type Lock, memberOf } from "../../lock/model.ts";
import { platformFlag } from "../../packaging/platform.ts";
import {
  type CommandParts,
  type CommandWriter,
  chosenNames,
  flagWords,
  outputFlag,
  pathWord,
} from "../../recipe/shell.ts";
import { flagText, type HeaderFlag, isRepeated, leftOut } from "../header-flags.ts";
import { type Header, parseHeader, UV_FLAG_RULES } from "./header.ts";
import { UV_LOCK } from "./lock-file.ts";

/**
 * Whether a lock without a header came from `uv export`. `uv pip compile` does not record each package's index.
 *
 * Source: uv 0.12.5, `PylockToml::from_lock` and `PylockToml::from_resolution` in
 * `crates/uv-resolver/src/lock/export/pylock_toml.rs`.
 */
export const looksExported = (lock: Lock): boolean =>
  lock.createdBy === UV_LOCK.name || lock.entries.some(({ index }) => index);

/** The flags that keep a lock without a header, or without `# via` comments, that way. */
function commentFlags({ lock, base = lock, lockPath }: CommandParts): string[] {
  const lacksComments = !lockPath.endsWith(".toml") && !base.text.includes("# via");
  return [...(base.header === "" ? ["--no-header"] : []), ...(lacksComments ? ["--no-annotate"] : [])];
}

export const compileCommand: CommandWriter = (parts) => {
  const { inputs, choice } = parts;
  const { universal, python, platform } = choice.target;
  return [
    "uv pip compile",
    ...inputs.filter((path) => choice.includesRequired || !path.endsWith(".toml")).map(pathWord),
    ...flagWords("--extra", chosenNames(choice, "extras")),
    ...flagWords("--group", chosenNames(choice, "dependency_groups")),
    ...(universal ? ["--universal"] : []),
    ...(parts.lockPath.endsWith(".toml") ? [] : ["--generate-hashes"]),
    ...flagWords("--python-version", python ? [python] : []),
    ...flagWords("--python-platform", platform ? [platformFlag(platform)] : []),
    ...commentFlags(parts),
    outputFlag(parts),
  ];
};

const exportCommand: CommandWriter = (parts) => {
  const { choice } = parts;
  const hasMembers = choice.selectors.some((selector) => memberOf(selector).member !== undefined);
  return [
    "uv export",
    ...(hasMembers ? ["--all-packages"] : []),
    "--no-default-groups",
    ...flagWords("--extra", chosenNames(choice, "extras")),
    ...flagWords(
      choice.includesRequired || hasMembers ? "--group" : "--only-group",
      chosenNames(choice, "dependency_groups"),
    ),
    ...(parts.projectEntry || hasMembers ? [] : ["--no-emit-project"]),
    ...commentFlags(parts),
    outputFlag(parts),
  ];
};

const flagsOf = (lock: Lock | undefined): readonly HeaderFlag[] => parseHeader(lock?.header ?? "")?.flags ?? [];

/** Whether the flag is `--python` with a version. With a path instead, it would run that program. */
const namesPythonVersion = ({ name, value }: HeaderFlag): boolean =>
  name === "python" && /^(c?python)?3\.\d+(\.\d+)?$/.test(value ?? "");

export function flagsLeftOutByUv(lock: Lock, base: Lock | undefined): string[] {
  const flags = flagsOf(lock).filter((flag) => !namesPythonVersion(flag));
  return leftOut(flags, flagsOf(base), UV_FLAG_RULES);
}

/**
 * The header's command with the flags that are safe to repeat, in their order, so that uv writes the same header again.
 * The files are those that the audit found: the header may name standard input, or a path on its author's machine.
 */
function headerCommand(header: Header, parts: CommandParts): string[] {
  const ofBase = flagsOf(parts.base);
  const wordsOf = (flags: readonly HeaderFlag[]): string[] =>
    flags
      .filter((flag) => namesPythonVersion(flag) || isRepeated(flag, ofBase, UV_FLAG_RULES))
      .map((flag) => flagText(flag.name === "output-file" ? { ...flag, value: parts.lockPath } : flag));
  return [
    `uv ${header.command}`,
    ...wordsOf(header.flags.slice(0, header.flagsBeforeInputs)),
    ...(header.positionals.length > 0 && header.command === "pip compile" ? parts.inputs.map(pathWord) : []),
    ...wordsOf(header.flags.slice(header.flagsBeforeInputs)),
    ...(header.options.has("output-file") ? [] : [outputFlag(parts)]),
  ];
}

export function commandFor(header: Header | undefined): CommandWriter {
  return (parts) => {
    if (header) return headerCommand(header, parts);
    return looksExported(parts.lock) && parts.inputs.join() === "pyproject.toml"
      ? exportCommand(parts)
      : compileCommand(parts);
  };
}
