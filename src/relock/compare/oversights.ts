// Recognizes the requirements that a locker is known to overlook. `lockers/marker-bugs.ts` describes each kind.

import { unique } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import type { Oversight } from "../../lockers/marker-bugs.ts";
import type { Condition } from "../../packaging/condition.ts";
import { conditionOf, overlaps, underAnySelection } from "../../packaging/environments.ts";
import { comparisonsOf, type Marker } from "../../packaging/marker.ts";
import { gatingExtras } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import { environmentsOf } from "../packages/scope.ts";
import type { LockComparison } from "./drift.ts";

/** A requirement, and the entry that states it. That is undefined for the inputs. */
export interface Link {
  readonly dependency: Dependency;
  readonly parent: Entry | undefined;
}

type Test = (link: Link, comparison: LockComparison) => boolean;

const machinesOf = ({ marker }: Dependency): Condition => underAnySelection(conditionOf(marker));

function kindOfVariable(variable: string): string[] {
  if (variable === "extra") return [];
  return [
    variable.startsWith("python_") ? "python" : variable.includes("implementation") ? "implementation" : "platform",
  ];
}

function hasMixedAlternatives(marker: Marker | undefined): boolean {
  if (!marker || !("join" in marker)) return false;
  const kinds = unique(comparisonsOf(marker).flatMap(({ variable }) => kindOfVariable(variable)));
  return (
    (marker.join === "or" && marker.parts.length > 1 && kinds.length > 1) || marker.parts.some(hasMixedAlternatives)
  );
}

const isInCycle: Test = ({ dependency, parent }, { graph }) =>
  parent !== undefined &&
  parent.name !== dependency.name &&
  graph.reach(undefined, [dependency]).names.has(parent.name);

const isExcludedByOnePath: Test = ({ dependency, parent }, { walks, plan }) => {
  if (!parent || !dependency.marker) return false;
  const ancestors = new Set([parent.name]);
  for (const name of ancestors) {
    for (const above of walks.ofAll().requirementsOn(name)) {
      if (!overlaps(environmentsOf(plan.scope), machinesOf(above.dependency), machinesOf(dependency))) return true;
      if (above.parent !== undefined) ancestors.add(above.parent);
    }
  }
  return false;
};

const isRepeatedInExtra: Test = ({ dependency, parent }, { graph, walks, plan }) => {
  const isSame = ({ name }: Dependency): boolean => name === dependency.name;
  if (!dependency.marker || gatingExtras(dependency).length > 0) return false;
  if (!parent) return plan.catalog.recipe.roots.some(({ extras }) => [...extras.values()].flat().some(isSame));
  const inUse = walks
    .ofAll()
    .requirementsOn(parent.name)
    .flatMap((each) => each.dependency.extras);
  const repeats = graph.requirementsOf(parent.name, parent).filter(isSame);
  return repeats.flatMap(gatingExtras).some((extra) => inUse.includes(extra));
};

const asksForUnknownExtra: Test = ({ dependency: { name, extras } }, { graph, walks }) => {
  const lacksThem = (entry: Entry): boolean =>
    extras.every((extra) => graph.requirementsUnder(name, entry, extra).length === 0);
  const hasOthers = walks
    .ofAll()
    .requirementsOn(name)
    .some((each) => each.dependency.extras.join() !== extras.join());
  return extras.length > 0 && hasOthers && (graph.catalog.entries.get(name) ?? []).some(lacksThem);
};

const isAlsoTransitive: Test = ({ dependency, parent }, { graph }) =>
  !parent && graph.catalog.entries.has(dependency.name) && graph.everyRequirementOn(dependency.name).length > 0;

/** Each kind's test, and a phrase that describes such a requirement. */
export const OVERSIGHTS: Readonly<Record<Oversight, { readonly test: Test; readonly phrase: string }>> = {
  "mixed-alternatives": {
    test: ({ dependency }) => hasMixedAlternatives(dependency.marker),
    phrase: "whose marker has an `or` between tests of Python and of the platform",
  },
  "in-cycle": { test: isInCycle, phrase: "that is part of a dependency cycle" },
  "excluded-by-one-path": {
    test: isExcludedByOnePath,
    phrase: "whose marker is ruled out on one of the paths that lead to it",
  },
  "repeated-in-extra": { test: isRepeatedInExtra, phrase: "that an extra repeats" },
  "unknown-extra": { test: asksForUnknownExtra, phrase: "that asks for an extra that does not exist" },
  "also-transitive": { test: isAlsoTransitive, phrase: "of the project that a locked package has too" },
};

/** The first kind of oversight that the lock's locker has, and that the requirement is of. */
export function oversightOf(link: Link, comparison: LockComparison): Oversight | undefined {
  return comparison.plan.catalog.habits.markerBugs.oversights.find((kind) => OVERSIGHTS[kind].test(link, comparison));
}
