// Helpers for the rules that report drift: a difference between the lock and the result of re-locking.

import { unique } from "../collections.ts";
import { conditionInWords } from "../lock/condition-words.ts";
import type { Entry, Lock } from "../lock/model.ts";
import type { Condition } from "../packaging/condition.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { covers, underSelection, withoutBounds } from "../packaging/environments.ts";
import { installMode, isAbsolutePath } from "../packaging/source.ts";
import type { Drift, JudgedDrift } from "../relock/compare/drift.ts";
import { DIRECT } from "../relock/packages/release.ts";
import type { Relock } from "../relock/relock.ts";
import { quote } from "../text/phrase.ts";
import { regenerateAdvice, THE_POLICY } from "./advice.ts";
import type { Evidence } from "./evidence.ts";
import type { LockCheck, Observation } from "./rule.ts";

/** Builds the message, and any other rule-specific fields, for one drift. */
export type DriftWording = (drift: JudgedDrift, relock: Relock, lock: Lock) => Omit<Observation, "fix">;

/** A condition as text, without the bounds that apply to the whole lock anyway. */
export function conditionText(condition: Condition, { domain }: Relock): string {
  return conditionInWords(withoutBounds(condition, domain));
}

/** The environments that a drift affects, as " where `…`". Empty if it affects all of them. */
export function placeOf({ where }: Drift, relock: Relock): string {
  return covers(where, relock.domain) ? "" : ` where ${quote(conditionText(where, relock), 200)}`;
}

/**
 * The environments that a drift affects, for its id and its waiver. Undefined if a default install has the drift in
 * every environment that was compared.
 */
export function judgedPlace({ where }: Pick<Drift, "where">, { domain }: Relock, { offer }: Lock): string | undefined {
  const isEverywhere = covers(underSelection(where, offer.kind === "listed" ? offer.defaults : []), domain);
  return isEverywhere ? undefined : describeCondition(where);
}

/** The versions that re-locking chose for the package, leaving out pins to a direct source. */
export function expectedVersions({ expected }: Drift): string[] {
  return unique(expected.filter(({ version }) => version.key !== DIRECT.key).map(({ version }) => version.text));
}

/** Whether the entry is an editable project at a path that exists only on its author's machine. */
const isAbsoluteEditable = (entry: Entry | undefined): boolean =>
  installMode(entry?.source) === "editable" && isAbsolutePath(entry?.source?.location ?? "");

function adviceOn({ kind, entry }: Drift, evidence: Evidence): string {
  if (kind === "source" && isAbsoluteEditable(entry))
    return `That path exists only on one machine. If pip-compile made it from \`-e .\`, write \`-e file:.\` in the input instead. ${regenerateAdvice(evidence)}`;
  const inferred = kind === "version" ? "" : evidence.relock?.recipe?.inferred.join("; ");
  const caveat = inferred
    ? ` The audit inferred how the lock was generated (${quote(inferred)}). If that is wrong, state the right settings under \`[[lock]]\` in ${THE_POLICY} on the base branch.`
    : "";
  return regenerateAdvice(evidence) + caveat;
}

/** Lowers an observation to a warning, because regenerating the lock would give the same result. */
function asLockerBug(observation: Observation, sentence: string): Observation {
  return {
    ...observation,
    level: "warning",
    message: `${observation.message} ${sentence}`,
    cause: undefined,
    fix: "Regenerating the lock will not help. If those environments matter to you, require the package directly, or report the bug to the locker's maintainers.",
    isLeftByFix: true,
  };
}

/** Builds a check that reports each drift whose kind has an entry in `wordings`. */
export function eachDrift(wordings: Partial<Record<Drift["kind"], DriftWording>>): LockCheck {
  return (evidence) => {
    const { relock } = evidence;
    return (relock?.drifts ?? []).flatMap((drift) => {
      const wording = relock && wordings[drift.kind]?.(drift, relock, evidence.lock);
      if (!wording) return [];
      const observation: Observation = {
        entry: drift.entry,
        package: drift.name,
        isInherited: drift.isInherited,
        level: drift.reachesOnlyGroups || drift.isDoubtful ? "warning" : undefined,
        follows: drift.root,
        fix: adviceOn(drift, evidence),
        ...wording,
      };
      return drift.lockerBug ? asLockerBug(observation, drift.lockerBug) : observation;
    });
  };
}
