// Resolves a plan with as few runs of uv as possible. A correct lock usually takes one: all its installs together, with
// only the lock's own pins available. If that fails, each install is resolved separately against every version on the
// index, which shows what is wrong.

import { setImmediate } from "node:timers/promises";
import { cached, groupBy, uniqueBy } from "../../collections.ts";
import { type Gap, InputError, isGap } from "../../errors.ts";
import type { Entry, Lock } from "../../lock/model.ts";
import type { Condition } from "../../packaging/condition.ts";
import { describeCondition } from "../../packaging/condition-text.ts";
import { isPossible, lowestPython } from "../../packaging/environments.ts";
import { formatRequirement, type Requirement } from "../../packaging/requirement.ts";
import type { Explain } from "../../text/explain.ts";
import { pinnedVersion } from "../packages/release.ts";
import { resolvable } from "../packages/requirements.ts";
import { narrowed, within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import { OLDEST_PYTHON } from "../plan/targets.ts";
import { describeRun } from "./describe-run.ts";
import { forkConstraint, forksOf, regionsOf } from "./forks.ts";
import type { PackageIndex } from "./gateway.ts";
import { offeredPackages, variantsIn } from "./offered.ts";
import type { Pin, Resolver, ResolverTask } from "./resolver.ts";
import { type Install, inBatches, installsOf, whereAnyInstalls } from "./selections.ts";
import { sharesOf } from "./shares.ts";

export interface Resolution extends Install {
  readonly pins: ReadonlyMap<string, readonly Pin[]>;
}

interface Attempt {
  /** Which versions uv can see: only the lock's pins, or all that the indexes' pages list. */
  readonly offer: "pins" | "pages";
  /** Whether each of a package's several pins is constrained to the environments in which the lock installs it. */
  readonly keepsForks: boolean;
}

class PlanResolver {
  private readonly plan: Plan;
  private readonly resolver: Resolver;
  private readonly explain: Explain;
  private readonly constraints: readonly Requirement[];
  private readonly runs = new Map<string, Promise<Pin[] | Gap>>();

  constructor(plan: Plan, resolver: Resolver, explain: Explain) {
    const { catalog, scope } = plan;
    const named = catalog.recipe.settings.constraints.filter(({ name }) => name !== "");
    this.plan = plan;
    this.resolver = resolver;
    this.explain = explain;
    this.constraints = narrowed(
      scope,
      named.map((each) => resolvable(catalog, { ...each, extras: [] })),
    );
  }

  private async run(
    batch: readonly Install[],
    { offer, keepsForks }: Attempt,
  ): Promise<{ pins: Pin[] | Gap; packages: PackageIndex }> {
    const { catalog, scope } = this.plan;
    const installs = (entry: Entry): Condition => whereAnyInstalls(batch, entry);
    const forks = forksOf(catalog, installs);
    const variants = variantsIn(catalog, installs);
    const packages = offeredPackages(this.plan, variants, offer);
    const task: ResolverTask = {
      requirements: uniqueBy(
        batch.flatMap(({ requirements }) => requirements),
        formatRequirement,
      ),
      constraints: [...this.constraints, ...(keepsForks ? forks.map((fork) => forkConstraint(catalog, fork)) : [])],
      preferences: catalog.lock.entries.map((entry) => ({ name: entry.name, version: pinnedVersion(entry) })),
      strategy: catalog.canPick === undefined ? undefined : catalog.recipe.settings.strategy,
      lowestPython: scope.kind === "machine" ? scope.python : (lowestPython(scope.domain) ?? OLDEST_PYTHON),
      regions: scope.kind === "machine" ? [true] : regionsOf(catalog, scope.domain, forks),
    };
    const key = JSON.stringify([
      offer,
      [task.requirements, task.constraints].map((list) => list.map(formatRequirement)),
      variants.map(({ entry, marker }) => [entry.at, marker]),
      forks.map(({ region }) => describeCondition(region)),
    ]);
    const pins = await cached(this.runs, key, async () => {
      const result = await this.resolver.resolve(task, packages);
      this.explain(() => describeRun(task, offer, result));
      return result;
    });
    if (isGap(pins)) return { pins, packages };
    const inScope = pins.map((pin) => ({ ...pin, condition: within(scope, pin.condition) }));
    return { pins: inScope.filter(({ condition }) => isPossible(condition)), packages };
  }

  /** Resolves one install by itself, against every version on the index. Throws if it has no solution. */
  private async resolveAlone(install: Install): Promise<Pin[]> {
    const { catalog } = this.plan;
    // Prefetch the pages in parallel. uv would ask for them one level at a time.
    const pages = Promise.all([...catalog.entries.keys()].map((name) => catalog.listings(name)));
    const [first] = await Promise.all([this.run([install], { offer: "pages", keepsForks: true }), pages]);
    // The lock's own split between pins may be the cause of the failure. Without it, uv shows what the inputs allow.
    const { pins } = isGap(first.pins) ? await this.run([install], { offer: "pages", keepsForks: false }) : first;
    const [outage] = catalog.outages.values();
    if (isGap(pins)) throw new InputError(outage ?? pins);
    return pins;
  }

  async resolve(batch: readonly Install[]): Promise<Resolution[]> {
    // `fix` offers every version. With only the pins, uv could pick a very old release of a new package to fit them.
    const offer = this.plan.catalog.canPick === undefined ? "pins" : "pages";
    const { pins, packages } = await this.run(batch, { offer, keepsForks: true });
    const together = isGap(pins) ? undefined : await sharesOf(batch, pins, packages, within(this.plan.scope, true));
    const shares = together ?? (await Promise.all(batch.map((install) => this.resolveAlone(install))));
    return batch.map((install, at) => ({ ...install, pins: groupBy(shares[at] ?? [], ({ name }) => name) }));
  }
}

/**
 * Resolves each install that the lock offers, the default one first. Throws an InputError with uv's message on failure.
 */
export async function resolvePlan(
  plan: Plan,
  baseLock: Lock | undefined,
  resolver: Resolver,
  explain: Explain,
): Promise<Resolution[]> {
  const planResolver = new PlanResolver(plan, resolver, explain);
  const resolveAll = async (): Promise<Resolution[]> => {
    // Yield, so that the metadata requests are sent before the CPU-bound work begins.
    await setImmediate();
    const installs = installsOf(plan, baseLock);
    const resolved = (
      await Promise.all(inBatches(installs, plan.catalog).map((batch) => planResolver.resolve(batch)))
    ).flat();
    return installs.flatMap(({ added }) => resolved.find((each) => each.added === added) ?? []);
  };
  return (await Promise.all([plan.catalog.pinnedReleases(), resolveAll()]))[1];
}
