import { posix } from "node:path";
import { groupBy } from "../collections.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { decode } from "../text/decode.ts";
import { quote } from "../text/phrase.ts";
import { parseToml, type Table } from "../text/toml.ts";
import { EMPTY_CONTENT, type Format, type Lock, type LockContent } from "./model.ts";
import { readPdmLock } from "./pdm-lock.ts";
import { readPoetryLock } from "./poetry-lock.ts";
import { readPylock } from "./pylock.ts";
import { Reading } from "./reading.ts";
import { findNewerSyntax } from "./strictness.ts";
import { readUvLock } from "./uv-lock.ts";

/** Names ignore case, as some file systems do. */
const FORMATS: Record<Format, { readonly name: RegExp; readonly read: (top: Reading) => LockContent }> = {
  pylock: { name: /^pylock(\.[^.]+)?\.toml$/i, read: readPylock },
  "uv.lock": { name: /^uv\.lock$/i, read: readUvLock },
  "poetry.lock": { name: /^poetry\.lock$/i, read: readPoetryLock },
  "pdm.lock": { name: /^pdm\.lock$/i, read: readPdmLock },
};

export function formatOf(path: string): Format | undefined {
  const name = posix.basename(path);
  return (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format].name.test(name));
}

/** A name that looks like a lock's, but that PEP 751 does not allow. */
export function isMisnamedLock(path: string): boolean {
  return /^pylock\..*\.toml$/i.test(posix.basename(path)) && !formatOf(path);
}

/** For a file given by hand under any name. */
function guessFormat(document: Table): Format {
  if ("lock-version" in document || !("package" in document)) return "pylock";
  if ("version" in document) return "uv.lock";
  return "lock_version" in Object(document.metadata) ? "pdm.lock" : "poetry.lock";
}

function parseDocument(text: string): Table {
  if (text.trim() === "") throw new InputError("it is empty");
  try {
    return parseToml(text);
  } catch (error) {
    const isRequirements =
      /^([\w.-]+(\[[\w,.-]*\])?==\d|-e \S|--index-url )/m.test(text) && !/^\[|^lock-version/m.test(text);
    throw isRequirements ? new InputError("it holds requirements.txt text, not TOML", 1) : error;
  }
}

/** Entries and files of one name are compared in pairs. */
function checkCounts(content: LockContent): void {
  for (const [name, entries] of groupBy(content.entries, (entry) => entry.name)) {
    const tooMany = (limit: number, what: string): InputError =>
      new InputError(`it has more than the limit of ${limit} ${what} for ${quote(name)}`);
    if (entries.length > LIMITS.entriesPerName) throw tooMany(LIMITS.entriesPerName, "entries");
    if (entries.flatMap(({ files }) => files).length > LIMITS.filesPerName) throw tooMany(LIMITS.filesPerName, "files");
  }
}

export function unreadableLock(path: string, cause: InputError): Lock {
  const fault = {
    rule: "invalid-lock",
    message: `The lock cannot be read: ${cause.message}.`,
    fix: cause.message.includes("format version")
      ? "Update pylock-audit, or lock again in a format that it reads."
      : "Lock again, and commit the file just as the locker writes it.",
    line: cause.line ?? 1,
  } as const;
  return { ...EMPTY_CONTENT, path, format: formatOf(path) ?? "pylock", text: "", readable: false, faults: [fault] };
}

/** Bad input never throws: it comes back in `faults`. */
export function readLock(path: string, bytes: Uint8Array): Lock {
  try {
    const { text, encoding } = decode(bytes);
    const document = parseDocument(text);
    const format = formatOf(path) ?? guessFormat(document);
    const top = new Reading(document, path);
    const content = FORMATS[format].read(top);
    checkCounts(content);
    if (encoding !== "UTF-8") {
      const fix = "Save it as UTF-8 without a byte-order mark.";
      top.faults.push({
        rule: "spec-deviation",
        message: `The file is ${encoding}, which some installers refuse.`,
        fix,
        line: 1,
      });
    }
    return { ...content, path, format, text, readable: true, faults: [...top.faults, ...findNewerSyntax(text)] };
  } catch (error) {
    if (error instanceof InputError) return unreadableLock(path, error);
    throw error;
  }
}
