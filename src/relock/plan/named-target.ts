// Reads the Python and the system that a lock's path suggests, as in `pylock.py310.toml` or `requirements_linux.txt`.
// A name is only evidence: it decides between targets that fit the lock's packages equally well.

import { posix } from "node:path";
import type { Lock } from "../../lock/model.ts";
import { parsePlatform } from "../../packaging/platform.ts";
import { minorOf, type Scope } from "../packages/scope.ts";

/** `py310`, `cp310`, `python3.10` or `py3-10`; without such a prefix, only `3.10` or `3_10`. */
const PYTHON = /(?<![a-z\d])(?:(?:py|python|cp)-?3[._-]?|(?<!\d[._-])3[._])(8|9|1\d)(?!\d)/i;
const SYSTEM = /(?<![a-z])(linux|darwin|macos|windows|win32)(?![a-z])/i;

/** The match in the file's name, or else in that of its folder. */
function matchIn({ path }: Lock, pattern: RegExp): string | undefined {
  return (pattern.exec(posix.basename(path)) ?? pattern.exec(posix.basename(posix.dirname(path))))?.[1];
}

/** The minor version of Python that the lock's path names, such as `3.10`. */
export function pythonInName(lock: Lock): string | undefined {
  const minor = matchIn(lock, PYTHON);
  return minor && `3.${minor}`;
}

/** How many parts of the lock's name the scope contradicts. A universal lock may be named after its oldest Python. */
export function conflictsWithName(scope: Scope, lock: Lock): number {
  const python = pythonInName(lock);
  const system = parsePlatform(matchIn(lock, SYSTEM)?.toLowerCase() ?? "")?.system;
  const isOtherPython = python !== undefined && scope.kind === "machine" && minorOf(scope.python) !== python;
  const isOtherSystem = system !== undefined && (scope.kind === "universal" || scope.platform.system !== system);
  return Number(isOtherPython) + Number(isOtherSystem);
}
