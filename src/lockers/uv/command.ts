// The commands with which uv writes a pylock file.

import { type Lock, memberOf } from "../../lock/model.ts";
import { platformFlag } from "../../packaging/platform.ts";
import { type CommandWriter, chosenNames, flagWords, outputFlag, shellWord } from "../../recipe/shell.ts";
import { type Header, safeCommand } from "./header.ts";
import { UV_LOCK } from "./lock-file.ts";

/**
 * Whether a lock without a header came from `uv export`. `uv pip compile` does not record each package's index.
 *
 * Source: uv 0.12.5, `PylockToml::from_lock` and `PylockToml::from_resolution` in
 * `crates/uv-resolver/src/lock/export/pylock_toml.rs`.
 */
export const looksExported = (lock: Lock): boolean =>
  lock.createdBy === UV_LOCK.name || lock.entries.some(({ index }) => index);

export const compileCommand: CommandWriter = (parts) => {
  const { inputs, choice } = parts;
  const { universal, python, platform } = choice.target;
  return [
    "uv pip compile",
    ...inputs.filter((path) => choice.includesRequired || !path.endsWith(".toml")).map(shellWord),
    ...flagWords("--extra", chosenNames(choice, "extras")),
    ...flagWords("--group", chosenNames(choice, "dependency_groups")),
    ...(universal ? ["--universal"] : []),
    ...(parts.lockPath.endsWith(".toml") ? [] : ["--generate-hashes"]),
    ...flagWords("--python-version", python ? [python] : []),
    ...flagWords("--python-platform", platform ? [platformFlag(platform)] : []),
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
    outputFlag(parts),
  ];
};

export function pylockCommandFor(header: Header | undefined): CommandWriter {
  return (parts) => {
    if (header) return [safeCommand(header, parts.lockPath)];
    return looksExported(parts.lock) && parts.inputs.join() === "pyproject.toml"
      ? exportCommand(parts)
      : compileCommand(parts);
  };
}
