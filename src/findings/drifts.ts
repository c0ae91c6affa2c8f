// What the rules about locking again share.

import { unique } from "../collections.ts";
import { conditionInWords } from "../lock/condition-words.ts";
import type { Condition } from "../packaging/condition.ts";
import { covers, withoutBounds } from "../packaging/environments.ts";
import type { Drift, JudgedDrift } from "../relock/compare/drift.ts";
import { DIRECT } from "../relock/packages/release.ts";
import type { Relock } from "../relock/relock.ts";
import { quote } from "../text/phrase.ts";
import { regenerateAdvice, THE_POLICY } from "./advice.ts";
import type { Evidence } from "./evidence.ts";
import type { LockCheck, Observation } from "./rule.ts";
export type DriftWording = (drift: JudgedDrift, relock: Relock) => Omit<Observation, "fix">;

export function conditionText(condition: Condition, { domain }: Relock): string {
  return conditionInWords(withoutBounds(condition, domain));
}

/** Such as " where `…`", or nothing if the drift is everywhere. */
export function placeOf({ where }: Drift, relock: Relock): string {
  return covers(where, relock.domain) ? "" : ` where ${quote(conditionText(where, relock), 200)}`;
}

export function expectedVersions({ expected }: Drift): string[] {
  return unique(expected.filter(({ version }) => version.key !== DIRECT.key).map(({ version }) => version.text));
}

function adviceOn({ kind }: Drift, evidence: Evidence): string {
  const inferred = kind === "version" ? "" : evidence.relock?.recipe?.inferred.join("; ");
  const doubt = inferred
    ? ` The audit inferred how the lock was generated (${quote(inferred)}). If that is wrong, state the right settings under \`[[lock]]\` in ${THE_POLICY}.`
    : "";
  return regenerateAdvice(evidence) + doubt;
}

/** For each drift of the kinds that are given a wording. */
export function eachDrift(wordings: Partial<Record<Drift["kind"], DriftWording>>): LockCheck {
  return (evidence) => {
    const { relock } = evidence;
    return (relock?.drifts ?? []).flatMap((drift) => {
      const wording = relock && wordings[drift.kind]?.(drift, relock);
      if (!wording) return [];
      return {
        entry: drift.entry,
        package: drift.name,
        isInherited: drift.isInherited,
        level: drift.reachesOnlyGroups ? "warning" : undefined,
        follows: drift.root,
        fix: adviceOn(drift, evidence),
        ...wording,
      };
    });
  };
}
