import { posix } from "node:path";
import { cached } from "../../collections.ts";
import type { TrackedFiles } from "../../repo/snapshot.ts";
import { parseToml, type Table } from "../../text/toml.ts";
import { inputFilesOf, type RecipeSearch } from "../candidates.ts";
import type { Dependency, Project } from "../model.ts";
import { pyprojectIn, readProject, type TableReader } from "./read.ts";

/** Reads a repository's projects as one locker sees them. */
export class Projects {
  protected readonly files: TrackedFiles;
  private readonly readers: readonly TableReader[];
  private readonly documents = new Map<string, Promise<Table | undefined>>();

  private readonly search: RecipeSearch;

  constructor(search: RecipeSearch, readers: readonly TableReader[]) {
    this.files = search.files;
    this.search = search;
    this.readers = readers;
  }

  document(path: string): Promise<Table | undefined> {
    return cached(this.documents, path, () => this.files.parse(path, parseToml));
  }

  async at(folder: string): Promise<Project | undefined> {
    const isOfSetuptools = (): Promise<boolean> => this.files.has(posix.join(folder, "setup.cfg"));
    const document = (await this.document(pyprojectIn(folder))) ?? ((await isOfSetuptools()) ? {} : undefined);
    return document && this.from(pyprojectIn(folder), document);
  }

  async from(path: string, document: Table): Promise<Project> {
    return this.search.baseFacts.complete(await readProject(inputFilesOf(this.search), path, document, this.readers));
  }

  /** The projects that directory dependencies lead to, however indirectly. */
  async reachedFrom(dependencies: readonly Dependency[]): Promise<Project[]> {
    const foldersOf = (list: readonly Dependency[]): string[] =>
      list
        .flatMap(({ sources }) => sources ?? [])
        .flatMap((source) => (source.kind === "directory" ? source.location : []));
    const folders = new Set(foldersOf(dependencies));
    const projects: Project[] = [];
    for (const folder of folders) {
      const project = await this.at(folder);
      // Looking these files up records them as inputs, since they may set the project's dependencies.
      if (!project || project.dynamic.length > 0)
        await Promise.all(["setup.py", "setup.cfg"].map((name) => this.files.has(posix.join(folder, name))));
      if (!project?.name) continue;
      projects.push(project);
      for (const next of foldersOf([project.dependencies, ...project.extras.values()].flat())) folders.add(next);
    }
    return projects;
  }
}
