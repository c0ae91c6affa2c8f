import { cached } from "../collections.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";

/**
 * A set of environments, as an ordered decision diagram. Each node splits one axis into ranges, and
 * equal nodes are one object, so two conditions over the same axes are equal exactly if `===`.
 */
export type Condition = boolean | Decision;

/** Numbers on version and yes/no axes, strings on text axes. */
export type Point = number | string;

export interface Branch {
  /** The branch runs from here up to the next branch's `from`. */
  readonly from: Point;
  readonly to: Condition;
}

export interface Decision {
  readonly id: number;
  /** Nodes are ordered by this text. */
  readonly axis: string;
  readonly branches: readonly Branch[];
}

const MAX_NODES = 500_000;
const MAX_AXES = 1000;
const decisions = new Map<string, Decision>();
const axes = new Set<string>();

const idOf = (condition: Condition): number => (typeof condition === "boolean" ? Number(condition) : condition.id);

export function tooComplex(): InputError {
  return new InputError({
    code: "markers-too-complex",
    retry: "never",
    message: `the markers are too complex to compare within the limit of ${LIMITS.markerSteps} steps`,
  });
}

/**
 * The one shared node for these branches. They must be in order, start at the axis's lowest point, and lead only to
 * later axes.
 */
export function decide(axis: string, branches: readonly Branch[]): Condition {
  const merged = branches.filter((branch, at) => branch.to !== branches[at - 1]?.to);
  if (merged.length === 1 && merged[0]) return merged[0].to;
  return cached(decisions, JSON.stringify([axis, merged.map(({ from, to }) => [from, idOf(to)])]), () => {
    // The number of axes bounds the depth of every recursion here.
    if (decisions.size > MAX_NODES || (!axes.has(axis) && axes.size >= MAX_AXES)) throw tooComplex();
    axes.add(axis);
    return { id: decisions.size + 2, axis, branches: merged };
  });
}

/** The result of combining two conditions, if it is trivial. `decisive` is `true` for "or", and `false` for "and". */
function shortcut(a: Condition, b: Condition, decisive: boolean): Condition | undefined {
  if (a === decisive || b === decisive) return decisive;
  if (typeof a === "boolean" || a === b) return b;
  return typeof b === "boolean" ? a : undefined;
}

/** Caches the results of `merge`, since the same few conditions are combined for every package of a lock. */
const combined = new Map<number, Condition>();

function combine(conditions: readonly Condition[], decisive: boolean): Condition {
  const budget = { steps: 0 };
  let result: Condition = !decisive;
  for (const condition of conditions) result = merge(result, condition, decisive, budget);
  return result;
}

function merge(a: Condition, b: Condition, decisive: boolean, budget: { steps: number }): Condition {
  const simple = shortcut(a, b, decisive);
  if (simple !== undefined || typeof a === "boolean" || typeof b === "boolean") return simple ?? false;
  if (combined.size > MAX_NODES) combined.clear();
  return cached(combined, (a.id * 2 * MAX_NODES + b.id) * 2 + Number(decisive), () => {
    budget.steps += a.branches.length + b.branches.length;
    if (budget.steps > LIMITS.markerSteps) throw tooComplex();
    if (a.axis !== b.axis) {
      const [first, later] = a.axis < b.axis ? [a, b] : [b, a];
      return mapBranches(first, (to) => merge(to, later, decisive, budget));
    }
    const points = [...new Set([...a.branches, ...b.branches].map(({ from }) => from))];
    points.sort((left, right) => (left < right ? -1 : 1));
    return decide(
      a.axis,
      points.map((from) => ({ from, to: merge(branchAt(a, from), branchAt(b, from), decisive, budget) })),
    );
  });
}

function branchAt(decision: Decision, point: Point): Condition {
  return decision.branches.findLast(({ from }) => from <= point)?.to ?? false;
}

function mapBranches(decision: Decision, change: (to: Condition) => Condition): Condition {
  return decide(
    decision.axis,
    decision.branches.map(({ from, to }) => ({ from, to: change(to) })),
  );
}

export const and = (...conditions: Condition[]): Condition => combine(conditions, false);
export const or = (...conditions: Condition[]): Condition => combine(conditions, true);
export const without = (kept: Condition, removed: Condition): Condition => and(kept, not(removed));

const negations = new Map<Decision, Condition>();

export function not(condition: Condition): Condition {
  return typeof condition === "boolean" ? !condition : cached(negations, condition, () => mapBranches(condition, not));
}

/**
 * Removes the axes for which `pointOn` answers: with a point it fixes the axis there,
 * and with `ANY_POINT` it keeps what holds somewhere on the axis.
 */
export function project(
  condition: Condition,
  pointOn: (axis: string) => Point | typeof ANY_POINT | undefined,
): Condition {
  const results = new Map<Decision, Condition>();
  function visit(node: Condition): Condition {
    if (typeof node === "boolean") return node;
    return cached(results, node, () => {
      const point = pointOn(node.axis);
      if (point === undefined) return mapBranches(node, visit);
      return point === ANY_POINT ? or(...node.branches.map(({ to }) => visit(to))) : visit(branchAt(node, point));
    });
  }
  return visit(condition);
}

export const ANY_POINT = Symbol("any point");

/** The axes that a condition depends on. */
export function axesIn(condition: Condition): Set<string> {
  const nodes = new Set([condition]);
  const found = new Set<string>();
  for (const node of nodes) {
    if (typeof node === "boolean") continue;
    found.add(node.axis);
    for (const { to } of node.branches) nodes.add(to);
  }
  return found;
}

/** Where the condition holds for some value on each axis that `bounds` depends on. */
export function unbounded(condition: Condition, bounds: Condition): Condition {
  const free = axesIn(bounds);
  return project(condition, (axis) => (free.has(axis) ? ANY_POINT : undefined));
}

/** Where at least one of them holds. */
export const anywhere = (items: readonly { readonly condition: Condition }[]): Condition =>
  or(...items.map(({ condition }) => condition));
