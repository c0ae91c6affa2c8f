// Matches a path against a pattern from a `.gitattributes` file.
//
// Source: `gitattributes(5)` and `gitignore(5)`; a test compares the result with `git check-attr`. Glob libraries give their own
// meanings to characters such as `(` and `!`, and compile patterns to expressions that a hostile one can stall.

import { posix } from "node:path";

type Token =
  /** One character other than `/`, or exactly `/`. */
  | { readonly kind: "one"; accepts(character: string): boolean }
  /** `*` within a name, `**` at the end, and `**` with its `/` for any number of folders. */
  | { readonly kind: "name" | "rest" | "folders" };

const TOKEN = /(?<=^|\/)\*{2,}(?:\/|$)|\*+|\[[!^]?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\\?./gs;
const SET_ITEM = /\[:(\w+):\]|\\?(.)(?:-\\?(.))?/gs;

const CLASSES: Readonly<Record<string, RegExp>> = {
  alnum: /[a-z\d]/i,
  alpha: /[a-z]/i,
  blank: /[ \t]/,
  cntrl: /\p{Cc}/u,
  digit: /\d/,
  graph: /[!-~]/,
  lower: /[a-z]/,
  print: /[ -~]/,
  punct: /[!-/:-@[-`{-~]/,
  space: /[ \t-\r]/,
  upper: /[A-Z]/,
  xdigit: /[a-f\d]/i,
};

/** Whether a bracket expression, such as `[!a-z]`, accepts the character. */
function isInSet(set: string, character: string): boolean {
  const isNegated = /^\[[!^]/.test(set);
  const items = [...set.slice(isNegated ? 2 : 1, -1).matchAll(SET_ITEM)];
  const isListed = items.some(([, name, first = "", last = first]) =>
    name === undefined
      ? character === first || (first <= character && character <= last)
      : Object.hasOwn(CLASSES, name) && CLASSES[name]?.test(character),
  );
  return isListed !== isNegated;
}

function tokenOf({ 0: text, index, input }: RegExpExecArray): Token {
  const isWholeName =
    (index === 0 || input[index - 1] === "/") && (text.endsWith("/") || index + text.length === input.length);
  if (text.startsWith("**") && isWholeName) return { kind: text.endsWith("/") ? "folders" : "rest" };
  if (text.startsWith("*")) return { kind: "name" };
  if (text === "?") return { kind: "one", accepts: (character) => character !== "/" };
  if (text.length > 2) return { kind: "one", accepts: (character) => character !== "/" && isInSet(text, character) };
  return { kind: "one", accepts: (character) => character === text.at(-1) };
}

/** The positions in `path` at which the token can end, if it starts at any of `starts`. Both are in ascending order. */
function advance(token: Token, path: string, starts: readonly number[]): number[] {
  if (token.kind === "one")
    return starts.filter((at) => at < path.length && token.accepts(path.charAt(at))).map((at) => at + 1);
  const isStart = new Set(starts);
  const ends: number[] = [];
  let isOpen = false;
  for (let at = 0; at <= path.length; at++) {
    const followsSlash = path[at - 1] === "/";
    if (token.kind === "name" && followsSlash) isOpen = false;
    const continues = isOpen && (token.kind !== "folders" || followsSlash);
    if (continues || isStart.has(at)) ends.push(at);
    isOpen ||= isStart.has(at);
  }
  return ends;
}

/**
 * Whether the pattern matches `path`, which is relative to the folder of the pattern's file. git compares bytes, so
 * both must be given as Latin-1. With `ignoresCase`, as on macOS and Windows, a letter matches in either case.
 */
export function matchesPattern(pattern: string, path: string, ignoresCase: boolean): boolean {
  const subject = pattern.includes("/") ? path : posix.basename(path);
  const inEitherCase = (token: Token): Token =>
    token.kind === "one" && ignoresCase
      ? { kind: "one", accepts: (each) => token.accepts(each.toLowerCase()) || token.accepts(each.toUpperCase()) }
      : token;
  // git matches the literal start of a pattern by itself, so a `**` right after it counts as a whole name.
  const [, literal = "", rest = ""] = /^\/?([^*?[\\]*)(.*)$/s.exec(pattern) ?? [];
  let positions = [0];
  for (const part of [literal, rest]) {
    // Tokens are read one by one, so that a long pattern costs little once it has failed.
    for (const match of part.matchAll(TOKEN)) {
      positions = advance(inEitherCase(tokenOf(match)), subject, positions);
      if (positions.length === 0) return false;
    }
  }
  return positions.includes(subject.length);
}
