// Decides which inputs, extras, groups and target a lock must match. What the lock does not state is guessed, from the
// base's lock if there is one (`carry-over.ts`), or else from the lock's own packages (`guess.ts`).

import { type Gap, isGap } from "../../errors.ts";
import type { Candidate } from "../../recipe/model.ts";
import { quoteSome } from "../../text/phrase.ts";
import type { IndexAccess } from "../packages/catalog.ts";
import { sameTarget } from "../packages/scope.ts";
import { guessFromBase, sameInputs } from "./carry-over.ts";
import { bestGuesses, catalogsOf, type Guess } from "./guess.ts";
import { holdsOneSelection, type LockWithInputs, type Plan, type Plans } from "./plan.ts";
import { statedDomain } from "./targets.ts";

/** The plan, if the lock and its inputs leave nothing to guess. */
function statedPlan(locked: LockWithInputs, access: IndexAccess): Plan | undefined {
  const [catalog] = catalogsOf(locked, access);
  if (!catalog || locked.candidates.length > 1 || !catalog.recipe.target.universal) return undefined;
  if (holdsOneSelection(locked.lock) && catalog.recipe.optional.length > 0) return undefined;
  const domain = statedDomain(catalog);
  if (domain === undefined) return undefined;
  return { catalog, scope: { kind: "universal", domain }, includesRequired: true, chosen: [] };
}

const hasStatedInputs = ({ candidates }: LockWithInputs): boolean => candidates[0]?.isStated ?? false;

/** Both plans, if neither side needs a guess. uv can then start before any metadata has arrived. */
function statedPlans(head: LockWithInputs, base: LockWithInputs | undefined, access: IndexAccess): Plans | undefined {
  const plans = { head: statedPlan(head, access), base: base && statedPlan(base, access) };
  if (!plans.head || !hasStatedInputs(head) || (base && !plans.base)) return undefined;
  return { head: plans.head, base: plans.base };
}

/** Whether the files beside the lock explain none of the base's packages, and so are not its inputs. */
function areFilesUnrelated(head: LockWithInputs, base: LockWithInputs, baseGuess: Guess | undefined): boolean {
  if (hasStatedInputs(head) || hasStatedInputs(base)) return false;
  return baseGuess?.explained === 0 && base.lock.entries.length > 0;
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

/** The best guess among inputs that the base had too. Any of them could be the real one, so all must be readable. */
async function guessWithBaseInputs(
  head: LockWithInputs,
  baseGuesses: readonly Guess[],
  access: IndexAccess,
): Promise<Guess | Gap | undefined> {
  const unreadable = firstUnreadable(head.candidates);
  if (unreadable) return unreadable;
  return (await guessFromBase(head, baseGuesses, access)) ?? (await bestGuesses(head, access))[0];
}

/** The best guess from the lock alone. An unreadable input could be the real one, unless another fits perfectly. */
async function guessFromLock(head: LockWithInputs, access: IndexAccess): Promise<Guess | Gap | undefined> {
  const [best] = await bestGuesses(head, access);
  return best?.errors === 0 ? best : (firstUnreadable(head.candidates) ?? best);
}

/** The guess for the base that is most like the one for the change. */
function counterpartOf(best: Guess, baseGuesses: readonly Guess[]): Guess | undefined {
  const withSameInputs = baseGuesses.filter((old) => sameInputs(old.catalog.recipe, best.catalog.recipe));
  return withSameInputs.find((old) => sameTarget(old.scope, best.scope)) ?? withSameInputs[0] ?? baseGuesses[0];
}

/** The plans for both sides. Undefined if the lock has no inputs; a gap if it has or had some that cannot be used. */
export async function makePlans(
  head: LockWithInputs,
  base: LockWithInputs | undefined,
  access: IndexAccess,
): Promise<Plans | Gap | undefined> {
  const stated = statedPlans(head, base, access);
  if (stated) return stated;

  const baseGuesses = base ? await bestGuesses(base, access) : [];
  if (base && areFilesUnrelated(head, base, baseGuesses[0])) return undefined;

  const kept = head.candidates.filter((each) => baseGuesses.some((old) => sameInputs(old.catalog.recipe, each)));
  const removed = base && removedInputs(head, base, baseGuesses[0], kept);
  if (removed) return removed;

  const best =
    kept.length > 0
      ? await guessWithBaseInputs({ ...head, candidates: kept }, baseGuesses, access)
      : await guessFromLock(head, access);
  if (!best || isGap(best)) return best;
  return { head: best, base: counterpartOf(best, baseGuesses) };
}
