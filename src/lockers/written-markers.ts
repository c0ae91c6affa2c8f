// Reads the markers of `pdm.lock` and `poetry.lock` as text. Their exports copy that text.

import type { Lock } from "../lock/model.ts";
import { normalizeName } from "../packaging/name.ts";
import { isTable, parseToml, stringAt, stringsAt, tablesAt } from "../text/toml.ts";

export interface WrittenMarker {
  readonly name: string;
  readonly version: string | undefined;
  /** Sorted. PDM repeats a package for each set of its extras. */
  readonly extras: readonly string[];
  /** Undefined if the entry has no marker. */
  readonly text: string | undefined;
}

/** One item for each entry, or for each of its groups if they have different markers. */
export function writtenMarkersIn(lock: Lock): WrittenMarker[] {
  return tablesAt(parseToml(lock.text), "package").flatMap((table) => {
    const written = table.marker ?? table.markers;
    const texts = isTable(written) ? Object.values(written) : [written];
    return texts.map((text) => ({
      name: normalizeName(stringAt(table, "name") ?? ""),
      version: stringAt(table, "version"),
      extras: Array.isArray(table.extras) ? stringsAt(table, "extras").map(normalizeName).sort() : [],
      text: typeof text === "string" ? text : undefined,
    }));
  });
}
