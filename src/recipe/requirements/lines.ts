// Splits a requirements file into lines, and reports what pip and uv would split differently.
//
// Source: pip 26.3.1, `preprocess` and `join_lines` in `pip/_internal/req/req_file.py`; uv 0.12.5,
// `eat_wrappable_whitespace` and `eat_trailing_line` in `crates/uv-requirements-txt/src/lib.rs`.

export interface Line {
  readonly number: number;
  /** The line with its continuations joined and its comments removed. */
  readonly text: string;
}

/** Characters at which pip starts a new line. uv does so only at a carriage return. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const ODD_LINE_END = /[\v\f\r\x1c-\x1e\x85\u2028\u2029]/;
/**
 * A comment that makes pip decode the whole file in another encoding.
 *
 * Source: pip 26.3.1, `_decode_req_file` in `pip/_internal/req/req_file.py`.
 */
const OTHER_ENCODING = /^#.*?coding[:=]\s*(?!(utf[-_]?8|ascii)\b)[-\w.]+/i;
const COMMENT = /(^|\s)#.*$/s;

export const withPipLineEnds = (text: string): string => text.split(ODD_LINE_END).join("\n");

function whyMisread(row: string, number: number): string | undefined {
  if (ODD_LINE_END.test(row))
    return "The line has a control character or Unicode separator that pip treats as a line break, but uv may not.";
  if (number <= 2 && OTHER_ENCODING.test(row))
    return "The `coding` comment makes pip read the file in an encoding other than UTF-8.";
  const code = row.replace(COMMENT, "");
  if (row.endsWith("\\") && code !== row && code.trim() !== "")
    return "The comment ends in a backslash, so pip treats the next line as part of the comment, but uv does not.";
  return /\S\\$/.test(code)
    ? "The line ends in a backslash with no space before it, so pip joins two words into one, but uv does not."
    : undefined;
}

export function logicalLines(text: string, refuse: (number: number, row: string, why: string) => void): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;
  for (const [at, row] of [...text.split("\n"), ""].entries()) {
    const why = whyMisread(row, at + 1);
    if (why) refuse(at + 1, row, why);
    const code = row.replace(COMMENT, "");
    const line = { number: open?.number ?? at + 1, text: (open?.text ?? "") + code.replace(/\\$/, "") };
    open = code === row && row.endsWith("\\") ? line : undefined;
    if (!open && line.text.trim() !== "") lines.push({ ...line, text: line.text.trim() });
  }
  return lines;
}
