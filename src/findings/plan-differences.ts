// Describes changes to the settings with which a lock is resolved.

import { groupBy, onlyIn } from "../collections.ts";
import { describeCondition } from "../packaging/condition-text.ts";
import { describeSelector, type Setting, subjectOfValue } from "../recipe/compare.ts";
import type { PlanDifference } from "../relock/plan/differences.ts";
import { describeScope } from "../relock/plan/targets.ts";
import { capitalized, listSome, quote, quoteSome } from "../text/phrase.ts";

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

const MAX_SHOWN = 5;

/** The settings whose values start with the name of a package or flag. */
const NAMED_SETTINGS: readonly Setting[] = [
  "flags",
  "constraints",
  "overrides",
  "metadata",
  "buildConstraints",
  "sources",
];

type SettingEdit = Extract<PlanDifference, { kind: "setting" }>;

/** The old and new values that are about the same package or flag, if it has only one on each side. */
function pairsIn({ setting, added, removed }: SettingEdit): { old: string; current: string }[] {
  if (setting !== "locker" && !NAMED_SETTINGS.includes(setting)) return [];
  const nameOf = (value: string): string => (setting === "locker" ? "" : subjectOfValue(value));
  const currents = groupBy(added, nameOf);
  return [...groupBy(removed, nameOf)].flatMap(([name, olds]) => {
    const [current, second] = currents.get(name) ?? [];
    return current !== undefined && second === undefined && olds.length === 1 ? { old: olds[0], current } : [];
  });
}

function describeEdits(edit: SettingEdit): string {
  // The only empty value is the locker of a file without a header.
  const spell = (value: string): string => (value === "" ? "none" : quote(value));
  const pairs = pairsIn(edit);
  const paired = pairs.flatMap(({ old, current }) => [old, current]);
  const parts: [verb: string, texts: string[]][] = [
    ["", pairs.map(({ old, current }) => `${spell(old)} → ${spell(current)}`)],
    ["added ", onlyIn(edit.added, paired).map(spell)],
    ["removed ", onlyIn(edit.removed, paired).map(spell)],
  ];
  return parts.flatMap(([verb, texts]) => (texts.length > 0 ? verb + listSome(texts, MAX_SHOWN) : [])).join(", ");
}

function describeDifference(difference: PlanDifference): string {
  switch (difference.kind) {
    case "setting":
      return `${SETTING_NAMES[difference.setting]}: ${describeEdits(difference)}`;
    case "beyond-other-lock":
      return `${SETTING_NAMES[difference.setting]}: added ${quoteSome(difference.added, MAX_SHOWN)} compared with ${quote(difference.otherPath)}`;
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
