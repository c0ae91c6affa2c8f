// How the facts behind a finding are written into its id. See README.md in this folder before you edit.

import { describeCondition } from "../../packaging/condition-text.ts";
import { describePlatform } from "../../packaging/platform.ts";
import type { Waiver } from "../../policy/schema.ts";
import { describeSelector, type Setting } from "../../recipe/compare.ts";
import type { LockSetting } from "../../recipe/model.ts";
import { minorOf, type Scope } from "../../relock/packages/scope.ts";
import type { PlanDifference } from "../../relock/plan/differences.ts";
import { capitalized, quote } from "../../text/phrase.ts";
import { idList } from "./list.ts";

const SETTINGS: Readonly<Record<Setting, string>> = {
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
  dynamic: "what only a build would tell",
  buildConstraints: "build constraints",
  indexes: "indexes",
  sources: "sources",
};

const scopeText = (scope: Scope): string =>
  scope.kind === "universal"
    ? "every platform"
    : `Python ${minorOf(scope.python)} on ${describePlatform(scope.platform)}`;

/** Like `idList`, followed by all the values if it leaves out or shortens any. An id must depend on each of them. */
function wholeList(values: readonly string[], shown: number): string {
  const text = idList(values, shown);
  return values.length > shown || text.includes("…") ? `${text} ${JSON.stringify(values)}` : text;
}

/** Like `quote`, followed by the whole value if it shortens it. */
function wholeValue(value: string, maxLength?: number): string {
  const text = quote(value, maxLength);
  return text.includes("…") ? `${text} ${JSON.stringify(value)}` : text;
}

const editText = (verb: string, values: readonly string[]): string[] =>
  values.length > 0 ? [`${verb} ${wholeList(values, 5)}`] : [];

export function differenceIdText(difference: PlanDifference): string {
  switch (difference.kind) {
    case "setting": {
      const edits = [...editText("added", difference.added), ...editText("removed", difference.removed)];
      return `${SETTINGS[difference.setting]}: ${edits.join(", ")}`;
    }
    case "beyond-other-lock":
      return `${SETTINGS[difference.setting]}: added ${wholeList(difference.added, 5)} to those of ${quote(difference.otherPath)}`;
    case "newly-chosen":
      return JSON.stringify([difference.kind, difference.selectors.map(describeSelector)]);
    case "selectors-dropped":
      return `the lock no longer offers ${wholeList(difference.selectors.map(describeSelector), 3)}`;
    case "markers-dropped":
      return "the lock no longer records groups and markers, so they go unchecked";
    case "range-narrowed":
      return `the lock now covers only ${wholeValue(describeCondition(difference.range))}`;
    case "target":
      return `target: ${scopeText(difference.after)} in place of ${scopeText(difference.before)}`;
  }
}

export const recipeChangeIdText = (differences: readonly PlanDifference[]): string =>
  `The change alters how the lock is resolved. ${differences.map(differenceIdText).map(capitalized).join(". ")}.`;

export const lockSettingIdText = ({ kind, value }: LockSetting): string =>
  kind === "build-constraint"
    ? `the build constraint ${wholeValue(value, 200)}`
    : `the default group ${wholeValue(value)}`;

export function waiverIdText(waiver: Waiver): string {
  const subject = [waiver.package, waiver.version, waiver.advisory, waiver.index].filter(Boolean).join(" ");
  return `The waiver of ${quote(waiver.rule)} for ${quote(subject)}`;
}
