// Finds where each file's record lies in the bytes of a JSON page, so that only the wanted records need to be parsed.
// `JSON.parse` still reads every value; the patterns here only decide which text it is given.

export interface PageOutline {
  /** The page's JSON with an empty `files`. */
  readonly envelope: string;
  /** The records' file names, as a JSON array. */
  readonly filenames: string;
  /** For each record, the offset of its first byte and the offset after its last. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

const LIST_START = /"files"\s*:\s*\[\s*(?=\{)/;
/** No string can contain this, because the quotes would be escaped there. */
const FILENAME = /"filename"\s*:\s*("[^"\\]*(?:\\.[^"\\]*)*")/g;
const RECORD_END = /\}\s*(?:,\s*(?=\{)|\])/y;

/** The next `}` from `start` that ends a record, or -1. Leaves `RECORD_END.lastIndex` at what follows the record. */
function endOfRecord(text: string, start: number): number {
  for (let brace = text.indexOf("}", start); brace !== -1; brace = text.indexOf("}", brace + 1)) {
    RECORD_END.lastIndex = brace;
    if (RECORD_END.test(text)) return brace;
  }
  return -1;
}

/**
 * Splits the page at each `},{`, up to the first `}]`. Those characters can also stand inside a record, as in the
 * reason for a yank. Such a split leaves a piece without a file name, or a file name after the list, and the result is
 * then undefined, as it is for any other page of unusual form.
 */
export function outlineOf(bytes: Buffer): PageOutline | undefined {
  // With one character for each byte, offsets in the text are offsets in the bytes, and nothing has to be decoded.
  const text = bytes.toString("latin1");
  const opening = LIST_START.exec(text);
  if (!opening) return undefined;
  const listStart = opening.index + opening[0].length;
  const names: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let next = listStart;
  FILENAME.lastIndex = 0;
  while (text[next] === "{") {
    const name = FILENAME.exec(text);
    const end = endOfRecord(text, next);
    if (!name?.[1] || name.index < next || name.index > end) return undefined;
    names.push(name[1]);
    starts.push(next);
    ends.push(end + 1);
    next = RECORD_END.lastIndex;
  }
  if (FILENAME.test(text)) return undefined;
  const decoded = (part: string): string => new TextDecoder().decode(Buffer.from(part, "latin1"));
  return {
    envelope: decoded(text.slice(0, listStart) + text.slice(next - 1)),
    filenames: decoded(`[${names.join()}]`),
    starts,
    ends,
  };
}
