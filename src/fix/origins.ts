// Works out why each package is in the fixed lock, for its `# via` comment and for the extras on its line.

import { posix } from "node:path";
import { compareText, unique } from "../collections.ts";
import { entriesByName } from "../lock/entries.ts";
import type { Entry, Lock } from "../lock/model.ts";
import type { FileOrigin, Origins } from "../lockers/requirements/style.ts";
import { originsIn } from "../lockers/requirements/via-comments.ts";
import { and, type Condition } from "../packaging/condition.ts";
import { isPossible, underAnySelection } from "../packaging/environments.ts";
import type { Marker } from "../packaging/marker.ts";
import { conditionOf, sameSelector } from "../packaging/marker-conditions.ts";
import { normalizeName } from "../packaging/name.ts";
import { resolvePath } from "../packaging/source.ts";
import type { Dependency, Project } from "../recipe/model.ts";
import { mainOf, partsOf } from "../recipe/project/parts.ts";
import type { PinnedGraph } from "../relock/packages/pinned-graph.ts";
import { within } from "../relock/packages/scope.ts";
import { type InForce, Walk } from "../relock/packages/walk.ts";
import { chosenSelectors, type Plan, requirementsIn } from "../relock/plan/plan.ts";
import { asRequirement } from "../relock/plan/stand-ins.ts";

/** A requirement of the inputs, and the file that has it. */
interface Stated {
  readonly dependency: Dependency;
  readonly origin: FileOrigin;
}

export class PinOrigins {
  private readonly plan: Plan;
  private readonly graph: PinnedGraph;
  private readonly walk: Walk;
  private readonly stated: readonly Stated[];
  /** The entries of the lock that this one is exported from. */
  private readonly native: ReadonlyMap<string, readonly Entry[]> | undefined;

  constructor(plan: Plan, graph: PinnedGraph, native: Lock | undefined) {
    this.native = native && entriesByName(native);
    this.plan = plan;
    this.graph = graph;
    const roots = [...requirementsIn(plan), ...[...plan.standIns, ...(plan.assumed ?? [])].map(asRequirement)];
    this.walk = new Walk(
      graph,
      roots,
      ({ condition }) => condition,
      (condition) => this.applies(condition),
    );
    const { roots: projects, settings, inputs } = plan.catalog.recipe;
    const isInInput = ({ statedIn = "" }: Dependency): boolean => inputs.includes(statedIn);
    this.stated = [
      ...this.inFiles("constraints", settings.constraints),
      ...this.inFiles(
        "overrides",
        settings.overrides.map(({ item }) => item),
      ),
      ...this.inFiles("input", requirementsIn(plan).filter(isInInput)),
      ...this.inFiles(
        "included",
        requirementsIn(plan).filter((each) => !isInInput(each)),
      ),
      ...projects.flatMap((project) => this.inProject(project)),
    ].filter(({ dependency }) => this.applies(underAnySelection(conditionOf(dependency.marker))));
  }

  private applies(condition: Condition): boolean {
    return isPossible(within(this.plan.scope, condition));
  }

  /** A path as the lock's comments already spell it, or else relative to the folder in which the locker runs. */
  private spelled(path: string): string {
    const { lock, recipe } = this.plan.catalog;
    const known = lock.viaFiles.find((file) => resolvePath(recipe.workingFolder, file.path) === path);
    return known?.path ?? posix.relative(`/${recipe.workingFolder}`, `/${path}`);
  }

  private inFiles(kind: Exclude<FileOrigin["kind"], "project">, dependencies: readonly Dependency[]): Stated[] {
    return dependencies.flatMap((dependency) =>
      dependency.statedIn === undefined
        ? []
        : { dependency, origin: { kind, path: this.spelled(dependency.statedIn) } },
    );
  }

  /** The requirements of a project's locked parts. */
  private inProject(project: Project): Stated[] {
    const { lock, recipe } = this.plan.catalog;
    const input = recipe.inputs.find((each) => posix.dirname(each) === project.folder && /\.(toml|py|cfg)$/.test(each));
    const path = this.spelled(input ?? posix.join(project.folder, "pyproject.toml"));
    // pip-compile does not normalize the project's name.
    const written = originsIn(lock.text).flatMap((origin) => /^(\S+) \(/.exec(origin)?.[1] ?? []);
    const name = written.find((each) => normalizeName(each) === project.name) ?? project.name;
    const from = (group: string | undefined, dependencies: readonly Dependency[]): Stated[] =>
      dependencies.map((dependency) => ({
        dependency,
        origin: { kind: "project", path, project: name, group },
      }));
    const selectors = [...recipe.recorded, ...chosenSelectors(this.plan)];
    const locked = partsOf(project).filter(({ selector }) => selectors.some((each) => sameSelector(each, selector)));
    const hasMain = this.plan.includesRequired && !recipe.isGroupsOnly && (input !== undefined || recipe.rootsAreLocal);
    return [
      ...from(undefined, hasMain ? mainOf(project) : []),
      ...locked.flatMap(({ selector, requirements }) =>
        from(selector.kind === "extras" ? undefined : selector.name, requirements),
      ),
    ];
  }

  /** The requirements that lead to the entry. Of a package's several pins, each has only those of its environments. */
  requirementsOn({ name, condition }: Pick<Entry, "name" | "condition">): InForce[] {
    const isForked = (this.graph.catalog.entries.get(name)?.length ?? 0) > 1;
    return this.walk.requirementsOn(name).filter((each) => this.applies(and(each.condition, !isForked || condition)));
  }

  /** Whether a package's own requirements cannot be read, so that it may be the parent of any pin. */
  hasUnknownDependencies(name: string): boolean {
    const { entries } = this.graph.catalog;
    return entries.get(name)?.some((entry) => this.graph.releaseOf(entry)?.whyUnknown) ?? false;
  }

  private parentsOf(entry: Entry): string[] {
    const { native } = this;
    if (!native) return this.requirementsOn(entry).flatMap(({ parent }) => (parent !== entry.name && parent) || []);
    // An export names whatever its native lock lists the dependency for, even where that can never be installed.
    const isListed = (parent: string): boolean =>
      native.get(parent)?.some(({ edges }) => edges.some(({ name }) => name === entry.name)) ?? false;
    const isForked = (this.graph.catalog.entries.get(entry.name)?.length ?? 0) > 1;
    const requirements = isForked ? this.requirementsOn(entry) : this.walk.requirementsOn(entry.name);
    return requirements.flatMap(({ parent }) => (parent && isListed(parent) ? parent : []));
  }

  of(entry: Entry): Origins {
    const { catalog } = this.graph;
    const parents = this.parentsOf(entry);
    const files = this.stated.filter(({ dependency }) => catalog.named(dependency).name === entry.name);
    return { files: files.map(({ origin }) => origin), parents: unique(parents).sort(compareText) };
  }

  /** The marker that the inputs put on a package. The last one counts. */
  markerInInputs(name: string): Marker | undefined {
    return this.stated.findLast(({ dependency }) => dependency.name === name && dependency.marker)?.dependency.marker;
  }

  /** The packages that are required, but left out of the lock on request. */
  omitted(): string[] {
    const { recipe } = this.plan.catalog;
    const reached = this.graph.reach(this.plan.scope, requirementsIn(this.plan)).names;
    return [...reached].filter((name) => recipe.isOmitted(name)).sort(compareText);
  }
}
