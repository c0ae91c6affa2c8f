import { once, unique, uniqueBy } from "../collections.ts";
import { comesFromIndex } from "../lock/model.ts";
import { type BlindSpot, blindSpotsOf } from "./blind-spots.ts";
import { type Catalog, pinnedVersion } from "./catalog.ts";
import { Comparer, type Demand, type Drift } from "./drift.ts";
import type { Plan } from "./infer.ts";
import type { Resolution } from "./resolution.ts";
import type { Pin } from "./resolver.ts";
import { effective } from "./scope.ts";
import { Survey } from "./survey.ts";

export interface Comparison {
  readonly plan: Plan;
  readonly drifts: readonly Drift[];
  readonly blindSpots: readonly BlindSpot[];
  readonly pins: readonly Pin[];
}

/** Edges that installers follow, but that the parent's own metadata does not have. */
async function inventedEdges(catalog: Catalog): Promise<Drift[]> {
  const drifts = (catalog.lock.edgesBind ? catalog.lock.entries.filter(comesFromIndex) : []).map(async (parent) => {
    const version = pinnedVersion(parent);
    const { requires, blindness } = await catalog.releaseOf(parent);
    const real = [parent, ...requires, ...effective(catalog, requires, { name: parent.name, version })].map(
      ({ name }) => name,
    );
    const invented = blindness ? [] : parent.edges.filter((name) => !real.includes(name) && catalog.entries.has(name));
    return invented.map(
      (name): Drift => ({
        kind: "edge",
        name,
        entry: catalog.entries.get(name)?.[0],
        where: true,
        expected: [],
        cause: parent.name,
      }),
    );
  });
  return (await Promise.all(drifts)).flat();
}

/** Everything in which a whole lock differs from its resolutions. */
export async function compareWithLock(plan: Plan, resolutions: readonly Resolution[]): Promise<Comparison> {
  const { catalog } = plan;
  const pins = resolutions.flatMap((resolution) => [...resolution.pins.values()].flat());
  const resolved = await Promise.all(
    uniqueBy(pins, ({ name, version }) => `${name} ${version.key}`).map(async (pin) => ({
      ...pin,
      release: await catalog.release(pin.name, pin.version),
    })),
  );
  const demands: Demand[] = [
    ...resolutions.flatMap(({ requirements }) => requirements.map((dependency) => ({ dependency, parent: undefined }))),
    ...resolved.flatMap(({ name, version, release }) =>
      effective(catalog, release.requires, { name, version }).map((dependency) => ({ dependency, parent: name })),
    ),
  ].sort((a, b) => Number(a.dependency.marker !== undefined) - Number(b.dependency.marker !== undefined));
  const survey = await Survey.of(catalog);
  const comparer = new Comparer(plan, resolutions, demands, survey);

  const roots = [
    ...catalog.recipe.required,
    ...plan.chosen.flatMap((part) => part.requirements),
    ...resolutions.flatMap(({ requirements }) => requirements),
  ];
  const mentioned = once(() => survey.reach(undefined, roots).names);
  const names = unique([...catalog.entries.keys(), ...pins.map(({ name }) => name)]).sort();
  const drifts = (
    await Promise.all(names.map((name) => comparer.compare(name, (each) => mentioned().has(each))))
  ).flat();
  const edges = (await inventedEdges(catalog)).filter((edge) => drifts.every(({ name }) => name !== edge.name));
  return { plan, drifts: [...drifts, ...edges], blindSpots: blindSpotsOf(plan, resolved, demands), pins };
}
