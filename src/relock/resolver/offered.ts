// Builds the index that uv sees: the catalog's versions and metadata, with overrides and the scope already applied.

import { cached } from "../../collections.ts";
import { sourceText } from "../../lock/entries.ts";
import type { Entry } from "../../lock/model.ts";
import { anywhere, type Condition } from "../../packaging/condition.ts";
import { markerOf } from "../../packaging/condition-text.ts";
import { isPossible, underAnySelection } from "../../packaging/environments.ts";
import type { Marker } from "../../packaging/marker.ts";
import type { Metadata } from "../../packaging/metadata.ts";
import type { Version } from "../../packaging/version.ts";
import { limitedTo } from "../../recipe/project/groups.ts";
import type { Catalog } from "../packages/catalog.ts";
import { pinnedVersion } from "../packages/release.ts";
import { effective } from "../packages/requirements.ts";
import { narrowed, type Scope, within } from "../packages/scope.ts";
import type { Plan } from "../plan/plan.ts";
import type { PackageIndex } from "./gateway.ts";

/** An entry whose version is also locked from another index or direct source. Its metadata applies only under `marker`. */
export interface Variant {
  readonly entry: Entry;
  readonly marker: Marker | undefined;
}

const originOf = (entry: Entry): string => `${entry.index} ${sourceText(entry)}`;

export function variantsIn(catalog: Catalog, installs: (entry: Entry) => Condition): Variant[] {
  const isShared = (entry: Entry): boolean =>
    catalog.pinnedAt(entry.name, pinnedVersion(entry)).some((other) => originOf(other) !== originOf(entry));
  return catalog.lock.entries
    .filter((entry) => isShared(entry) && isPossible(installs(entry)))
    .map((entry) => ({ entry, marker: markerOf(installs(entry)) }));
}

/**
 * The scope in which a release's requirements count. Some lockers drop a requirement for platforms on which its parent
 * is never installed, where uv would see a conflict. This hides nothing: a parent that the lock installs in too few
 * environments is reported as drift itself.
 */
function whereInstalled({ catalog, scope }: Plan, name: string, version: Version): Scope {
  const pinned = catalog.pinnedAt(name, version);
  if (scope.kind === "machine" || !catalog.habits.prunesByParent || pinned.length === 0) return scope;
  return { kind: "universal", domain: within(scope, underAnySelection(anywhere(pinned))) };
}

export function offeredPackages(plan: Plan, variants: readonly Variant[], offer: "pins" | "pages"): PackageIndex {
  const { catalog } = plan;
  const known = new Map<string, Promise<Metadata>>();
  async function readMetadata(name: string, version: Version): Promise<Metadata> {
    const own = variants.filter(({ entry }) => entry.name === name && pinnedVersion(entry).key === version.key);
    const releases = await Promise.all(
      (own.length > 0 ? own : [{ entry: undefined, marker: undefined }]).map(async ({ entry, marker }) => {
        const { requires, requiresPython } = await catalog.release(name, version, entry);
        const applied = effective(catalog, requires, { name, version }).map((each) => limitedTo(each, marker));
        return { requires: narrowed(whereInstalled(plan, name, version), applied), requiresPython };
      }),
    );
    return { requires: releases.flatMap(({ requires }) => requires), requiresPython: releases[0]?.requiresPython };
  }
  return {
    prefetched: offer === "pins" ? [...catalog.entries.keys()] : [],
    versions: (name) => (offer === "pins" ? catalog.pinnedVersions(name) : catalog.versions(name)),
    metadata: (name, version) => cached(known, `${name} ${version.key}`, () => readMetadata(name, version)),
  };
}
