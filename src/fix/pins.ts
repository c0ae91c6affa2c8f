// Re-locks, and works out which releases the fixed lock contains.

import { unique } from "../collections.ts";
import { InputError, isGap } from "../errors.ts";
import type { Entry } from "../lock/model.ts";
import { isRemote } from "../packaging/source.ts";
import { allRequirements, type DeclaredIndex } from "../recipe/model.ts";
import type { Catalog } from "../relock/packages/catalog.ts";
import { DIRECT } from "../relock/packages/release.ts";
import type { Plan } from "../relock/plan/plan.ts";
import { asConflict, type Redo, type RelockResult } from "../relock/relock.ts";
import type { Pin } from "../relock/resolver/resolver.ts";
import { quote } from "../text/phrase.ts";
import { indexKey } from "../text/url.ts";
import { releaseTest } from "./eligible.ts";
import { type FixJob, NotFixable } from "./job.ts";
import { seedsOf } from "./seeds.ts";

/** An entry of the fixed lock, before its files and marker are chosen. */
export interface ChosenEntry {
  readonly entry: Entry;
  /** The entry is already in the lock, and re-locking found nothing wrong with it. */
  readonly isUnchanged: boolean;
}

export interface ChosenEntries {
  readonly choices: readonly ChosenEntry[];
  /** Undefined if the lock is not re-locked. */
  readonly plan: Plan | undefined;
}

const unchanged = (entry: Entry): ChosenEntry => ({ entry, isUnchanged: true });
const rewritten = (entry: Entry): ChosenEntry => ({ entry, isUnchanged: false });

function entryFor({ name, version, condition }: Pin, catalog: Catalog): Entry {
  const [seed] = catalog.pinnedAt(name, version);
  if (seed) return { ...seed, condition };
  const blank = { name, condition, files: [], identities: [], edges: [], at: [] };
  if (version.key !== DIRECT.key) return { ...blank, version };
  const source = catalog.sourcesOf(name).find(({ kind }) => kind === "directory");
  if (!source)
    throw new NotFixable(
      `${quote(name)} comes from a repository, URL or archive, which \`fix\` cannot pin; regenerate the lock with the tool that wrote it`,
    );
  const isEditable = allRequirements(catalog.recipe).some(
    (each) => each.isEditable && catalog.named(each).name === name,
  );
  return { ...blank, source: isEditable && source.kind === "directory" ? { ...source, mode: "editable" } : source };
}

function choose(name: string, job: FixJob, { comparison, drifts }: RelockResult): ChosenEntry[] {
  const { catalog } = comparison.plan;
  const seeds = catalog.entries.get(name) ?? [];
  const areOwn = seeds.every((seed) => job.evidence.lock.entries.includes(seed));
  const kinds = drifts.filter((drift) => drift.name === name).map(({ kind }) => kind);
  if (job.excused.has(name)) return seeds.map(unchanged);
  if (seeds.some((seed) => catalog.isOwnProject(seed)))
    return seeds.map((seed) =>
      areOwn && kinds.length === 0 ? unchanged(seed) : rewritten({ ...seed, condition: true }),
    );

  const pins = catalog.recipe.isOmitted(name) ? [] : comparison.installs.pinsOf(name);
  if (pins.length > 0 && kinds.includes("source"))
    throw new NotFixable(
      `${quote(name)} does not come from the source that the inputs name; regenerate the lock with the tool that wrote it`,
    );
  const mayBeTwice = seeds.length > 1 && pins.length > 0 && job.withWrongFiles.has(name);
  if (areOwn && kinds.length === 0 && !mayBeTwice) return seeds.map(unchanged);
  return pins.map((pin) => rewritten(entryFor(pin, catalog)));
}

/**
 * Refuses if the inputs name an untrusted index. Using a trusted one instead could lock someone else's package of the
 * same name (dependency confusion).
 */
function checkIndexes({ access }: FixJob, { catalog }: Plan): void {
  const isTrusted = ({ url }: DeclaredIndex): boolean =>
    !isRemote(url) || access.suppliers.indexes.all.some(({ key }) => key === indexKey(url));
  const untrusted = catalog.recipe.settings.indexes.find((index) => !isTrusted(index));
  if (untrusted)
    throw new NotFixable(
      `the lock's inputs name the index ${quote(indexKey(untrusted.url))}, which is not trusted; if it is expected, add it under \`[[index]]\` in the policy on the base branch`,
    );
}

/** Refuses if a file of constraints could not be read, since it may forbid the versions that `fix` would choose. */
function checkConstraints({ catalog }: Plan): void {
  const [unread] = catalog.recipe.settings.unreadConstraints;
  if (unread)
    throw new NotFixable(
      `the constraints in ${quote(unread.path)} cannot be read; regenerate the lock with the tool that wrote it`,
    );
}

/** Re-locks with the seeds. It picks no release that is too young for the policy, unless only such a one will do. */
async function relockWith(seeds: readonly Entry[], job: FixJob, { plan, withCatalog }: Redo): Promise<RelockResult> {
  const { minimumAge } = job.evidence;
  const attempt = (age: number): Promise<RelockResult> =>
    withCatalog(plan.catalog.withEntries(seeds, releaseTest(job, age)));
  if (minimumAge > 0) {
    const result = await attempt(minimumAge).catch(asConflict);
    if (!isGap(result)) return result;
  }
  const result = await attempt(0).catch(asConflict);
  if (isGap(result)) throw new NotFixable(`the locker's settings leave no solution: ${result.message}`);
  return result;
}

/** Re-locks with the best seeds. Where the inputs forbid the pin of one side of a conflict, the other's is tried. */
async function relockFixed(job: FixJob, redo: Redo): Promise<RelockResult> {
  const first = await relockWith(seedsOf(job, redo.plan, []), job, redo);
  const forbidden = first.drifts.filter(({ kind }) => kind === "version").map(({ name }) => name);
  return job.otherSide && forbidden.length > 0 ? relockWith(seedsOf(job, redo.plan, forbidden), job, redo) : first;
}

export async function chooseEntries(job: FixJob): Promise<ChosenEntries> {
  const { lock, relock } = job.evidence;
  if (!relock?.redo || relock.certainty === "unknown") {
    if (job.otherSide) throw new NotFixable("a merge conflict can be resolved only by re-locking from known inputs");
    return { choices: lock.entries.map(unchanged), plan: undefined };
  }
  checkIndexes(job, relock.redo.plan);
  if (relock.drifts.length > 0 || job.otherSide) checkConstraints(relock.redo.plan);
  const examined = await relockFixed(job, relock.redo);
  const { catalog } = examined.comparison.plan;
  const [outage] = catalog.outages.values();
  if (outage) throw new InputError(outage);
  const names = unique([...catalog.entries.keys(), ...examined.comparison.pins.map(({ name }) => name)]);
  return { choices: names.flatMap((name) => choose(name, job, examined)), plan: examined.comparison.plan };
}
