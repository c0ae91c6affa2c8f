// The advice that many rules share.

import { canBeFixed, lockerOf } from "../lockers/all.ts";
import type { Damage } from "../lockers/locker.ts";
import { capitalised } from "../text/phrase.ts";
import type { Evidence } from "./evidence.ts";

/** Stands for the name of the policy's file, which `judge.ts` fills in. */
export const THE_POLICY = "{policy}";

interface Wording {
  readonly verb?: "lock" | "export";
  /** Such as "without a mirror". `fix` cannot do that. */
  readonly how?: string;
  readonly damage?: Damage;
}

function repairCommand({ lock, relock, recipes }: Evidence, damage: Damage): string | undefined {
  const command = relock?.recipe?.command ?? recipes.head?.command();
  return command && (lockerOf(lock).repairing?.(command, damage) ?? command);
}

/** Whole sentences, with the command where it is known. */
export function regenerateAdvice(evidence: Evidence, { verb = "lock", how, damage }: Wording = {}): string {
  if (evidence.origin === "wheel") return "Do not install from this lock, and tell the wheel's publisher.";
  const command = repairCommand(evidence, damage ?? (evidence.isEdited ? "entries" : "outdated"));
  const action = `${verb} again${command ? ` with \`${command}\`` : ""}${how ? `, ${how}` : ""}`;
  const isFixable = how === undefined && canBeFixed(evidence.lock);
  if (evidence.origin !== "fork") return `${capitalised(action)}${isFixable ? ", or run `pylock-audit fix`" : ""}.`;
  return `Ask the author to ${action}. Run no locker on their branch yourself, since it would run their code${isFixable ? "; `pylock-audit fix` runs none" : ""}.`;
}

export const doNotMerge = (evidence: Evidence): string =>
  `Do not merge this as it is. ${regenerateAdvice(evidence, { damage: "files" })}`;
