import fc from "fast-check";
import { expect, test } from "vitest";
import { and, not, or } from "../../src/packaging/condition.ts";
import { markerOf } from "../../src/packaging/condition-text.ts";
import { isPossible } from "../../src/packaging/environments.ts";
import { formatMarker, parseMarker } from "../../src/packaging/marker.ts";
import { conditionOf, parseCondition } from "../../src/packaging/marker-conditions.ts";
import { machine, marker, SEED } from "./generators.ts";
import { holds } from "./holds.ts";

test("conditions obey the laws of sets, and a satisfiable one is never called impossible", () => {
  const law = fc.property(marker, marker, machine, (left, right, environment) => {
    const [a, b] = [left, right].map(parseCondition);
    expect(not(and(a, b))).toBe(or(not(a), not(b)));
    expect(or(a, and(a, b))).toBe(a);
    if (holds(and(a, not(b)), environment)) expect(isPossible(and(a, not(b)))).toBe(true);
  });
  fc.assert(law, { seed: SEED, numRuns: 1000 });
});

test("a condition written as a marker reads back as itself", () => {
  const roundTrip = fc.property(marker, (text) => {
    const written = markerOf(parseCondition(text));
    expect(conditionOf(written && parseMarker(formatMarker(written)))).toBe(parseCondition(text));
  });
  fc.assert(roundTrip, { seed: SEED, numRuns: 1000 });
});
