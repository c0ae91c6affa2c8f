// Has uv format markers for `fix`, since no other program simplifies and orders them exactly as uv does. Each marker is
// put on a dummy requirement, and read back from uv's output.

import { unique } from "../../collections.ts";
import { InputError, isGap } from "../../errors.ts";
import type { Condition } from "../../packaging/condition.ts";
import { describeCondition, markerOf } from "../../packaging/condition-text.ts";
import { DIRECT } from "../packages/release.ts";
import type { Resolver } from "./resolver.ts";

/**
 * Maps each condition to uv's text for it, or to undefined if it always holds. No condition may test extras or groups.
 */
export async function spelledByUv(
  conditions: readonly Condition[],
  lowestPython: string,
  resolver: Resolver,
): Promise<Map<Condition, string | undefined>> {
  const named = unique(conditions)
    .filter((condition) => condition !== true)
    .map((condition, at) => ({ condition, name: `marker-${at}` }));
  const requirements = named.map(({ condition, name }) => ({
    name,
    extras: [],
    specifier: [],
    marker: markerOf(condition),
  }));
  const pins = await resolver.resolve(
    { requirements, constraints: [], preferences: [], lowestPython, regions: [true] },
    { prefetched: [], versions: async () => [{ version: DIRECT }], metadata: async () => ({ requires: [] }) },
  );
  if (isGap(pins)) throw new InputError(pins);
  const textOf = ({ name, condition }: (typeof named)[number]): string | undefined => {
    const pin = pins.find((each) => each.name === name);
    return pin ? pin.marker : describeCondition(condition);
  };
  return new Map(named.map((each) => [each.condition, textOf(each)]));
}
