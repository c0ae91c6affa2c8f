// What one version of a package declares, as far as that can be read without running anything.

import { asGap, type Gap } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { forExtra, type Metadata } from "../../packaging/metadata.ts";
import { isRemote } from "../../packaging/source.ts";
import { formatSpecifier, parseSpecifier, repairSpecifier } from "../../packaging/specifier.ts";
import { parseVersion, type Version } from "../../packaging/version.ts";
import { withSource } from "../../recipe/dependency.ts";
import type { Dependency, Project } from "../../recipe/model.ts";
import { readWheelMetadata } from "../../registry/metadata.ts";
import { type Snapshot, TrackedFiles } from "../../repo/snapshot.ts";
import { DYNAMIC_DEPENDENCIES, SDIST_MAY_REQUIRE_MORE } from "./why-unknown.ts";
export interface Release {
  readonly requires: readonly Dependency[];
  readonly requiresPython?: string | undefined;
  /** Why `requires` may be incomplete. */
  readonly whyUnknown?: Gap | undefined;
  /** Set if `requires` was completed from the base's lock: the dependencies that only the changed lock lists. */
  readonly claims?: readonly Dependency[] | undefined;
  /** Set if `requires` combines the wheels of several platforms: all their requirements. A lock lists those of any one. */
  readonly ofAnyWheel?: readonly Dependency[] | undefined;
  /** The file that this metadata comes from, if the lock has the release but not that file. */
  readonly unlockedFile?: string | undefined;
}

/** The version under which a direct source is resolved: its real one is unknown without a build. */
export const DIRECT = parseVersion("0+direct") as Version;

export const pinnedVersion = (entry: Entry): Version => (entry.source ? DIRECT : (entry.version ?? DIRECT));

export const unknownRelease = (whyUnknown: Gap): Release => ({ requires: [], whyUnknown });

/** Normalizes a `Requires-Python` value. An invalid one is ignored, as in pip 26.3.1, `_check_link_requires_python`. */
export function cleanPythonRange(text: string | undefined): string | undefined {
  try {
    return formatSpecifier(parseSpecifier(repairSpecifier(text ?? ""))) || undefined;
  } catch (error) {
    return void asGap(error);
  }
}

export function releaseFromMetadata({ requires, requiresPython, isMinimum }: Metadata, listedPython?: string): Release {
  return {
    requires: requires.map((each) =>
      each.url === undefined ? each : { ...withSource(each, "/"), isConditionalSource: true },
    ),
    requiresPython: cleanPythonRange(requiresPython ?? listedPython),
    whyUnknown: isMinimum ? SDIST_MAY_REQUIRE_MORE : undefined,
  };
}

export function releaseOfProject({ dependencies, extras, dynamic, claims }: Project): Release {
  const ofExtras = [...extras].flatMap(([extra, list]) => list.map((each) => ({ ...each, ...forExtra(each, extra) })));
  return {
    requires: [...dependencies, ...ofExtras],
    whyUnknown: dynamic.length > 0 ? DYNAMIC_DEPENDENCIES : undefined,
    claims,
  };
}

/**
 * The metadata of a wheel that is committed to the repository. Undefined for any other entry, or an unreadable wheel.
 */
export async function releaseOfCommittedWheel(snapshot: Snapshot, entry: Entry): Promise<Release | undefined> {
  const paths = [entry.source?.location, ...entry.files.map(({ path }) => path)];
  const path = paths.find((each) => each?.endsWith(".whl") && !isRemote(each));
  try {
    const bytes = path === undefined ? undefined : await new TrackedFiles(snapshot).bytes(path);
    return bytes && releaseFromMetadata(await readWheelMetadata(entry.name, bytes));
  } catch (error) {
    return void asGap(error);
  }
}
