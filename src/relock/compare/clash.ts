// Finds why a pin cannot stay, from the lock's own pins. uv's result shows only that it chose another version, and to
// settle one clash it may move packages that have no part in it.

import type { Entry } from "../../lock/model.ts";
import { and, type Condition, not } from "../../packaging/condition.ts";
import { covers, isPossible, lowestPython, overlaps } from "../../packaging/environments.ts";
import { conditionOf, pythonCondition } from "../../packaging/marker-conditions.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import { parseSpecifier } from "../../packaging/specifier.ts";
import { allowsVersion } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import { quote } from "../../text/phrase.ts";
import { pinnedVersion } from "../packages/release.ts";
import { minorOf, within } from "../packages/scope.ts";
import type { Resolution } from "../resolver/resolution.ts";
import { type Drift, isSurplus, type LockComparison } from "./drift.ts";

type Pins = Pick<LockComparison, "graph" | "installs" | "walks">;

/** Each returns a clause that says what the entry clashes with in one install, or undefined. */
type Cause = (entry: Entry, install: Resolution, pins: Pins) => string | undefined;

/** The clause for a requirement of a package, or of the project if `parent` is undefined. */
export const requiresClause = (parent: string | undefined, dependency: Dependency): string =>
  `${parent === undefined ? "the project" : quote(parent)} requires ${quote(formatRequirement(dependency))}`;

export const forbids = (dependency: Dependency, entry: Entry): boolean =>
  dependency.name === entry.name && !allowsVersion(dependency, pinnedVersion(entry));

const requirementOnIt: Cause = (entry, install, { walks, installs }) => {
  const found = walks
    .of(install)
    .requirementsOn(entry.name)
    .find(
      ({ dependency, condition }) =>
        forbids(dependency, entry) && overlaps(within(installs.plan.scope, condition), install.installs(entry)),
    );
  return found && requiresClause(found.parent, found.dependency);
};

const constraint: Cause = (entry, install, { installs: { plan } }) => {
  const found = plan.catalog.recipe.settings.constraints.find(
    (each) =>
      !entry.source &&
      forbids(each, entry) &&
      overlaps(within(plan.scope, conditionOf(each.marker)), install.installs(entry)),
  );
  return found && `a constraint requires ${quote(formatRequirement(found))}`;
};

/** Only the lower bound counts, because uv ignores an upper bound on Python. */
const requiresPython: Cause = (entry, install, { graph, installs: { plan } }) => {
  const range = graph.releaseOf(entry)?.requiresPython;
  const floor = lowestPython(pythonCondition(parseSpecifier(range ?? "")));
  const tooOld = floor !== undefined && pythonCondition(parseSpecifier(`<${floor}`));
  const where = and(within(plan.scope, tooOld), install.installs(entry));
  if (!isPossible(where)) return undefined;
  const python = plan.scope.kind === "machine" ? plan.scope.python : (lowestPython(where) ?? "");
  return `its \`Requires-Python\` is ${quote(range ?? "")}, but the lock installs it on Python ${minorOf(python)}`;
};

const itsOwnRequirement: Cause = (entry, install, { graph, walks, installs: { plan } }) => {
  for (const { name } of graph.requirementsOf(entry.name, entry)) {
    const own = walks
      .of(install)
      .requirementsOn(name)
      .filter(({ parent }) => parent === entry.name);
    for (const { dependency, condition } of own) {
      const where = and(within(plan.scope, condition), install.installs(entry));
      const other = plan.catalog.entries
        .get(name)
        ?.find((each) => forbids(dependency, each) && overlaps(where, install.installs(each)));
      if (other)
        return `it requires ${quote(formatRequirement(dependency))}, but the lock has ${quote(`${name} ${other.version?.text}`)}`;
    }
  }
  return undefined;
};

function firstCause(causes: readonly Cause[], entry: Entry, pins: Pins): string | undefined {
  for (const cause of causes) {
    for (const install of pins.installs.resolutions) {
      const clause = cause(entry, install, pins);
      if (clause) return clause;
    }
  }
  return undefined;
}

/** Like `clashOf`, but whatever the requirements on the package say. */
export const otherClashOf = (entry: Entry, pins: Pins): string | undefined =>
  firstCause([constraint, requiresPython, itsOwnRequirement], entry, pins);

/** What the entry clashes with where the lock installs it, as a clause. Undefined if it fits the other pins and the inputs. */
export const clashOf = (entry: Entry, pins: Pins): string | undefined =>
  firstCause([requirementOnIt], entry, pins) ?? otherClashOf(entry, pins);

/** Whether the drift appears only because uv chose other versions, while the lock is right for its own pins. */
function isBystander(drift: Drift, pins: Pins): boolean {
  const { kind, name, entry, alone } = drift;
  const { installs, walks } = pins;
  const where = within(installs.plan.scope, drift.where);
  if (alone || !isPossible(where) || (entry && kind !== "lack" && clashOf(entry, pins))) return false;
  if (kind === "version") return true;
  const needed: Condition = installs.across((each) => within(installs.plan.scope, walks.of(each).whereNeeded(name)));
  if (isSurplus(drift)) return covers(needed, where);
  return (kind === "missing" || kind === "lack") && drift.expected.length > 0 && covers(not(needed), where);
}

/** If some pins clash, drops the drift in packages that have no part in that. */
export function withoutBystanders(drifts: readonly Drift[], pins: Pins): readonly Drift[] {
  const hasClash = drifts.some(({ kind, entry }) => kind === "version" && entry && clashOf(entry, pins));
  return hasClash ? drifts.filter((drift) => !isBystander(drift, pins)) : drifts;
}
