// Chooses the command that regenerates a lock. It depends on the whole lock, so that all findings give the same one.

import { comesFromIndex, type Lock } from "../lock/model.ts";
import { lockerOf } from "../lockers/all.ts";
import { customCommandIn, pasteableCommandIn } from "../lockers/custom-command.ts";
import type { Damage } from "../lockers/locker.ts";
import type { Recipe } from "../recipe/model.ts";
import { pathWord } from "../recipe/shell.ts";
import { isMatched } from "../registry/file-check.ts";
import type { Evidence } from "./evidence.ts";

export interface Regeneration {
  /** Restores the base's copy of the lock. It comes first, because lockers keep much of what their lock says. */
  readonly restore?: string | undefined;
  /** Undefined if the locker's command is unknown, or if restoring is enough. */
  readonly command?: string | undefined;
  /** Restoring is all that it takes. */
  readonly isRestoreEnough?: boolean | undefined;
  /** The command can move pins that have nothing to do with the findings. */
  readonly mayUpgrade?: boolean | undefined;
  /** The header's flags that the command does not repeat. */
  readonly flagsLeftOut?: readonly string[] | undefined;
}

/** Enough of a commit's id to be unique in any repository. */
const COMMIT_LENGTH = 12;

function restoreCommand({ lock, soundCopy }: Evidence): string | undefined {
  return soundCopy && `git restore --source=${soundCopy.commit.slice(0, COMMIT_LENGTH)} ${pathWord(lock.path)}`;
}

/** The recipe's command, unless it depends on extras, groups or a target that only re-locking can infer. */
function recordedCommand({ offer, header }: Lock, recipe: Recipe | undefined): string | undefined {
  const isRecorded = offer.kind !== "fixed" || (header !== "" && recipe?.optional.length === 0);
  return isRecorded ? recipe?.command() : undefined;
}

/** The command that generated the lock. Undefined unless it is known in full. */
function generatingCommand({ lock, base, hasBase, relock, recipes, soundCopy }: Evidence): string | undefined {
  // The head's header is not repeated if it is the problem.
  const isHeaderSuspect = !lock.readable || Boolean(relock?.metadataChange.drifts.length);
  const described = isHeaderSuspect ? base : lock;
  if (isHeaderSuspect && soundCopy?.header !== base?.header) return undefined;
  if (customCommandIn(described)) return pasteableCommandIn(hasBase ? base : lock);
  if (!described || lockerOf(described).hasIncompleteCommand) return undefined;
  if (isHeaderSuspect) return recordedCommand(described, recipes.base);
  // A command without the lock's further inputs would remove their packages.
  if (relock?.certainty === "unknown" || relock?.redo?.plan.standIns.length) return undefined;
  return relock?.recipe?.command ?? recipes.head?.command();
}

function damageIn({ lock, entries, relock, recipes, isEdited }: Evidence): Damage {
  const unconfirmed = entries.filter(({ supply, files }) => supply.kind === "answered" && !files.every(isMatched));
  const hasDrift = relock?.drifts.some(({ isInherited, lockerBug }) => !isInherited && !lockerBug) ?? false;
  return {
    withWrongFiles: unconfirmed.map(({ entry }) => entry).filter(comesFromIndex),
    hasWrongEntries: isEdited && hasDrift && recipes.head?.outdated.length === 0,
    isMalformed: lock.problems.some(({ rule }) => rule === "invalid-lock"),
  };
}

export function regenerationOf(evidence: Evidence): Regeneration {
  const { lock, base, hasBase, exports, areInputsEdited } = evidence;
  const described = lock.readable ? lock : (base ?? lock);
  const locker = lockerOf(described);
  const command = generatingCommand(evidence);
  const isCustom = customCommandIn(described) !== undefined;
  const flagsLeftOut = command && !isCustom ? locker.flagsLeftOut?.(described, hasBase ? base : lock) : undefined;
  // An export is written from its native lock alone.
  if (command && (lock.readable ? exports.head : exports.base)) return { command, flagsLeftOut };

  const restore = restoreCommand(evidence);
  const { mayUpgrade } = locker;
  if (restore && !areInputsEdited && mayUpgrade) return { restore, isRestoreEnough: true };
  if (!command) return { restore };
  const repair = restore || isCustom ? undefined : locker.repair?.(command, damageIn(evidence), lock.path);
  return { restore, command, flagsLeftOut, mayUpgrade, ...repair };
}
