// uv's `conflicts`: sets of extras, groups and projects that cannot be installed together. A dependency's marker tests
// which of them is being installed with `extra == '<label>'`. A label is "on" while its item is installed.

import type { MarkerForms } from "../../lock/marker-forms.ts";
import type { Reading } from "../../lock/reading.ts";
import { and, type Condition, not, or } from "../../packaging/condition.ts";
import { underAnySelection } from "../../packaging/environments.ts";
import type { Marker } from "../../packaging/marker.ts";
import { conditionOf, selected } from "../../packaging/marker-conditions.ts";
import { parseName } from "../../packaging/name.ts";
import { listAt, requiredString } from "../../text/toml.ts";
import { UV_KEYS } from "./lock-keys.ts";
export type LabelKind = "project" | "extra" | "group";

/**
 * The name by which a marker tests whether an extra, group or project is being installed.
 *
 * Source: uv 0.12.5, `encode_package_extra`, `encode_package_group` and `encode_project` in
 * `crates/uv-resolver/src/universal_marker.rs`.
 */
export const labelOf = (kind: LabelKind, name: string, part?: string): string =>
  `${kind}-${name.length}-${name}${part ? `-${part}` : ""}`;

function readLabel(item: Reading): string {
  const kinds = (["extra", "group"] as const).filter((key) => key in item.table);
  if (kinds.length > 1) item.refuse(undefined, "An item of `conflicts` names both an extra and a group.");
  const [kind] = kinds;
  const nameAt = (key: string): string => item.read(key, (table) => parseName(requiredString(table, key))) ?? "";
  item.expectKeys(UV_KEYS.conflict);
  return labelOf(kind ?? "project", nameAt("package"), kind && nameAt(kind));
}

/** Sets of labels, of which at most one can be on. */
export function readConflicts(top: Reading): string[][] {
  const sets = top.read("conflicts", listAt) ?? [];
  return sets.map((set) => top.with("conflicts", set).children("conflicts").map(readLabel));
}

export function uvLockMarkers(pythons: Condition, conflicts: readonly string[][]): MarkerForms {
  const labels = new Set(conflicts.flat());
  return {
    pythons,
    allows: ({ variable, operator, value }) => variable === "extra" && /^[=!]=$/.test(operator) && labels.has(value),
  };
}

type LabelTest = (label: string) => Condition;

/**
 * The condition that no two labels of one set are on. uv rejects any other install.
 *
 * Source: uv 0.12.5, `detect_conflicts` in `crates/uv/src/commands/project/mod.rs`.
 */
export function withoutConflicts(conflicts: readonly string[][], isOn: LabelTest): Condition {
  const bothOn = conflicts.flatMap((set) =>
    set.flatMap((a, at) => set.slice(at + 1).map((b) => and(isOn(a), isOn(b)))),
  );
  return not(or(...bothOn));
}

/**
 * Returns a function that gives the machines on which a marker is true in some allowed install. uv pads its markers
 * with `or` branches in which labels conflict, and those do not count.
 */
export function inSomeInstall(conflicts: readonly string[][]): (marker: Marker | undefined) => Condition {
  const isOn: LabelTest = (name) => selected({ kind: "extras", name });
  const allowed = withoutConflicts(conflicts, isOn);
  return (marker) => underAnySelection(and(withLabels(marker, isOn), allowed));
}

/** A marker's meaning, given when each label is on. Without `isOn`, its tests of labels all hold. */
export function withLabels(marker: Marker | undefined, isOn?: LabelTest): Condition {
  return conditionOf(marker, ({ variable, operator, value }) => {
    if (variable !== "extra") return undefined;
    return !isOn || (operator === "==" ? isOn(value) : not(isOn(value)));
  });
}
