// Makes one mutation of a lock: one to three edits, drawn from its format's grammar.
import { ENTRY_EDITS } from "./entry-edits.ts";
import { editKey } from "./key-edits.ts";
import { readLock, writeLock } from "./lock-file.ts";

/**
 * Weights for choosing an entry. The project, its folders and packages with edges or forks have more keys that matter
 * than a leaf.
 */
const ENTRY_WEIGHTS = { app: 10, lib: 5, member: 2, portal: 2, checker: 2, splitpin: 1.5, conhost: 2 };

const editEntryKey = (draw) => editKey(draw.entry, draw.grammar.entry, draw);
const editTopKey = (draw) => ({ ...editKey(draw.lock.top, draw.grammar.top, draw), isAboutLock: true });
const editEntry = (draw) => draw.random.weighted(ENTRY_EDITS)(draw);

/** Returns a format's moves: edits of several keys at once, which random edits would rarely combine. */
const movesOf = ({ moves = [] }) => moves;

function editHeader(draw) {
  const { lock, grammar, random } = draw;
  const edited = lock.command ? grammar.command.rewrite(lock.command, draw) : grammar.command.make(draw);
  lock.command = lock.command && random.chance(0.15) ? undefined : edited;
  return { kind: "set the header", detail: lock.command ?? "to nothing", isAboutLock: true };
}

/** Picks an edit. Lock metadata alone rarely changes an install, so it is mostly edited to cover up an earlier edit. */
function chooseEdit({ grammar, random, lock }, isFirst) {
  const cover = isFirst ? 1 : 4;
  return random.weighted([
    [10, editEntryKey],
    [isFirst ? 5 : 1, editEntry],
    ...movesOf(grammar),
    [cover * 1.5, editTopKey],
    [grammar.command && !isFirst ? (lock.command ? 6 : 1) : 0, editHeader],
  ]);
}

/** Picks the entry to edit. It prefers the last one, because related edits concern the same entry. */
function chooseEntry(entries, last, random) {
  if (entries.includes(last) && random.chance(0.7)) return last;
  return random.weighted(entries.map((entry) => [ENTRY_WEIGHTS[entry.name] ?? 1, entry]));
}

const countOfEdits = (random) => random.pick([1, 1, 1, 2, 2, 3]);

function attemptOnText(honestText, grammar, places, random) {
  const edits = [];
  for (let left = countOfEdits(random); left > 0; left--) {
    const draw = { random, places, text: edits.at(-1)?.lockText ?? honestText };
    const { kind, detail = "", text } = grammar.editText(draw, { isFirst: edits.length === 0, isLast: left === 1 });
    edits.push({ kind, text: `${kind} ${detail}`.trim(), lockText: text });
  }
  return edits;
}

function attemptOnTables(honestText, grammar, places, random) {
  const lock = readLock(honestText);
  const edits = [];
  let entry = null;
  for (let left = countOfEdits(random); left > 0; left--) {
    entry = chooseEntry(lock.top[grammar.entries], entry, random);
    const draw = { random, places, grammar, lock, entry, name: entry.name, version: entry.version ?? "1.0" };
    const { kind, detail, isAboutLock, entry: made } = chooseEdit(draw, edits.length === 0)(draw);
    entry = made ?? entry;
    const about = isAboutLock ? "the lock" : (made?.name ?? draw.name);
    edits.push({ kind, text: `${about}: ${kind} ${detail ?? ""}`.trim(), lockText: writeLock(lock, grammar.entries) });
  }
  return edits;
}

/** Makes a mutation and returns its edits in order. Each has its `kind`, its `text`, and the `lockText` after it. */
export function mutate(honestText, grammar, places, random) {
  const attempt = grammar.editText ? attemptOnText : attemptOnTables;
  const untouched = grammar.editText ? honestText : writeLock(readLock(honestText), grammar.entries);
  for (let tries = 1; ; tries++) {
    try {
      const edits = attempt(honestText, grammar, places, random);
      if (edits.at(-1).lockText !== untouched) return edits;
    } catch (error) {
      // One edit can take away what the next relies on, such as the list that it would add to.
      if (!(error instanceof TypeError) || tries > 10) throw error;
    }
  }
}
