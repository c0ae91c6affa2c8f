// Reads the command that a project has put into a lock's header in place of the locker's own, such as `make lock`.
//
// Source: `CUSTOM_COMPILE_COMMAND` in pip-tools 7.7.0, `OutputWriter.write_header`; `--custom-compile-command` in uv
// 0.12.5, `crates/uv/src/commands/pip/compile.rs`.

import type { Lock } from "../lock/model.ts";

const COMMAND_IN_HEADER = /(?:the following command|To update, run):\n(?:#[ \t]*\n)?#[ \t]+(\S.*)/;
const OWN_COMMAND = /^(uv (.* )?(export|pip compile)|pip-compile)( |$)/;

/** Undefined if the header names no command, or the locker's own. */
export function customCommandIn(lock: Lock | undefined): string | undefined {
  const command = COMMAND_IN_HEADER.exec(lock?.header ?? "")?.[1]?.trim();
  return command === undefined || OWN_COMMAND.test(command) ? undefined : command;
}

const TASK_RUNNER = /^(make|just|task|bazel(isk)? run|tox -e|nox -s|inv|invoke|pip-compile-multi|\.(\/\w[\w.-]*)+)/;
const PLAIN_ARGUMENTS = /^( [\w/:][\w./:-]*)*$/;

/**
 * The custom command, if it only runs a task or a script that the repository defines. Nobody reviews a header, so advice
 * repeats no other.
 */
export function pasteableCommandIn(lock: Lock | undefined): string | undefined {
  const command = customCommandIn(lock) ?? "";
  const runner = TASK_RUNNER.exec(command)?.[0];
  return runner !== undefined && PLAIN_ARGUMENTS.test(command.slice(runner.length)) ? command : undefined;
}
