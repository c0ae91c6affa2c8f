import { expect, test } from "vitest";
import { allowForUnknownDependencies } from "../../src/relock/compare/unknown-dependencies.ts";
import { DIRECT_SOURCE } from "../../src/relock/packages/why-unknown.ts";
import { BAD_ANSWER, lockOf, OUTAGE } from "../support/evidence.ts";

const EXTRANEOUS = { kind: "extraneous", name: "kit", where: true };
const MISSING = { kind: "missing", name: "site", where: true };
const unknown = (name, whyUnknown) => ({ name, whyUnknown, fingerprint: name, where: true });
const FROM_GIT = unknown("tool", DIRECT_SOURCE);

/** The comparison of a lock that lists no dependencies. */
function comparison(drifts, unknownDependencies) {
  const catalog = { lock: lockOf([]), entries: new Map(), baseFacts: {} };
  const graph = { catalog, reach: () => ({ names: new Set() }) };
  return { plan: { catalog }, graph, drifts, unknownDependencies };
}

test.for([
  ["every package's dependencies are known", [], [], ["extraneous", "missing"], []],
  ["a new git package", [FROM_GIT], [], ["missing"], ["tool never"]],
  ["a git package that the base had", [FROM_GIT], [FROM_GIT], ["extraneous", "missing"], []],
  ["an outage", [unknown("engine", OUTAGE)], [], ["missing"], ["engine later"]],
  ["an unusable answer", [unknown("engine", BAD_ANSWER)], [], ["missing"], ["engine after-repair"]],
  ["a new git package and an outage", [FROM_GIT, unknown("engine", OUTAGE)], [], ["missing"], ["engine later"]],
  [
    "a new git package, and an outage on the base",
    [FROM_GIT],
    [unknown("engine", OUTAGE)],
    ["missing"],
    ["tool later"],
  ],
])("the drift and gaps that are left with %s", async ([, onHead, onBase, drifts, gaps]) => {
  const result = await allowForUnknownDependencies(comparison([EXTRANEOUS, MISSING], onHead), comparison([], onBase));
  expect(result.drifts.map(({ kind }) => kind)).toEqual(drifts);
  expect(result.gaps.map((gap) => `${gap.package} ${gap.retry}`)).toEqual(gaps);
});
