import { expect, test } from "vitest";
import { and, or } from "../../src/packaging/condition.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";
import { propagate } from "../../src/packaging/propagate.ts";

const WINDOWS = parseCondition("sys_platform == 'win32'");
const LINUX = parseCondition("sys_platform == 'linux'");
const OLD = parseCondition("python_version < '3.12'");

test.for([
  ["intersects the conditions along a path", { a: { b: WINDOWS }, b: { z: OLD } }, and(WINDOWS, OLD)],
  ["joins the conditions of several paths", { a: { z: WINDOWS, b: true }, b: { z: LINUX } }, or(WINDOWS, LINUX)],
  [
    "revisits a vertex when its condition widens",
    { a: { b: WINDOWS, c: true }, b: { z: true }, c: { b: LINUX } },
    or(WINDOWS, LINUX),
  ],
  ["terminates on a cycle", { a: { z: OLD }, z: { a: true, z: true } }, OLD],
  ["records a vertex that no environment reaches", { a: { b: WINDOWS }, b: { z: LINUX } }, false],
  ["leaves out a vertex that no path reaches", { b: { z: true } }, undefined],
])("propagation %s", ([, graph, expected]) => {
  const follow = (vertex, where) => Object.entries(graph[vertex] ?? {}).map(([to, edge]) => [to, and(where, edge)]);
  expect(propagate([["a", true]], follow).get("z")).toBe(expected);
});
