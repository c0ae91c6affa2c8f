// Splits the result of one uv run among the installs that were resolved together, by following each install's
// requirements through the pins' metadata.

import { cached, groupBy } from "../../collections.ts";
import { and, anywhere, type Condition } from "../../packaging/condition.ts";
import { covers, isPossible, underSelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import { propagate, type Reached } from "../../packaging/propagate.ts";
import type { Requirement } from "../../packaging/requirement.ts";
import type { PackageIndex } from "./gateway.ts";
import type { Pin } from "./resolver.ts";
import type { Install } from "./selections.ts";

interface Step {
  readonly requirement: Requirement;
  readonly condition: Condition;
}

/** A pin, or one of its extras, with the requirements that it adds. */
interface Vertex {
  readonly pin: Pin;
  readonly steps: readonly Step[];
}

class Graph {
  private readonly pins: ReadonlyMap<string, readonly Pin[]>;
  private readonly metadata: ReadonlyMap<Pin, Metadata>;
  private readonly vertices = new Map<Pin, Map<string, Vertex>>();

  constructor(metadata: ReadonlyMap<Pin, Metadata>) {
    this.metadata = metadata;
    this.pins = groupBy(metadata.keys(), ({ name }) => name);
  }

  private vertex(pin: Pin, extra: string): Vertex {
    return cached(
      cached(this.vertices, pin, () => new Map()),
      extra,
      () => {
        const steps = (this.metadata.get(pin)?.requires ?? []).map((requirement) => ({
          requirement,
          condition: underSelection(conditionOf(requirement.marker), extra ? [{ kind: "extras", name: extra }] : []),
        }));
        return { pin, steps: steps.filter(({ condition }) => condition !== false) };
      },
    );
  }

  /** The pins that `requirements` lead to, each with where it is required. `everywhere` is the plan's scope. */
  pinsFor(requirements: readonly Requirement[], everywhere: Condition): Pin[] {
    const parents = new Map<Pin, Set<string>>();
    const follow = (
      { requirement: { name, extras }, condition }: Step,
      from: Condition,
      parent: string,
    ): Reached<Vertex>[] =>
      (this.pins.get(name) ?? []).flatMap((pin) => {
        const where = and(from, condition, pin.condition);
        if (!isPossible(where)) return [];
        cached(parents, pin, () => new Set<string>()).add(parent);
        return ["", ...extras].map((extra): Reached<Vertex> => [this.vertex(pin, extra), where]);
      });

    const seeds = requirements.flatMap((requirement) =>
      follow({ requirement, condition: conditionOf(requirement.marker) }, everywhere, ""),
    );
    const reached = propagate(seeds, ({ pin, steps }, where) => steps.flatMap((step) => follow(step, where, pin.name)));
    return [...parents].map(([pin, names]) => ({
      ...pin,
      condition: reached.get(this.vertex(pin, "")) ?? false,
      parents: [...names].filter(Boolean).sort(),
      isDirect: names.has(""),
    }));
  }
}

/**
 * The pins of each install in the batch. Undefined if together they do not cover uv's result, which happens when uv
 * reads a marker differently than we do.
 */
export async function sharesOf(
  batch: readonly Install[],
  pins: readonly Pin[],
  packages: PackageIndex,
  everywhere: Condition,
): Promise<Pin[][] | undefined> {
  if (batch.length === 1) return [[...pins]];
  const graph = new Graph(
    new Map(await Promise.all(pins.map(async (pin) => [pin, await packages.metadata(pin.name, pin.version)] as const))),
  );
  const shares = batch.map(({ requirements }) => graph.pinsFor(requirements, everywhere));
  const byRelease = groupBy(shares.flat(), ({ name, version }) => `${name} ${version.key}`);
  const isCovered = ({ name, version, condition }: Pin): boolean =>
    covers(anywhere(byRelease.get(`${name} ${version.key}`) ?? []), condition);
  return pins.every(isCovered) ? shares : undefined;
}
