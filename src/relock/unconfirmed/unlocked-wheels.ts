// Finds what re-locking concluded from the metadata of a wheel that the lock does not have.

import { once, uniqueBy } from "../../collections.ts";
import { InputError, isPermanent } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { anywhere } from "../../packaging/condition.ts";
import { sameWithin } from "../../packaging/environments.ts";
import { type Drift, isSurplus, type LockComparison, wasThere } from "../compare/drift.ts";
import type { Catalog } from "../packages/catalog.ts";
import type { Release } from "../packages/release.ts";
import type { Plan } from "../plan/plan.ts";
import type { Unconfirmed } from "./model.ts";

/** Whether the package is installed in the same environments as on the base. */
function isAsOnBase(name: string, { baseFacts, entries, lock }: Catalog): boolean {
  const before = anywhere(baseFacts.baseEntriesOf(name));
  return baseFacts.base !== undefined && sameWithin(lock.pythons, before, anywhere(entries.get(name) ?? []));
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
