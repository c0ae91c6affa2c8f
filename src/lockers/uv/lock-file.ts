// Reads `uv.lock` as `uv sync --frozen` does. Entries list dependencies and have no marker of their own, so each
// entry's condition is derived from the graph.
//
// Source: uv 0.12.5, `LockWire` and `PackageWire::unwire` in `crates/uv-resolver/src/lock/mod.rs`.

import { InputError } from "../../errors.ts";
import type { MarkerForms } from "../../lock/marker-forms.ts";
import { EMPTY_CONTENT, type Entry, type LockContent } from "../../lock/model.ts";
import { checkFormatVersion, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { covers } from "../../packaging/environments.ts";
import type { DirectSource } from "../../packaging/source.ts";
import { naturalAt, stringsAt, type Table } from "../../text/toml.ts";
import type { TomlFormat } from "../locker.ts";
import { readConflicts, uvLockMarkers, withLabels } from "./conflicts.ts";
import { UvGraph, type UvNode } from "./graph.ts";
import { UV_KEYS } from "./lock-keys.ts";
import { readUvFiles, readUvOrigin } from "./sources.ts";

function roleOf(
  reading: Reading & { name: string },
  source: DirectSource | undefined,
  members: readonly string[],
): UvNode["role"] {
  const isMember = members.includes(reading.name);
  if (source?.kind !== "directory") {
    if (isMember)
      reading.refuse(
        undefined,
        "`manifest.members` lists the package as a workspace member, but its source is not a directory.",
      );
    return undefined;
  }
  return source.location === reading.folder ? "root" : isMember ? "member" : undefined;
}

function readNode(
  reading: Reading & { name: string },
  members: readonly string[],
): UvNode & Pick<Entry, "index" | "files"> {
  const origin = readUvOrigin(reading.expectKeys(UV_KEYS.package));
  reading.child("metadata")?.expectKeys(UV_KEYS.metadata);
  if (!origin.source && !("version" in reading.table)) reading.refuse(undefined, "The entry has no version.");
  const files = readUvFiles(reading, origin);
  return {
    reading,
    name: reading.name,
    version: reading.version(),
    ...origin,
    files,
    role: roleOf(reading, origin.source, members),
  };
}

/**
 * The environments that the lock's `resolution-markers` cover, or `true` if they cover all of `range`, as they do in a
 * lock that uv wrote. uv installs no dependency outside them.
 *
 * Source: uv 0.12.5, `fork_markers_union` and `DependencyWire::unwire` in `crates/uv-resolver/src/lock/mod.rs`.
 */
function limitOfForks(top: Reading, markers: MarkerForms, range: Condition): Condition {
  const texts = top.read("resolution-markers", stringsAt) ?? [];
  const forks = or(...texts.map((text) => withLabels(top.checkedMarker("resolution-markers", text, markers))));
  return texts.length === 0 || covers(forks, range) || forks;
}

/** What the lock says about the inputs that it was made from. */
function lockMetadata(top: Reading, nodes: readonly UvNode[]): Table {
  const { options, manifest, conflicts } = top.table;
  const projects = nodes
    .filter(({ source }) => source)
    .map(({ name, reading }) => [name, reading.only(["version", "metadata", "default-groups"]).table]);
  return {
    options: options ?? {},
    manifest: manifest ?? {},
    conflicts: conflicts ?? [],
    projects: Object.fromEntries(projects),
  };
}

function readUvLock(top: Reading): LockContent {
  const version = naturalAt(top.table, "version");
  if (version === undefined) throw new InputError("the top-level key `version` is missing");
  // The `revision` beside it marks additions that older readers may ignore.
  checkFormatVersion(top, "version", String(version), "1");
  if ("distribution" in top.table)
    throw new InputError("packages are listed under `[[distribution]]`, an unsupported format from before uv 0.3");
  top.expectKeys(UV_KEYS.top).child("options")?.expectKeys(UV_KEYS.options);
  const manifest = top.child("manifest")?.expectKeys(UV_KEYS.manifest);
  const members = manifest?.normalNames("members") ?? [];
  const nodes = top.packages("package").map((reading) => readNode(reading, members));
  const pythons = top.pythons("requires-python");
  const conflicts = readConflicts(top);
  const markers = uvLockMarkers(pythons, conflicts);
  const environments = top.anyMarker("supported-markers", markers);
  const graph = new UvGraph(nodes, markers, conflicts);
  if (manifest) graph.seedManifest(manifest);
  const { reached, compatible } = graph.follow(limitOfForks(top, markers, and(pythons, environments)));
  return {
    ...EMPTY_CONTENT,
    createdBy: "uv",
    entries: nodes.map((node) => {
      const { reading, role: _, ...fields } = node;
      return { ...fields, condition: false, edges: [], ...reached.get(node), identities: [], at: reading.at };
    }),
    pythons,
    environments,
    compatible,
    offer: { kind: "everything" },
    installerFollowsEdges: true,
    tool: lockMetadata(top, nodes),
  };
}

export const UV_LOCK: TomlFormat = {
  name: "uv.lock",
  fileName: /^uv\.lock$/i,
  resembles: (document) => "package" in document && "version" in document,
  read: readUvLock,
};
