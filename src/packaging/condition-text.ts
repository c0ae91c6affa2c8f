import { groupBy } from "../collections.ts";
import { and, type Condition, type Decision, or, type Point, tooComplex } from "./condition.ts";
import { type Comparison, formatMarker, type Marker } from "./marker.ts";
import { AXIS, conditionOf, factOf, justAfter, negatedOperator, versionParts } from "./marker-conditions.ts";

const MAX_TERMS = 2000;
const NEVER: Comparison = { variable: "python_version", operator: "<", value: "0", reversed: false };

/** Comparisons that must all hold. */
type Term = Comparison[];

function bound(variable: string, side: "from" | "until", point: Point): Comparison {
  const isAfter = typeof point === "string" && point.endsWith("\0");
  const operator = side === "from" ? (isAfter ? ">" : ">=") : isAfter ? "<=" : "<";
  const value =
    typeof point === "string" ? point.replace(/\0$/, "") : versionParts(point).join(".").replace(/\.0$/, "");
  return { variable, operator, value, reversed: false };
}

/** The alternatives that lead into the branches numbered `taken`. */
function branchTerms({ axis, branches }: Decision, taken: readonly number[]): Term[] {
  const variable = axis.slice(1);
  if (axis.startsWith(AXIS.opaque) || axis.startsWith(AXIS.selector)) {
    const fact = factOf(axis);
    if (taken.includes(1)) return [[fact]];
    // Other comparisons have no negation in marker syntax. Hardly any machine meets one, so the negation counts as
    // true.
    const operator = negatedOperator(fact);
    return [operator ? [{ ...fact, operator }] : []];
  }
  const oneValue = (at: number, operator: string): Comparison | undefined => {
    const value = branches[at]?.from;
    const isOne = typeof value === "string" && branches[at + 1]?.from === justAfter(value);
    return isOne ? { variable, operator, value, reversed: false } : undefined;
  };
  const excluded = [...branches.keys()].filter((at) => !taken.includes(at)).map((at) => oneValue(at, "!="));
  if (excluded.every((comparison) => comparison !== undefined)) return [excluded];
  return taken.map((at) => {
    const equal = oneValue(at, "==");
    const from = branches[at]?.from;
    const until = branches[at + 1]?.from;
    return equal
      ? [equal]
      : [...(from ? [bound(variable, "from", from)] : []), ...(until ? [bound(variable, "until", until)] : [])];
  });
}

function termsOf(condition: Condition, budget: { left: number }): Term[] {
  if (typeof condition === "boolean") return condition ? [[]] : [];
  const byTarget = groupBy(condition.branches.keys(), (at) => condition.branches[at]?.to ?? false);
  return [...byTarget].flatMap(([to, taken]) => {
    const tails = termsOf(to, budget);
    const terms = branchTerms(condition, taken).flatMap((head) => tails.map((tail) => [...head, ...tail]));
    budget.left -= terms.length;
    if (budget.left < 0) throw tooComplex();
    return terms;
  });
}

/**
 * Drops redundant comparisons and terms: `a or (not a and b)` becomes `a or b`. Paths through a diagram repeat what
 * earlier paths ruled out.
 */
function simplify(terms: Term[], whole: Condition): Term[] {
  const meaning = (term: Term): Condition => and(...term.map((comparison) => conditionOf(comparison)));
  const shortened = terms.map((term) =>
    term.reduce((kept, comparison) => {
      const shorter = kept.filter((other) => other !== comparison);
      return or(meaning(shorter), whole) === whole ? shorter : kept;
    }, term),
  );
  return shortened.reduce((kept, term) => {
    const others = kept.filter((other) => other !== term);
    return or(...others.map(meaning)) === whole ? others : kept;
  }, shortened);
}

/** A marker that selects the condition's environments; undefined if that is all of them. */
export function markerOf(condition: Condition): Marker | undefined {
  if (typeof condition === "boolean") return condition ? undefined : NEVER;
  const paths = termsOf(condition, { left: MAX_TERMS * 10 });
  const terms = paths.length <= 50 ? simplify(paths, condition) : paths;
  if (terms.some((term) => term.length === 0)) return undefined;
  return { join: "or", parts: terms.map((parts) => ({ join: "and", parts })) };
}

export function describeCondition(condition: Condition): string {
  if (condition === false) return "never";
  const marker = markerOf(condition);
  return marker ? formatMarker(marker) : "always";
}
