// What PDM reads in a pylock file beyond the standard, whichever tool wrote the file.
//
// Source: PDM 2.29.4, `LockedRepository._read_pylock` in `pdm/models/repositories/lock.py`, `PyLock` in
// `pdm/project/lockfile/pylock.py`, and `resolve_from_lockfile` in `pdm/cli/actions.py`.

import { keyList, type Reading } from "../../lock/reading.ts";
import type { Condition } from "../../packaging/condition.ts";
import { isTable, oneOrMany, stringsAt } from "../../text/toml.ts";
import { readTargets } from "./targets.ts";

const KEYS = { known: keyList("hashes strategy targets lock_inputs") };

/** Validates `[tool.pdm]` and returns its targets. PDM installs on those, whatever the standard keys say. */
export function readPdmTable(top: Reading): Condition | undefined {
  const table = isTable(top.table.tool) ? top.child("tool")?.child("pdm")?.expectKeys(KEYS) : undefined;
  if (table && "strategy" in table.table && !table.read("strategy", stringsAt)?.includes("inherit_metadata"))
    table.refuse("strategy", "`tool.pdm.strategy` lacks `inherit_metadata`, so PDM ignores every marker in the file.");
  return readTargets(table);
}

/** The dependencies in an entry's `tool.pdm` table. They are only displayed, since PDM installs by the markers. */
export function pdmDependencies({ table: { tool } }: Reading): unknown[] {
  return isTable(tool) && isTable(tool.pdm) ? oneOrMany(tool.pdm.dependencies) : [];
}
