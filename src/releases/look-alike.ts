// Whether a name is one slip away from a name that is well known.

import { once } from "../collections.ts";

/** The more popular a name, the more kinds of slip count. Any slip on every name would flag one honest name in thirty. */
const ANY_SLIP_RANKS = 1000;
const TYPING_SLIP_RANKS = 5000;
const SHORTEST_FOR_ANY_SLIP = 6;
const SHORTEST_FOR_TYPING_SLIP = 5;

const joined = (name: string): string => name.replaceAll("-", "");

/** What is left of two names without the start and the end that they share, and the letter before that. */
function difference(a: string, b: string): { own: string; other: string; before: string } {
  let [start, end] = [0, 0];
  while (start < a.length && a[start] === b[start]) start++;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { own: a.slice(start, a.length - end), other: b.slice(start, b.length - end), before: a[start - 1] ?? "" };
}

const LOOKS_THE_SAME = ["l 1", "l i", "i 1", "o 0", "m rn", "w vv"];

/** Other separators, two letters swapped, one doubled or undoubled, or one that looks the same. */
function isTypingSlip(name: string, known: string): boolean {
  const { own, other, before } = difference(name, known);
  return (
    joined(name) === joined(known) ||
    (own.length === 2 && other === `${own[1]}${own[0]}`) ||
    (own + other === before && /[a-z]/.test(before)) ||
    LOOKS_THE_SAME.some((pair) => pair === `${own} ${other}` || pair === `${other} ${own}`)
  );
}

/** One letter more, fewer or different, or the words in another order. */
function isAnySlip(name: string, known: string): boolean {
  const { own, other } = difference(name, known);
  // A number or a short word is how a project tells its own variants apart: `cu11` and `cu12`, `-s3` and `-ec2`.
  const changedWord = name.split("-").find((word) => !known.split("-").includes(word)) ?? "";
  const isOneLetter =
    own.length <= 1 &&
    other.length <= 1 &&
    !/^\d*$/.test(own + other) &&
    (changedWord.length > 3 || !name.includes("-"));
  const wordsOf = (each: string): string => each.split("-").sort().join();
  return isOneLetter || wordsOf(name) === wordsOf(known);
}

/** `rank` is the known name's among popular ones, from 0. */
function resembles(name: string, known: string, rank: number): boolean {
  if (name === known || Math.abs(name.length - known.length) > 3) return false;
  if (known.length >= SHORTEST_FOR_TYPING_SLIP && isTypingSlip(name, known)) return true;
  return rank < ANY_SLIP_RANKS && known.length >= SHORTEST_FOR_ANY_SLIP && isAnySlip(name, known);
}

export interface LookAlike {
  readonly name: string;
  readonly isPopular: boolean;
}

/** `popular` is in order of rank. A name that is on that list itself is no look-alike. */
export function findLookAlike(
  name: string,
  popular: readonly string[],
  locked: Iterable<string>,
): LookAlike | undefined {
  if (popular.includes(name)) return undefined;
  const famous = popular.slice(0, TYPING_SLIP_RANKS).find((known, rank) => resembles(name, known, rank));
  const familiar = famous ?? [...locked].find((known) => resembles(name, known, 0));
  return familiar === undefined ? undefined : { name: familiar, isPopular: famous !== undefined };
}

export const loadPopularNames = once(async (): Promise<string[]> => {
  const { default: list } = await import("./popular-names.json", { with: { type: "json" } });
  return list.names.join(" ").split(" ");
});
