// Finds the drift that a known bug of the locker explains. Such a lock really is wrong, but regenerating it would give
// the same one, so the drift is only a warning.

import { cached } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import type { Oversight, Widening } from "../../lockers/marker-bugs.ts";
import { and, type Condition, not, or } from "../../packaging/condition.ts";
import {
  covers,
  forSomeValue,
  isPossible,
  overlaps,
  underAnySelection,
  underSelection,
} from "../../packaging/environments.ts";
import { conditionOf, type Selector } from "../../packaging/marker-conditions.ts";
import type { Dependency } from "../../recipe/model.ts";
import { quote } from "../../text/phrase.ts";
import { within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { Resolution } from "../resolver/resolution.ts";
import { forbids, otherClashOf } from "./clash.ts";
import { type Drift, isSurplus, type LockComparison } from "./drift.ts";
import { type Link, OVERSIGHTS, oversightsFor, testsLeadingTo, variablesTestedBothWays } from "./oversights.ts";

interface Overlooked {
  readonly dependency: Dependency;
  readonly kind: Oversight;
}

/** A walk that leaves out the requirements that the locker may overlook, and lists those. */
interface CautiousWalk {
  readonly walk: Walk;
  readonly overlooked: readonly Overlooked[];
}

/** Where the locker may install the drift's package, in one install. */
type Limit = (drift: Drift, install: Resolution, comparison: LockComparison) => Condition;

const WIDENINGS: Readonly<Record<Widening, { readonly limit: Limit; readonly sentence: string }>> = {
  "across-groups": {
    limit: ({ name }, _, { walks }) => walks.ofProject().whereNeeded(name),
    sentence: "The locker itself writes this marker, because another group or extra requires the package there.",
  },
  "below-missing-pin": {
    limit: ({ name }, _, { walks }) => walks.acrossMissingPins().whereNeeded(name),
    sentence:
      "The locker itself writes this marker, because it leaves out a package that would require this one there.",
  },
  "substring-test": {
    limit: ({ name }, _, comparison) => {
      const lost = variablesTestedBothWays(name, comparison);
      return (
        lost.length > 0 && forSomeValue(comparison.walks.ofProject().whereNeeded(name), new RegExp(lost.join("|")))
      );
    },
    sentence: "The locker itself writes this marker when one variable is tested both with `in` and for equality.",
  },
  "without-parents": {
    limit: ({ name }, { stated }, { graph }) =>
      stated.some((each) => each.name === name) ||
      or(...graph.everyRequirementOn(name).map(({ marker }) => underAnySelection(conditionOf(marker)))),
    sentence:
      "The locker itself writes this marker, because it leaves out the markers in the inputs, and those of the package's parents.",
  },
};

const MISREAD = "The locker itself writes this marker, and then misreads its tests of Python when it installs.";

function sentenceFor(overlooked: Overlooked | undefined): string | undefined {
  if (!overlooked) return undefined;
  const { dependency, kind } = overlooked;
  return `The locker itself writes this, because it overlooks a requirement on ${quote(dependency.name)} ${OVERSIGHTS[kind].phrase}.`;
}

/** The package, and all through which the inputs require it. */
function withAncestors(name: string, { pins }: LockComparison): string[] {
  const names = new Set([name]);
  for (const each of names)
    for (const parent of pins.filter((pin) => pin.name === each).flatMap(({ parents }) => parents)) names.add(parent);
  return [...names];
}

export class LockerBugs {
  private readonly comparison: LockComparison;
  private readonly cautiousWalks = new Map<Selector | Resolution, Map<string, CautiousWalk>>();

  constructor(comparison: LockComparison) {
    this.comparison = comparison;
  }

  /** A sentence on the bug that explains all of the drift. Undefined if none does. */
  explaining(drift: Drift): string | undefined {
    if (isSurplus(drift)) return this.widening(drift);
    if (drift.isMisread) return this.isFromPythonTests(drift) ? MISREAD : undefined;
    const kinds = oversightsFor(drift.kind, this.comparison.plan);
    if (kinds.length === 0) return undefined;
    if (drift.kind === "lost-edge") return sentenceFor(this.causeOfLostEdge(drift, kinds));
    return sentenceFor(drift.kind === "version" ? this.causeOfVersion(drift, kinds) : this.causeOfLack(drift, kinds));
  }

  /** Whether the requirements that lead to the package test Python. If not, the locker had no such test to copy. */
  private isFromPythonTests({ name }: Drift): boolean {
    return testsLeadingTo(name, this.comparison).some(({ variable }) => variable.startsWith("python_"));
  }

  private widening(drift: Drift): string | undefined {
    const { comparison } = this;
    const { installs, walks, plan } = comparison;
    if (drift.alone || !isPossible(drift.where)) return undefined;
    // No bug adds a package to an install whose requirements do not lead to it.
    const limitOf = (kind: Widening): Condition =>
      installs.across((each) => walks.reachOf(each).has(drift.name) && WIDENINGS[kind].limit(drift, each, comparison));
    const kind = plan.catalog.habits.markerBugs.widenings.find((each) => covers(limitOf(each), drift.where));
    return kind && WIDENINGS[kind].sentence;
  }

  private oversightOf(link: Link, kinds: readonly Oversight[]): Oversight | undefined {
    return kinds.find((kind) => OVERSIGHTS[kind].test(link, this.comparison));
  }

  /** The walk from one install, or from one group that is installed alone. */
  private cautiousWalk(start: Selector | Resolution, kinds: readonly Oversight[]): CautiousWalk {
    const { graph, plan } = this.comparison;
    const { habits, recipe } = plan.catalog;
    const ofStart = cached(this.cautiousWalks, start, () => new Map());
    return cached(ofStart, kinds.join(), () => {
      const isInstall = "stated" in start;
      const roots = isInstall
        ? start.stated
        : habits.partsFor(start, recipe.optional).flatMap((part) => part.requirements);
      const installs = ({ condition }: Entry): Condition =>
        isInstall ? underSelection(condition, start.selectors) : underAnySelection(condition);
      const found = new Map<Dependency, Oversight | undefined>();
      const isCertain = (_: Condition, dependency: Dependency, parent: Entry | undefined): boolean =>
        cached(found, dependency, () => this.oversightOf({ dependency, parent }, kinds)) === undefined;
      const walk = new Walk(graph, roots, installs, isCertain);
      return { walk, overlooked: [...found].flatMap(([dependency, kind]) => (kind ? { dependency, kind } : [])) };
    });
  }

  /** The installs that have the drift, each with where it does. */
  private installsWith(drift: Drift): { start: Selector | Resolution; where: Condition }[] {
    const { kind, name, entry, alone, where } = drift;
    if (alone) return [{ start: alone, where }];
    const { installs, plan } = this.comparison;
    const entries = plan.catalog.entries.get(name) ?? [];
    return installs.resolutions.flatMap((start) => {
      const affected = kind === "version" && entry ? start.installs(entry) : not(or(...entries.map(start.installs)));
      const own = and(underSelection(where, start.selectors), affected);
      return isPossible(own) ? { start, where: own } : [];
    });
  }

  /** The overlooked requirements of the installs with the drift. Empty if `stillUnmet` finds it without them too. */
  private overlookedFor(
    drift: Drift,
    kinds: readonly Oversight[],
    stillUnmet: (walk: Walk) => Condition,
  ): Overlooked[] {
    const { scope } = this.comparison.plan;
    const found = this.installsWith(drift).map(({ start, where }) => ({ ...this.cautiousWalk(start, kinds), where }));
    return found.some(({ walk, where }) => overlaps(within(scope, stillUnmet(walk)), where))
      ? []
      : found.flatMap(({ overlooked }) => overlooked);
  }

  private causeOfLack(drift: Drift, kinds: readonly Oversight[]): Overlooked | undefined {
    const overlooked = this.overlookedFor(drift, kinds, (walk) => walk.whereNeeded(drift.name));
    const nearestFirst = withAncestors(drift.name, this.comparison);
    return nearestFirst.flatMap((name) => overlooked.filter(({ dependency }) => dependency.name === name))[0];
  }

  private causeOfVersion(drift: Drift, kinds: readonly Oversight[]): Overlooked | undefined {
    const { entry } = drift;
    if (!entry || otherClashOf(entry, this.comparison)) return undefined;
    return this.overlookedFor(drift, kinds, (walk) => walk.whereForbidden(entry)).find(({ dependency }) =>
      forbids(dependency, entry),
    );
  }

  private causeOfLostEdge({ name, cause = "", where }: Drift, kinds: readonly Oversight[]): Overlooked | undefined {
    const { graph, plan } = this.comparison;
    const lost = (plan.catalog.entries.get(cause) ?? []).flatMap((parent) =>
      graph
        .requirementsUnder(cause, parent, "")
        .filter(({ dependency, condition }) => dependency.name === name && overlaps(condition, where))
        .map(({ dependency }) => ({ dependency, kind: this.oversightOf({ dependency, parent }, kinds) })),
    );
    const [first] = lost;
    return first?.kind && lost.every(({ kind }) => kind)
      ? { dependency: first.dependency, kind: first.kind }
      : undefined;
  }
}
