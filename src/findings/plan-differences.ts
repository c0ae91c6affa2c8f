// Describes changes to the settings with which a lock is resolved.

import { describeCondition } from "../packaging/condition-text.ts";
import { describeSelector, type Setting } from "../recipe/compare.ts";
import type { PlanDifference } from "../relock/plan/differences.ts";
import { describeScope } from "../relock/plan/targets.ts";
import { capitalized, quote, quoteSome } from "../text/phrase.ts";

const SETTING_NAMES: Readonly<Record<Setting, string>> = {
  locker: "locker",
  inputs: "inputs",
  flags: "recorded command",
  selectors: "locked extras and groups",
  defaultGroups: "default groups",
  constraints: "constraints",
  overrides: "overrides",
  excludes: "excludes",
  metadata: "dependency-metadata",
  environments: "environments",
  conflicts: "conflicts",
  dynamic: "dynamic metadata",
  buildConstraints: "build constraints",
  indexes: "indexes",
  sources: "sources",
};

const listed = (verb: string, values: readonly string[]): string[] =>
  values.length > 0 ? [`${verb} ${quoteSome(values, 5)}`] : [];

function describeDifference(difference: PlanDifference): string {
  switch (difference.kind) {
    case "setting": {
      const edits = [...listed("added", difference.added), ...listed("removed", difference.removed)];
      return `${SETTING_NAMES[difference.setting]}: ${edits.join(", ")}`;
    }
    case "beyond-other-lock":
      return `${SETTING_NAMES[difference.setting]}: added ${quoteSome(difference.added, 5)} compared with ${quote(difference.otherPath)}`;
    case "newly-chosen":
      return `the lock now holds ${quoteSome(difference.selectors.map(describeSelector))}, and nothing shows that the base branch's lock did`;
    case "selectors-dropped":
      return `the lock no longer offers ${quoteSome(difference.selectors.map(describeSelector))}`;
    case "markers-dropped":
      return "the lock no longer records groups and markers, so they cannot be checked";
    case "range-narrowed":
      return `the lock now covers only ${quote(describeCondition(difference.range))}`;
    case "target":
      return `the lock is now for ${describeScope(difference.after)} instead of ${describeScope(difference.before)}`;
  }
}

/** One sentence for each difference. */
export const describeDifferences = (differences: readonly PlanDifference[]): string =>
  differences.map((difference) => `${capitalized(describeDifference(difference))}.`).join(" ");
