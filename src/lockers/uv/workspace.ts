import { posix } from "node:path";
import picomatch from "picomatch";
import { cached } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { normalizeName } from "../../packaging/name.ts";
import type { DirectSource } from "../../packaging/source.ts";
import type { RecipeSearch } from "../../recipe/candidates.ts";
import { readSourceKeys } from "../../recipe/dependency.ts";
import type { Dependency, Project } from "../../recipe/model.ts";
import { Projects } from "../../recipe/project/projects.ts";
import { mapDependencies, pyprojectIn } from "../../recipe/project/read.ts";
import { ancestorsOf, inFile } from "../../repo/snapshot.ts";
import { quote } from "../../text/phrase.ts";
import { isTable, oneOrMany, stringAt, stringsAt, type Table, tableAt } from "../../text/toml.ts";
import { BACKEND_READERS } from "../project-tables.ts";
import { readUvGroups, uvIndexes, uvTable } from "./settings.ts";

export interface Workspace {
  readonly folder: string;
  /** Folders by project name, the root's included. */
  readonly members: ReadonlyMap<string, string>;
}

/**
 * Returns a test for whether a folder matches a workspace's `members` and not its `exclude`.
 *
 * Source: uv 0.12.5, `is_included_in_workspace` and `is_excluded_from_workspace` in
 * `crates/uv-workspace/src/workspace.rs`.
 */
function memberTest(workspace: Table, root: string): (folder: string) => boolean {
  const matcher = (key: string): ((folder: string) => boolean) => {
    const globs = stringsAt(workspace, key).map((glob) => posix.join(root, glob).replace(/\/$/, ""));
    // Globs become regular expressions, whose time grows with each wildcard.
    const costly = globs.find((glob) => glob.length > 256 || (glob.match(/\*+/g)?.length ?? 0) > 4);
    if (costly)
      throw new InputError({
        code: "workspace-pattern-too-complex",
        values: [costly],
        message: `the workspace pattern ${quote(costly, 80)} is too long or has too many wildcards`,
      });
    return picomatch(
      globs.map((glob) => glob.replace(/[(){}|+\\]/g, "\\$&")),
      { dot: true, noextglob: true, nonegate: true },
    );
  };
  const isListed = matcher("members");
  const isExcluded = matcher("exclude");
  return (folder) => folder === root || (isListed(folder) && !isExcluded(folder));
}

/** Reads projects with uv's workspaces and sources applied. */
export class UvProjects extends Projects {
  private readonly usesUvSources: (name: string) => boolean;
  private readonly workspaces = new Map<string, Promise<Workspace>>();

  constructor(search: RecipeSearch, usesUvSources: (name: string) => boolean) {
    super(search, [...BACKEND_READERS, readUvGroups]);
    this.usesUvSources = usesUvSources;
  }

  /**
   * The workspace that a folder belongs to. A project outside any workspace is a workspace of one.
   *
   * Source: uv 0.12.5, `find_workspace` in `crates/uv-workspace/src/workspace.rs`.
   */
  async workspaceOf(folder: string): Promise<Workspace> {
    for (const root of ancestorsOf(folder)) {
      const document = await this.document(pyprojectIn(root));
      const table = uvTable(document).workspace;
      // What lies inside another project, such as an example, belongs to no workspace further up.
      if (!isTable(table) && root !== folder && document?.project) break;
      if (!isTable(table)) continue;
      const isMember = memberTest(table, root);
      if (!isMember(folder)) break;
      return cached(this.workspaces, root, async () => {
        const paths = [...this.files.snapshot.entries.keys()].filter(
          (path) => posix.basename(path) === "pyproject.toml",
        );
        return { folder: root, members: await this.named(paths.map(posix.dirname).filter(isMember)) };
      });
    }
    return { folder, members: await this.named([folder]) };
  }

  private async named(folders: readonly string[]): Promise<Map<string, string>> {
    const pairs = await Promise.all(
      folders.map(async (folder): Promise<[string, string][]> => {
        const document = await this.document(pyprojectIn(folder));
        const name = stringAt(tableAt(document ?? {}, "project"), "name");
        return name === undefined || uvTable(document).managed === false ? [] : [[normalizeName(name), folder]];
      }),
    );
    return new Map(pairs.flat());
  }

  override async from(path: string, document: Table): Promise<Project> {
    const project = await super.from(path, document);
    const bind = await this.sourceBinder(path, document);
    return inFile(path, () => mapDependencies(project, bind));
  }

  /**
   * Returns a function that adds to a dependency what `[tool.uv.sources]` says about it, in this project or else in its
   * workspace's root.
   *
   * Source: uv 0.12.5, `from_requirement` in `crates/uv-distribution/src/metadata/lowering.rs`.
   */
  async sourceBinder(path: string, document: Table): Promise<(dependency: Dependency) => Dependency> {
    const folder = posix.dirname(path);
    const scopes = [{ uv: uvTable(document), folder }];
    const workspace = path.endsWith(".toml") && this.usesUvSources("") ? await this.workspaceOf(folder) : undefined;
    if (workspace)
      scopes.push({ uv: uvTable(await this.document(pyprojectIn(workspace.folder))), folder: workspace.folder });
    return (dependency) => {
      const matches = scopes.map((scope) => ({
        folder: scope.folder,
        tables: Object.entries(tableAt(scope.uv, "sources")).flatMap(([key, value]) =>
          normalizeName(key) === dependency.name ? oneOrMany(value).filter(isTable) : [],
        ),
      }));
      const match = matches.find(({ tables }) => tables.length > 0);
      if (!match || !this.usesUvSources(dependency.name)) return dependency;
      const member = workspace?.members.get(dependency.name);
      const sources = match.tables.flatMap((table): DirectSource | [] =>
        table.workspace && member !== undefined
          ? { kind: "directory", location: member }
          : (readSourceKeys(table, match.folder) ?? []),
      );
      const declared = scopes.flatMap((scope) => uvIndexes(scope.uv, scope.folder));
      return {
        ...dependency,
        sources: [...sources, ...(dependency.sources ?? [])],
        indexes: match.tables.flatMap(
          (table) => declared.find(({ name }) => name !== undefined && name === table.index)?.url ?? [],
        ),
        isVirtual: match.tables.some((table) => table.package === false),
        isConditionalSource: match.tables.some((table) => table.marker || table.extra || table.group),
      };
    };
  }
}
