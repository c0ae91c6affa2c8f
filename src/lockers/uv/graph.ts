// Follows a `uv.lock`'s edges as uv does, to find where each package is installed.

import { posix } from "node:path";
import { groupBy, unique } from "../../collections.ts";
import { type Entry, memberSelector } from "../../lock/model.ts";
import type { Reading } from "../../lock/reading.ts";
import { and, type Condition, not, or } from "../../packaging/condition.ts";
import { conditionOf, type Selector, selected } from "../../packaging/environments.ts";
import { type Comparison, type Marker, parseMarker } from "../../packaging/marker.ts";
import { normalizeName, parseName } from "../../packaging/name.ts";
import type { DirectSource } from "../../packaging/source.ts";
import type { Version } from "../../packaging/version.ts";
import { quote } from "../../text/phrase.ts";
import { asString, canonicalText, isTable, listAt, oneOrMany, stringsAt } from "../../text/toml.ts";

interface Node {
  readonly reading: Reading;
  readonly name: string;
  readonly version: Version | undefined;
  readonly source?: DirectSource | undefined;
}

/** A package, one of its extras or one of its groups. */
interface Vertex {
  /** The name by which edge markers refer to it where it takes part in a conflict. */
  readonly label: string;
  readonly edges: { readonly to: Vertex; readonly marker: Marker | undefined }[];
}

interface Vertices {
  readonly main: Vertex;
  readonly extras: Map<string, Vertex>;
  readonly groups: Map<string, Vertex>;
}

const labelOf = (kind: string, name: string, part?: string): string =>
  `${kind}-${name.length}-${name}${part ? `-${part}` : ""}`;

function groupsOf(reading: Reading): Reading | undefined {
  return reading.child("dev-dependencies") ?? reading.child("dependency-groups");
}

function verticesOf({ name, reading }: Node): Vertices {
  const main: Vertex = { label: labelOf("project", name), edges: [] };
  const parts = (table: Reading | undefined, kind: string): Map<string, Vertex> =>
    new Map(
      Object.keys(table?.table ?? {}).map((key) => [
        key,
        { label: labelOf(kind, name, normalizeName(key)), edges: [] },
      ]),
    );
  const extras = parts(reading.child("optional-dependencies"), "extra");
  for (const extra of extras.values()) extra.edges.push({ to: main, marker: undefined });
  return { main, extras, groups: parts(groupsOf(reading), "group") };
}

function spread(
  seeds: ReadonlyMap<Vertex, Condition>,
  isOn: (label: string) => Condition | undefined,
): Map<Vertex, Condition> {
  const conflictTest = ({ variable, operator, value }: Comparison): Condition | undefined => {
    if (variable !== "extra") return undefined;
    const on = isOn(value);
    return on === undefined ? true : operator === "==" ? on : not(on);
  };
  const reach = new Map(seeds);
  // A Set visits what is added while it is iterated. Conditions only grow, so cycles end.
  const pending = new Set(seeds.keys());
  for (const vertex of pending) {
    pending.delete(vertex);
    for (const { to, marker } of vertex.edges) {
      const before = reach.get(to) ?? false;
      const after = or(before, and(reach.get(vertex) ?? false, conditionOf(marker, conflictTest)));
      if (after === before) continue;
      reach.set(to, after);
      pending.add(to);
    }
  }
  return reach;
}

function readConflicts(top: Reading): string[][] {
  return (top.read("conflicts", listAt) ?? []).map((set) =>
    oneOrMany(set)
      .filter(isTable)
      .map((item) => {
        const kind = ["extra", "group"].find((key) => typeof item[key] === "string");
        return labelOf(kind ?? "project", asString(item.package), kind && normalizeName(asString(item[kind])));
      }),
  );
}

/** Works out, from the edges alone, when uv would install each package. */
export function followEdges(
  top: Reading,
  nodes: readonly Node[],
  members: ReadonlySet<string>,
): { reached: Map<Node, Pick<Entry, "condition" | "edges">>; compatible: Condition } {
  const byName = groupBy(nodes, ({ name }) => name);
  const graph = new Map(nodes.map((node) => [node, verticesOf(node)]));
  const children = new Map<Node, string[]>();
  const seeds = new Map<Vertex, Condition>();

  function link(from: Vertex, edges: readonly Reading[] = []): string[] {
    return edges.flatMap((edge) => {
      const name = edge.parse("name", parseName) ?? "";
      const version = edge.version();
      const targets = (byName.get(name) ?? []).filter(
        (node) =>
          (!version || version.key === node.version?.key) &&
          (!edge.table.source || canonicalText(edge.table.source) === canonicalText(node.reading.table.source)),
      );
      if (targets.length === 0)
        edge.report("invalid-lock", `It depends on ${quote(name)}, for which the lock has no such entry.`);
      const marker = edge.parse("marker", parseMarker);
      const wanted = (edge.read("extra", stringsAt) ?? []).map(normalizeName);
      for (const target of targets.flatMap((node) => graph.get(node) ?? [])) {
        const extras = [...target.extras]
          .filter(([key]) => wanted.includes(normalizeName(key)))
          .map(([, vertex]) => vertex);
        for (const to of [target.main, ...extras]) from.edges.push({ to, marker });
      }
      return name;
    });
  }

  for (const [node, { main, extras, groups }] of graph) {
    const { reading, name, source } = node;
    const [optional, grouped] = [reading.child("optional-dependencies"), groupsOf(reading)];
    children.set(node, [
      ...link(main, reading.children("dependencies")),
      ...[...extras].flatMap(([key, vertex]) => link(vertex, optional?.children(key))),
      ...[...groups].flatMap(([key, vertex]) => link(vertex, grouped?.children(key))),
    ]);
    const isRoot =
      source?.kind === "directory" &&
      Object.values(reading.child("source")?.table ?? {}).some((path) => posix.normalize(asString(path)) === ".");
    if (!isRoot && !members.has(name)) continue;
    const on = (kind: Selector["kind"], key: string): Condition => {
      const part = { kind, name: normalizeName(key) };
      return selected(isRoot ? part : memberSelector(name, part));
    };
    seeds.set(main, isRoot || selected(memberSelector(name)));
    for (const [key, vertex] of extras) seeds.set(vertex, on("extras", key));
    for (const [key, vertex] of groups) seeds.set(vertex, on("dependency_groups", key));
  }

  // What belongs to no project stands in the manifest, as requirements, and uv installs it all the same.
  const manifest = top.child("manifest");
  const rootGroups = manifest?.child("dependency-groups");
  const lists = Object.keys(rootGroups?.table ?? {}).map((key): [Condition, Reading[] | undefined] => [
    selected({ kind: "dependency_groups", name: normalizeName(key) }),
    rootGroups?.children(key),
  ]);
  for (const [condition, requirements = []] of [...lists, [true, manifest?.children("requirements")] as const]) {
    const vertex: Vertex = { label: "", edges: [] };
    for (const requirement of requirements) {
      const marker = requirement.parse("marker", parseMarker);
      const wanted = (requirement.read("extras", stringsAt) ?? []).map(normalizeName);
      for (const node of byName.get(requirement.parse("name", parseName) ?? "") ?? []) {
        const forks = (node.reading.read("resolution-markers", stringsAt) ?? []).map(parseMarker);
        const fork: Vertex = { label: "", edges: [] };
        const target = graph.get(node);
        const ends = [target?.main, ...wanted.map((extra) => target?.extras.get(extra))].filter(
          (end) => end !== undefined,
        );
        for (const to of ends)
          fork.edges.push({ to, marker: forks.length > 0 ? { join: "or", parts: forks } : undefined });
        vertex.edges.push({ to: fork, marker });
      }
    }
    seeds.set(vertex, condition);
  }

  // An extra in a conflict can be switched on by an edge too, so a first pass finds when each one is on.
  const conflicts = readConflicts(top);
  const rough = conflicts.length > 0 ? spread(seeds, () => undefined) : new Map<Vertex, Condition>();
  const byLabel = new Map([...rough].map(([vertex, condition]) => [vertex.label, condition]));
  const isOn = (label: string): Condition => byLabel.get(label) ?? false;
  const reach = spread(seeds, isOn);
  const clashes = conflicts.flatMap((labels) =>
    labels.flatMap((a, at) => labels.slice(at + 1).map((b) => and(isOn(a), isOn(b)))),
  );
  return {
    reached: new Map(
      [...graph].map(([node, { main }]) => [
        node,
        { condition: reach.get(main) ?? false, edges: unique(children.get(node) ?? []) },
      ]),
    ),
    compatible: not(or(...clashes)),
  };
}
