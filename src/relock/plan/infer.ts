// Fills in what a lock does not record about its making: which inputs, extras, groups and target.

import { type Gap, isGap } from "../../errors.ts";
import { describeSelector } from "../../recipe/compare.ts";
import type { Part } from "../../recipe/model.ts";
import { quoteSome } from "../../text/phrase.ts";
import { Catalog, type IndexAccess } from "../packages/catalog.ts";
import { PinnedGraph, type Reach } from "../packages/pinned-graph.ts";
import type { Scope } from "../packages/scope.ts";
import { holdsOneSelection, type LockWithInputs, type Plan, type Plans } from "./plan.ts";
import {
  describeScope,
  losesPackageOn,
  machineScopes,
  misfits,
  plausibleScopes,
  statedDomain,
  universalScope,
} from "./targets.ts";

interface Guess extends Plan {
  /** How many packages the guess gets wrong. */
  readonly errors: number;
  readonly explained: number;
  /** Whether the lock would look the same with this part as well. */
  isHarmless(part: Part): boolean;
}

const nameOf = (part: Part): string => describeSelector(part.selector);
/** Adds, from `free`, whichever part explains most of the lock, until none helps: the smallest selection that fits. */
function guess(
  graph: PinnedGraph,
  scope: Scope,
  start: readonly Part[],
  free: readonly Part[],
  mayOmitRequired: boolean,
  includesRequired = true,
): Guess {
  const { catalog } = graph;
  const { recipe, lock, entries } = catalog;
  const isOptional = (name: string): boolean => recipe.isOmitted(name) || catalog.localProject(name) !== undefined;
  const isRoot = (name: string): boolean => recipe.roots.some((root) => root.name === name);
  const reaches = new Map(recipe.optional.map((part) => [part, graph.reach(scope, part.requirements)]));
  const required = graph.reach(scope, recipe.required);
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

function catalogsOf(locked: LockWithInputs, sources: IndexAccess): Catalog[] {
  return locked.candidates.flatMap(({ recipe }) => (isGap(recipe) ? [] : new Catalog({ ...locked, recipe }, sources)));
}

/** The plan, if the lock and its inputs leave nothing to guess. uv can then start before any metadata has arrived. */
function statedPlan(locked: LockWithInputs, sources: IndexAccess): Plan | undefined {
  const [catalog] = catalogsOf(locked, sources);
  if (!catalog || locked.candidates.length > 1 || !catalog.recipe.target.universal) return undefined;
  if (holdsOneSelection(locked.lock) && catalog.recipe.optional.length > 0) return undefined;
  const domain = statedDomain(catalog);
  return domain === undefined
    ? undefined
    : { catalog, scope: { kind: "universal", domain }, includesRequired: true, chosen: [] };
}

async function bestGuesses(locked: LockWithInputs, sources: IndexAccess): Promise<Guess[]> {
  const graphs = await Promise.all(catalogsOf(locked, sources).map(PinnedGraph.of));
  const guesses = graphs.flatMap((graph) => {
    const { optional, mayOmitRequired } = graph.catalog.recipe;
    return plausibleScopes(graph).map((scope) => guess(graph, scope, [], optional, mayOmitRequired));
  });
  const best = fewestErrors(guesses);
  // Markers that a universal lock would have are not there by chance.
  const hasMarkers = locked.lock.entries.some(({ condition }) => typeof condition !== "boolean");
  const universal = best.filter(({ scope }) => scope.kind === "universal");
  return hasMarkers && universal.length > 0 ? universal : best;
}

/** Applies what the base's lock shows to the head, which may only settle what the base leaves open. */
function carryOver(old: Guess, graph: PinnedGraph, oldGraph: PinnedGraph): Guess[] {
  const { optional } = graph.catalog.recipe;
  const before = old.catalog.recipe.optional;
  const isFree = (part: Part): boolean => {
    const samePart = before.find((each) => nameOf(each) === nameOf(part));
    if (samePart) return old.isHarmless(samePart);
    // A lock that held every extra, or every group, goes on holding the new ones.
    const kin = before.filter(({ selector }) => selector.kind === part.selector.kind);
    if (kin.length === 0 && nameOf(part) === "group dev") return old.catalog.habits.locksDevByDefault(old.catalog.lock);
    return kin.some((each) => old.chosen.includes(each)) && kin.every(old.isHarmless);
  };
  const start = optional.filter((part) => old.chosen.some((each) => nameOf(each) === nameOf(part)));
  const alike = (scope: Scope): boolean => describeScope(scope) === describeScope(old.scope);
  const scopes =
    old.scope.kind === "universal"
      ? [universalScope(graph, old.scope.domain)]
      : machineScopes(graph.catalog).filter(alike);
  const fitting = scopes.filter((scope) => misfits(graph, scope) <= misfits(oldGraph, old.scope));
  const isStillMeant = (): boolean =>
    plausibleScopes(graph).some(alike) || scopes.some((scope) => losesPackageOn(graph, old.catalog, scope));
  const usable = fitting.length > 0 ? fitting : isStillMeant() ? scopes : [];
  return usable.map((scope) => guess(graph, scope, start, optional.filter(isFree), false, old.includesRequired));
}

const sameInputs = (a: { inputs: readonly string[] }, b: { inputs: readonly string[] }): boolean =>
  a.inputs.join("\0") === b.inputs.join("\0");

/** Undefined if no inputs can be found. Gap if they exist, or existed, and cannot be used. */
export async function makePlans(
  head: LockWithInputs,
  base: LockWithInputs | undefined,
  sources: IndexAccess,
): Promise<Plans | Gap | undefined> {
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
      code: "inputs-removed",
      values: wereInputs,
      retry: "never",
      message: `the base's lock was made from ${quoteSome(wereInputs)}, which the change removes or no longer uses`,
    };
  }
  if (!first) return undefined;
  // An input that cannot be read might be the real one, unless another explains the lock without fault.
  const broken = (successors.length > 0 ? successors : head.candidates).map(({ recipe }) => recipe).find(isGap);
  if (broken && successors.length > 0) return broken;

  const flagsOf = ({ lock, recipe }: Catalog): string => [lock.createdBy, ...recipe.flags].join(" ");
  const graphs = await Promise.all(catalogsOf({ ...head, candidates: successors }, sources).map(PinnedGraph.of));
  const carried: Guess[] = [];
  // Where the base fits several machines, a new marker must not be what chooses between them.
  const harmed: Guess[] = [];
  for (const old of baseGuess?.explained ? baseGuesses : []) {
    const graph = graphs.find(
      ({ catalog }) => sameInputs(catalog.recipe, old.catalog.recipe) && flagsOf(catalog) === flagsOf(old.catalog),
    );
    if (!graph) continue;
    const guesses = carryOver(old, graph, await PinnedGraph.of(old.catalog));
    carried.push(...guesses);
    harmed.push(...guesses.filter(({ scope }) => losesPackageOn(graph, old.catalog, scope)));
  }
  const [best] =
    carried.length > 0
      ? fewestErrors([...harmed, ...carried])
      : await bestGuesses(successors.length > 0 ? { ...head, candidates: successors } : head, sources);
  if (!best || (broken && best.errors > 0)) return broken;
  const alike = baseGuesses.filter((old) => sameInputs(old.catalog.recipe, best.catalog.recipe));
  return {
    head: best,
    base: alike.find((old) => describeScope(old.scope) === describeScope(best.scope)) ?? alike[0] ?? baseGuess,
  };
}
