// Finds the drift that a known bug of the locker explains. Such a lock really is wrong, but regenerating it would give
// the same one, so the drift is only a warning.

import { cached } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import type { Oversight, Widening } from "../../lockers/marker-bugs.ts";
import { type Condition, or } from "../../packaging/condition.ts";
import {
  conditionOf,
  covers,
  isPossible,
  overlaps,
  underAnySelection,
  underSelection,
} from "../../packaging/environments.ts";
import type { Dependency } from "../../recipe/model.ts";
import { quote } from "../../text/phrase.ts";

import { Walk } from "../packages/walk.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Drift, LockComparison } from "./drift.ts";
import { OVERSIGHTS, oversightOf } from "./oversights.ts";

interface Overlooked {
  readonly name: string;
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
    limit: ({ name }, install, { walks }) => walks.reachOf(install).has(name) && walks.ofAll().whereNeeded(name),
    sentence: "The locker itself writes this marker, because another group or extra requires the package there.",
  },
  "without-parents": {
    limit: ({ name }, _, { graph }) =>
      or(...graph.everyRequirementOn(name).map(({ marker }) => underAnySelection(conditionOf(marker)))),
    sentence:
      "The locker itself writes this marker, because it leaves out the markers and extras of the package's parents.",
  },
};

const sentenceFor = ({ name, kind }: Overlooked): string =>
  `The locker itself writes this, because it overlooks a requirement on ${quote(name)} ${OVERSIGHTS[kind].phrase}.`;

export class LockerBugs {
  private readonly comparison: LockComparison;
  private readonly cautiousWalks = new Map<object, CautiousWalk>();

  constructor(comparison: LockComparison) {
    this.comparison = comparison;
  }

  /** A sentence on the bug that explains all of the drift. Undefined if none does. */
  explaining(drift: Drift): string | undefined {
    if (drift.kind === "excess") return this.widening(drift);
    if (this.comparison.plan.catalog.habits.markerBugs.oversights.length === 0) return undefined;
    const isLacking = drift.kind === "missing" || drift.kind === "lack";
    const overlooked = isLacking
      ? this.causeOfLack(drift)
      : drift.kind === "lost-edge"
        ? this.causeOfLostEdge(drift)
        : undefined;
    return overlooked && sentenceFor(overlooked);
  }

  private widening(drift: Drift): string | undefined {
    const { comparison } = this;
    const { installs, plan } = comparison;
    if (drift.alone) return undefined;
    const kind = plan.catalog.habits.markerBugs.widenings.find((each) =>
      covers(
        installs.across((install) => WIDENINGS[each].limit(drift, install, comparison)),
        drift.where,
      ),
    );
    return kind && WIDENINGS[kind].sentence;
  }

  private cautiousWalk(key: object, roots: readonly Dependency[], installs: (entry: Entry) => Condition): CautiousWalk {
    return cached(this.cautiousWalks, key, () => {
      const kinds = new Map<Dependency, Oversight | undefined>();
      const isCertain = (_: Condition, dependency: Dependency, parent: Entry | undefined): boolean =>
        cached(kinds, dependency, () => oversightOf({ dependency, parent }, this.comparison)) === undefined;
      const walk = new Walk(this.comparison.graph, roots, installs, isCertain);
      return { walk, overlooked: [...kinds].flatMap(([{ name }, kind]) => (kind ? { name, kind } : [])) };
    });
  }

  /** The installs that lack the package, each with where it does. */
  private lackingInstalls({ alone, where }: Drift): (CautiousWalk & { readonly where: Condition })[] {
    const { installs, plan } = this.comparison;
    if (alone) {
      const roots = plan.catalog.habits
        .partsFor(alone, plan.catalog.recipe.optional)
        .flatMap((part) => part.requirements);
      return [{ ...this.cautiousWalk(alone, roots, ({ condition }) => underAnySelection(condition)), where }];
    }
    return installs.resolutions.flatMap((each) => {
      const own = underSelection(where, each.selectors);
      const taken = ({ condition }: Entry): Condition => underSelection(condition, each.selectors);
      return isPossible(own) ? { ...this.cautiousWalk(each, each.stated, taken), where: own } : [];
    });
  }

  /** The package, and all through which the inputs require it. */
  private withAncestors(name: string): Set<string> {
    const names = new Set([name]);
    for (const each of names)
      for (const pin of this.comparison.pins)
        if (pin.name === each) for (const parent of pin.parents) names.add(parent);
    return names;
  }

  private causeOfLack(drift: Drift): Overlooked | undefined {
    const lacking = this.lackingInstalls(drift);
    if (lacking.some(({ walk, where }) => overlaps(walk.whereNeeded(drift.name), where))) return undefined;
    const overlooked = lacking.flatMap((each) => each.overlooked);
    return [...this.withAncestors(drift.name)].flatMap((name) => overlooked.filter((each) => each.name === name))[0];
  }

  private causeOfLostEdge({ name, cause = "", where }: Drift): Overlooked | undefined {
    const { graph, plan } = this.comparison;
    const links = (plan.catalog.entries.get(cause) ?? []).flatMap((parent) =>
      graph
        .requirementsUnder(cause, parent, "")
        .filter(({ dependency, condition }) => dependency.name === name && overlaps(condition, where))
        .map(({ dependency }) => oversightOf({ dependency, parent }, this.comparison)),
    );
    const [kind] = links;
    return kind && links.every(Boolean) ? { name, kind } : undefined;
  }
}
