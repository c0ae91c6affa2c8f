// Follows a `uv.lock`'s edges as uv does, to find where each package is installed. An edge is a dependency listed in
// the lock. `conflicts.ts` explains labels.
//
// Source: uv 0.12.5, `to_resolution_from_packages` in `crates/uv-resolver/src/lock/installable.rs`.

import { groupBy } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import type { MarkerForms } from "../../lock/marker-forms.ts";
import { type Edge, type Entry, memberSelector } from "../../lock/model.ts";
import type { Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import { anyOf, bothMarkers, type Marker } from "../../packaging/marker.ts";
import { type Selector, selected } from "../../packaging/marker-conditions.ts";
import { parseName } from "../../packaging/name.ts";
import { propagate, type Reached } from "../../packaging/propagate.ts";
import { parseSpecifier, repairSpecifier, type Specifier } from "../../packaging/specifier.ts";
import { quote } from "../../text/phrase.ts";
import { canonicalText, requiredString, stringAt, stringsAt } from "../../text/toml.ts";
import { inSomeInstall, labelOf, withLabels, withoutConflicts } from "./conflicts.ts";
import { UV_KEYS } from "./lock-keys.ts";
export interface UvNode extends Pick<Entry, "name" | "version" | "source"> {
  readonly reading: Reading;
  /** The project in the lock's folder, another member of its workspace, or neither. */
  readonly role: "root" | "member" | undefined;
}

/** A package, one of its extras or one of its groups. */
interface Vertex {
  readonly label: string;
  readonly links: Link[];
}

interface Link {
  readonly targets: readonly Vertex[];
  readonly marker?: Marker | undefined;
}

interface Vertices {
  readonly main: Vertex;
  readonly parts: readonly { readonly selector: Selector; readonly vertex: Vertex; readonly edges: Reading[] }[];
}

type Reach = ReadonlyMap<Vertex, Condition>;
type LabelState = ReadonlyMap<string, Condition>;

function verticesOf({ name, reading }: UvNode): Vertices {
  const main: Vertex = { label: labelOf("project", name), links: [] };
  const partsUnder = (key: string, kind: Selector["kind"]): Vertices["parts"] => {
    const table = reading.child(key);
    const keys = Object.keys(table?.table ?? {});
    return reading.normalNames(key, keys).map((part, at) => ({
      selector: { kind, name: part },
      vertex:
        kind === "extras"
          ? { label: labelOf("extra", name, part), links: [{ targets: [main] }] }
          : { label: labelOf("group", name, part), links: [] },
      edges: table?.children(keys[at] ?? "") ?? [],
    }));
  };
  const groups = ["dev-dependencies", "dependency-groups"].flatMap((key) => partsUnder(key, "dependency_groups"));
  return { main, parts: [...partsUnder("optional-dependencies", "extras"), ...groups] };
}

/** The versions that a direct source asks for, which uv keeps apart from its edges. */
function recordedRanges(entry: Reading): Map<string, { range: Specifier }[]> {
  const requirements = (entry.child("metadata")?.children("requires-dist") ?? []).map((requirement) => ({
    name: requirement.read("name", stringAt) ?? "",
    range: requirement.parse("specifier", (text) => parseSpecifier(repairSpecifier(text))) ?? [],
  }));
  return groupBy(requirements, ({ name }) => name);
}

/**
 * Where each vertex is reached from the seeds, given which labels are on. The extras that an edge asks for count as on
 * while its own marker is tested.
 *
 * Source: uv 0.12.5, `newly_activated_extras` in `crates/uv-resolver/src/lock/installable.rs`.
 */
function spread(seeds: Reach, labels: LabelState): Reach {
  return propagate(seeds, ({ links }, where) =>
    links.flatMap(({ targets, marker }) => {
      const isOn = (label: string): Condition =>
        targets.slice(1).some((each) => each.label === label) || (labels.get(label) ?? false);
      const taken = and(where, withLabels(marker, isOn));
      return taken === false ? [] : targets.map((target): Reached<Vertex> => [target, taken]);
    }),
  );
}

/**
 * Repeats `spread` until no more labels turn on. A project's or group's label is on only if the user selected it. An
 * edge can turn an extra's label on, and it then stays on.
 */
function settle(seeds: Reach, conflicts: readonly string[][]): { reach: Reach; labels: LabelState } {
  const inConflict = new Set(conflicts.flat());
  const labels = new Map([...seeds].map(([{ label }, condition]) => [label, condition]));
  for (let round = 1; ; round++) {
    const reach = spread(seeds, labels);
    const switchedOn = [...reach].filter(
      ([{ label }, condition]) =>
        label.startsWith("extra-") && inConflict.has(label) && !covers(labels.get(label) ?? false, condition),
    );
    if (switchedOn.length === 0) return { reach, labels };
    if (round === LIMITS.conflictRounds)
      throw new InputError("the extras in `conflicts` activate each other in a chain that is too long to follow");
    for (const [{ label }, condition] of switchedOn) labels.set(label, or(labels.get(label) ?? false, condition));
  }
}

export class UvGraph {
  private readonly markers: MarkerForms;
  private readonly conflicts: readonly string[][];
  private readonly machinesOf: (marker: Marker | undefined) => Condition;
  private readonly byName: ReadonlyMap<string, readonly UvNode[]>;
  private readonly vertices: ReadonlyMap<UvNode, Vertices>;
  /** Where extras, groups, members and the manifest start. The root's own dependencies are kept apart. */
  private readonly seeds = new Map<Vertex, Condition>();
  private readonly mainSeeds = new Map<Vertex, Condition>();
  private readonly edges = new Map<UvNode, Edge[]>();

  constructor(nodes: readonly UvNode[], markers: MarkerForms, conflicts: readonly string[][]) {
    this.markers = markers;
    this.conflicts = conflicts;
    this.machinesOf = inSomeInstall(conflicts);
    this.byName = groupBy(nodes, ({ name }) => name);
    this.vertices = new Map(nodes.map((node) => [node, verticesOf(node)]));
    for (const [node, vertices] of this.vertices) {
      this.linkEdges(node, vertices);
      this.seedMember(node, vertices);
    }
  }

  private markerAt(reading: Reading): Marker | undefined {
    const text = reading.read("marker", stringAt);
    return text === undefined ? undefined : reading.checkedMarker("marker", text, this.markers);
  }

  /** The vertices that an edge leads to: the package first, then those of the requested extras that it has. */
  private targetsOf(node: UvNode, extras: readonly string[]): Vertex[] {
    const { main, parts } = this.vertices.get(node) as Vertices;
    return [
      main,
      ...parts
        .filter(({ selector }) => selector.kind === "extras" && extras.includes(selector.name))
        .map(({ vertex }) => vertex),
    ];
  }

  private link(from: Vertex, edge: Reading, asked: Condition): Edge {
    const name = edge.expectKeys(UV_KEYS.edge).read("name", (table) => parseName(requiredString(table, "name"))) ?? "";
    const version = edge.version();
    const extras = edge.normalNames("extra");
    const marker = this.markerAt(edge);
    const nodes = (this.byName.get(name) ?? []).filter(
      (node) =>
        (!version || version.key === node.version?.key) &&
        (!edge.table.source || canonicalText(edge.table.source) === canonicalText(node.reading.table.source)),
    );
    if (nodes.length !== 1)
      edge.refuse(
        undefined,
        `The entry depends on ${quote(name)}, but the lock has ${nodes.length > 0 ? "several matching entries" : "no matching entry"}.`,
      );
    from.links.push(...nodes.map((node) => ({ targets: this.targetsOf(node, extras), marker })));
    return { name, extras, condition: and(asked, this.machinesOf(marker)) };
  }

  private linkEdges(node: UvNode, { main, parts }: Vertices): void {
    const edges = [
      ...node.reading.children("dependencies").map((edge) => this.link(main, edge, true)),
      ...parts.flatMap(({ selector, vertex, edges: own }) =>
        own.map((edge) => this.link(vertex, edge, selected(selector))),
      ),
    ];
    const ranges = recordedRanges(node.reading);
    this.edges.set(
      node,
      edges.map((edge) => ({ ...edge, versions: ranges.get(edge.name)?.map(({ range }) => range) })),
    );
  }

  private seedMember({ name, role }: UvNode, { main, parts }: Vertices): void {
    if (!role) return;
    if (role === "root") this.mainSeeds.set(main, true);
    else this.seeds.set(main, selected(memberSelector(name)));
    for (const { selector, vertex } of parts)
      this.seeds.set(vertex, selected(role === "root" ? selector : memberSelector(name, selector)));
  }

  /**
   * A vertex for requirements in `[manifest]`. Each leads to every entry of its name, under that entry's fork markers.
   */
  private requirementsVertex(requirements: readonly Reading[]): Vertex {
    const links = requirements.flatMap((requirement) => {
      const marker = this.markerAt(requirement);
      const extras = requirement.normalNames("extras");
      return (this.byName.get(requirement.parse("name", parseName) ?? "") ?? []).map((node): Link => {
        const texts = node.reading.read("resolution-markers", stringsAt) ?? [];
        const forks = texts.flatMap(
          (text) => node.reading.checkedMarker("resolution-markers", text, this.markers) ?? [],
        );
        return { targets: this.targetsOf(node, extras), marker: bothMarkers(marker, anyOf(forks)) };
      });
    });
    return { label: "", links };
  }

  /**
   * Adds the requirements and groups in `[manifest]` as starting points. They belong to no project (a script's
   * dependencies, for example). uv installs the requirements under every selection, even `--only-group`.
   */
  seedManifest(manifest: Reading): void {
    const groups = manifest.child("dependency-groups");
    const keys = Object.keys(groups?.table ?? {});
    for (const [at, name] of manifest.normalNames("dependency-groups", keys).entries())
      this.seeds.set(
        this.requirementsVertex(groups?.children(keys[at] ?? "") ?? []),
        selected({ kind: "dependency_groups", name }),
      );
    this.seeds.set(this.requirementsVertex(manifest.children("requirements")), true);
  }

  /**
   * Computes where each package is installed, and which selections are free of conflicts. `limit` is the condition that
   * uv adds to every edge.
   *
   * Source: uv 0.12.5, `DependencyWire::unwire` in `crates/uv-resolver/src/lock/mod.rs`.
   */
  follow(limit: Condition): {
    reached: Map<UvNode, Pick<Entry, "condition" | "withoutMain" | "edges">>;
    compatible: Condition;
  } {
    const { conflicts } = this;
    const { reach, labels } = settle(new Map([...this.mainSeeds, ...this.seeds]), conflicts);
    const withoutMain = settle(this.seeds, conflicts).reach;

    const reached = [...this.vertices].map(([node, { main }]) => {
      const within = (found: Reach): Condition => and(found.get(main) ?? false, node.role === "root" || limit);
      return [
        node,
        { condition: within(reach), withoutMain: within(withoutMain), edges: this.edges.get(node) ?? [] },
      ] as const;
    });
    return {
      reached: new Map(reached),
      compatible: withoutConflicts(conflicts, (label) => labels.get(label) ?? false),
    };
  }
}
