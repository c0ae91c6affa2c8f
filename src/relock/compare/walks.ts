// Follows each install's requirements through the lock's own pins, as opposed to the pins that uv chose.

import { cached, once, unique } from "../../collections.ts";
import { underAnySelection, underSelection } from "../../packaging/environments.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import { Walk } from "../packages/walk.ts";
import type { Resolution } from "../resolver/resolution.ts";
import type { Installs } from "./installs.ts";

/** Each walk is made when it is first asked for, since a correct lock needs few. */
export class Walks {
  private readonly graph: PinnedGraph;
  private readonly installs: Installs;
  private readonly reaches = new Map<Resolution, ReadonlySet<string>>();
  private readonly walks = new Map<Resolution, Walk>();

  /** From every requirement of every install, in any environment. */
  readonly ofAll = once(() => {
    const stated = unique(this.installs.resolutions.flatMap((each) => each.stated));
    return new Walk(this.graph, stated, ({ condition }) => underAnySelection(condition));
  });

  constructor(graph: PinnedGraph, installs: Installs) {
    this.graph = graph;
    this.installs = installs;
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

  /** The names that an install's requirements lead to, whatever their markers say about the platform. */
  reachOf(resolution: Resolution): ReadonlySet<string> {
    return cached(
      this.reaches,
      resolution,
      () => this.graph.reach(this.installs.plan.scope, resolution.requirements).names,
    );
  }
}
