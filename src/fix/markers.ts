// Works out the marker of a fixed entry.

import { uniqueBy } from "../collections.ts";
import type { Entry, Offer } from "../lock/model.ts";
import { writtenMarkersIn } from "../lockers/written-markers.ts";
import { and, type Condition, or } from "../packaging/condition.ts";
import { markerOf } from "../packaging/condition-text.ts";
import {
  covers,
  isPossible,
  lowestPython,
  pythonsOf,
  sameWithin,
  underAnySelection,
  underSelection,
  withoutBounds,
} from "../packaging/environments.ts";
import { formatMarker, type Marker, parseMarker } from "../packaging/marker.ts";
import { conditionOf, parseCondition, selected } from "../packaging/marker-conditions.ts";
import { withMinorVersions } from "../packaging/marker-spelling.ts";
import { describeSelector } from "../recipe/compare.ts";
import { allRequirements, type Dependency } from "../recipe/model.ts";
import type { PinnedGraph } from "../relock/packages/pinned-graph.ts";
import { minorOf, within } from "../relock/packages/scope.ts";
import { Walk } from "../relock/packages/walk.ts";
import { chosenSelectors, type Plan } from "../relock/plan/plan.ts";
import { spelledByUv } from "../relock/resolver/spelling.ts";
import { originalOf } from "./files.ts";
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
    const uses = [main, ...parts]
      .map(({ asked, walk }) => ({ asked, where: within(scope, walk.whereNeeded(name)) }))
      .filter(({ where }) => isPossible(where));
    if (uses.length === 0 || assumed.some((each) => each.name === name)) return condition;
    const machines = (entries.get(name)?.length ?? 0) > 1 ? underAnySelection(condition) : true;
    if (lock.markers !== "coarse") return and(machines, or(...uses.map(({ asked, where }) => and(asked, where))));
    return and(machines, or(...uses.map(({ asked }) => asked)), or(...uses.map(({ where }) => where)));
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
export function conditionsIn(graph: PinnedGraph, plan: Plan, job: FixJob): WhereNeeded {
  const { lock } = graph.catalog;
  if (lock.offer.kind === "listed") return bySelector(graph, plan, lock.offer);
  if (job.style.marksOneMachine && plan.scope.kind === "machine") return alongTakenEdges(graph, plan);
  return ({ condition }) => condition;
}

/** Where the native lock installs an entry, if the export copies that. Re-locking may disagree with a locker's bug. */
export function copiedCondition(entry: Entry, plan: Plan, job: FixJob): Condition | undefined {
  const { style, native } = job;
  const { lock, habits, recipe } = plan.catalog;
  const isCopied = style.kind === "requirements" && style.markerMeans.startsWith("native");
  const original = isCopied && native?.markers !== "absent" ? originalOf(entry, job) : undefined;
  if (!original) return undefined;
  if (habits.marksForAllGroups(lock)) return underAnySelection(original.condition);
  const hasMain = plan.includesRequired && !recipe.isGroupsOnly;
  const condition = hasMain ? original.condition : (original.withoutMain ?? original.condition);
  return underSelection(condition, [...recipe.recorded, ...chosenSelectors(plan)]);
}

/** The Pythons on which a marker has to be right. */
export function rangeOf(job: FixJob): Condition {
  const scope = scopeOf(job);
  if (scope.kind === "universal") return pythonsOf(scope.domain);
  // Only a pylock file records the version that it was locked with.
  return job.style.kind === "pylock"
    ? job.evidence.lock.pythons
    : parseCondition(`python_version >= '${minorOf(scope.python)}'`);
}

/** The markers of the requirements on a package, as their authors wrote them. */
function requirementMarkers(name: string, graph: PinnedGraph | undefined): Marker[] {
  if (!graph) return [];
  const requirements = [...allRequirements(graph.catalog.recipe), ...graph.everyRequirementOn(name)];
  return requirements.flatMap((each) => (each.name === name && each.marker) || []);
}

type Marked = Pick<Entry, "name" | "condition">;

/** Returns a function that gives the marker of each of `entries` as text, or undefined if it needs none. */
export async function markerTexts(
  entries: readonly Marked[],
  job: FixJob,
  graph: PinnedGraph | undefined,
): Promise<(entry: Marked) => string | undefined> {
  const { spellMarker } = job.style;
  const { lock, relock } = job.evidence;
  const range = rangeOf(job);
  const shown = (condition: Condition): Condition => covers(condition, range) || withoutBounds(condition, range);
  if (spellMarker === "uv" && lock.offer.kind === "fixed" && relock) {
    const conditions = entries.map(({ condition }) => shown(condition));
    const spelled = await spelledByUv(conditions, lowestPython(range) ?? "3.8", job.resolver);
    return ({ condition }) => spelled.get(shown(condition));
  }
  // Other lockers copy the marker of the native lock, or of a requirement, if that says it all.
  const ofNative = job.native ? writtenMarkersIn(job.native) : [];
  return ({ name, condition }) => {
    const computed = markerOf(shown(condition));
    if (!computed) return undefined;
    const copied = ofNative.flatMap((each) => (each.name === name && each.text ? parseMarker(each.text) : []));
    const written = [...copied, ...requirementMarkers(name, graph)].find((marker) =>
      sameWithin(range, conditionOf(marker), condition),
    );
    return (spellMarker === "uv" ? formatMarker : spellMarker)(written ?? withMinorVersions(computed));
  };
}
