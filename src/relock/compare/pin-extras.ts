// Checks the extras that a pin asks for, as in `web[fast]==1.0`. `uv pip install` follows them, and takes whatever they
// require from the index, without a hash if the file does not pin it.

import { isPermanent } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition, or, without } from "../../packaging/condition.ts";
import { isPossible, overlaps } from "../../packaging/environments.ts";
import type { Dependency } from "../../recipe/model.ts";
import { quote, quoteSome } from "../../text/phrase.ts";
import { environmentsOf } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { Drift } from "./drift.ts";
import type { Resolved } from "./package-drift.ts";

/** One extra of one entry, and the environments to check it in. */
interface AskedExtra {
  readonly entry: Entry;
  readonly extra: string;
  readonly where: Condition;
}

/** The packages that only the extra brings in, and that the lock does not pin there. */
function unpinnedBy({ entry, extra, where }: AskedExtra, { graph, walks }: Resolved): string[] {
  const pin = (...extras: string[]): Dependency[] => [{ name: entry.name, extras, specifier: [] }];
  const withExtra = new Walk(graph, pin(extra), ({ condition }) => condition);
  const withoutExtra = new Walk(graph, pin(), ({ condition }) => condition);
  const accountedFor = (name: string): Condition =>
    or(
      anywhere(graph.catalog.entries.get(name) ?? []),
      withoutExtra.whereNeeded(name),
      walks.ofAll().whereNeeded(name),
    );
  return [...graph.reach(undefined, pin(extra)).names].filter((name) =>
    isPossible(and(where, without(withExtra.whereNeeded(name), accountedFor(name)))),
  );
}

/** What the extra would install unchecked, as a clause. Undefined if it is harmless. */
async function harmOf(asked: AskedExtra, resolved: Resolved): Promise<string | undefined> {
  const { entry, extra } = asked;
  const { catalog } = resolved;
  const unpinned = unpinnedBy(asked, resolved);
  if (unpinned.length > 0) return `it installs ${quoteSome(unpinned.sort())} without a pin`;
  const { whyUnknown } = await catalog.releaseOf(entry);
  const isUnknown = catalog.recipe.withoutTransitive || (whyUnknown !== undefined && isPermanent(whyUnknown));
  const isRequired = resolved.requirementsOn
    .get(entry.name)
    ?.some(({ dependency }) => dependency.extras.includes(extra));
  return isUnknown && !isRequired ? "what it installs is unknown" : undefined;
}

export async function compareExtras(resolved: Resolved): Promise<Drift[]> {
  const covered = environmentsOf(resolved.scope);
  const found = resolved.catalog.lock.entries.flatMap((entry) =>
    (entry.extras ?? []).map(async ({ name: extra, condition }): Promise<Drift[]> => {
      // A line that applies only outside the scope is checked there, since the file can be installed anywhere.
      const where = overlaps(condition, covered) ? and(condition, covered) : condition;
      const harm = await harmOf({ entry, extra, where }, resolved);
      const cause = `nothing requires its extra ${quote(extra)}, and ${harm}`;
      return harm ? [{ kind: "extra", name: entry.name, entry, where: condition, expected: [], cause }] : [];
    }),
  );
  return (await Promise.all(found)).flat();
}
