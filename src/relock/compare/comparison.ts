import { cached, once, unique, uniqueBy } from "../../collections.ts";
import { PinnedGraph } from "../packages/pinned-graph.ts";
import { effective } from "../packages/requirements.ts";
import type { Plan } from "../plan/plan.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { ActiveRequirement, LockComparison } from "./drift.ts";
import { inventedEdges } from "./edges.ts";
import { Installs } from "./installs.ts";
import { comparePackage, type Resolved } from "./package-drift.ts";
import { unreadPackagesOf } from "./unknown-dependencies.ts";

/** Everything in which a whole lock differs from its resolutions. */
export async function compareWithLock(plan: Plan, resolutions: readonly Resolution[]): Promise<LockComparison> {
  const { catalog } = plan;
  const pins = resolutions.flatMap((resolution) => [...resolution.pins.values()].flat());
  const resolved = await Promise.all(
    uniqueBy(pins, ({ name, version }) => `${name} ${version.key}`).map(async (pin) => ({
      ...pin,
      release: await catalog.release(pin.name, pin.version),
    })),
  );
  const requirements: ActiveRequirement[] = [
    ...resolutions.flatMap(({ requirements }) => requirements.map((dependency) => ({ dependency, parent: undefined }))),
    ...resolved.flatMap(({ name, version, release }) =>
      effective(catalog, release.requires, { name, version }).map((dependency) => ({ dependency, parent: name })),
    ),
  ].sort((a, b) => Number(a.dependency.marker !== undefined) - Number(b.dependency.marker !== undefined));
  const graph = await PinnedGraph.of(catalog);

  const roots = [
    ...catalog.recipe.required,
    ...plan.chosen.flatMap((part) => part.requirements),
    ...resolutions.flatMap(({ requirements }) => requirements),
  ];
  const mentioned = once(() => graph.reach(undefined, roots).names);
  const names = unique([...catalog.entries.keys(), ...pins.map(({ name }) => name)]).sort();
  const reaches = new Map<Resolution, ReadonlySet<string>>();
  const shared: Resolved = {
    catalog,
    scope: plan.scope,
    installs: new Installs(plan, resolutions),
    requirements,
    reachOf: (each) => cached(reaches, each, () => graph.reach(plan.scope, each.requirements).names),
    isMentioned: (name) => mentioned().has(name),
  };
  const drifts = (await Promise.all(names.map((name) => comparePackage(shared, name)))).flat();
  const edges = (await inventedEdges(catalog)).filter((edge) => drifts.every(({ name }) => name !== edge.name));
  return { plan, drifts: [...drifts, ...edges], unreadPackages: unreadPackagesOf(plan, resolved, requirements), pins };
}
