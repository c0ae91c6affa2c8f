// Decides which locked packages count as inputs when the real inputs are not fully known.

import { unique } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { and, anywhere } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { underAnySelection } from "../../packaging/environments.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { Catalog } from "../packages/catalog.ts";
import { extrasOnPin } from "../packages/roots.ts";
import type { Assumed } from "./plan.ts";

export const standInFor = (entry: Entry): Assumed => ({
  name: entry.name,
  extras: extrasOnPin(entry),
  condition: entry.condition,
});

/** The stand-in as a requirement that holds whichever extras and groups are selected. */
export const asRequirement = ({ name, extras = [], condition }: Assumed): Dependency => ({
  name,
  extras,
  specifier: [],
  marker: markerOf(underAnySelection(condition)),
});

/** As much of the base's stand-ins as the changed lock keeps, at any version. A change may always remove one. */
export function keptStandIns(olds: readonly Assumed[], { entries }: Catalog): Assumed[] {
  return olds.flatMap(({ name, extras = [], condition }) => {
    const kept = entries.get(name);
    if (!kept) return [];
    const keptExtras = unique(kept.flatMap(extrasOnPin)).filter((extra) => extras.includes(extra));
    return { name, extras: keptExtras, condition: and(condition, anywhere(kept)) };
  });
}
