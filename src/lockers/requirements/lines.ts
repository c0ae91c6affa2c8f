// Cuts a requirements file into lines, and refuses what pip and uv would cut differently.

export interface Line {
  readonly number: number;
  /** Continuations joined, comments gone. */
  readonly text: string;
}

/** pip starts a new line at each of these, and uv does not. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const ODD_LINE_END = /[\v\f\r\x1c-\x1e\x85\u2028\u2029]/;
/** pip decodes the whole file as such a comment says. */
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
