// Finds the dependencies that cause no drift, but that rest on something which nobody has checked.

import { once, uniqueBy } from "../../collections.ts";
import { type Gap, InputError, isPermanent } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { and, anywhere, type Condition, or } from "../../packaging/condition.ts";
import { conditionOf, covers, sameWithin, underAnySelection } from "../../packaging/environments.ts";
import { allRequirements, type Dependency } from "../../recipe/model.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { Release } from "../packages/release.ts";
import { within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import type { Plan } from "../plan/plan.ts";
import { type Drift, isSurplus, type LockComparison, wasThere } from "./drift.ts";
import { isReportedClaim, type RelockGap } from "./unknown-dependencies.ts";

export type Unconfirmed =
  /** The lock lists new dependencies for a package whose metadata cannot be read. Later audits will believe them. */
  | {
      readonly kind: "listed";
      readonly parent: Entry;
      readonly dependencies: readonly Dependency[];
      readonly whyUnknown: Gap;
    }
  /** The drift appears when only locked files are read. `wheels` are the others, whose metadata explains it. */
  | {
      readonly kind: "unlocked-wheel";
      readonly drift: Drift;
      readonly wheels: readonly string[];
      readonly isInherited: boolean;
    }
  /** Only another lock requires the package, and the change edits that lock. */
  | { readonly kind: "other-lock"; readonly entry: Entry; readonly paths: readonly string[] };

/** Whether the package is installed in the same environments as on the base. */
function isAsOnBase(name: string, { baseFacts, entries, lock }: Catalog): boolean {
  const before = anywhere(baseFacts.baseEntriesOf(name));
  return baseFacts.base !== undefined && sameWithin(lock.pythons, before, anywhere(entries.get(name) ?? []));
}

/** Whether the known requirements already ask for all that the claim does, wherever its parent is installed. */
function isKnown(claim: Dependency, { requires }: Release, installed: Condition): boolean {
  const same = requires.filter(
    ({ name, extras }) => name === claim.name && claim.extras.every((extra) => extras.includes(extra)),
  );
  const known = or(...same.map(({ marker }) => conditionOf(marker)));
  return same.length > 0 && covers(known, and(conditionOf(claim.marker), installed));
}

/**
 * The dependencies that the change newly lists for packages whose metadata cannot confirm them. Those that explain a
 * package are among `gaps` already. The rest explain nothing yet, but would once a later change adds their packages.
 */
export async function findIdleClaims({ catalog, scope }: Plan, gaps: readonly RelockGap[]): Promise<Unconfirmed[]> {
  const found = (catalog.lock.installerFollowsEdges ? catalog.lock.entries : []).map(
    async (parent): Promise<Unconfirmed[]> => {
      const release = await catalog.releaseOf(parent);
      const { whyUnknown, claims = catalog.baseFacts.listedFor(parent) } = release;
      if (!whyUnknown || !isPermanent(whyUnknown)) return [];
      const installed = and(underAnySelection(parent.condition), scope.kind === "machine" || scope.domain);
      const dependencies = claims.filter(
        (claim) => !isKnown(claim, release, installed) && !isReportedClaim(parent.name, claim.name, gaps),
      );
      return dependencies.length > 0 ? [{ kind: "listed", parent, dependencies, whyUnknown }] : [];
    },
  );
  return (await Promise.all(found)).flat();
}

interface Replacement {
  readonly entry: Entry;
  /** The metadata that was used, and that of the entry's own files. */
  readonly used: Release;
  readonly locked: Release;
}

/** The entries whose metadata was taken from a wheel that the lock does not have. Throws if an index fails. */
async function replacementsIn(catalog: Catalog, all: boolean): Promise<Replacement[]> {
  const names = [...catalog.lock.entries, ...(catalog.baseFacts.base?.entries ?? [])].map(({ name }) => name);
  // An sdist has to be downloaded, so it is read only if the change alters which packages are installed.
  const readsSdists = once(() => all || !names.every((name) => isAsOnBase(name, catalog)));
  const found = catalog.lock.entries.map(async (entry): Promise<Replacement[]> => {
    const used = await catalog.releaseOf(entry);
    if (used.unlockedFile === undefined) return [];
    if (!entry.files.some(({ role }) => role === "wheel") && !readsSdists()) return [];
    const locked = await catalog.lockedRelease(entry);
    if (locked.whyUnknown && !isPermanent(locked.whyUnknown)) throw new InputError(locked.whyUnknown);
    // Other rules report an entry none of whose files is on the index.
    return locked.whyUnknown?.code === "not-on-index" ? [] : [{ entry, used, locked }];
  });
  return (await Promise.all(found)).flat();
}

/**
 * The packages whose presence or absence only a wheel outside the lock explains. Lockers do read such wheels, but no
 * rule checks them, and anyone with an upload token can add one to an old release.
 *
 * With `all`, the wheels of unchanged entries count too.
 */
export async function findUnlockedWheels(
  comparison: LockComparison,
  all: boolean,
  compare: (plan: Plan) => Promise<LockComparison>,
): Promise<Unconfirmed[]> {
  const { plan } = comparison;
  const replacements = await replacementsIn(plan.catalog, all);
  if (replacements.length === 0) return [];
  let { catalog } = plan;
  for (const { entry, locked } of replacements) catalog = catalog.withRelease(entry, locked);
  const { drifts } = await compare({ ...plan, catalog });

  const wheelsFor = (name: string): string[] => {
    const mentions = ({ used, locked }: Replacement): boolean =>
      [...used.requires, ...locked.requires].some((each) => each.name === name);
    const relevant = replacements.some(mentions) ? replacements.filter(mentions) : replacements;
    return relevant.flatMap(({ used }) => used.unlockedFile ?? []);
  };
  const isAboutPresence = (drift: Drift): boolean =>
    isSurplus(drift) || drift.kind === "missing" || drift.kind === "lack";
  const hasNewRelease = replacements.some(({ entry }) => catalog.baseFacts.isNewRelease(entry));
  const wasOnBase = (drift: Drift): boolean => isAsOnBase(drift.name, catalog) && (isSurplus(drift) || !hasNewRelease);
  const hidden = drifts.filter((drift) => isAboutPresence(drift) && !wasThere(drift, comparison));
  return uniqueBy(hidden, ({ name }) => name).map((drift) => ({
    kind: "unlocked-wheel",
    drift,
    wheels: wheelsFor(drift.name),
    isInherited: !all && wasOnBase(drift),
  }));
}

/** The entries that are installed in new environments, where only the locks at `paths` require them. */
export function findTakenFromLocks({ graph, plan }: LockComparison, paths: readonly string[]): Unconfirmed[] {
  if (paths.length === 0) return [];
  const { catalog } = graph;
  const requirements = allRequirements(catalog.recipe);
  const isInLock = ({ statedIn = "" }: Dependency): boolean => paths.includes(statedIn);
  const taken = graph.reach(undefined, requirements.filter(isInLock)).names;
  // What the base installed may bring in new dependencies of its own.
  const trusted = [...requirements.filter((each) => !isInLock(each)), ...catalog.baseFacts.keptPackages()];
  const walk = new Walk(graph, trusted, ({ condition }) => underAnySelection(condition));
  const isExplained = ({ name, condition }: Entry): boolean =>
    covers(within(plan.scope, walk.whereNeeded(name)), within(plan.scope, underAnySelection(condition)));
  return catalog.lock.entries
    .filter((entry) => taken.has(entry.name) && !isExplained(entry))
    .map((entry) => ({ kind: "other-lock", entry, paths }));
}
