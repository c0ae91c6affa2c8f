// Works out the marker of a fixed entry.

import { uniqueBy } from "../collections.ts";
import type { Entry, Offer } from "../lock/model.ts";
import type { PylockStyle } from "../lockers/pylock/style.ts";
import { and, type Condition, or } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import {
  covers,
  isPossible,
  lowestPython,
  pythonsOf,
  selected,
  underAnySelection,
  withoutBounds,
} from "../packaging/environments.ts";
import { describeSelector } from "../recipe/compare.ts";
import type { Dependency } from "../recipe/model.ts";
import type { PinnedGraph } from "../relock/packages/pinned-graph.ts";
import { within } from "../relock/packages/scope.ts";
import { Walk } from "../relock/packages/walk.ts";
import type { Plan } from "../relock/plan/plan.ts";
import { spelledByUv } from "../relock/resolver/spelling.ts";
import { type FixJob, scopeOf } from "./job.ts";

type WhereNeeded = (entry: Entry) => Condition;

function walkFrom(
  graph: PinnedGraph,
  requirements: readonly Dependency[],
  isTaken?: (condition: Condition) => boolean,
): Walk {
  return new Walk(graph, requirements, ({ condition }) => underAnySelection(condition), isTaken);
}

/**
 * Conditions for a lock with selectable extras and groups. Any group can be installed alone, so an entry's condition
 * names every one that requires it.
 */
function bySelector(graph: PinnedGraph, { scope, assumed = [] }: Plan, offer: Offer & { kind: "listed" }): WhereNeeded {
  const { lock, recipe, habits, entries } = graph.catalog;
  const isMainNamed = !habits.defaultsAreGroups && offer.defaults.length > 0;
  const parts = uniqueBy([...offer.selectors, ...offer.defaults], describeSelector).map((selector) => ({
    asked: selected(selector),
    walk: walkFrom(
      graph,
      habits.partsFor(selector, recipe.optional).flatMap((part) => part.requirements),
    ),
  }));
  const main = {
    asked: habits.holdsRequired(lock) && (!isMainNamed || or(...offer.defaults.map(selected))),
    walk: walkFrom(graph, recipe.required),
  };
  return ({ name, condition }) => {
    const needs = [main, ...parts]
      .map(({ asked, walk }) => ({ asked, where: within(scope, walk.whereNeeded(name)) }))
      .filter(({ where }) => isPossible(where));
    if (needs.length === 0 || assumed.some((each) => each.name === name)) return condition;
    const machines = (entries.get(name)?.length ?? 0) > 1 ? underAnySelection(condition) : true;
    if (lock.markers !== "coarse") return and(machines, or(...needs.map(({ asked, where }) => and(asked, where))));
    return and(machines, or(...needs.map(({ asked }) => asked)), or(...needs.map(({ where }) => where)));
  };
}

/** Conditions for a lock that uv generated for one machine: the markers of the requirements that hold there. */
function alongTakenEdges(graph: PinnedGraph, plan: Plan): WhereNeeded {
  const { required } = graph.catalog.recipe;
  const requirements = [
    ...(plan.includesRequired ? required : []),
    ...plan.chosen.flatMap((part) => part.requirements),
  ];
  const walk = walkFrom(graph, requirements, (condition) => within(plan.scope, condition) !== false);
  return ({ name }) => walk.whereNeeded(name) || true;
}

/** In which environments, extras and groups each entry is installed, as its locker would write that. */
export function conditionsIn(graph: PinnedGraph, plan: Plan, { hasUvMarkers }: PylockStyle): WhereNeeded {
  const { offer } = graph.catalog.lock;
  if (offer.kind === "listed") return bySelector(graph, plan, offer);
  return hasUvMarkers && plan.scope.kind === "machine" ? alongTakenEdges(graph, plan) : ({ condition }) => condition;
}

/** The Pythons on which a marker has to be right. */
export function rangeOf(job: FixJob): Condition {
  const scope = scopeOf(job);
  return scope.kind === "universal" ? pythonsOf(scope.domain) : job.evidence.lock.pythons;
}

/** Returns a function that gives each condition's marker text, or undefined if it needs no marker. */
export async function markerTexts(
  conditions: readonly Condition[],
  job: FixJob,
): Promise<(condition: Condition) => string | undefined> {
  const range = rangeOf(job);
  const shown = (condition: Condition): Condition => covers(condition, range) || withoutBounds(condition, range);
  const isForUv =
    job.style.hasUvMarkers && job.evidence.lock.offer.kind === "fixed" && job.evidence.relock !== undefined;
  const spelled = isForUv
    ? await spelledByUv(conditions.map(shown), lowestPython(range) ?? "3.8", job.resolver)
    : undefined;
  return (condition) => {
    if (spelled) return spelled.get(shown(condition));
    return shown(condition) === true ? undefined : describeCondition(shown(condition));
  };
}
