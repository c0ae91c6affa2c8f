import { unique } from "../collections.ts";
import type { Lock } from "../lock/model.ts";
import { BaseFacts } from "../recipe/base-facts.ts";
import type { Candidate, Stated } from "../recipe/model.ts";
import type { TrackedFiles } from "../repo/snapshot.ts";
import { calledByHatch, throughPip, throughUv } from "./hatch/locker.ts";
import type { Locker, LockFormat } from "./locker.ts";
import { pdmLock, pdmPylock, pdmRequirements } from "./pdm/locker.ts";
import { pex } from "./pex/locker.ts";
import { pip } from "./pip/locker.ts";
import { pipTools } from "./pip-tools/locker.ts";
import { pipenv } from "./pipenv/locker.ts";
import { poetryExport, poetryLock, poetryRequirements } from "./poetry/locker.ts";
import { unknownTool } from "./pylock/unknown-tool.ts";
import { unknownRequirements } from "./requirements/locker.ts";
import { uvLock, uvPylock, uvRequirements, uvScriptLock } from "./uv/locker.ts";

/** Every locker. A lock belongs to the first one of its format that recognizes it, so the fallbacks come last. */
const LOCKERS: readonly Locker[] = [
  uvLock,
  calledByHatch(uvPylock, throughUv),
  pdmLock,
  pdmPylock,
  poetryLock,
  poetryExport,
  calledByHatch(pip, throughPip),
  pipenv,
  pex,
  unknownTool,
  uvScriptLock,
  uvRequirements,
  pipTools,
  poetryRequirements,
  pdmRequirements,
  unknownRequirements,
];

export const FORMATS: readonly LockFormat[] = unique(LOCKERS.map(({ format }) => format));

export function lockerOf({ format, createdBy }: Pick<Lock, "format" | "createdBy">): Locker {
  return LOCKERS.find((locker) => locker.format.name === format && locker.wrote(createdBy)) ?? unknownTool;
}

/**
 * Whether `fix` can rewrite the lock. Only pylock files qualify: a native lock such as `uv.lock` is left to its locker.
 */
export const canBeFixed = (lock: Lock): boolean => lock.readable && lockerOf(lock).style !== undefined;

export const findCandidates = (
  files: TrackedFiles,
  lock: Lock,
  stated: Stated,
  baseFacts = new BaseFacts(lock, lock),
): Promise<Candidate[]> => lockerOf(lock).findRecipes({ files, lock, stated, baseFacts });

export const formatOf = (lock: Lock): LockFormat => lockerOf(lock).format;

export const isSecondary = (lock: Lock): boolean => formatOf(lock).isSecondary ?? false;
