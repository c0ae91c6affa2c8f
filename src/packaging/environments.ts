// Compares conditions over real machines, and narrows them to one machine or one selection of extras and groups.

import { cached, once } from "../collections.ts";
import { LIMITS } from "../limits.ts";
import {
  ANY_POINT,
  and,
  axesIn,
  type Condition,
  type Decision,
  decide,
  not,
  or,
  type Point,
  project,
  tooComplex,
  without,
} from "./condition.ts";
import { type Environment, evaluateMarker } from "./marker.ts";
import {
  AXIS,
  factOf,
  justAfter,
  PYTHON_AXIS,
  type Selector,
  SYNONYMS,
  selectorAxis,
  textIs,
  versionParts,
  versionPoint,
} from "./marker-conditions.ts";

const KNOWN_PLATFORMS = ["linux", "darwin", "win32", "cygwin", "emscripten", "ios", "android", "wasi", "aix"];

/**
 * Excludes combinations of values that no machine has, since lockers drop them from markers.
 *
 * Compare uv 0.12.5, `exclusions` in `crates/uv-pep508/src/marker/algebra.rs`.
 */
export const realMachines = once((): Condition => {
  const same = (a: Condition, b: Condition): Condition => or(and(a, b), and(not(a), not(b)));
  const neverOn = (system: string, platforms: readonly string[]): Condition =>
    not(and(textIs("platform_system", system), or(...platforms.map((name) => textIs("sys_platform", name)))));
  const posix = ["linux", "darwin", "ios", "android", "cygwin", "emscripten"].map((name) =>
    textIs("sys_platform", name),
  );
  return and(
    same(textIs("os_name", "nt"), textIs("sys_platform", "win32")),
    or(not(or(...posix)), textIs("os_name", "posix")),
    // macOS calls that processor `arm64`, and uv 0.13 knows it.
    not(and(textIs("sys_platform", "darwin"), textIs("platform_machine", "aarch64"))),
    same(textIs("implementation_name", "cpython"), textIs("platform_python_implementation", "CPython")),
    same(textIs("implementation_name", "pypy"), textIs("platform_python_implementation", "PyPy")),
    ...[...SYNONYMS.keys()].map((key) => not(textIs("platform_system", key.split(" ")[1] ?? ""))),
    ...["FreeBSD", "NetBSD", "OpenBSD", "SunOS"].map((system) => neverOn(system, KNOWN_PLATFORMS)),
    ...["iOS", "iPadOS"].map((system) =>
      neverOn(
        system,
        KNOWN_PLATFORMS.filter((name) => name !== "ios"),
      ),
    ),
  );
});

/** False if the condition tests only versions, extras and groups, as most do. `realMachines` does not limit those. */
const testsMachine = (condition: Condition): boolean =>
  [...axesIn(condition)].some((axis) => axis.startsWith(AXIS.text) || axis.startsWith(AXIS.opaque));

const possibilities = new Map<Decision, boolean>();

/** Whether any real environment meets the condition. */
export function isPossible(condition: Condition): boolean {
  if (typeof condition === "boolean") return condition;
  let steps = 0;
  // `known` holds the variables that the path so far has fixed: they settle tests such as `'arm' in platform_machine`.
  function search(node: Condition, known: Readonly<Record<string, string>>): boolean {
    if (typeof node === "boolean") return node;
    if (++steps > LIMITS.markerSteps) throw tooComplex();
    const fact = node.axis.startsWith(AXIS.opaque) ? factOf(node.axis) : undefined;
    if (fact && fact.variable in known)
      return search(node.branches[Number(evaluateMarker(fact, known))]?.to ?? false, known);
    return node.branches.some(({ from, to }, at) => {
      const isOneValue = typeof from === "string" && node.branches[at + 1]?.from === justAfter(from);
      return search(to, isOneValue ? { ...known, [node.axis.slice(1)]: from } : known);
    });
  }
  return cached(possibilities, condition, () =>
    search(testsMachine(condition) ? and(condition, realMachines()) : condition, {}),
  );
}

export const overlaps = (...conditions: Condition[]): boolean => isPossible(and(...conditions));
export const covers = (outer: Condition, inner: Condition): boolean =>
  outer === inner || !isPossible(without(inner, outer));

export function sameWithin(domain: Condition, a: Condition, b: Condition): boolean {
  return a === b || (covers(a, and(b, domain)) && covers(b, and(a, domain)));
}

const testedSelectors = new WeakMap<Decision, boolean>();

function testsSelectors(condition: Condition): condition is Decision {
  if (typeof condition === "boolean") return false;
  return cached(
    testedSelectors,
    condition,
    () => condition.axis.startsWith(AXIS.selector) || condition.branches.some(({ to }) => testsSelectors(to)),
  );
}

/** By condition, and then by the axes of the selectors that are on. */
const selections = new WeakMap<Decision, Map<string, Condition>>();

/** What is left of a condition when exactly `selectors` are asked for. */
export function underSelection(condition: Condition, selectors: readonly Selector[]): Condition {
  if (!testsSelectors(condition)) return condition;
  const chosen = selectors.map(selectorAxis);
  return cached(
    cached(selections, condition, () => new Map()),
    chosen.join(),
    () => project(condition, (axis) => (axis.startsWith(AXIS.selector) ? Number(chosen.includes(axis)) : undefined)),
  );
}

/** The extras and groups that a condition depends on. */
export function selectorsIn(condition: Condition): Selector[] {
  const axes = [...axesIn(condition)].filter((axis) => axis.startsWith(AXIS.selector));
  return axes.sort().map((axis) => ({
    kind: axis.endsWith(" extras") ? "extras" : "dependency_groups",
    name: axis.slice(axis.indexOf("'") + 1, axis.lastIndexOf("'")),
  }));
}

/** Where the condition holds for some value of the variables whose names `isFree` accepts. */
export function forSomeValue(condition: Condition, isFree: RegExp): Condition {
  return project(condition, (axis) => (!axis.startsWith(AXIS.selector) && isFree.test(axis) ? ANY_POINT : undefined));
}

export function underAnySelection(condition: Condition): Condition {
  if (!testsSelectors(condition)) return condition;
  return cached(
    cached(selections, condition, () => new Map()),
    "any",
    () => project(condition, (axis) => (axis.startsWith(AXIS.selector) ? ANY_POINT : undefined)),
  );
}

/** What is left of a condition on one machine: only its extras and groups. */
export function onMachine(condition: Condition, machine: Environment): Condition {
  return project(condition, (axis) => {
    if (axis.startsWith(AXIS.selector)) return undefined;
    if (axis.startsWith(AXIS.opaque)) return Number(evaluateMarker(factOf(axis), machine));
    const value = String(machine[axis.slice(1)] ?? "");
    const [major = 0, minor, patch] = value.split(".").map(Number);
    return axis.startsWith(AXIS.text) ? value : versionPoint(major, minor, patch);
  });
}

/** The Pythons on which the condition can hold. */
export function pythonsOf(condition: Condition): Condition {
  return project(condition, (axis) => (axis === PYTHON_AXIS ? undefined : ANY_POINT));
}

/** The lowest Python version on which the condition can hold. Undefined if there is no lower bound. */
export function lowestPython(condition: Condition): string | undefined {
  const pythons = pythonsOf(condition);
  const from = typeof pythons === "boolean" ? 0 : pythons.branches.find(({ to }) => to)?.from;
  return from ? versionParts(Number(from)).join(".") : undefined;
}

/** For display: the condition without the bounds on Python that the domain already sets. */
export function withoutBounds(condition: Condition, domain: Condition): Condition {
  const pythons = pythonsOf(domain);
  const inside = and(condition, pythons);
  if (typeof inside === "boolean" || inside.axis !== PYTHON_AXIS || typeof pythons === "boolean") return condition;
  const meetsDomain = (from: Point, until: Point = Infinity): boolean =>
    pythons.branches.some(
      (branch, at) => branch.to && branch.from < until && from < (pythons.branches[at + 1]?.from ?? Infinity),
    );
  const kept = inside.branches.filter(
    ({ from, to }, at) => to !== false || meetsDomain(from, inside.branches[at + 1]?.from),
  );
  return decide(
    PYTHON_AXIS,
    kept.map((branch, at) => (at === 0 ? { ...branch, from: 0 } : branch)),
  );
}
