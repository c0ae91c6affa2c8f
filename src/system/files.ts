import { readFileSync, statSync } from "node:fs";
import { messageOf, UsageError } from "../errors.ts";
import { LIMITS, mebibytes } from "../limits.ts";
import { quote } from "../text/phrase.ts";

/** Reads a file that the user named, or throws a UsageError that starts with `what`, such as "The policy". */
export function readNamedFile(path: string, what: string): Uint8Array {
  try {
    if (statSync(path).size > LIMITS.fileBytes)
      throw new Error(`the file is larger than the limit of ${mebibytes(LIMITS.fileBytes)}`);
    return readFileSync(path);
  } catch (error) {
    throw new UsageError(
      `${what} ${quote(path)} cannot be read: ${messageOf(error).replace(/^\w+: |, \w+( '.*')?$/g, "")}`,
    );
  }
}
