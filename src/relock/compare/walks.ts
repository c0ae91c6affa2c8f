// Follows each install's requirements through the lock's own pins, as opposed to the pins that uv chose.

import { cached, once, unique } from "../../collections.ts";
import type { Entry } from "../../lock/model.ts";
import { anywhere, type Condition, not, or, without } from "../../packaging/condition.ts";
import { underAnySelection, underSelection } from "../../packaging/environments.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { allowsVersion } from "../../recipe/dependency.ts";
import type { Dependency } from "../../recipe/model.ts";
import { partsOf } from "../../recipe/project/parts.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { pinnedVersion } from "../packages/release.ts";
import { Walk } from "../packages/walk.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Installs } from "./installs.ts";

/** Each walk is made when it is first asked for, since a correct lock needs few. */
export class Walks {
  private readonly graph: PinnedGraph;
  private readonly installs: Installs;
  private readonly reaches = new Map<Resolution, ReadonlySet<string>>();
  private readonly walks = new Map<Resolution, Walk>();
  private readonly walksInCombination = new Map<Resolution, Walk>();

  /** From every requirement of every install, in any environment. */
  readonly ofAll = once(() => {
    const stated = unique(this.installs.resolutions.flatMap((each) => each.stated));
    return new Walk(this.graph, stated, ({ condition }) => underAnySelection(condition));
  });

  /** The same, with the extras and groups that an export leaves out. Its locker computed the markers for those too. */
  readonly ofProject = once(
    () => new Walk(this.graph, this.projectRequirements(), ({ condition }) => underAnySelection(condition)),
  );

  /** The same again, but where the lock installs none of a package's pins, all of them are followed. */
  readonly acrossMissingPins = once(() => {
    const whereNoPin = (name: string): Condition =>
      not(underAnySelection(anywhere(this.graph.catalog.entries.get(name) ?? [])));
    return new Walk(this.graph, this.projectRequirements(), ({ name, condition }) =>
      or(underAnySelection(condition), whereNoPin(name)),
    );
  });

  constructor(graph: PinnedGraph, installs: Installs) {
    this.graph = graph;
    this.installs = installs;
  }

  private projectRequirements(): Dependency[] {
    const ofParts = this.graph.catalog.recipe.roots.flatMap(partsOf).flatMap(({ requirements }) => requirements);
    return unique([...this.installs.resolutions.flatMap((each) => each.stated), ...ofParts]);
  }

  /** From one install's requirements. */
  of(resolution: Resolution): Walk {
    const { stated, selectors } = resolution;
    return cached(
      this.walks,
      resolution,
      () => new Walk(this.graph, stated, ({ condition }) => underSelection(condition, selectors)),
    );
  }

  /**
   * Where the entry is required at its version, for any combination of extras and groups. With declared conflicts, a
   * combination can take another pin than each of its parts does alone.
   */
  whereFitting(entry: Entry): Condition {
    const { installs, graph } = this;
    const walkOf = (each: Resolution): Walk =>
      cached(this.walksInCombination, each, () => new Walk(graph, each.stated, ({ condition }) => condition));
    const needed = installs.across((each) => walkOf(each).whereNeeded(entry.name));
    const forbidden = installs.across((each) => walkOf(each).whereForbidden(entry));
    const constrained = graph.catalog.recipe.settings.constraints
      .filter((each) => each.name === entry.name && !allowsVersion(each, pinnedVersion(entry)))
      .map(({ marker }) => conditionOf(marker));
    return without(needed, or(forbidden, ...constrained));
  }

  /** The names that an install's requirements lead to, whatever their markers say about the platform. */
  reachOf(resolution: Resolution): ReadonlySet<string> {
    return cached(
      this.reaches,
      resolution,
      () => this.graph.reach(this.installs.plan.scope, resolution.requirements).names,
    );
  }
}
