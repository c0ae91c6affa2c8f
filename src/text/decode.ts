import { InputError } from "../errors.ts";

export type Encoding = "UTF-8" | "UTF-8 with a byte-order mark" | "UTF-16" | "UTF-16 without a byte-order mark";

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

function detect(bytes: Uint8Array): [label: string, Encoding] {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return ["utf-16le", "UTF-16"];
  if (first === 0xfe && second === 0xff) return ["utf-16be", "UTF-16"];
  if (first && second === 0) return ["utf-16le", "UTF-16 without a byte-order mark"];
  if (first === 0 && second) return ["utf-16be", "UTF-16 without a byte-order mark"];
  return ["utf-8", first === 0xef && second === 0xbb && third === 0xbf ? "UTF-8 with a byte-order mark" : "UTF-8"];
}

/** Decodes a file, drops its byte-order mark, and turns CRLF into LF. Throws for binary files and Git LFS pointers. */
export function decode(bytes: Uint8Array): Decoded {
  const [label, encoding] = detect(bytes);
  let text: string;
  try {
    text = new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    const before = new TextDecoder(label).decode(bytes).split("\ufffd", 1)[0] ?? "";
    const line = before.split("\n").length;
    throw new InputError(
      {
        code: "invalid-encoding",
        values: [line, label],
        message: `line ${line} is not valid ${label.toUpperCase()}; save the file as UTF-8`,
      },
      line,
    );
  }
  if (text.includes("\0"))
    throw new InputError({
      code: "binary-file",
      message: "the file contains NUL bytes, so it is binary or UTF-32; save it as UTF-8",
    });
  if (text.startsWith("version https://git-lfs."))
    throw new InputError({
      code: "lfs-pointer",
      message: "the file is a Git LFS pointer; commit its content without LFS",
    });
  return { text: text.replaceAll("\r\n", "\n"), encoding };
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/**
 * Throws if the text has a merge conflict marker. Call it only after parsing failed: a valid string may contain such a
 * line.
 */
export function rejectConflictMarkers(text: string): void {
  const marker = /^(<{7}|>{7})( |$)/m.exec(text);
  if (!marker) return;
  const line = lineAt(text, marker.index);
  throw new InputError(
    { code: "conflict-marker", values: [line], message: `line ${line} is an unresolved merge conflict marker` },
    line,
  );
}

/** The ASCII in a file of any encoding, with `\n` for line ends. It never fails, so a malformed lock is still recognized. */
export function roughText(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "")
    .replaceAll("\r\n", "\n");
}
