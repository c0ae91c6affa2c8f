// The advice that many rules share.

import { canBeFixed, lockerOf } from "../lockers/all.ts";
import type { Damage } from "../lockers/locker.ts";
import { capitalized } from "../text/phrase.ts";
import type { Evidence } from "./evidence.ts";

/** A placeholder for the policy file's name, which `judge.ts` fills in. */
export const THE_POLICY = "{policy}";

interface Wording {
  readonly verb?: "lock" | "export";
  /** A condition to add to the advice, such as "without a mirror". `fix` cannot follow one, so it is not offered. */
  readonly how?: string;
  readonly damage?: Damage;
}

/** The command that regenerates the lock, with any flags that the locker needs to repair this kind of damage. */
function repairCommand({ lock, relock, recipes }: Evidence, damage: Damage): string | undefined {
  if (relock?.certainty === "unknown") return undefined;
  const command = relock?.recipe?.command ?? recipes.head?.command();
  return command && (lockerOf(lock).fixCommand?.(command, damage) ?? command);
}

/** Whether `fix` can correct the lock's files or its pins. It chooses no pins if the inputs are unknown. */
export function canFix({ lock, relock }: Evidence, what: "files" | "pins"): boolean {
  return canBeFixed(lock) && (what === "files" || relock?.certainty !== "unknown");
}

/** Tells the reader to regenerate the lock, in whole sentences, with the command if it is known. */
export function regenerateAdvice(evidence: Evidence, { verb = "lock", how, damage }: Wording = {}): string {
  if (evidence.origin === "wheel") return "Do not install from this lock. Report the problem to the wheel's publisher.";
  const command = repairCommand(evidence, damage ?? (evidence.isEdited ? "entries" : "outdated"));
  const task = verb === "lock" ? "regenerate the lock" : "export the lock again";
  const action = `${task}${command ? ` with \`${command}\`` : ""}${how ? `, ${how}` : ""}`;
  const isFixable = how === undefined && canFix(evidence, damage === "files" ? "files" : "pins");
  if (evidence.origin !== "fork") return `${capitalized(action)}${isFixable ? ", or run `pylock-audit fix`" : ""}.`;
  return `Ask the author to ${action}. Do not do it yourself on their branch, because locking can run their code.${isFixable ? " `pylock-audit fix` runs none of their code." : ""}`;
}

export const doNotMerge = (evidence: Evidence): string =>
  `Do not merge this lock as it is. ${regenerateAdvice(evidence, { damage: "files" })}`;

/** What to do about a release that has vanished from its index. PyPI deletes a release's malware record along with it. */
export const IF_REMOVED_AS_MALWARE =
  "Find out why it was removed, from OSV or the project's announcements. If it was malware, treat every machine that installed it as compromised, and replace the credentials that those machines held.";
