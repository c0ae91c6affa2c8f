// Decides which inputs, extras, groups and target a lock must match. What the lock does not state is guessed, from the
// base's lock if there is one (`carry-over.ts`), or else from the lock's own packages (`guess.ts`). If no guess explains
// the lock, it is checked against itself (`self-check.ts`).

import { type Gap, isGap } from "../../errors.ts";
import { sameFormat } from "../../lock/model.ts";
import type { Candidate } from "../../recipe/model.ts";
import type { Explain } from "../../text/explain.ts";
import { quoteSome } from "../../text/phrase.ts";
import type { IndexAccess } from "../packages/catalog.ts";
import { rootsOf } from "../packages/roots.ts";
import { sameTarget } from "../packages/scope.ts";
import { guessFromBase, sameInputs } from "./carry-over.ts";
import { describeChoice, describeGuesses } from "./describe.ts";
import { allGuesses, bestOf, catalogsOf, certaintyOf, type Guess, rivalsOf } from "./guess.ts";
import { holdsOneSelection, type LockWithInputs, type Plan, type Plans } from "./plan.ts";
import { guessesWithoutInputs, selfCheckPlans } from "./self-check.ts";
import { keptStandIns, standInFor } from "./stand-ins.ts";
import { statedDomain } from "./targets.ts";
import { explainsARoot, holdsOnlyPart, unexplainedRoots } from "./unexplained-roots.ts";

/** A gap if the lock has or had inputs that cannot be used. Undefined if it has none, and cannot be checked without. */
type Outcome = Plans | Gap | undefined;

/** The plan, if the lock and its inputs leave nothing to guess. */
function statedPlan(locked: LockWithInputs, access: IndexAccess): Plan | undefined {
  const [catalog] = catalogsOf(locked, access);
  if (!catalog || !hasStatedInputs(locked) || !catalog.recipe.target.universal) return undefined;
  if (holdsOneSelection(locked.lock) && catalog.recipe.optional.length > 0) return undefined;
  const domain = statedDomain(catalog);
  if (domain === undefined) return undefined;
  return {
    certainty: "stated",
    catalog,
    scope: { kind: "universal", domain },
    includesRequired: true,
    chosen: [],
    standIns: [],
  };
}

const hasStatedInputs = (locked: LockWithInputs): boolean => certaintyOf(locked) === "stated";

/** Both plans, if neither side needs a guess. uv can then start before any metadata has arrived. */
function statedPlans(head: LockWithInputs, base: LockWithInputs | undefined, access: IndexAccess): Plans | undefined {
  const plans = { head: statedPlan(head, access), base: base && statedPlan(base, access) };
  if (!plans.head || (base && !plans.base)) return undefined;
  return { head: plans.head, base: plans.base };
}

/** Whether nothing states the lock's inputs, and no file beside it explains any of its roots. */
function hasUnknownInputs(locked: LockWithInputs, [best]: readonly Guess[]): boolean {
  if (hasStatedInputs(locked)) return false;
  return best ? !explainsARoot(best) : locked.candidates.length === 0;
}

/** A gap if the change removes the base's inputs without naming others. `kept` are its candidates that the base had too. */
function removedInputs(
  head: LockWithInputs,
  base: LockWithInputs,
  baseGuess: Guess | undefined,
  kept: readonly Candidate[],
): Gap | undefined {
  const inputs = baseGuess?.catalog.recipe.inputs ?? base.candidates[0]?.inputs;
  const hasOnlyNewGuesses =
    baseGuess !== undefined && base.lock.path === head.lock.path && !hasStatedInputs(head) && kept.length === 0;
  if (!inputs || (head.candidates.length > 0 && !hasOnlyNewGuesses)) return undefined;
  const message = `the base branch's lock was generated from ${quoteSome(inputs)}, which the change removes or no longer uses`;
  return { code: "inputs-removed", values: inputs, retry: "never", message };
}

const firstUnreadable = (candidates: readonly Candidate[]): Gap | undefined =>
  candidates.map(({ recipe }) => recipe).find(isGap);

/** The guess for the base that is most like the one for the change. */
function counterpartOf(best: Guess, baseGuesses: readonly Guess[]): Guess | undefined {
  const withSameInputs = baseGuesses.filter((old) => sameInputs(old.catalog.recipe, best.catalog.recipe));
  const candidates = withSameInputs.length > 0 ? withSameInputs : baseGuesses;
  return candidates.find((old) => sameTarget(old.scope, best.scope)) ?? candidates[0];
}

/**
 * Whether a lock with no history may be held to a guess. A new lock that lacks part of it was more likely generated
 * from something else. In a full audit, it may just be out of date, unless it also has roots of its own.
 */
function isConvincing(guess: Guess, isFullAudit: boolean): boolean {
  if (guess.certainty === "stated") return true;
  const mayBeOutdated = isFullAudit && unexplainedRoots(guess).length === 0;
  return explainsARoot(guess) && (mayBeOutdated || !holdsOnlyPart(guess));
}

/** The guess, with the roots of the base's lock that it does not explain as further inputs. */
function withRootsOf(old: Guess | undefined, guess: Guess): Guess {
  if (!old || old.certainty === "stated" || guess.certainty === "stated") return guess;
  const roots = old.certainty === "unknown" ? rootsOf(old.graph, old.scope) : unexplainedRoots(old);
  const further = roots.filter(({ name }) => !guess.required.has(name)).map(standInFor);
  return { ...guess, standIns: keptStandIns(further, guess.catalog) };
}

class Planner {
  private readonly head: LockWithInputs;
  private readonly access: IndexAccess;
  private readonly explain: Explain;

  constructor(head: LockWithInputs, access: IndexAccess, explain: Explain) {
    this.head = head;
    this.access = access;
    this.explain = explain;
  }

  private async bestGuesses(locked: LockWithInputs, whose: string): Promise<Guess[]> {
    const guesses = await allGuesses(locked, this.access);
    this.explain(() => describeGuesses(whose, locked, guesses));
    return bestOf(guesses);
  }

  private chosen(plans: Plans | undefined, reason: string): Plans | undefined {
    this.explain(() => (plans ? describeChoice(plans.head, reason) : "It has no inputs, and is not re-locked."));
    return plans;
  }

  private async selfCheck(baseGuesses: readonly Guess[], reason: string): Promise<Outcome> {
    return this.chosen(await selfCheckPlans(this.head, baseGuesses, this.access), reason);
  }

  /**
   * Guesses from the changed lock alone, because the base's lock says nothing about these candidates. An unreadable
   * input could be the real one, unless another fits perfectly.
   */
  private async fromLock(candidates: readonly Candidate[], baseGuesses: readonly Guess[]): Promise<Outcome> {
    const guesses = await this.bestGuesses({ ...this.head, candidates }, "the lock");
    const unreadable = firstUnreadable(candidates);
    if (unreadable && guesses[0]?.errors !== 0) return unreadable;
    const isFullAudit = baseGuesses.length === 0 && this.head.baseFacts.isOwnBase;
    const best = guesses.find((guess) => isConvincing(guess, isFullAudit));
    if (!best)
      return this.selfCheck(
        baseGuesses,
        "the files beside it require none of its roots, or list packages that it lacks",
      );
    return this.chosen(this.plansFor(best, guesses, baseGuesses), "no other inputs fit the lock better");
  }

  private plansFor(best: Guess, guesses: readonly Guess[], baseGuesses: readonly Guess[]): Plans {
    const old = counterpartOf(best, baseGuesses);
    const isComparable = old && (old.certainty !== "unknown" || sameFormat(old.catalog.lock, best.catalog.lock));
    const head = withRootsOf(old, best);
    const rivals = rivalsOf(best, guesses).map((rival) => ({ ...rival, standIns: head.standIns }));
    return { head, base: isComparable ? old : undefined, rivals };
  }

  /** Guesses among the inputs that the base had too. Any of them could be the real one, so all must be readable. */
  private async fromBase(candidates: readonly Candidate[], baseGuesses: readonly Guess[]): Promise<Outcome> {
    const unreadable = firstUnreadable(candidates);
    if (unreadable) return unreadable;
    const head = { ...this.head, candidates };
    const carried = await guessFromBase(head, baseGuesses, this.access);
    if (carried) {
      const { guess, old, newlyChosen, rivals, reason } = carried;
      return this.chosen({ head: guess, base: old, newlyChosen, rivals: rivals.map((each) => each.guess) }, reason);
    }
    const guesses = await this.bestGuesses(head, "the lock");
    const [best] = guesses;
    return this.chosen(best && this.plansFor(best, guesses, baseGuesses), "these inputs explain the base's lock best");
  }

  /** The files that explained nothing on the base are not asked again, or a change could pick among them. */
  private async afterUnknown(base: LockWithInputs): Promise<Outcome> {
    const { head } = this;
    const baseGuesses = await guessesWithoutInputs(base, this.access);
    const isNew = (candidate: Candidate): boolean => base.candidates.every((old) => !sameInputs(old, candidate));
    const candidates = hasStatedInputs(head) ? head.candidates : head.candidates.filter(isNew);
    if (candidates.length > 0) return this.fromLock(candidates, baseGuesses);
    return this.selfCheck(baseGuesses, "no file explains a root of the base's lock");
  }

  async plan(base: LockWithInputs | undefined): Promise<Outcome> {
    const { head } = this;
    const stated = statedPlans(head, base, this.access);
    if (stated) return this.chosen(stated, "");
    if (!base) return this.fromLock(head.candidates, []);

    const baseGuesses = await this.bestGuesses(base, "the base's lock");
    if (hasUnknownInputs(base, baseGuesses)) return this.afterUnknown(base);
    if (head.candidates.length > 0 && certaintyOf(head) === "unknown")
      return this.selfCheck(baseGuesses, "the project's settings no longer tell all that is locked");
    const kept = head.candidates.filter((each) => baseGuesses.some((old) => sameInputs(old.catalog.recipe, each)));
    const removed = removedInputs(head, base, baseGuesses[0], kept);
    if (removed) return removed;
    return kept.length > 0 ? this.fromBase(kept, baseGuesses) : this.fromLock(head.candidates, baseGuesses);
  }
}

/** The plans for the changed lock and for the base's. */
export function makePlans(
  head: LockWithInputs,
  base: LockWithInputs | undefined,
  access: IndexAccess,
  explain: Explain,
): Promise<Outcome> {
  return new Planner(head, access, explain).plan(base);
}
