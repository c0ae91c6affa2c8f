import { groupBy, unique } from "../collections.ts";
import { asUnavailable, isUnavailable } from "../errors.ts";
import { sameFormat } from "../lock/model.ts";
import type { Condition } from "../packaging/condition.ts";
import type { Selector } from "../packaging/environments.ts";
import { describeSelector, recipeDifferences } from "../recipe/compare.ts";
import { compareWithLock } from "./compare/comparison.ts";
import { type Drift, type LockComparison, wasThere } from "./compare/drift.ts";
import { allowForUnknownDependencies, type Gap } from "./compare/unknown-dependencies.ts";
import type { IndexAccess } from "./packages/catalog.ts";
import { makePlans } from "./plan/infer.ts";
import { holdsOneSelection, type LockWithInputs, type Plan, type Plans } from "./plan/plan.ts";
import { describeScope, minorOf } from "./plan/targets.ts";
import { resolvePlan } from "./resolver/resolution.ts";
import type { Resolver } from "./resolver/resolver.ts";

/** What locking again showed. */
export interface Relock {
  /** Undefined if no inputs were found, or none could be used. */
  readonly recipe?: {
    readonly inputs: readonly string[];
    readonly command: string;
    readonly inferred: readonly string[];
  };
  readonly differences: readonly string[];
  readonly drifts: readonly (Drift & { readonly isInherited: boolean })[];
  /** The environments that were compared. */
  readonly domain: Condition;
  readonly gaps: readonly Gap[];
  readonly notes: readonly string[];
  readonly parents: ReadonlyMap<string, { readonly via: readonly string[]; readonly isDirect: boolean }>;
}

const NOTHING: Relock = { differences: [], drifts: [], domain: true, gaps: [], notes: [], parents: new Map() };

const chosenOf = (plan: Plan): Selector[] =>
  holdsOneSelection(plan.catalog.lock) ? plan.chosen.map(({ selector }) => selector) : [];

function commandOf(plan: Plan): string {
  const { scope, includesRequired, catalog } = plan;
  const target =
    scope.kind === "universal" ? { universal: true } : { platform: scope.platform, python: minorOf(scope.python) };
  return catalog.recipe.command({ selectors: chosenOf(plan), includesRequired, target });
}

function inferredIn(plan: Plan, locked: LockWithInputs): string[] {
  const { recipe, lock } = plan.catalog;
  const { universal, python, platform } = recipe.target;
  const selection = [
    ...(plan.includesRequired ? [] : ["without the project's own dependencies"]),
    ...chosenOf(plan).map(describeSelector),
  ];
  return [
    ...(locked.candidates.length > 1 ? [`inputs ${recipe.inputs.join(", ")}`] : []),
    ...(holdsOneSelection(lock) && recipe.optional.length > 0 ? [selection.join(", ") || "no extras or groups"] : []),
    ...(universal || (python && platform) ? [] : [describeScope(plan.scope)]),
  ];
}

function differencesOf({ head, base }: Plans): string[] {
  if (!base) return [];
  const [before, after] = [base, head].map(({ scope }) => describeScope(scope));
  const isReplaced = !sameFormat(base.catalog.lock, head.catalog.lock);
  return [
    ...recipeDifferences(base.catalog.recipe, base.catalog.lock, head.catalog.recipe, head.catalog.lock),
    ...(before === after || isReplaced ? [] : [`target: ${after} in place of ${before}`]),
  ];
}

export interface RelockJob {
  readonly head: LockWithInputs;
  readonly base: LockWithInputs | undefined;
  /** Judge every entry, as if the base had no faults. */
  readonly all: boolean;
}

async function attempt({ head, base, all }: RelockJob, sources: IndexAccess, resolver: Resolver): Promise<Relock> {
  const plans = await makePlans(head, base, sources);
  if (!plans || isUnavailable(plans)) return { ...NOTHING, gaps: plans ? [{ reason: plans.unavailable }] : [] };
  const { recipe, entries } = plans.head.catalog;
  const known = {
    ...NOTHING,
    recipe: { inputs: recipe.inputs, command: commandOf(plans.head), inferred: inferredIn(plans.head, head) },
    differences: differencesOf(plans),
  };
  const compare = async (plan: Plan): Promise<LockComparison> =>
    compareWithLock(plan, await resolvePlan(plan, base?.lock, resolver));
  const comparison = await compare(plans.head).catch(asUnavailable);
  if (isUnavailable(comparison)) return { ...known, gaps: [{ reason: comparison.unavailable }] };

  // The base is locked again only when there is something that it could excuse or reveal.
  const lostEntries = base?.lock.entries.some(({ name }) => !entries.has(name));
  const needsBase = !all && (comparison.drifts.length > 0 || (comparison.unreadPackages.length > 0 && lostEntries));
  const baseResult = needsBase && plans.base ? await compare(plans.base).catch(asUnavailable) : undefined;
  const baseComparison = isUnavailable(baseResult) ? undefined : baseResult;
  const { drifts, gaps, notes } = allowForUnknownDependencies(comparison, baseComparison);
  // Only the base's resolution tells whether a removed package was needed by an unread one.
  if (isUnavailable(baseResult) && comparison.unreadPackages.length > 0 && lostEntries) {
    gaps.push({
      reason: `whether the removed packages are still needed is unknown: on the base, ${baseResult.unavailable}`,
    });
  }
  const ownNames = recipe.roots.map(({ name }) => name);
  const parents = [...groupBy(comparison.pins, ({ name }) => name)].map(([name, pins]) => {
    const via = unique(pins.flatMap((pin) => pin.parents)).filter((parent) => parent !== name);
    return [
      name,
      {
        via: via.filter((parent) => !ownNames.includes(parent)).sort(),
        isDirect: pins.some(({ isDirect }) => isDirect),
      },
    ] as const;
  });
  return {
    ...known,
    drifts: drifts.map((drift) => ({ ...drift, isInherited: wasThere(drift, baseComparison) })),
    domain: plans.head.scope.kind === "universal" ? plans.head.scope.domain : true,
    gaps,
    notes,
    parents: new Map(parents),
  };
}

/** Locks again from the head's inputs and compares. Whatever stops that comes back as a gap. */
export function relock(job: RelockJob, sources: IndexAccess, resolver: Resolver): Promise<Relock> {
  if (job.head.candidates.length > 0) resolver.warmUp();
  return attempt(job, sources, resolver).catch((error) => ({
    ...NOTHING,
    gaps: [{ reason: asUnavailable(error).unavailable }],
  }));
}
