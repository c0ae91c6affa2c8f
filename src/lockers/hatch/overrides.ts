// Applies the `overrides` of a Hatch environment, as far as they depend only on its matrix.
//
// Source: Hatch 1.18.2, `apply_overrides` in `hatch/project/env.py`.

import { keyList } from "../../lock/reading.ts";
import { asString, isTable, listAt, stringsAt, type Table, tableAt } from "../../text/toml.ts";

const LIST_OPTIONS = keyList("dependencies extra-dependencies features dependency-groups");
/** The options that decide what is locked, and where the lock is. */
const LOCKED_OPTIONS = [
  ...LIST_OPTIONS,
  ...keyList("skip-install dev-mode python locked lock-filename locker builder sources workspace"),
];

/** With this prefix, an override replaces a list instead of extending it. */
const SET = /^set-/;

/** The items of a list override that apply for a variable's value. Undefined if one depends on the machine. */
function itemsFor(value: string, items: readonly unknown[]): string[] | undefined {
  if (items.some((item) => isTable(item) && ("platform" in item || "env" in item))) return undefined;
  return items.flatMap((item) => {
    if (!isTable(item)) return asString(item);
    return "if" in item && !stringsAt(item, "if").includes(value) ? [] : asString(item.value);
  });
}

/** The options of the environment that has these values in its matrix, and whether they could all be worked out. */
export function withOverrides(
  written: Table,
  variables: ReadonlyMap<string, string>,
): { options: Table; areOptionsKnown: boolean } {
  const options = { ...written };
  let areOptionsKnown = true;
  for (const source of Object.keys(tableAt(written, "overrides"))) {
    for (const condition of Object.keys(tableAt(written, "overrides", source))) {
      const value = source === "matrix" ? variables.get(condition) : undefined;
      if (source === "matrix" && value === undefined) continue;
      const override = tableAt(written, "overrides", source, condition);
      for (const key of Object.keys(override)) {
        const option = key.replace(SET, "");
        if (!LOCKED_OPTIONS.includes(option)) continue;
        const isList = value !== undefined && LIST_OPTIONS.includes(option);
        const items = isList ? itemsFor(value, listAt(override, key)) : undefined;
        if (items) options[option] = SET.test(key) ? items : [...stringsAt(options, option), ...items];
        else areOptionsKnown = false;
      }
    }
  }
  return { options, areOptionsKnown };
}
