import { isUnavailable, type Unavailable } from "../errors.ts";
import type { Lock } from "../lock/model.ts";
import { describeSelector } from "../recipe/compare.ts";
import type { Candidate, Part } from "../recipe/model.ts";
import { quoteSome } from "../text/phrase.ts";
import { Catalog, type Sources } from "./catalog.ts";
import type { Scope } from "./scope.ts";
import { type Reach, Survey } from "./survey.ts";
import { describeScope, machineScopes, misfits, plausibleScopes, statedDomain, universalScope } from "./targets.ts";

/** A lock at one commit, and what it may have been made from. */
export interface Side {
  readonly lock: Lock;
  readonly candidates: readonly Candidate[];
}

/** A recipe with its unknowns filled in. */
export interface Plan {
  readonly catalog: Catalog;
  readonly scope: Scope;
  readonly includesRequired: boolean;
  /** The optional parts that a lock without extras and groups of its own holds. */
  readonly chosen: readonly Part[];
}

interface Guess extends Plan {
  /** How many packages the guess gets wrong. */
  readonly errors: number;
  readonly explained: number;
  /** Whether the lock would look the same with this part as well. */
  isHarmless(part: Part): boolean;
}

export interface Plans {
  readonly head: Plan;
  readonly base: Plan | undefined;
}

const nameOf = (part: Part): string => describeSelector(part.selector);
export const holdsOneSelection = (lock: Lock): boolean => lock.offer.kind === "fixed" || lock.markers === "absent";

/** Adds, from `free`, whichever part explains most of the lock, until none helps: the smallest selection that fits. */
function guess(
  survey: Survey,
  scope: Scope,
  start: readonly Part[],
  free: readonly Part[],
  mayOmitRequired: boolean,
  includesRequired = true,
): Guess {
  const { catalog } = survey;
  const { recipe, lock, entries } = catalog;
  const isOptional = (name: string): boolean => recipe.isOmitted(name) || catalog.localProject(name) !== undefined;
  const isRoot = (name: string): boolean => recipe.roots.some((root) => root.name === name);
  const reaches = new Map(recipe.optional.map((part) => [part, survey.reach(scope, part.requirements)]));
  const required = survey.reach(scope, recipe.required);
  const reachOf = (part: Part): Reach => reaches.get(part) ?? required;
  const wrongIn = ({ names, unsatisfied }: Reach): string[] => [
    ...[...names].filter((name) => !entries.has(name) && !isOptional(name)),
    ...unsatisfied,
  ];
  const weigh = (parts: readonly Part[], withRequired: boolean): Guess => {
    const used = [...(withRequired ? [required] : []), ...parts.map(reachOf)];
    const unexplained = [...entries.keys()].filter((name) => used.every(({ names }) => !names.has(name)));
    const errors = new Set([...used.flatMap(wrongIn), ...unexplained.filter((name) => !isRoot(name))]).size;
    const isHarmless = (part: Part): boolean => wrongIn(reachOf(part)).length === 0;
    return {
      catalog,
      scope,
      includesRequired: withRequired,
      chosen: parts,
      errors,
      explained: entries.size - unexplained.length,
      isHarmless,
    };
  };
  if (!holdsOneSelection(lock)) return weigh(recipe.optional, true);

  // Among equals: the part that the lock is named after, then the smaller.
  const isNamesake = (part: Part): number => Number(lock.path.includes(`.${part.selector.name}.`));
  const ordered = [...free].sort(
    (a, b) => isNamesake(b) - isNamesake(a) || reachOf(a).names.size - reachOf(b).names.size,
  );
  const grow = (withRequired: boolean): Guess => {
    for (let best = weigh(start, withRequired); ; ) {
      const next =
        fewestErrors([best, ...ordered.map((part) => weigh([...best.chosen, part], withRequired))])[0] ?? best;
      if (next === best) return best;
      best = next;
    }
  };
  const usual = grow(includesRequired);
  const groupsAlone = mayOmitRequired ? grow(false) : usual;
  return groupsAlone.chosen.length > 0 && groupsAlone.errors < usual.errors ? groupsAlone : usual;
}

function fewestErrors(guesses: readonly Guess[]): Guess[] {
  const least = Math.min(...guesses.map(({ errors }) => errors));
  return guesses.filter(({ errors }) => errors === least);
}

function catalogsOf({ lock, candidates }: Side, sources: Sources): Catalog[] {
  return candidates.flatMap(({ recipe }) => (isUnavailable(recipe) ? [] : new Catalog(lock, recipe, sources)));
}

/** The plan, if the lock and its inputs leave nothing to guess. uv can then start before any metadata has arrived. */
function statedPlan(side: Side, sources: Sources): Plan | undefined {
  const [catalog] = catalogsOf(side, sources);
  if (!catalog || side.candidates.length > 1 || !catalog.recipe.target.universal) return undefined;
  if (holdsOneSelection(side.lock) && catalog.recipe.optional.length > 0) return undefined;
  const domain = statedDomain(side.lock, catalog.recipe);
  return domain === undefined
    ? undefined
    : { catalog, scope: { kind: "universal", domain }, includesRequired: true, chosen: [] };
}

async function bestGuesses(side: Side, sources: Sources): Promise<Guess[]> {
  const surveys = await Promise.all(catalogsOf(side, sources).map(Survey.of));
  const guesses = surveys.flatMap((survey) => {
    const { optional, mayOmitRequired } = survey.catalog.recipe;
    return plausibleScopes(survey).map((scope) => guess(survey, scope, [], optional, mayOmitRequired));
  });
  const best = fewestErrors(guesses);
  // Markers that a universal lock would have are not there by chance.
  const hasMarkers = side.lock.entries.some(({ condition }) => typeof condition !== "boolean");
  const universal = best.filter(({ scope }) => scope.kind === "universal");
  return hasMarkers && universal.length > 0 ? universal : best;
}

/** Applies what the base's lock shows to the head, which may only settle what the base leaves open. */
function carryOver(old: Guess, survey: Survey, oldSurvey: Survey): Guess[] {
  const { optional } = survey.catalog.recipe;
  const before = old.catalog.recipe.optional;
  const isFree = (part: Part): boolean => {
    const twin = before.find((each) => nameOf(each) === nameOf(part));
    if (twin) return old.isHarmless(twin);
    // A lock that held every extra, or every group, goes on holding the new ones.
    const kin = before.filter(({ selector }) => selector.kind === part.selector.kind);
    // `uv export`, which alone records each package's index, takes a first `dev` group unless told not to.
    const { locker, entries } = old.catalog.lock;
    if (kin.length === 0 && nameOf(part) === "group dev") return locker === "uv" && entries.some(({ index }) => index);
    return kin.some((each) => old.chosen.includes(each)) && kin.every(old.isHarmless);
  };
  const start = optional.filter((part) => old.chosen.some((each) => nameOf(each) === nameOf(part)));
  const alike = (scope: Scope): boolean => describeScope(scope) === describeScope(old.scope);
  const scopes =
    old.scope.kind === "universal" ? [universalScope(survey)] : machineScopes(survey.catalog).filter(alike);
  const fitting = scopes.filter((scope) => misfits(survey, scope) <= misfits(oldSurvey, old.scope));
  const usable = fitting.length > 0 ? fitting : plausibleScopes(survey).some(alike) ? scopes : [];
  return usable.map((scope) => guess(survey, scope, start, optional.filter(isFree), false, old.includesRequired));
}

const sameInputs = (a: { inputs: readonly string[] }, b: { inputs: readonly string[] }): boolean =>
  a.inputs.join("\0") === b.inputs.join("\0");

/** Undefined if no inputs can be found. Unavailable if they exist, or existed, and cannot be used. */
export async function makePlans(
  head: Side,
  base: Side | undefined,
  sources: Sources,
): Promise<Plans | Unavailable | undefined> {
  const [first] = head.candidates;
  const stated = statedPlan(head, sources);
  const baseStated = base && statedPlan(base, sources);
  if (stated && first?.isStated && (!base || baseStated)) return { head: stated, base: baseStated };

  const baseGuesses = base ? await bestGuesses(base, sources) : [];
  const [baseGuess] = baseGuesses;
  const isUnrelated =
    base && !base.candidates[0]?.isStated && baseGuess?.explained === 0 && base.lock.entries.length > 0;
  if (isUnrelated && !first?.isStated) return undefined;
  const wereInputs = baseGuess?.catalog.recipe.inputs ?? base?.candidates[0]?.inputs;
  const successors = head.candidates.filter((candidate) =>
    baseGuesses.some((old) => sameInputs(old.catalog.recipe, candidate)),
  );
  const isSamePlace = base?.lock.path === head.lock.path;
  if (wereInputs && (!first || (baseGuess && isSamePlace && !first.isStated && successors.length === 0))) {
    return {
      unavailable: `the base's lock was made from ${quoteSome(wereInputs)}, which the change removes or no longer uses`,
    };
  }
  if (!first) return undefined;
  // An input that cannot be read might be the real one, unless another explains the lock without fault.
  const broken = (successors.length > 0 ? successors : head.candidates).map(({ recipe }) => recipe).find(isUnavailable);
  if (broken && successors.length > 0) return broken;

  const flagsOf = ({ lock, recipe }: Catalog): string => [lock.locker, ...recipe.flags].join(" ");
  const surveys = await Promise.all(catalogsOf({ ...head, candidates: successors }, sources).map(Survey.of));
  const carried: Guess[] = [];
  for (const old of baseGuess?.explained ? baseGuesses : []) {
    const survey = surveys.find(
      ({ catalog }) => sameInputs(catalog.recipe, old.catalog.recipe) && flagsOf(catalog) === flagsOf(old.catalog),
    );
    if (survey) carried.push(...carryOver(old, survey, await Survey.of(old.catalog)));
  }
  const [best] =
    carried.length > 0
      ? fewestErrors(carried)
      : await bestGuesses(successors.length > 0 ? { ...head, candidates: successors } : head, sources);
  if (!best || (broken && best.errors > 0)) return broken;
  const twins = baseGuesses.filter((old) => sameInputs(old.catalog.recipe, best.catalog.recipe));
  return {
    head: best,
    base: twins.find((old) => describeScope(old.scope) === describeScope(best.scope)) ?? twins[0] ?? baseGuess,
  };
}
