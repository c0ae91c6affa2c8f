// Detects possible typosquats: names that are one typo away from a popular or already locked name.

import { once } from "../collections.ts";

/**
 * The top 1000 names are checked for any small edit, and the top 5000 only for common typos. Checking every name for
 * any edit would flag one legitimate name in thirty.
 */
const SMALL_EDIT_RANKS = 1000;
const COMMON_TYPO_RANKS = 5000;
const MIN_SMALL_EDIT_LENGTH = 6;
const MIN_COMMON_TYPO_LENGTH = 5;

const joined = (name: string): string => name.replaceAll("-", "");

/** What is left of two names without the start and the end that they share, and the letter before that. */
function difference(a: string, b: string): { own: string; other: string; before: string } {
  let start = 0;
  let end = 0;
  while (start < a.length && a[start] === b[start]) start++;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { own: a.slice(start, a.length - end), other: b.slice(start, b.length - end), before: a[start - 1] ?? "" };
}

const LOOKS_THE_SAME = ["l 1", "l i", "i 1", "o 0", "m rn", "w vv"];

/**
 * Whether the names differ by a common typo: separators, two swapped letters, a doubled letter, or a look-alike
 * character.
 */
function isCommonTypo(name: string, known: string): boolean {
  const { own, other, before } = difference(name, known);
  return (
    joined(name) === joined(known) ||
    (own.length === 2 && other === `${own[1]}${own[0]}`) ||
    (own + other === before && /[a-z]/.test(before)) ||
    LOOKS_THE_SAME.some((pair) => pair === `${own} ${other}` || pair === `${other} ${own}`)
  );
}

/** Whether the names differ by one added, removed or replaced letter, or by the order of their words. */
function isSmallEdit(name: string, known: string): boolean {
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

/** Whether `name` could be a typosquat of `known`. `rank` is the popularity of `known`, where 0 is the most popular. */
function resembles(name: string, known: string, rank: number): boolean {
  if (name === known || Math.abs(name.length - known.length) > 3) return false;
  if (known.length >= MIN_COMMON_TYPO_LENGTH && isCommonTypo(name, known)) return true;
  return rank < SMALL_EDIT_RANKS && known.length >= MIN_SMALL_EDIT_LENGTH && isSmallEdit(name, known);
}

export interface LookAlike {
  readonly name: string;
  readonly isPopular: boolean;
}

/**
 * Finds a popular or locked name that `name` resembles, unless `name` is popular itself. `popular` is in order of rank.
 */
export function findLookAlike(
  name: string,
  popular: readonly string[],
  locked: Iterable<string>,
): LookAlike | undefined {
  if (popular.includes(name)) return undefined;
  const popularMatch = popular.slice(0, COMMON_TYPO_RANKS).find((known, rank) => resembles(name, known, rank));
  const match = popularMatch ?? [...locked].find((known) => resembles(name, known, 0));
  return match === undefined ? undefined : { name: match, isPopular: popularMatch !== undefined };
}

export const loadPopularNames = once(async (): Promise<string[]> => {
  const { default: list } = await import("./popular-names.json", { with: { type: "json" } });
  return list.names.join(" ").split(" ");
});
