// Finds a lock's roots: the packages that nothing else in the lock requires. Its inputs must have asked for them.

import { groupBy } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition } from "../../packaging/condition.ts";
import { covers, isPossible } from "../../packaging/environments.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { PinnedGraph } from "./pinned-graph.ts";
import { type Scope, within } from "./scope.ts";

/** One entry's requirement on another package, and where the lock puts it in force. */
interface Link {
  readonly parent: Entry;
  readonly dependency: Dependency;
  readonly condition: Condition;
}

/** The extras that the entry's own line asks for, as in `web[fast]==1.0`. */
export const extrasOnPin = ({ extras = [] }: Entry): string[] => extras.map(({ name }) => name);

/** Whether `condition` holds wherever the entry is installed: in the scope or, if it never is there, outside it. */
export function coversEntry(condition: Condition, entry: Entry, scope: Scope): boolean {
  const installed = within(scope, entry.condition);
  return isPossible(installed) ? covers(within(scope, condition), installed) : covers(condition, entry.condition);
}

/** The requirements of the entries, including those of each extra that a pin or a requirement asks for. */
function linksFrom(entries: readonly Entry[], graph: PinnedGraph): Link[] {
  const links: Link[] = [];
  const byName = groupBy(entries, ({ name }) => name);
  const pending = entries.flatMap((entry) => ["", ...extrasOnPin(entry)].map((extra) => ({ name: entry.name, extra })));
  const done = new Set<string>();
  for (const { name, extra } of pending) {
    if (done.has(`${name} ${extra}`)) continue;
    done.add(`${name} ${extra}`);
    for (const parent of byName.get(name) ?? []) {
      for (const { dependency, condition } of graph.requirementsUnder(name, parent, extra)) {
        links.push({ parent, dependency, condition: and(parent.condition, condition) });
        pending.push(...dependency.extras.map((each) => ({ name: dependency.name, extra: each })));
      }
    }
  }
  return links.filter(({ parent, dependency }) => parent.name !== dependency.name);
}

/**
 * The entries that are installed somewhere, or with an extra, that no other entry requires. Of packages that only
 * require each other, the first counts. The project's own entry is ignored, so that its dependencies are roots.
 */
export function rootsOf(graph: PinnedGraph, scope: Scope): Entry[] {
  const { catalog } = graph;
  const entries = catalog.lock.entries.filter((entry) => !catalog.isOwnProject(entry));
  const linksTo = groupBy(linksFrom(entries, graph), ({ dependency }) => dependency.name);
  const isRequiredBy = (entry: Entry, parents: ReadonlySet<Entry>): boolean => {
    const links = (linksTo.get(entry.name) ?? []).filter(({ parent }) => parents.has(parent));
    const isAsked = (extra: string): boolean => links.some(({ dependency }) => dependency.extras.includes(extra));
    return links.length > 0 && coversEntry(anywhere(links), entry, scope) && extrasOnPin(entry).every(isAsked);
  };

  const all = new Set(entries);
  const roots = entries.filter((entry) => !entry.includedAs && !isRequiredBy(entry, all));
  const explained = new Set([...roots, ...entries.filter(({ includedAs }) => includedAs === "requirement")]);
  for (;;) {
    const rest = entries.filter((entry) => !explained.has(entry));
    const firstOwn = rest.find(({ includedAs }) => !includedAs);
    if (!firstOwn) return roots;
    const reached = rest.filter((entry) => isRequiredBy(entry, explained));
    if (reached.length === 0) roots.push(firstOwn);
    for (const entry of reached.length > 0 ? reached : [firstOwn]) explained.add(entry);
  }
}
