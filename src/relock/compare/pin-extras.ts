// Checks the extras that a pin asks for, as in `web[fast]==1.0`. `uv pip install` follows them, and takes whatever they
// require from the index, without a hash if the file does not pin it.

import { isPermanent } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { anywhere, type Condition, or, without } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { isPossible } from "../../packaging/environments.ts";
import { quote, quoteSome } from "../../text/phrase.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { ActiveRequirement, Drift } from "./drift.ts";
import type { Installs } from "./installs.ts";

type Extra = NonNullable<Entry["extras"]>[number];

/** The packages that only this extra brings in, and that the lock does not pin there. */
function unpinnedBy(entry: Entry, extra: Extra, graph: PinnedGraph, installs: Installs): string[] {
  const { catalog, scope } = installs.plan;
  const roots = [{ name: entry.name, extras: [extra.name], specifier: [], marker: markerOf(extra.condition) }];
  const walk = new Walk(graph, roots, ({ condition }) => condition);
  // A package that the inputs require and the lock lacks is drift of its own.
  const accounted = (name: string): Condition =>
    or(anywhere(catalog.entries.get(name) ?? []), anywhere(installs.pinsOf(name)));
  return [...graph.reach(scope, roots).names].filter((name) =>
    isPossible(within(scope, without(walk.whereNeeded(name), accounted(name)))),
  );
}

/** What the extra would install unchecked, as a clause. Undefined if it is harmless. */
async function harmOf(
  entry: Entry,
  extra: Extra,
  graph: PinnedGraph,
  installs: Installs,
  requirements: readonly ActiveRequirement[],
): Promise<string | undefined> {
  const unpinned = unpinnedBy(entry, extra, graph, installs);
  if (unpinned.length > 0) return `it installs ${quoteSome(unpinned.sort())} without a pin`;
  const { whyUnknown } = await graph.catalog.releaseOf(entry);
  const isUnknown = graph.catalog.recipe.withoutTransitive || (whyUnknown !== undefined && isPermanent(whyUnknown));
  const isRequired = requirements.some(
    ({ dependency }) => dependency.name === entry.name && dependency.extras.includes(extra.name),
  );
  return isUnknown && !isRequired ? "what it installs is unknown" : undefined;
}

export async function compareExtras(
  graph: PinnedGraph,
  installs: Installs,
  requirements: readonly ActiveRequirement[],
): Promise<Drift[]> {
  const { catalog, scope } = installs.plan;
  const found = catalog.lock.entries.flatMap((entry) =>
    (entry.extras ?? []).map(async (extra): Promise<Drift[]> => {
      const where = within(scope, extra.condition);
      const harm = isPossible(where) && (await harmOf(entry, extra, graph, installs, requirements));
      const cause = `nothing requires its extra ${quote(extra.name)}, and ${harm}`;
      return harm ? [{ kind: "extra", name: entry.name, entry, where, expected: [], cause }] : [];
    }),
  );
  return (await Promise.all(found)).flat();
}
