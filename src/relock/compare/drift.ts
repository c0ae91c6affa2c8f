// What comparing a lock with its inputs finds.

import { groupBy } from "../../collections.ts";
import type { Gap } from "../../errors.ts";
import type { Entry } from "../../lock/model.ts";
import { type Condition, or } from "../../packaging/condition.ts";
import { covers, type Selector } from "../../packaging/environments.ts";
import { identityOfRelease } from "../../recipe/base-facts.ts";
import type { Dependency } from "../../recipe/model.ts";
import type { PinnedGraph } from "../packages/pinned-graph.ts";
import type { Plan } from "../plan/plan.ts";
import type { Pin } from "../resolver/resolver.ts";
import type { Installs } from "./installs.ts";

/** In the order in which one is the cause of the next. */
const KINDS = ["extraneous", "missing", "source", "version", "excess", "lack", "invented-edge", "lost-edge"] as const;

/** One way in which a lock is not what its inputs produce. */
export interface Drift {
  /** `excess` and `lack`: installed where it is not needed, and the reverse. */
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
  readonly entry?: Entry | undefined;
  /** The environments and selections in which the lock is wrong. */
  readonly where: Condition;
  /** What locking again gives; the condition includes extras and groups. */
  readonly expected: readonly Pin[];
  /** For an edge, its parent. */
  readonly cause?: string | undefined;
  /** It shows only when this group is installed without the project's own dependencies. */
  readonly alone?: Selector | undefined;
  /** A needed package is in more dependency groups than it should be, and nowhere else. */
  readonly reachesOnlyGroups?: boolean | undefined;
}

export interface JudgedDrift extends Drift {
  readonly isInherited: boolean;
  /** The package whose drift this follows from, which may be its own. */
  readonly root?: string | undefined;
  /** A sentence on why the lock's edges do not lead to it. */
  readonly brokenLink?: string | undefined;
}

/** A requirement that is in force, and who states it. */
export interface ActiveRequirement {
  readonly dependency: Dependency;
  readonly parent: string | undefined;
}

/** A needed package whose own dependencies cannot be read. */
export interface UnknownDependencies {
  readonly name: string;
  readonly whyUnknown: Gap;
  /** Set if the locks' edges stand in for its metadata: what the changed lock adds to the base's. */
  readonly claims: readonly Dependency[] | undefined;
  /** Changes whenever its dependencies might. */
  readonly fingerprint: string;
  /** Set for a directory, whose dependencies can change with the files in it. */
  readonly folder: string | undefined;
  /** Where the lock installs it. */
  readonly where: Condition;
}

export interface LockComparison {
  readonly plan: Plan;
  readonly graph: PinnedGraph;
  readonly installs: Installs;
  readonly drifts: readonly Drift[];
  readonly unknownDependencies: readonly UnknownDependencies[];
  readonly pins: readonly Pin[];
}

export const isAboutEdge = ({ kind }: Drift): boolean => kind.endsWith("-edge");
export const isSurplus = ({ kind }: Drift): boolean => kind === "extraneous" || kind === "excess";

/** Whether the base had the same fault, in every environment that has it now. */
export function wasThere(drift: Drift, base: { readonly drifts: readonly Drift[] } | undefined): boolean {
  // A marker or edge that was wrong stays the base's fault when the version moves on.
  const isAboutPin = ["extraneous", "source", "version"].includes(drift.kind);
  const pinOf = ({ entry }: Drift): string | undefined => (isAboutPin && entry ? identityOfRelease(entry) : undefined);
  const causeOf = ({ kind, cause, alone }: Drift): string => (kind === "version" ? "" : `${cause} ${alone?.name}`);
  const olds = (base?.drifts ?? []).filter(
    (old) =>
      old.kind === drift.kind &&
      old.name === drift.name &&
      causeOf(old) === causeOf(drift) &&
      pinOf(old) === pinOf(drift),
  );
  return olds.length > 0 && covers(or(...olds.map(({ where }) => where)), drift.where);
}

/** Keeps each package's first cause. One that is inherited, or only a warning, hides none that is worse. */
export function withoutFollowingDrift(drifts: readonly JudgedDrift[]): JudgedDrift[] {
  const rank = ({ kind, alone }: Drift): number => KINDS.indexOf(kind === "lack" ? "excess" : kind) + (alone ? 0.5 : 0);
  const severity = ({ isInherited, reachesOnlyGroups }: JudgedDrift): number =>
    isInherited ? 0 : reachesOnlyGroups ? 1 : 2;
  const byName = groupBy(drifts, ({ name }) => name);
  return drifts.filter(
    (drift) =>
      !byName.get(drift.name)?.some((other) => rank(other) < rank(drift) && severity(other) >= severity(drift)),
  );
}
