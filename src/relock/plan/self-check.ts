// Plans the check of a lock whose inputs are unknown. Its own pins take their place, so re-locking shows whether every
// dependency is present and every pin fits. What it cannot show is why a root is there, so new roots are listed.

import { lowestBy } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { anywhere } from "../../packaging/condition.ts";
import { selectorsIn } from "../../packaging/environments.ts";
import type { IndexAccess } from "../packages/catalog.ts";
import { coversEntry, extrasOnPin, rootsOf } from "../packages/roots.ts";
import type { Scope } from "../packages/scope.ts";
import { guessFromBase } from "./carry-over.ts";
import { allGuesses, bestOf, type Guess } from "./guess.ts";
import type { LockWithInputs, Plans } from "./plan.ts";
import { asRequirement, standInFor } from "./stand-ins.ts";

/** A guess for the changed lock, and the one for the base that it is compared with. */
interface Pair {
  readonly guess: Guess;
  readonly old: Guess | undefined;
}

/** A recipe's requirements cannot depend on extras and groups, so such pins become stand-ins instead. */
const dependsOnSelection = ({ condition }: Entry): boolean => selectorsIn(condition).length > 0;

function withPinsAsInputs(locked: LockWithInputs): LockWithInputs {
  const { lock, withoutInputs } = locked;
  if (!withoutInputs) return { ...locked, candidates: [] };
  const pins = lock.entries.filter((entry) => !dependsOnSelection(entry)).map(standInFor);
  const recipe = { ...withoutInputs, required: [...withoutInputs.required, ...pins.map(asRequirement)] };
  return { ...locked, candidates: [{ inputs: [], isStated: false, recipe }] };
}

function withStandIns(guess: Guess): Guess {
  return { ...guess, standIns: guess.catalog.lock.entries.filter(dependsOnSelection).map(standInFor) };
}

/** The best guesses at the target of a lock without inputs. Empty if it cannot be checked against itself. */
export async function guessesWithoutInputs(locked: LockWithInputs, access: IndexAccess): Promise<Guess[]> {
  return bestOf(await allGuesses(withPinsAsInputs(locked), access)).map(withStandIns);
}

/** The roots that the base's lock did not have, or had in fewer environments or with fewer extras. */
function newRootsIn({ guess, old }: Pair): Entry[] {
  // One machine is only a guess, and a root's marker may be widened for any other.
  const compared: Scope = guess.scope.kind === "universal" ? guess.scope : { kind: "universal", domain: true };
  const oldRoots = old ? rootsOf(old.graph, old.scope) : [];
  return rootsOf(guess.graph, guess.scope).filter((root) => {
    const same = oldRoots.filter(({ name }) => name === root.name);
    const hadExtras = extrasOnPin(root).every((extra) => same.flatMap(extrasOnPin).includes(extra));
    return same.length === 0 || !hadExtras || !coversEntry(anywhere(same), root, compared);
  });
}

/** The equally good targets for the changed lock: those of the base if any still applies. */
async function likeliestPairs(
  head: LockWithInputs,
  baseGuesses: readonly Guess[],
  access: IndexAccess,
): Promise<Pair[]> {
  const carried = await guessFromBase(withPinsAsInputs(head), baseGuesses, access);
  if (carried) return carried.losesPackage ? [carried] : [carried, ...carried.rivals];
  return (await guessesWithoutInputs(head, access)).map((guess) => ({ guess, old: baseGuesses[0] }));
}

/** The plans that check the lock against itself. Undefined for a lock that cannot be installed without its project. */
export async function selfCheckPlans(
  head: LockWithInputs,
  baseGuesses: readonly Guess[],
  access: IndexAccess,
): Promise<Plans | undefined> {
  const pairs = await likeliestPairs(head, baseGuesses, access);
  // A new package that one of the targets requires, such as a backport, is no root.
  const needsSearch = pairs.slice(0, 1).some((first) => newRootsIn(first).length > 0);
  const [best] = needsSearch ? lowestBy(pairs, (pair) => newRootsIn(pair).length) : pairs;
  return (
    best && {
      head: withStandIns(best.guess),
      base: best.old?.certainty === "unknown" ? withStandIns(best.old) : best.old,
      newRoots: newRootsIn(best),
    }
  );
}
