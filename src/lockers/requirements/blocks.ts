// Cuts hashed requirements into one block for each requirement and the text between them, so that a block can be
// replaced and no other byte moves.

import { releaseKey } from "../../lock/entries.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import { Reading } from "../../lock/reading.ts";
import { roughLines } from "../../recipe/requirements/lines.ts";
import { isOptionLine } from "../../recipe/requirements/options.ts";
import { readPin } from "./pins.ts";

/** A requirement with its hashes and the indented comments below it. */
export interface Block {
  readonly text: string;
  /** The requirement as written, without hashes and comments. */
  readonly requirement: string;
  /** What this one line says. Undefined if it is not a valid pin. */
  readonly pin: Entry | undefined;
  /** The lock's entry that the line is part of. Several lines can have the same one. */
  readonly entry: Entry | undefined;
}

/** pip-compile puts this above a requirement that has no hash. */
const NO_HASH_WARNING = /^# WARNING: pip install will require the following package to be hashed\.\n#.*\n$/;

/** The index of the row after the block that starts at `start`. */
function endOfBlock(rows: readonly string[], start: number): number {
  let end = start + 1;
  while (rows[end - 1]?.endsWith("\\\n")) end++;
  while (/^[ \t]+#/.test(rows[end] ?? "")) end++;
  return end;
}

/** The lock's text in order, as blocks and the strings between them. */
export function blocksOf(lock: Lock): (Block | string)[] {
  const rows = lock.text.replace(/[^\n]$/, "$&\n").split(/(?<=\n)/);
  const byLine = new Map(lock.entries.map((entry) => [entry.at[1], entry]));
  const byRelease = new Map(lock.entries.map((entry) => [releaseKey(entry), entry]));
  const parts: (Block | string)[] = [];
  let done = 0;
  for (const line of roughLines(lock.text).filter(({ text }) => !isOptionLine(text))) {
    const first = line.number - 1;
    const start = first >= 2 && NO_HASH_WARNING.test(rows.slice(first - 2, first).join("")) ? first - 2 : first;
    const end = endOfBlock(rows, first);
    const pin = readPin(line, new Reading({}, lock.path));
    parts.push(rows.slice(done, start).join(""), {
      text: rows.slice(start, end).join(""),
      requirement: line.text.replace(/\s+--hash[= ].*/, ""),
      pin,
      entry: byLine.get(line.number) ?? (pin && byRelease.get(releaseKey(pin))),
    });
    done = end;
  }
  return [...parts, rows.slice(done).join("")].filter((part) => part !== "");
}
