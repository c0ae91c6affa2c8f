// What PDM reads in a pylock file beyond the standard, whichever tool wrote the file.

import { keyList, type Reading } from "../../lock/reading.ts";
import type { Condition } from "../../packaging/condition.ts";
import { isTable, oneOrMany, stringsAt } from "../../text/toml.ts";
import { readTargets } from "./targets.ts";

const KEYS = { known: keyList("hashes strategy targets lock_inputs") };

/** Returns PDM's targets, on which it installs whatever the standard keys say. */
export function readPdmTable(top: Reading): Condition | undefined {
  const table = isTable(top.table.tool) ? top.child("tool")?.child("pdm")?.expectKeys(KEYS) : undefined;
  if (table && "strategy" in table.table && !table.read("strategy", stringsAt)?.includes("inherit_metadata"))
    table.refuse("strategy", "`tool.pdm.strategy` lacks `inherit_metadata`, so PDM ignores every marker in the file.");
  return readTargets(table);
}

/** For display only: PDM does not follow them. */
export function pdmDependencies({ table: { tool } }: Reading): unknown[] {
  return isTable(tool) && isTable(tool.pdm) ? oneOrMany(tool.pdm.dependencies) : [];
}
