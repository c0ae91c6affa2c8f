// Reads what uv was given: its configuration, its inputs, and the files and groups that a header names.

import { posix } from "node:path";
import { InputError } from "../../errors.ts";
import { normalizeName } from "../../packaging/name.ts";
import type { RecipeSearch } from "../../recipe/candidates.ts";
import { addCutoff } from "../../recipe/cutoff.ts";
import { declaredIndex } from "../../recipe/declared-index.ts";
import { RecipeDraft } from "../../recipe/draft.ts";
import { isScript, type Project, type Recipe, type Request } from "../../recipe/model.ts";
import { memberPartsOf, partsOf } from "../../recipe/project/parts.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import type { CommandWriter } from "../../recipe/shell.ts";
import { ancestorsOf, inFile } from "../../repo/snapshot.ts";
import { quote } from "../../text/phrase.ts";
import { canonicalText, listAt, parseToml, stringsAt, type Table, tableAt } from "../../text/toml.ts";
import { readInputFiles } from "../inputs.ts";
import { indexesInProject } from "../project-tables.ts";
import { type Header, headerIndexes } from "./header.ts";
import type { Invocation } from "./invocation.ts";
import { compareManifest } from "./manifest.ts";
import { headerPath } from "./request.ts";
import { selectionInHeader } from "./selection.ts";
import { addUvSettings, fileLimitsIn, isBuilt, MERGING_STRATEGY, uvTable } from "./settings.ts";
import { UvProjects } from "./workspace.ts";

class UvRecipeReader {
  readonly draft: RecipeDraft;
  /** The root of the workspace that the inputs belong to. */
  workspace: string | undefined;
  /** `[tool.uv]`, with `uv.toml` over it. */
  configuration: Table = {};
  configurationPath: string | undefined;
  private readonly call: Invocation;
  private readonly projects: UvProjects;

  constructor(search: RecipeSearch, request: Request, call: Invocation) {
    this.call = call;
    this.projects = new UvProjects(search, (name) => call.usesUvSources(name));
    this.draft = new RecipeDraft(search, request, this.projects);
  }

  /**
   * The folders to search for uv's settings, in order. uv uses the workspace's root, or the nearest folder that has
   * any.
   *
   * Source: uv 0.12.5, `FilesystemOptions::find` in `crates/uv-settings/src/lib.rs`, and its caller in
   * `crates/uv/src/lib.rs`.
   */
  private async configurationFolders(): Promise<string[]> {
    const {
      inputs: [first = ""],
      workingFolder,
    } = this.draft.request;
    if (this.call.locksProject)
      return isScript(first, this.draft.request)
        ? []
        : [(await this.projects.workspaceOf(posix.dirname(first))).folder];
    return this.call.has("no-config") ? [] : ancestorsOf((await this.projects.workspaceOf(workingFolder)).folder);
  }

  async readConfiguration(): Promise<void> {
    const { settings } = this.draft;
    for (const folder of await this.configurationFolders()) {
      const path = pyprojectIn(folder);
      const configuration = posix.join(folder, "uv.toml");
      const [document, own] = await Promise.all([this.projects.document(path), this.projects.document(configuration)]);
      const uv = { ...uvTable(document), ...own };
      if (Object.keys(uv).length === 0) continue;
      this.configuration = uv;
      if (!this.call.locksProject) this.call.pip = tableAt(uv, "pip");
      this.configurationPath = own ? configuration : path;
      await inFile(this.configurationPath, () => addUvSettings(settings, uv, folder));
      const bind = await this.projects.sourceBinder(path, document ?? {});
      settings.overrides.splice(
        0,
        Infinity,
        ...settings.overrides.map((override) => ({ ...override, item: bind(override.item) })),
      );
      return;
    }
  }

  async addProject(path: string, document: Table): Promise<void> {
    const { draft, call } = this;
    const { header } = call;
    const project = await this.projects.from(path, document);
    await inFile(path, () => {
      // uv's own table counts only where uv looks for its configuration.
      const { uv: _, ...otherTools } = tableAt(document, "tool");
      draft.settings.indexes.push(...indexesInProject({ tool: otherTools }, project.folder));
      if (!isScript(path, draft.request)) return;
      this.configuration = { ...this.configuration, ...uvTable(document) };
      addUvSettings(draft.settings, uvTable(document), project.folder);
    });
    if ((call.locksProject || !header) && path.endsWith(".toml")) await this.readMembers(project);
    // Without a header, any member of a workspace may have been exported.
    if (!header) draft.optional.push(...draft.members.flatMap(memberPartsOf));
    const roots = this.exportedRoots(project);
    const [only] = call.values("package").length === 1 ? roots : [];
    // One project's default groups hold for all that are exported with it.
    const uv = { ...uvTable(await this.projects.document(pyprojectIn((only ?? project).folder))), pip: call.pip };
    for (const root of roots) draft.addRoot(root, header ? selectionInHeader(header, root, uv) : {});
    if (header) await this.inheritGroups(header, roots, uv);
  }

  private async readMembers(project: Project): Promise<void> {
    const { folder, members } = await this.projects.workspaceOf(project.folder);
    const others = [...members.values()].filter((each) => each !== project.folder);
    const loaded = await Promise.all(others.map((each) => this.projects.at(each)));
    this.workspace = folder;
    const documents = await Promise.all(others.map((each) => this.projects.document(pyprojectIn(each))));
    this.draft.settings.conflicts.push(
      ...documents.flatMap((document) => listAt(uvTable(document), "conflicts").map(canonicalText)),
    );
    this.draft.members = loaded.filter((member) => member !== undefined);
  }

  private exportedRoots(project: Project): Project[] {
    const all = [project, ...this.draft.members];
    const wanted = this.call.names("package");
    const unknown = wanted.find((name) => all.every((member) => member.name !== name));
    if (unknown)
      throw new InputError({
        code: "unknown-member",
        values: [unknown],
        message: `the workspace has no member ${quote(unknown)}`,
      });
    if (wanted.length > 0) return all.filter(({ name }) => wanted.includes(name));
    return this.call.has("all-packages") || (project.name === "" && this.call.header) ? all : [project];
  }

  /**
   * Adds the workspace root's groups that the header selects. A member that is exported without the root can still ask
   * for them.
   *
   * Source: uv 0.12.5, `includes_group` in `crates/uv/src/commands/project/install_target.rs`.
   */
  private async inheritGroups(header: Header, roots: readonly Project[], uv: Table): Promise<void> {
    if (this.workspace === undefined || roots.some(({ folder }) => folder === this.workspace)) return;
    const top = await this.projects.at(this.workspace);
    // When several members are exported, they share the root's groups and defaults, but only if the root is not a
    // project.
    const isShared = roots.length > 1;
    if (!top || (isShared && top.name !== "")) return;
    const selection = selectionInHeader(header, top, isShared ? uv : { "default-groups": [] });
    const wanted = this.draft.search.stated.groups ?? selection.groups ?? [];
    for (const [name, requirements] of top.groups) {
      if (!wanted.includes(name) || (!isShared && roots.some(({ groups }) => groups.has(name)))) continue;
      this.draft.require({ selector: { kind: "dependency_groups", name }, requirements });
    }
  }

  /**
   * Whether the project itself has an entry. `uv pip compile` leaves it out, and `uv export` lists it if it is built.
   */
  async listsRoots(): Promise<Recipe["listsRoots"]> {
    const { header, locksProject } = this.call;
    if (!header) return locksProject ? "always" : "unknown";
    if (!locksProject) return "never";
    const documents = await Promise.all(
      this.draft.roots.map(({ folder }) => this.projects.document(pyprojectIn(folder))),
    );
    return documents.length > 0 && documents.every(isBuilt) ? "always" : "unknown";
  }

  private pathInHeader(written: string): string {
    return headerPath(this.draft.search.files, this.draft.request.workingFolder, written);
  }

  async readHeaderFiles(header: Header): Promise<void> {
    const { settings, request } = this.draft;
    const paths = (flag: string): string[] => this.call.values(flag).map((path) => this.pathInHeader(path));
    settings.mergesIndexes ||= this.call.values("index-strategy").includes(MERGING_STRATEGY);
    settings.strategy = this.call.values("resolution")[0] ?? settings.strategy;
    const valuesOf = (flag: string): readonly string[] =>
      this.call.has(flag) && this.call.values(flag).length === 0 ? ["true"] : this.call.values(flag);
    settings.fileLimits.push(...fileLimitsIn(valuesOf));
    addCutoff(settings, undefined, this.call.values("exclude-newer")[0]);
    for (const [name, cutoff] of this.call.values("exclude-newer-package").map((pair) => pair.split("=")))
      addCutoff(settings, name, cutoff);
    for (const path of paths("constraints")) await this.draft.addConstraints(path);
    for (const path of paths("overrides")) await this.draft.addOverrides(path);
    const inExcludes = await Promise.all(paths("excludes").map((path) => this.draft.readSettingsFile(path)));
    const excluded = [...inExcludes.flat().map(({ name }) => name), ...this.call.names("prune")];
    settings.excludes.push(...excluded.map((item) => ({ item })));
    settings.indexes.push(
      ...headerIndexes(header).flatMap(({ url, flat }) => declaredIndex(url, request.workingFolder, { flat })),
    );
  }

  /** Adds the groups of `uv pip compile --group`, which can name a group of any project as `path:name`. */
  async readCompiledGroups(): Promise<void> {
    const { draft, call } = this;
    for (const group of [...call.values("group"), ...stringsAt(call.pip, "group")]) {
      const cut = group.lastIndexOf(":");
      const path = this.pathInHeader(cut < 0 ? pyprojectIn(call.values("project")[0] ?? ".") : group.slice(0, cut));
      const project = await this.projects.from(path, await draft.search.files.require(path, parseToml));
      const name = normalizeName(group.slice(cut + 1));
      const part = partsOf(project).find(
        ({ selector }) => selector.kind === "dependency_groups" && selector.name === name,
      );
      if (!part)
        throw new InputError({
          code: "unknown-group",
          values: [path, name],
          message: `${quote(path)} has no dependency group ${quote(name)}`,
        });
      draft.require(part);
      if (draft.roots.every(({ folder }) => folder !== project.folder)) draft.roots.push(project);
    }
  }
}

export async function readUvRecipe(
  search: RecipeSearch,
  request: Request,
  call: Invocation,
  command: CommandWriter,
): Promise<Recipe> {
  const reader = new UvRecipeReader(search, request, call);
  const { draft } = reader;
  await reader.readConfiguration();
  await readInputFiles(draft, (path, document) => reader.addProject(path, document));
  if (call.header) await reader.readHeaderFiles(call.header);
  if (call.header?.command === "pip compile" && !search.stated.groups) await reader.readCompiledGroups();
  const listsRoots = await reader.listsRoots();
  const recipe = await draft.finish({ target: call.target(), rootsAreLocal: call.locksProject, listsRoots, command });
  const { roots, locals } = recipe;
  return {
    ...recipe,
    ...(call.locksProject &&
      !call.header &&
      (await compareManifest(search.lock, recipe, draft.projects, reader.configuration))),
    whyUnused:
      call.locksProject && !call.header && ![undefined, posix.dirname(search.lock.path)].includes(reader.workspace)
        ? "uv ignores a lock in a workspace member's folder"
        : undefined,
    workspace: reader.workspace,
    configurationPath: reader.configurationPath,
    withoutTransitive: call.withoutTransitive,
    isOmitted: call.omissionTest({
      project: roots,
      workspace: [...roots, ...draft.members],
      local: [...roots, ...locals],
    }),
    flags: call.flags,
  };
}
