// Recognizes the requirements that a locker is known to overlook. `lockers/marker-bugs.ts` describes each kind.

import { unique } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import type { Oversight } from "../../lockers/marker-bugs.ts";
import { and, anywhere, type Condition } from "../../packaging/condition.ts";
import { isPossible, overlaps, underAnySelection } from "../../packaging/environments.ts";
import { type Comparison, comparisonsOf, type Marker } from "../../packaging/marker.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { gatingExtras } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import { environmentsOf, within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import { machinesLikeBase } from "../plan/targets.ts";
import { forbids } from "./clash.ts";
import type { Drift, LockComparison } from "./drift.ts";

/** A requirement, and the entry that states it. That is undefined for the inputs. */
export interface Link {
  readonly dependency: Dependency;
  readonly parent: Entry | undefined;
}

type Test = (link: Link, comparison: LockComparison) => boolean;

const machinesOf = ({ marker }: Dependency): Condition => underAnySelection(conditionOf(marker));

const isExport = ({ catalog }: Plan): boolean => catalog.lock.offer.kind === "fixed";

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
    for (const above of walks.ofProject().requirementsOn(name)) {
      const onPath = and(environmentsOf(plan.scope), machinesOf(above.dependency));
      if (!isPossible(onPath)) continue;
      if (!overlaps(onPath, machinesOf(dependency))) return true;
      if (above.parent !== undefined) ancestors.add(above.parent);
    }
  }
  return false;
};

/** The comparisons in the markers of the requirements that lead to a package. */
export function testsLeadingTo(name: string, { walks }: LockComparison): Comparison[] {
  const names = new Set([name]);
  const tests: Comparison[] = [];
  for (const each of names) {
    for (const { dependency, parent } of walks.ofProject().requirementsOn(each)) {
      if (dependency.marker) tests.push(...comparisonsOf(dependency.marker));
      if (parent !== undefined) names.add(parent);
    }
  }
  return tests;
}

/** The variables that the requirements on the way to a package test both for a substring and for equality. */
export function variablesTestedBothWays(name: string, comparison: LockComparison): string[] {
  const tests = testsLeadingTo(name, comparison);
  const testedWith = (...operators: string[]): string[] =>
    tests.filter(({ operator }) => operators.includes(operator)).map(({ variable }) => variable);
  const forEquality = testedWith("==", "!=");
  return unique(testedWith("in", "not in")).filter((variable) => forEquality.includes(variable));
}

const hasSubstringTest: Test = ({ dependency: { name, marker } }, comparison) =>
  marker !== undefined &&
  comparisonsOf(marker).some(({ variable }) => variablesTestedBothWays(name, comparison).includes(variable));

/** pip-compile copies a marker only from an input that applies to its machine, and that the pin therefore satisfies. */
const isMarkedInInputs: Test = ({ dependency, parent }, { installs, plan }) => {
  const pins = plan.catalog.entries.get(dependency.name) ?? [];
  const written = anywhere(pins);
  const isCopied = (input: Dependency): boolean =>
    input.name === dependency.name &&
    input.marker !== undefined &&
    machinesOf(input) === written &&
    !pins.some((pin) => forbids(input, pin));
  const isThatInput = !parent && isCopied(dependency);
  if (isThatInput || !installs.resolutions.some(({ stated }) => stated.some(isCopied))) return false;
  return [plan.scope, ...machinesLikeBase(plan.catalog)].some((scope) => within(scope, written) !== false);
};

const isRepeatedInExtra: Test = ({ dependency, parent }, { graph, walks, plan }) => {
  const isSame = ({ name }: Dependency): boolean => name === dependency.name;
  if (!dependency.marker || gatingExtras(dependency).length > 0) return false;
  if (!parent) return plan.catalog.recipe.roots.some(({ extras }) => [...extras.values()].flat().some(isSame));
  const inUse = walks
    .ofProject()
    .requirementsOn(parent.name)
    .flatMap((each) => each.dependency.extras);
  const repeats = graph.requirementsOf(parent.name, parent).filter(isSame);
  // In an export, a package that was left out may be the one that asks for the extra.
  return repeats.flatMap(gatingExtras).some((extra) => inUse.includes(extra) || isExport(plan));
};

const asksForUnknownExtra: Test = ({ dependency: { name, extras } }, { graph, walks, plan }) => {
  const lacksThem = (entry: Entry): boolean =>
    extras.every((extra) => graph.requirementsUnder(name, entry, extra).length === 0);
  const hasOthers = walks
    .ofProject()
    .requirementsOn(name)
    .some((each) => each.dependency.extras.join() !== extras.join());
  return extras.length > 0 && (hasOthers || isExport(plan)) && (graph.catalog.entries.get(name) ?? []).some(lacksThem);
};

const isExtraBesideMarker: Test = ({ dependency: { name, extras } }, { walks }) =>
  extras.length > 0 &&
  walks
    .ofProject()
    .requirementsOn(name)
    .some(({ dependency }) => dependency.extras.length === 0 && dependency.marker !== undefined);

const hasRepeatedConstraint: Test = ({ dependency, parent }, { graph }) => {
  const isSame = ({ name }: { readonly name: string }): boolean => name === dependency.name;
  if (!parent) return false;
  return graph.requirementsOf(parent.name, parent).filter(isSame).length > 1 && parent.edges.some(isSame);
};

const isAlsoTransitive: Test = ({ dependency, parent }, { graph }) =>
  !parent && graph.catalog.entries.has(dependency.name) && graph.everyRequirementOn(dependency.name).length > 0;

interface Recognizer {
  readonly test: Test;
  /** Describes such a requirement. */
  readonly phrase: string;
  /**
   * What the locker does without the requirement: computes `markers` and groups, which is the default; does its whole
   * `resolution`; or only writes the parent's list of dependencies (`edges`).
   */
  readonly affects?: "markers" | "resolution" | "edges";
}

export const OVERSIGHTS: Readonly<Record<Oversight, Recognizer>> = {
  "mixed-alternatives": {
    test: ({ dependency }) => hasMixedAlternatives(dependency.marker),
    phrase: "whose marker has an `or` between tests of Python and of the platform",
    affects: "resolution",
  },
  "in-cycle": { test: isInCycle, phrase: "that is part of a dependency cycle" },
  "excluded-by-one-path": {
    test: isExcludedByOnePath,
    phrase: "whose marker is ruled out on one of the paths that lead to it",
    affects: "resolution",
  },
  "substring-test": {
    test: hasSubstringTest,
    phrase: "when one variable is tested both with `in` and for equality",
    affects: "resolution",
  },
  "marked-in-inputs": { test: isMarkedInInputs, phrase: "when the inputs also require that package under a marker" },
  "repeated-in-extra": { test: isRepeatedInExtra, phrase: "that an extra repeats" },
  "unknown-extra": { test: asksForUnknownExtra, phrase: "that asks for an extra that does not exist" },
  "extra-beside-marker": {
    test: isExtraBesideMarker,
    phrase: "that asks for an extra, beside one that has a marker and no extra",
  },
  "repeated-constraint": {
    test: hasRepeatedConstraint,
    phrase: "that the same package repeats under another marker",
    affects: "edges",
  },
  "also-transitive": { test: isAlsoTransitive, phrase: "of the project that a locked package has too" },
};

/** The kinds of oversight that can explain a kind of drift in this lock. */
export function oversightsFor(kind: Drift["kind"], plan: Plan): Oversight[] {
  const { oversights } = plan.catalog.habits.markerBugs;
  const affecting = (...effects: Recognizer["affects"][]): Oversight[] =>
    oversights.filter((each) => effects.includes(OVERSIGHTS[each].affects ?? "markers"));
  // An export leaves out the packages whose groups or markers do not apply to it.
  if (kind === "lack" || (kind === "missing" && isExport(plan))) return affecting("markers", "resolution");
  if (kind === "lost-edge") return affecting("resolution", "edges");
  return kind === "missing" || kind === "version" ? affecting("resolution") : [];
}
