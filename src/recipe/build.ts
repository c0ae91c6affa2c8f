import { posix } from "node:path";
import { uniqueBy } from "../collections.ts";
import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { Lock } from "../lock/model.ts";
import { and } from "../packaging/condition.ts";
import { normalizeName } from "../packaging/name.ts";
import { ancestorsOf, inFile, type TrackedFiles } from "../repo/snapshot.ts";
import { quote } from "../text/phrase.ts";
import { parseToml, stringsAt, type Table, tableAt } from "../text/toml.ts";
import { regenerateCommand } from "./command.ts";
import { headerIndexes } from "./header.ts";
import { Invocation } from "./invocation.ts";
import { type Dependency, emptySettings, type Part, type Project, type Recipe, type Target } from "./model.ts";
import { parseScript, readPipfile } from "./other-projects.ts";
import { headerPath, type Request } from "./request.ts";
import { declaredIndex, readRequirementsFile } from "./requirements-file.ts";
import {
  isSelected,
  mainOf,
  memberPartsOf,
  partsOf,
  requireStatic,
  type Selection,
  selectionInHeader,
  selectionInTool,
} from "./selection.ts";
import { addProjectSettings, addUvSettings, sourceIndexes } from "./tool-settings.ts";
import { Projects, pyprojectIn, uvTable } from "./workspace.ts";

/** What a `[[lock]]` in the policy says. It wins over the lock's own record. */
export interface Stated extends Selection, Target {
  readonly inputs?: readonly string[] | undefined;
}

const defined = <T extends object>(value: T): Partial<T> =>
  Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined)) as Partial<T>;

/** Gathers one recipe from the inputs of one request. */
export class RecipeBuilder {
  private readonly files: TrackedFiles;
  private readonly lock: Lock;
  private readonly request: Request;
  private readonly stated: Stated;
  private readonly call: Invocation;
  private readonly projects: Projects;
  private readonly settings = emptySettings();
  private readonly required: Dependency[] = [];
  private readonly optional: Part[] = [];
  private readonly recorded: Part["selector"][] = [];
  private readonly roots: Project[] = [];
  private members: Project[] = [];
  private workspace: string | undefined;
  private isGroupsOnly = false;
  private mayOmitRequired = false;

  constructor(files: TrackedFiles, lock: Lock, request: Request, stated: Stated) {
    this.files = files;
    this.lock = lock;
    this.request = request;
    this.stated = stated;
    this.call = new Invocation(lock, request.header);
    this.projects = new Projects(files, lock.locker, (name) => this.call.usesUvSources(name));
  }

  async build(): Promise<Recipe> {
    const { lock, request, settings, roots } = this;
    if (lock.locker === "uv") await this.readUvConfiguration();
    for (const input of request.inputs) await this.readInput(input);
    await this.readHeaderFiles();
    if (this.optional.length > LIMITS.selections)
      throw new InputError(`there are more than the limit of ${LIMITS.selections} extras and groups`);
    const stated = [
      ...this.required,
      ...this.optional.flatMap((part) => part.requirements),
      ...settings.constraints,
      ...settings.overrides.map(({ item }) => item),
    ];
    const reached = await this.projects.reachedFrom([
      ...stated,
      ...this.members.flatMap((member) => memberPartsOf(member)[0]?.requirements ?? []),
    ]);
    const locals = uniqueBy([...this.members, ...reached], ({ folder }) => folder);
    // PDM locks for its own targets, which may be narrower than the project.
    const statesPythons =
      this.call.locksProject && lock.locker !== "pdm" && roots.some(({ pythons }) => pythons !== true);
    return {
      inputs: request.inputs,
      required: this.required,
      optional: this.optional,
      recorded: this.recorded,
      isGroupsOnly: this.isGroupsOnly,
      mayOmitRequired: this.mayOmitRequired,
      roots,
      locals,
      workspace: this.workspace,
      settings,
      target: {
        ...this.call.target(),
        ...defined({
          python: this.stated.python,
          platform: this.stated.platform,
          universal: this.stated.platform && false,
        }),
      },
      pythons: statesPythons ? and(...[...roots, ...this.members].map(({ pythons }) => pythons)) : undefined,
      rootsAreLocal: this.call.locksProject && lock.locker !== "pdm",
      withoutTransitive: this.call.withoutTransitive,
      isOmitted: this.call.omissionTest({
        project: roots,
        workspace: [...roots, ...this.members],
        local: [...roots, ...locals],
      }),
      command: (choice) => regenerateCommand(lock, request, choice),
      flags: this.call.flags,
    };
  }

  /** uv takes its settings from the workspace's root, or from the nearest folder that has any. */
  private async readUvConfiguration(): Promise<void> {
    const [first = ""] = this.request.inputs;
    if (this.call.locksProject && first.endsWith(".py")) return;
    const start = await this.projects.workspaceOf(
      this.call.locksProject ? posix.dirname(first) : this.request.workingFolder,
    );
    for (const folder of this.call.locksProject
      ? [start.folder]
      : this.call.has("no-config")
        ? []
        : ancestorsOf(start.folder)) {
      const [path, configuration] = [pyprojectIn(folder), posix.join(folder, "uv.toml")];
      const [document, own] = await Promise.all([this.projects.document(path), this.projects.document(configuration)]);
      const uv = { ...uvTable(document), ...own };
      if (Object.keys(uv).length === 0) continue;
      if (!this.call.locksProject) this.call.pip = tableAt(uv, "pip");
      await inFile(own ? configuration : path, () => addUvSettings(this.settings, uv, folder));
      const bind = await this.projects.sourceBinder(path, document ?? {});
      this.settings.overrides.splice(
        0,
        Infinity,
        ...this.settings.overrides.map((override) => ({ ...override, item: bind(override.item) })),
      );
      return;
    }
  }

  private async readInput(path: string): Promise<void> {
    const [name, folder] = [posix.basename(path), posix.dirname(path)];
    if (name === "setup.py" || name === "setup.cfg")
      throw new InputError(`only running a build would tell the dependencies in ${quote(path)}`);
    if (name === "Pipfile") {
      const document = await this.files.require(path, parseToml);
      const categories = await inFile(path, () => readPipfile(document, folder));
      this.settings.indexes.push(...sourceIndexes(document, folder));
      for (const [category, requirements] of categories) {
        if (category === "packages") this.required.push(...requirements);
        else this.optional.push({ selector: { kind: "dependency_groups", name: category }, requirements });
      }
    } else if (/\.(toml|py)$/.test(name)) {
      await this.readProjectInput(path, await this.files.require(path, name.endsWith(".py") ? parseScript : parseToml));
    } else {
      this.required.push(...(await readRequirementsFile(this.files, path, this.request.workingFolder, this.settings)));
    }
  }

  private async readProjectInput(path: string, document: Table): Promise<void> {
    const folder = posix.dirname(path);
    const project = await this.projects.from(path, document);
    await inFile(path, () => {
      addProjectSettings(this.settings, document, folder, this.lock.locker);
      if (path.endsWith(".py") && this.lock.locker === "uv") addUvSettings(this.settings, uvTable(document), folder);
    });
    // Without a header, any member of a workspace may have been exported.
    const isOpen = this.lock.format === "uv.lock" || !this.request.header;
    if (this.lock.locker === "uv" && (this.call.locksProject || isOpen) && path.endsWith(".toml")) {
      const { folder: root, members } = await this.projects.workspaceOf(folder);
      this.workspace = root;
      const loaded = await Promise.all(
        [...members.values()].filter((each) => each !== folder).map((each) => this.projects.at(each)),
      );
      this.members = loaded.filter((member) => member !== undefined);
    }
    if (isOpen) this.optional.push(...this.members.flatMap(memberPartsOf));
    const roots = this.exportedRoots(project);
    const [only] = this.call.values("package").length === 1 ? roots : [];
    // One project's default groups hold for all that are exported with it.
    const uv = { ...uvTable(await this.projects.document(pyprojectIn((only ?? project).folder))), pip: this.call.pip };
    for (const root of roots) {
      this.roots.push(root);
      this.select(root, uv);
    }
    await this.inheritGroups(roots, uv);
  }

  /** A member that is exported without the workspace's root can still ask for the root's groups. */
  private async inheritGroups(roots: readonly Project[], uv: Table): Promise<void> {
    const { header } = this.request;
    if (!header || this.workspace === undefined || roots.some(({ folder }) => folder === this.workspace)) return;
    const top = await this.projects.at(this.workspace);
    // Several members share the groups of a root that is no project, defaults included, and of no other.
    const isShared = roots.length > 1;
    if (!top || (isShared && top.name !== "")) return;
    const selection = selectionInHeader(header, top, isShared ? uv : { "default-groups": [] });
    const wanted = this.stated.groups ?? selection.groups ?? [];
    for (const [name, list] of top.groups) {
      if (!wanted.includes(name) || (!isShared && roots.some(({ groups }) => groups.has(name)))) continue;
      this.required.push(...list);
      this.recorded.push({ kind: "dependency_groups", name });
    }
  }

  private exportedRoots(project: Project): Project[] {
    const all = [project, ...this.members];
    const wanted = this.call.names("package");
    const unknown = wanted.find((name) => all.every((member) => member.name !== name));
    if (unknown) throw new InputError(`the workspace has no member ${quote(unknown)}`);
    if (wanted.length > 0) return all.filter(({ name }) => wanted.includes(name));
    return this.call.has("all-packages") || (project.name === "" && this.request.header) ? all : [project];
  }

  private select(project: Project, uv: Table): void {
    const { header } = this.request;
    const isFixed = this.lock.offer.kind === "fixed";
    const recorded = !isFixed ? {} : header ? selectionInHeader(header, project, uv) : selectionInTool(this.lock);
    const selection = { ...recorded, ...defined({ extras: this.stated.extras, groups: this.stated.groups }) };
    if (selection.main !== false) this.required.push(...mainOf(project));
    if (selection.extras?.length !== 0 || this.call.has("all-extras")) requireStatic(project, "optional-dependencies");
    this.isGroupsOnly ||= selection.main === false;
    this.mayOmitRequired ||= isFixed && selection.main === undefined;
    for (const part of partsOf(project)) {
      const chosen = isSelected(selection, part.selector);
      if (chosen && isFixed) {
        this.required.push(...part.requirements);
        this.recorded.push(part.selector);
      } else if (chosen !== false) this.optional.push(part);
    }
  }

  private async readHeaderFiles(): Promise<void> {
    const { files, settings } = this;
    const { header, workingFolder } = this.request;
    if (!header) return;
    const read = async (flag: string): Promise<Dependency[]> => {
      const paths = this.call.values(flag).map((path) => headerPath(files, workingFolder, path));
      return (
        await Promise.all(paths.map((path) => readRequirementsFile(files, path, workingFolder, settings)))
      ).flat();
    };
    settings.constraints.push(...(await read("constraints")));
    settings.overrides.push(...(await read("overrides")).map((item) => ({ item })));
    settings.excludes.push(
      ...[...(await read("excludes")).map(({ name }) => name), ...this.call.names("prune")].map((item) => ({ item })),
    );
    settings.indexes.push(
      ...headerIndexes(header).flatMap(({ url, flat }) => declaredIndex(url, workingFolder, { flat })),
    );
    if (header.command !== "pip compile" || this.stated.groups) return;
    for (const group of [...this.call.values("group"), ...stringsAt(this.call.pip, "group")]) {
      const cut = group.lastIndexOf(":");
      const path = headerPath(
        files,
        workingFolder,
        cut < 0 ? pyprojectIn(this.call.values("project")[0] ?? ".") : group.slice(0, cut),
      );
      const project = await this.projects.from(path, await files.require(path, parseToml));
      const name = normalizeName(group.slice(cut + 1));
      const part = partsOf(project).find(
        ({ selector }) => selector.kind === "dependency_groups" && selector.name === name,
      );
      if (!part) throw new InputError(`${quote(path)} has no dependency group ${quote(name)}`);
      this.required.push(...part.requirements);
      this.recorded.push(part.selector);
      if (this.roots.every(({ folder }) => folder !== project.folder)) this.roots.push(project);
    }
  }
}
