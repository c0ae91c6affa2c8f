// Guesses which inputs, extras, groups and target a lock was generated for, from the packages that it contains.

import { lowestBy } from "../../collections.ts";
import { isGap } from "../../errors.ts";
import type { Lock } from "../../lock/model.ts";
import { anywhere } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import { allRequirements, type Part, type Recipe } from "../../recipe/model.ts";
import { Catalog, type IndexAccess } from "../packages/catalog.ts";
import { PinnedGraph, type Reach } from "../packages/pinned-graph.ts";
import { type Scope, within } from "../packages/scope.ts";
import { Walk } from "../packages/walk.ts";
import { conflictsWithName } from "./named-target.ts";
import {
  type Assumed,
  type Certainty,
  holdsOneSelection,
  type LockWithInputs,
  type Plan,
  requirementsIn,
} from "./plan.ts";
import { asRequirement } from "./stand-ins.ts";
import { misfits, plausibleScopes } from "./targets.ts";

export interface Guess extends Plan {
  readonly graph: PinnedGraph;
  /** How many packages the guess gets wrong: they are missing, at a version that it forbids, or unexplained. */
  readonly errors: number;
  /** The packages that the guessed inputs require, directly or not. Stand-ins do not count. */
  readonly required: ReadonlySet<string>;
  /** The locked packages that neither the inputs nor the stand-ins require. */
  readonly unexplained: readonly string[];
}

/** The extras and groups that a guess consists of. */
type Selection = Pick<Plan, "chosen" | "includesRequired">;

/** Whether there is no selection to guess: the installer selects, or the format always holds every extra and group. */
const holdsEveryPart = (lock: Lock): boolean => !holdsOneSelection(lock) || lock.offer.kind === "everything";

/** Whether the lock must have an entry for the package if it is required. */
export const mustBeListed = (name: string, catalog: Catalog): boolean =>
  !catalog.recipe.isOmitted(name) && catalog.localProject(name) === undefined;

/** The packages that are required, but missing or at a version that is not allowed. */
export function unmetIn({ names, unsatisfied }: Reach, catalog: Catalog): string[] {
  return [...[...names].filter((name) => !catalog.entries.has(name) && mustBeListed(name, catalog)), ...unsatisfied];
}

/** Scores selections of extras and groups, for one set of inputs and one target. */
export class Guesser {
  private readonly graph: PinnedGraph;
  private readonly known: Pick<Plan, "scope" | "certainty" | "standIns">;
  private readonly ofRequired: Reach;
  private readonly ofStandIns: Reach;
  private readonly ofParts: ReadonlyMap<Part, Reach>;

  constructor(graph: PinnedGraph, scope: Scope, certainty: Certainty, standIns: readonly Assumed[] = []) {
    const { recipe } = graph.catalog;
    this.graph = graph;
    this.known = { scope, certainty, standIns };
    this.ofRequired = graph.reach(scope, recipe.required);
    this.ofStandIns = graph.reach(scope, standIns.map(asRequirement));
    this.ofParts = new Map(recipe.optional.map((part) => [part, graph.reach(scope, part.requirements)]));
  }

  weigh({ chosen, includesRequired }: Selection): Guess {
    const { graph } = this;
    const { catalog } = graph;
    const ofInputs = [
      ...(includesRequired ? [this.ofRequired] : []),
      ...chosen.flatMap((part) => this.ofParts.get(part) ?? []),
    ];
    const required = new Set(ofInputs.flatMap(({ names }) => [...names]));
    const isProject = (name: string): boolean => catalog.recipe.roots.some((root) => root.name === name);
    const unexplained = [...catalog.entries.keys()].filter(
      (name) => !required.has(name) && !this.ofStandIns.names.has(name) && !isProject(name),
    );
    const unmet = [...ofInputs, this.ofStandIns].flatMap((reach) => unmetIn(reach, catalog));
    const errors = new Set([...unmet, ...unexplained]).size;
    return { ...this.known, catalog, graph, chosen, includesRequired, errors, required, unexplained };
  }

  /**
   * Finds a small selection that fits the lock. It begins with `start`, and keeps adding the part from `free` that
   * removes the most errors, until none helps. Those that pass `mayWiden` can also be added for the sake of markers.
   */
  grow(start: Selection, free: readonly Part[], mayWiden: (part: Part) => boolean = () => true): Guess {
    const { lock, recipe } = this.graph.catalog;
    if (holdsEveryPart(lock)) return this.weigh({ chosen: recipe.optional, includesRequired: true });
    // Among equals: the part that the lock is named after, then the smaller.
    const isInLockName = (part: Part): number => Number(lock.path.includes(`.${part.selector.name}.`));
    const sizeOf = (part: Part): number => this.ofParts.get(part)?.names.size ?? 0;
    const ordered = free.toSorted((a, b) => isInLockName(b) - isInLockName(a) || sizeOf(a) - sizeOf(b));
    for (let best = this.weigh(start); ; ) {
      const larger = ordered.map((part) => this.weigh({ ...best, chosen: [...best.chosen, part] }));
      const [next = best] = fewestErrors([best, ...larger]);
      if (next === best) return this.widened(best, ordered.filter(mayWiden));
      best = next;
    }
  }

  /** How many packages the lock installs in environments in which the guess does not require them. */
  private tooWide(guess: Guess): number {
    const { graph, scope, catalog, standIns } = guess;
    const walk = new Walk(
      graph,
      [...requirementsIn(guess), ...standIns.map(asRequirement)],
      ({ condition }) => condition,
    );
    return [...catalog.entries].filter(
      ([name, entries]) => !covers(walk.whereNeeded(name), within(scope, anywhere(entries))),
    ).length;
  }

  /** Adds the parts that bring in no package of their own, but explain why a marker is as wide as it is. */
  private widened(guess: Guess, free: readonly Part[]): Guess {
    if (guess.scope.kind === "machine" || guess.catalog.lock.markers !== "exact") return guess;
    let best = guess;
    for (const part of free.filter((each) => !guess.chosen.includes(each))) {
      const larger = this.weigh({ ...best, chosen: [...best.chosen, part] });
      if (larger.errors === best.errors && this.tooWide(larger) < this.tooWide(best)) best = larger;
    }
    return best;
  }

  /** The best selection, if nothing is known about it. */
  fromScratch(): Guess {
    const { optional, mayOmitRequired } = this.graph.catalog.recipe;
    const usual = this.grow({ chosen: [], includesRequired: true }, optional);
    const groupsAlone = mayOmitRequired ? this.grow({ chosen: [], includesRequired: false }, optional) : usual;
    return groupsAlone.chosen.length > 0 && groupsAlone.errors < usual.errors ? groupsAlone : usual;
  }

  /** The guesses that have another extra or group in place of one of `guess`'s, and require the same packages. */
  twinsOf(guess: Guess): Guess[] {
    const { lock, recipe } = this.graph.catalog;
    const others = holdsEveryPart(lock) ? [] : recipe.optional.filter((part) => !guess.chosen.includes(part));
    const swaps = guess.chosen.flatMap((old) =>
      others.map((other) => guess.chosen.map((part) => (part === old ? other : part))),
    );
    return swaps
      .map((chosen) => this.weigh({ ...guess, chosen }))
      .filter(({ errors, required }) => errors === guess.errors && required.size === guess.required.size);
  }
}

export const fewestErrors = (guesses: readonly Guess[]): Guess[] => lowestBy(guesses, ({ errors }) => errors);

/** How badly a plan fits the lock of `graph`: its errors, and the entries that its target could not install. */
export function misfitOf(plan: Plan, graph: PinnedGraph): number {
  return new Guesser(graph, plan.scope, plan.certainty, plan.standIns).weigh(plan).errors + misfits(graph, plan.scope);
}

/** The guesses other than `best` that fit the lock at least as well. */
export function rivalsOf(best: Guess, guesses: readonly Guess[]): Guess[] {
  const score = ({ errors, graph, scope }: Guess): number => errors + misfits(graph, scope);
  const limit = score(best);
  return guesses.filter((guess) => guess !== best && score(guess) <= limit);
}

export function certaintyOf({ candidates: [first] }: Pick<LockWithInputs, "candidates">): Certainty {
  return first?.isStated ? "stated" : first?.inputs.length ? "inferred" : "unknown";
}

/** The lock, with the pins that it includes from other files. A constraint does not install what the inputs list. */
function withIncludedPins(lock: Lock, recipe: Recipe): Lock {
  if (lock.includedEntries.length === 0) return lock;
  const listed = new Set(allRequirements(recipe).map(({ name }) => name));
  const included = lock.includedEntries.filter(
    ({ name, includedAs }) => includedAs === "requirement" || !listed.has(name),
  );
  return { ...lock, entries: [...lock.entries, ...included] };
}

/** One catalog for each readable candidate. */
export function catalogsOf(locked: LockWithInputs, access: IndexAccess): Catalog[] {
  return locked.candidates.flatMap(({ recipe }) =>
    isGap(recipe) ? [] : new Catalog({ ...locked, lock: withIncludedPins(locked.lock, recipe), recipe }, access),
  );
}

/** A guess for each of the lock's candidate inputs and plausible targets. */
export async function allGuesses(locked: LockWithInputs, access: IndexAccess): Promise<Guess[]> {
  const graphs = await Promise.all(catalogsOf(locked, access).map(PinnedGraph.of));
  return graphs.flatMap((graph) =>
    plausibleScopes(graph).map((scope) => new Guesser(graph, scope, certaintyOf(locked)).fromScratch()),
  );
}

/** The guesses that get the fewest packages wrong, likeliest first. */
export function bestOf(guesses: readonly Guess[]): Guess[] {
  const best = lowestBy(fewestErrors(guesses), ({ scope, catalog }) => conflictsWithName(scope, catalog.lock));
  // Markers are evidence of a universal lock, so they break a tie in its favor where the locker can write either kind.
  const hasMarkers = best[0]?.catalog.lock.entries.some(({ condition }) => typeof condition !== "boolean");
  const isUniversal = ({ scope }: Guess): boolean => scope.kind === "universal";
  const isAlwaysForOneMachine = ({ catalog }: Guess): boolean => catalog.recipe.target.universal === false;
  const likeliest =
    hasMarkers && best.some(isUniversal)
      ? best.filter((guess) => isUniversal(guess) || isAlwaysForOneMachine(guess))
      : best;
  const twins = likeliest.flatMap((guess) =>
    guess.chosen.length > 0 ? new Guesser(guess.graph, guess.scope, guess.certainty).twinsOf(guess) : [],
  );
  return [...likeliest, ...twins];
}
