// Tells a hashed requirements file from other text, under any name.

import { roughLines, withPipLineEnds } from "../../recipe/requirements/lines.ts";
import type { UnknownFile } from "../locker.ts";

/** The endings that requirements files usually have. */
export const USUAL_ENDING = /\.(txt|lock|pip)$/i;
/** A word that suggests requirements, in the file's name or in that of one of the two folders above it. */
export const SUGGESTIVE_NAME =
  /(req(uirement)?s|constraint|dependencies|(?<![a-z])(deps|lock|pins))[^/]*(\/[^/]+){0,2}$/i;

const HAS_HASH = /\s--hash[=\s]+\w+:/;
const HASHED_PIN = /^[\w.-]+\s*(\[[\w, .-]*\])?\s*(==|@)[^#]*\s--hash[=\s]/;
/** An option, a path, a URL or a requirement. pip refuses a file that has any other line, such as prose or code. */
const INSTALLER_LINE = /^([-./]|\S+$|[\w.-]+\s*[[<>=!~@;(]|\S+\s+(--|;))/;

/** A file with a merge conflict is still a lock. */
const CONFLICT_MARKER = /^([<|>])\1{6} /;

/** Whether the file's name says that it holds requirements. The `lock` in `yarn.lock` does not. */
export function hasRequirementsName(path: string): boolean {
  return USUAL_ENDING.test(path) && SUGGESTIVE_NAME.test(path.replace(USUAL_ENDING, ""));
}

/**
 * Whether the text has pins with `--hash`. Unless the name says what the file is, the installer must be able to read
 * every line: a pin among prose is more likely an example in a manual.
 */
function hasHashedPins(text: string, isExpected: boolean): boolean {
  const lines = roughLines(text)
    .map((line) => line.text)
    .filter((line) => !CONFLICT_MARKER.test(line));
  if (isExpected) return lines.some((line) => HAS_HASH.test(line));
  return lines.some((line) => HASHED_PIN.test(line)) && lines.every((line) => INSTALLER_LINE.test(line));
}

export function isHashedRequirements({ path, text, isNamed }: Omit<UnknownFile, "snapshot">): boolean {
  if (!text.includes("--hash")) return false;
  const isExpected = isNamed || hasRequirementsName(path);
  return [text, withPipLineEnds(text)].some((reading) => hasHashedPins(reading, isExpected));
}
