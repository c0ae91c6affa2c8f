// Compares a lock with uv's results, by running every check in this folder and collecting the drift.

import { groupBy, unique, uniqueBy } from "../../collections.ts";
import type { Catalog } from "../packages/catalog.ts";
import { PinnedGraph } from "../packages/pinned-graph.ts";
import type { Release } from "../packages/release.ts";
import { effective } from "../packages/requirements.ts";
import type { Plan } from "../plan/plan.ts";
import { beyondScope } from "../plan/targets.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Pin } from "../resolver/resolver.ts";
import type { ActiveRequirement, Drift, LockComparison } from "./drift.ts";
import { compareEdges } from "./edges.ts";
import { findUnknownDependencies } from "./find-unknown-dependencies.ts";
import { compareGroupsAlone } from "./groups-alone.ts";
import { Installs } from "./installs.ts";
import { compareMachineMarkers } from "./machine-markers.ts";
import { comparePackage, type Resolved } from "./package-drift.ts";
import { compareExtras } from "./pin-extras.ts";
import { Walks } from "./walks.ts";

type ResolvedRelease = Pin & { readonly release: Release };

async function releasesOf(catalog: Catalog, pins: readonly Pin[]): Promise<ResolvedRelease[]> {
  const distinct = uniqueBy(pins, ({ name, version }) => `${name} ${version.key}`);
  return Promise.all(distinct.map(async (pin) => ({ ...pin, release: await catalog.release(pin.name, pin.version) })));
}

/**
 * The requirements of the inputs and of every resolved package. Those without a marker come first, since they explain a
 * wrong pin best.
 */
function activeRequirements(
  catalog: Catalog,
  resolutions: readonly Resolution[],
  releases: readonly ResolvedRelease[],
): ActiveRequirement[] {
  return [
    ...resolutions.flatMap(({ requirements }) => requirements.map((dependency) => ({ dependency, parent: undefined }))),
    ...releases.flatMap(({ name, version, release }) =>
      effective(catalog, release.requires, { name, version }).map((dependency) => ({ dependency, parent: name })),
    ),
  ].sort((a, b) => Number(a.dependency.marker !== undefined) - Number(b.dependency.marker !== undefined));
}

/** The drift that keeps a lock from installing, whatever it was generated from. */
const breaksInstall = ({ kind }: Drift): boolean => ["missing", "version", "lack", "extra"].includes(kind);

/** Whether the plan's inputs can tell that the drift is wrong. A pin from an included file has inputs of its own. */
function canBeJudged(drift: Drift, { certainty }: Plan): boolean {
  return breaksInstall(drift) || (certainty !== "unknown" && !drift.entry?.includedAs);
}

export async function compareWithLock(plan: Plan, resolutions: readonly Resolution[]): Promise<LockComparison> {
  const { catalog, scope } = plan;
  const pins = resolutions.flatMap((resolution) => [...resolution.pins.values()].flat());
  const [releases, graph] = await Promise.all([releasesOf(catalog, pins), PinnedGraph.of(catalog)]);
  const requirements = activeRequirements(catalog, resolutions, releases);
  const installs = new Installs(plan, resolutions);
  const walks = new Walks(graph, installs);
  const shared: Resolved = {
    catalog,
    scope,
    graph,
    installs,
    requirementsOn: groupBy(requirements, ({ dependency }) => dependency.name),
    beyond: beyondScope(catalog, scope),
    walks,
  };
  const names = unique([
    ...catalog.entries.keys(),
    ...[...pins, ...catalog.recipe.roots].map(({ name }) => name),
  ]).sort();
  const [ofPackages, ofEdges, ofExtras] = await Promise.all([
    Promise.all(names.map((name) => comparePackage(shared, name))),
    compareEdges(graph, installs, walks),
    compareExtras(shared),
  ]);
  const drifts = [
    ...ofPackages.flat(),
    ...compareMachineMarkers(graph, installs),
    ...compareGroupsAlone(graph, installs),
    ...ofEdges,
    ...ofExtras,
  ];
  return {
    plan,
    graph,
    installs,
    walks,
    drifts: drifts.filter((drift) => canBeJudged(drift, plan)),
    unknownDependencies: findUnknownDependencies(plan, releases, requirements),
    pins,
  };
}
