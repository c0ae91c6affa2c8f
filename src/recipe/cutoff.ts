// A locker's `exclude-newer`: the time after which it takes no upload.

import { normalizeName } from "../packaging/name.ts";
import { DAY } from "../text/duration.ts";
import type { Settings } from "./model.ts";

const UNIT_SECONDS: Readonly<Record<string, number>> = { w: 7 * DAY, d: DAY, h: 3600, m: 60, s: 1 };

/** The seconds in a duration such as `14 days` or `P14D`. Undefined for a date. */
export function spanSeconds(text: string): number | undefined {
  if (/^\d{4}-/.test(text)) return undefined;
  return [...text.toLowerCase().matchAll(/(\d+)\s*([wdhms])/g)].reduce(
    (sum, [, amount, unit = ""]) => sum + Number(amount) * (UNIT_SECONDS[unit] ?? 0),
    0,
  );
}

/** Records a cutoff for one package, or for all if `name` is undefined. The value `false` exempts a package. */
export function addCutoff({ cutoffs }: Settings, name: string | undefined, value: unknown): void {
  if (value !== undefined)
    cutoffs.set(name && normalizeName(name), value instanceof Date ? value.toISOString() : String(value));
}

/** The cutoff for a package, in seconds since 1970. `Infinity` if it has none. */
export function cutoffOf({ cutoffs }: Settings, name: string, now: number): number {
  const text = cutoffs.get(name) ?? cutoffs.get(undefined) ?? "";
  const span = spanSeconds(text);
  if (span !== undefined) return span > 0 ? now - span : Infinity;
  // A date stands for the end of that day.
  return Date.parse(text) / 1000 + (text.length > "2000-01-01".length ? 0 : DAY) || Infinity;
}
