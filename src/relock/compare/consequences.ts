// Groups drift by its cause, so that one cause gives one finding. Removing a package from a lock also removes its
// dependencies, and injecting one also adds them.

import { groupBy, unique } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { or } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import { gatingExtras } from "../../recipe/dependency.ts";
import { quote } from "../../text/phrase.ts";
import { type Drift, isSurplus, type JudgedDrift, type LockComparison } from "./drift.ts";

const isLacking = ({ kind }: Drift): boolean => kind === "missing" || kind === "lack";

/** The entries that require a package, and the extras under which they do. */
function requirersOf(name: string, { graph }: LockComparison): { entry: Entry; extras: string[] }[] {
  return graph.catalog.lock.entries.flatMap((entry) =>
    graph
      .requirementsOf(entry.name, entry)
      .filter((each) => each.name === name)
      .map((each) => ({ entry, extras: gatingExtras(each) })),
  );
}

const parentsOf = (name: string, { pins }: LockComparison): string[] =>
  unique(pins.filter((pin) => pin.name === name).flatMap(({ parents }) => parents));

/** A sentence on why an installer that follows the lock's listed dependencies never reaches the package. */
function brokenLink({ name }: Drift, comparison: LockComparison): string | undefined {
  const { lock } = comparison.plan.catalog;
  if (!lock.installerFollowsEdges) return undefined;
  const lost = comparison.drifts.find((drift) => drift.kind === "lost-edge" && drift.name === name);
  if (lost?.cause) return `The lock's entry for ${quote(lost.cause)} omits a dependency that its metadata declares.`;
  const parents = parentsOf(name, comparison);
  const asked = lock.entries
    .flatMap(({ edges }) => edges)
    .flatMap((edge) => edge.extras.map((extra) => `${edge.name}[${extra}]`));
  const needed = requirersOf(name, comparison)
    .filter(({ entry }) => parents.includes(entry.name) && !entry.source)
    .flatMap(({ entry, extras }) => extras.map((extra) => `${entry.name}[${extra}]`));
  const [extra] = needed.some((each) => asked.includes(each)) ? [] : needed;
  return extra && `No dependency listed in the lock asks for ${quote(extra)}.`;
}

/** Maps each drift to the topmost package whose drift explains it, by following `requirers` upward. */
function traceFamily(
  family: readonly JudgedDrift[],
  requirers: (name: string) => readonly string[],
): Map<Drift, string> {
  const byName = groupBy(family, ({ name }) => name);
  const above = new Map(
    family.map((drift) => {
      const others = requirers(drift.name)
        .filter((name) => name !== drift.name)
        .flatMap((name) => byName.get(name) ?? []);
      return [drift, covers(or(...others.map(({ where }) => where)), drift.where) ? others : []];
    }),
  );
  const roots = new Map<Drift, string>();
  // Those with nothing above them come first; of a cycle, any member will do.
  for (const start of family.toSorted((a, b) => (above.get(a)?.length ?? 0) - (above.get(b)?.length ?? 0))) {
    const pending = roots.has(start) ? [] : [start];
    for (const drift of pending) {
      roots.set(drift, start.name);
      pending.push(
        ...family.filter((each) => !roots.has(each) && !pending.includes(each) && above.get(each)?.includes(drift)),
      );
    }
  }
  return roots;
}

/** Sets `root` and `brokenLink` on the drift that the change introduces. */
export function withConsequences(drifts: readonly JudgedDrift[], comparison: LockComparison): JudgedDrift[] {
  const fresh = drifts.filter(({ isInherited }) => !isInherited);
  // A requirement of one of the repository's own projects is an input, so it is reported as missing by itself.
  const { catalog } = comparison.plan;
  const above = (name: string): string[] =>
    parentsOf(name, comparison).filter((parent) => catalog.entries.has(name) || !catalog.localProject(parent));
  const roots = new Map([
    ...traceFamily(fresh.filter(isLacking), above),
    ...traceFamily(fresh.filter(isSurplus), (name) => requirersOf(name, comparison).map(({ entry }) => entry.name)),
  ]);
  return drifts.map((drift) => ({
    ...drift,
    root: roots.get(drift),
    brokenLink: drift.kind === "lack" && roots.get(drift) === drift.name ? brokenLink(drift, comparison) : undefined,
  }));
}
