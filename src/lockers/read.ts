// Turns a lock's bytes into the model, through the reader of its format.

import { groupBy } from "../collections.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { EMPTY_CONTENT, type Lock, type LockContent } from "../lock/model.ts";
import { Reading } from "../lock/reading.ts";
import { findNewerSyntax } from "../lock/toml-version.ts";
import type { ProblemCode } from "../problem-codes.ts";
import { type Decoded, decode } from "../text/decode.ts";
import { quote } from "../text/phrase.ts";
import { parseToml, type Table } from "../text/toml.ts";
import { FORMATS, lockerOf } from "./all.ts";
import type { LockFormat } from "./locker.ts";
import { formatByName } from "./names.ts";
import { PYLOCK } from "./pylock/lock-file.ts";

function parseDocument(text: string): Table {
  if (text.trim() === "") throw new InputError("the file is empty");
  try {
    return parseToml(text);
  } catch (error) {
    const isRequirements =
      /^([\w.-]+(\[[\w,.-]*\])?==\d|-e \S|--index-url )/m.test(text) && !/^\[|^lock-version/m.test(text);
    throw isRequirements ? new InputError("the file is in requirements.txt format, not TOML", 1) : error;
  }
}

/** Throws if one package has too many entries or files. They are compared in pairs, which takes quadratic time. */
function checkCounts(content: LockContent): void {
  for (const [name, entries] of groupBy(content.entries, (entry) => entry.name)) {
    const tooMany = (limit: number, what: string): InputError =>
      new InputError(`the file has more than the limit of ${limit} ${what} for ${quote(name)}`);
    if (entries.length > LIMITS.entriesPerName) throw tooMany(LIMITS.entriesPerName, "entries");
    if (entries.flatMap(({ files }) => files).length > LIMITS.filesPerName) throw tooMany(LIMITS.filesPerName, "files");
  }
}

export function blankLock(path: string, format: LockFormat = PYLOCK): Lock {
  return {
    ...EMPTY_CONTENT,
    path,
    format: format.name,
    text: "",
    header: "",
    readable: true,
    problems: [],
  };
}

const FIXES: Partial<Record<ProblemCode, string>> = {
  "unknown-format-version": "Update pylock-audit, or regenerate the lock in a format version that pylock-audit reads.",
  "rewritten-at-checkout": "Turn that attribute off for the lock, with a line such as `uv.lock -filter -ident`.",
};

export function unreadableLock(path: string, format: LockFormat | undefined, cause: InputError): Lock {
  const problem = {
    rule: "invalid-lock",
    message: `The lock cannot be read: ${cause.message}.`,
    fix: FIXES[cause.gap.code],
    line: cause.line ?? 1,
  } as const;
  return { ...blankLock(path, format), readable: false, problems: [problem] };
}

const MAX_HEADER_LENGTH = 65_536;

const leadingComments = (text: string): string => text.slice(0, MAX_HEADER_LENGTH).split(/^[^#\n]/m, 1)[0] ?? "";

/** Runs the format's reader. If the format is not known, the content decides. */
function readShared(
  path: string,
  file: Decoded,
  known: LockFormat | undefined,
): { format: LockFormat; top: Reading; shared: LockContent } {
  const { text } = file;
  const possible = known ? [known] : FORMATS;
  const ofText = possible.filter((each) => "readText" in each).find((each) => known || each.resembles(text, path));
  if (ofText) {
    const top = new Reading({}, path);
    return { format: ofText, top, shared: ofText.readText(file, top) };
  }
  const document = parseDocument(text);
  const format = possible.filter((each) => "read" in each).find((each) => known || each.resembles(document)) ?? PYLOCK;
  const top = new Reading(document, path);
  return { format, top, shared: format.read(top) };
}

/** Reads a lock of any format. Bad input never throws: it is returned in `problems`. */
export function readLock(path: string, bytes: Uint8Array, known = formatByName(path)): Lock {
  try {
    const { text, encoding } = decode(bytes);
    const { format, top, shared } = readShared(path, { text, encoding }, known);
    const isToml = "read" in format;
    const content = lockerOf({ format: format.name, createdBy: shared.createdBy }).refine?.(shared) ?? shared;
    checkCounts(content);
    if (encoding !== "UTF-8" && isToml) {
      top.problems.push({
        rule: "spec-deviation",
        message: `The file is encoded as ${encoding}, which some installers reject.`,
        fix: "Save the file as UTF-8 without a byte-order mark.",
        line: 1,
      });
    }
    return {
      ...content,
      path,
      format: format.name,
      text,
      header: leadingComments(text),
      readable: true,
      problems: [...top.problems, ...(isToml ? findNewerSyntax(text) : [])],
    };
  } catch (error) {
    if (error instanceof InputError) return unreadableLock(path, known, error);
    throw error;
  }
}
