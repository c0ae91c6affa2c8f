// Reads a `.pth` file as Python does at start-up: a line either runs as code or adds a place to `sys.path`.
//
// Source: Python 3.13, `addpackage` in `Lib/site.py`.

import { posix } from "node:path";
import { unique } from "../collections.ts";
import { MAX_PATH_LENGTH } from "../repo/snapshot.ts";

/** A line that adds a folder or a zip file to `sys.path`. */
export interface PathLine {
  readonly text: string;
  /** Where it leads, in lower case and relative to `site-packages`. Undefined if that depends on the machine. */
  readonly target: string | undefined;
}

/** Everything that Python's `splitlines` splits at. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: those are the separators
const ANY_LINE_END = /[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/;
/** A name that encodings and file systems read in different ways. It also matches `..` and a drive. */
const ODD_NAME = /[^ -~]|[:~]|[. ]$/;

/** The file's lines in every Python. Older versions split only at `\r` and `\n`, so their lines can be longer. */
function linesOf(text: string): string[] {
  const lines = text.split(ANY_LINE_END);
  const known = new Set(lines);
  return [...lines, ...text.split(/[\r\n]/).filter((line) => !known.has(line))];
}

const isImport = (line: string): boolean => /^import[ \t]/.test(line);

export const importLines = (text: string): string[] => linesOf(text).filter(isImport);

/** The lines of a `.start` file (PEP 829), each of which names a function to call. */
export const entryPointLines = (text: string): string[] => linesOf(text).filter((line) => !/^\s*(#|$)/.test(line));

function targetOf(line: string): string | undefined {
  const path = line.trimEnd().replaceAll("\\", "/");
  const dependsOnMachine =
    path.length > MAX_PATH_LENGTH ||
    path.startsWith("/") ||
    path.split("/").some((name) => name !== "." && ODD_NAME.test(name));
  return dependsOnMachine ? undefined : posix.normalize(path).replace(/\/$/, "").toLowerCase();
}

/** Python takes an indented comment for a path, but it leads nowhere unless it has a separator. */
const isBlankOrComment = (line: string): boolean => /^#|^\s*(#[^/\\]*)?$/.test(line);

export function pathLines(text: string): PathLine[] {
  const lines = unique(linesOf(text)).filter((line) => !isBlankOrComment(line) && !isImport(line));
  return lines.map((line) => ({ text: line, target: targetOf(line) }));
}
