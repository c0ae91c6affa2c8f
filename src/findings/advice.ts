// The advice that many rules share.

import { cached } from "../collections.ts";
import { capitalized, quoteSome } from "../text/phrase.ts";
import type { Evidence } from "./evidence.ts";
import { type Regeneration, regenerationOf } from "./regeneration.ts";

/** A placeholder for the policy file's name, which `judge.ts` fills in. */
export const THE_POLICY = "{policy}";

const regenerations = new WeakMap<Evidence, Regeneration>();

/** What to do, as a clause in the imperative. */
function actionOf({ restore, command, isRestoreEnough }: Regeneration, { exports }: Evidence): string {
  if (isRestoreEnough) return `restore the base branch's lock with \`${restore}\``;
  const task = exports.head ? "export the lock again" : "regenerate the lock";
  if (command) return `${task} with \`${restore ? `${restore} && ` : ""}${command}\``;
  const action = `${task} the way that it was generated`;
  return restore ? `restore the base branch's lock with \`${restore}\`, and then ${action}` : action;
}

/** What the reader should know before running the command, in whole sentences. */
function caveatsOf({ restore, mayUpgrade, flagsLeftOut = [] }: Regeneration, { lock, pairs }: Evidence): string[] {
  const changesVersions = pairs.some(({ before, sameRelease }) => before.length > 0 && sameRelease.length === 0);
  return [
    ...(mayUpgrade ? ["That command can upgrade other packages too."] : []),
    ...(restore && (changesVersions || !lock.readable) ? ["Then repeat any upgrade that was intended."] : []),
    ...(flagsLeftOut.length > 0
      ? [`The header also has ${quoteSome(flagsLeftOut)}. Check such a flag before you add it to the command.`]
      : []),
  ];
}

/**
 * Tells the reader to regenerate the lock, in whole sentences, with the command if it is known. `how` is a condition to
 * add, such as "without a mirror".
 */
export function regenerateAdvice(evidence: Evidence, how?: string): string {
  if (evidence.origin === "wheel") return "Do not install from this lock. Report the problem to the wheel's publisher.";
  const regeneration = cached(regenerations, evidence, () => regenerationOf(evidence));
  const action = actionOf(regeneration, evidence) + (how && !regeneration.isRestoreEnough ? `, ${how}` : "");
  const caveats = caveatsOf(regeneration, evidence);
  if (evidence.origin !== "fork") return [`${capitalized(action)}.`, ...caveats].join(" ");
  const warning = "Do not run a locker on their branch yourself, because locking can run their code.";
  return [`Ask the author to ${action}.`, ...caveats, warning].join(" ");
}

export const doNotMerge = (evidence: Evidence): string =>
  `Do not merge this lock as it is. ${regenerateAdvice(evidence)}`;

/** What to do about a release that has vanished from its index. PyPI deletes a release's malware record along with it. */
export const IF_REMOVED_AS_MALWARE =
  "Find out why it was removed, from OSV or the project's announcements. If it was malware, treat every machine that installed it as compromised, and replace the credentials that those machines held.";
