// Combines the results for all the ways to install from a lock: the default install, and each extra and group.

import { cached, uniqueBy } from "../../collections.ts";
import { type Entry, isWholeMember } from "../../lock/model.ts";
import { and, anywhere, type Condition, not, or, without } from "../../packaging/condition.ts";
import { isPossible, overlaps, underSelection } from "../../packaging/environments.ts";
import { type Selector, selected } from "../../packaging/marker-conditions.ts";
import type { Part } from "../../recipe/model.ts";
import { within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Pin } from "../resolver/resolver.ts";

/** The extra or group that sets a resolution apart from the default install. */
const switchOf = ({ added }: Resolution): Condition => !added || selected(added);

/** A plan's resolutions: the default install first, then one for each extra and group. */
export class Installs {
  readonly plan: Plan;
  readonly resolutions: readonly Resolution[];
  private readonly hiddenUses = new Map<Condition, Condition>();

  constructor(plan: Plan, resolutions: readonly Resolution[]) {
    this.plan = plan;
    this.resolutions = resolutions;
  }

  /** The pins that re-locking gives for a package. Each pin's condition includes extras and groups. */
  pinsOf(name: string): Pin[] {
    const [standard, ...others] = this.resolutions;
    const own = (resolution: Resolution | undefined, key: string): Condition =>
      anywhere(resolution?.pins.get(name)?.filter(({ version }) => version.key === key) ?? []);
    const everyPin = this.resolutions.flatMap(({ pins }) => pins.get(name) ?? []);
    return uniqueBy(everyPin, ({ version }) => version.key).map((pin) => {
      const always = own(standard, pin.version.key);
      const more = others
        .filter((each) => own(each, pin.version.key) !== always)
        .map((each) => and(switchOf(each), own(each, pin.version.key)));
      return { ...pin, condition: or(always, ...more) };
    });
  }

  /** The environments that `pick` gives for each install, as one condition over extras and groups too. */
  across(pick: (resolution: Resolution) => Condition): Condition {
    const regions = this.resolutions.map((resolution) => [resolution, pick(resolution)] as const);
    const real = regions.filter(
      ([resolution, region]) => isPossible(region) && (!resolution.added || region !== regions[0]?.[1]),
    );
    return or(...real.map(([resolution, region]) => and(switchOf(resolution), region)));
  }

  /**
   * Where an entry is installed although no resolution covers it: only for two extras at once, or for an unlisted
   * group.
   */
  hiddenUseOf(entry: Entry): Condition {
    return cached(this.hiddenUses, entry.condition, () => this.findHiddenUse(entry));
  }

  private findHiddenUse(entry: Entry): Condition {
    const {
      catalog: { lock },
      scope,
    } = this.plan;
    const [standard] = this.resolutions;
    if (!standard || underSelection(entry.condition, []) === entry.condition) return false;
    const shown = this.resolutions.filter((each) => !each.added || each.installs(entry) !== standard.installs(entry));
    const actual = within(scope, and(entry.condition, lock.compatible, ...standard.selectors.map(selected)));
    return without(actual, or(...shown.map((each) => and(switchOf(each), each.installs(entry)))));
  }

  /** The selectors that stand for dependency groups of the inputs, rather than for extras or members. */
  get groups(): Selector[] {
    const { habits, recipe } = this.plan.catalog;
    const isGroup = (selector: Selector): boolean => {
      const parts = habits.partsFor(selector, recipe.optional);
      return (
        parts.length > 0 &&
        parts.every((part) => part.selector.kind === "dependency_groups" && !isWholeMember(part.selector))
      );
    };
    const defaults = this.resolutions[0]?.selectors.map(({ name }) => name) ?? [];
    return this.resolutions.flatMap(({ added }) =>
      added && isGroup(added) && !defaults.includes(added.name) ? added : [],
    );
  }

  /** Whether a condition can hold only when some dependency group is asked for. */
  requiresAGroup(condition: Condition): boolean {
    return !overlaps(condition, ...this.groups.map((group) => not(selected(group))));
  }

  /** Whether the inputs have an extra or group that the lock neither holds nor offers. */
  get leavesOutParts(): boolean {
    const isOffered = (part: Part): boolean =>
      this.plan.chosen.includes(part) || this.resolutions.some(({ added }) => added?.name === part.selector.name);
    return !this.plan.catalog.recipe.optional.every(isOffered);
  }
}
