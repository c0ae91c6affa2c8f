// Splits a requirements file into lines. pip, uv and a reviewer must all see the same lines, so a file in which they
// could differ is rejected as a whole.
//
// Source: pip 26.3.1, `preprocess`, `join_lines` and `_decode_req_file` in `pip/_internal/req/req_file.py`; uv 0.12.5,
// `eat_wrappable_whitespace` and `eat_trailing_line` in `crates/uv-requirements-txt/src/lib.rs`, and
// `read_to_string_transcode` in `crates/uv-fs/src/lib.rs`.

import { InputError } from "../../errors.ts";
import { type Encoding, rejectConflictMarkers } from "../../text/decode.ts";
import { quote } from "../../text/phrase.ts";

export interface Line {
  readonly number: number;
  /** The line with its continuations joined and its comments removed. */
  readonly text: string;
  /** It takes up several rows of the file. */
  readonly isContinued: boolean;
}

/** Characters at which pip starts a new line. uv does so only at a carriage return, and git at none. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const ODD_LINE_END = /[\v\f\r\x1c-\x1e\x85\u2028\u2029]/;
/** Anything but ASCII text, letters and digits. Python, Rust and JavaScript disagree on which of these are spaces. */
const ODD_CHARACTER = /[^\t -~\p{L}\p{M}\p{N}]/u;
/** A row that is empty except for a page break, as some editors insert. */
const PAGE_BREAK = /^\f$/;
const COMMENT = /(^|[ \t])#.*$/s;
const CODING_COMMENT = /^#.*?coding[:=][ \t]*([-\w.]+)/;
const EXTENDS_ASCII = /^(ascii|latin[-_]?1|iso-8859-\d+|cp125\d)$/i;

export const withPipLineEnds = (text: string): string => text.split(ODD_LINE_END).join("\n");

const codePointOf = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;

/** Why pip would decode the file differently because of a `coding` comment in this row, if it would. */
function whyDecodedDifferently(row: string, text: string): string | undefined {
  const name = CODING_COMMENT.exec(row)?.[1];
  if (name === undefined || /^utf[-_]?8$/i.test(name)) return undefined;
  if (EXTENDS_ASCII.test(name) && !/\P{ASCII}/u.test(text)) return undefined;
  return `has a \`coding\` comment, which makes pip read the file as ${quote(name)} although uv reads it as UTF-8`;
}

/** Why pip, uv and a reviewer could read a row differently, as a phrase that follows "line 3". */
function whyMisread(row: string, nextRow: string): string | undefined {
  const lineEnd = PAGE_BREAK.test(row) ? undefined : ODD_LINE_END.exec(row)?.[0];
  if (lineEnd)
    return `has the character ${codePointOf(lineEnd)}, at which pip starts a line that a reviewer does not see`;
  const code = row.replace(PAGE_BREAK, "").replace(COMMENT, "");
  const character = ODD_CHARACTER.exec(code)?.[0];
  if (character) return `has the character ${codePointOf(character)} outside a comment`;
  if (!row.endsWith("\\") || code.trim() === "") return undefined;
  if (code !== row) return "has a comment that ends in a backslash, so pip ignores the next line although uv does not";
  const joinsWords = /[^ \t]\\$/.test(row) && /^[^ \t]/.test(nextRow);
  return joinsWords
    ? "ends in a backslash with no space around it, so pip joins two words although uv does not"
    : undefined;
}

/** The lines of any text. It never fails, so a malformed file is still recognized, and its includes are still found. */
export function roughLines(text: string): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;
  for (const [at, row] of [...text.split("\n"), ""].entries()) {
    const code = row.replace(COMMENT, "");
    const line = {
      number: open?.number ?? at + 1,
      text: (open?.text ?? "") + code.replace(/\\$/, ""),
      isContinued: open !== undefined,
    };
    open = code === row && row.endsWith("\\") ? line : undefined;
    if (!open && line.text.trim() !== "") lines.push({ ...line, text: line.text.trim() });
  }
  return lines;
}

/** The lines that are not empty. Throws if pip, uv and a reviewer could see different ones. */
export function logicalLines(text: string, encoding: Encoding): Line[] {
  if (encoding === "UTF-16 without a byte-order mark")
    throw new InputError({
      code: "ambiguous-text",
      message: `the file is ${encoding}, which pip and uv read as other text; save it as UTF-8`,
    });
  rejectConflictMarkers(text);
  const rows = text.split("\n");
  for (const [at, row] of rows.entries()) {
    const why = whyMisread(row, rows[at + 1] ?? "") ?? (at < 2 ? whyDecodedDifferently(row, text) : undefined);
    if (why) throw new InputError({ code: "ambiguous-text", values: [row], message: `line ${at + 1} ${why}` }, at + 1);
  }
  return roughLines(text);
}
