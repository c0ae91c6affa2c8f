// Finds what our TOML parser accepts and Python's does not.

import { lineAt } from "../text/decode.ts";
import type { ReadProblem } from "./model.ts";

/** Strings and comments, or one of the tokens that TOML 1.0 restricts. Only run on text that has parsed. */
const TOKEN =
  /"""(?:[^\\]|\\[\s\S])*?"{3,5}|'''[\s\S]*?'{3,5}|"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|#.*|(?:\d{4}-\d\d-\d\d[Tt ]?)?\d\d:\d\d[\d:.]*(?:[+-]\d\d:\d\d)?|(?<![\w.-])\d{4}-\d\d-\d\d(?![\w-]|\s*[=.])|,[ \t]*\}|[{}[\]\n]/g;

function isImpossibleDate(token: string): boolean {
  const date = /^\d{4}-\d\d-\d\d/.exec(token)?.[0];
  return date !== undefined && new Date(`${date}T00:00:00Z`).toJSON()?.slice(0, 10) !== date;
}

/**
 * Reports TOML 1.1 syntax and impossible dates such as February 30. smol-toml accepts them; Python's tomllib, and so
 * pip, does not.
 *
 * Source for pip's use of tomllib: pip 26.3.1, `select_from_pylock_path_or_url` in `pip/_internal/utils/pylock.py`.
 */
export function findNewerSyntax(text: string): ReadProblem[] {
  const open: string[] = [];
  const problems = new Map<string, ReadProblem>();
  const note = (offset: number, rule: ReadProblem["rule"], message: string): void => {
    if (!problems.has(rule)) problems.set(rule, { rule, message, line: lineAt(text, offset) });
  };
  const newer = (offset: number, feature: string): void =>
    note(offset, "spec-deviation", `The file uses TOML 1.1 (${feature}), which pip rejects.`);
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "{" || token === "[") open.push(token);
    else if (token === "}" || token === "]") open.pop();
    else if (token === "\n") {
      if (open.at(-1) === "{") newer(index, "an inline table over several lines");
    } else if (token.startsWith(",")) {
      open.pop();
      newer(index, "a trailing comma in an inline table");
    } else if (token.startsWith('"')) {
      if (token.includes("\\") && /\\[xe]/.test(token.replaceAll("\\\\", "")))
        newer(index, "a `\\x` or `\\e` escape sequence");
    } else if (/^\d/.test(token)) {
      if (isImpossibleDate(token))
        note(index, "invalid-lock", `No installer can read the file: the date ${token.slice(0, 10)} does not exist.`);
      if (/(^|[Tt ])\d\d:\d\d([+-]|$)/.test(token)) newer(index, "a time without seconds");
    }
  }
  return [...problems.values()];
}
