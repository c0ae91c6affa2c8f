import { InputError } from "../errors.ts";
import { type Lock, memberSelector } from "../lock/model.ts";
import type { Selector } from "../packaging/environments.ts";
import { normalizeName } from "../packaging/name.ts";
import { quote } from "../text/phrase.ts";
import { asString, isTable, oneOrMany, stringsAt, type Table } from "../text/toml.ts";
import { expandSelfReferences } from "./groups.ts";
import type { Header } from "./header.ts";
import type { Dependency, Part, Project } from "./model.ts";

/** Which parts of a project were locked. What is undefined is not recorded anywhere. */
export interface Selection {
  readonly main?: boolean | undefined;
  readonly extras?: readonly string[] | undefined;
  readonly groups?: readonly string[] | undefined;
}

export function selectionInHeader(header: Header, project: Project, uv: Table): Selection {
  const has = (name: string): boolean => header.options.has(name);
  const names = (name: string): string[] => (header.options.get(name) ?? []).map(normalizeName);
  const pip = header.command === "pip compile" && isTable(uv.pip) ? uv.pip : {};
  const extras =
    has("all-extras") || pip["all-extras"]
      ? [...project.extras.keys()]
      : [...names("extra"), ...stringsAt(pip, "extra").map(normalizeName)];
  const keptExtras = extras.filter((name) => !names("no-extra").includes(name));
  // `uv pip compile --group` can name any project, and is read with the other inputs.
  if (header.command === "pip compile") return { main: true, extras: keptExtras, groups: [] };
  const only = [...names("only-group"), ...(has("only-dev") ? ["dev"] : [])];
  const everyGroup = [...project.groups.keys()];
  const defaults =
    uv["default-groups"] === "all"
      ? everyGroup
      : oneOrMany(uv["default-groups"] ?? "dev").map((name) => normalizeName(asString(name)));
  const groups =
    only.length > 0
      ? only
      : has("all-groups")
        ? everyGroup
        : [...(has("no-default-groups") ? [] : defaults), ...names("group")];
  const dropped = [...names("no-group"), ...(has("no-dev") ? ["dev"] : [])];
  return {
    main: only.length === 0,
    extras: only.length > 0 ? [] : keptExtras,
    groups: groups.filter((name) => !dropped.includes(name)),
  };
}

/** Poetry's export records its selection in a table. */
export function selectionInTool(lock: Lock): Selection {
  const table = lock.tool["poetry-plugin-export"];
  if (lock.locker !== "poetry-plugin-export" || !isTable(table)) return {};
  const [groups = [], extras] = ["groups", "extras"].map((key) => stringsAt(table, key).map(normalizeName));
  return { main: groups.includes("main"), extras, groups: groups.filter((name) => name !== "main") };
}

export function requireStatic(project: Project, key: Project["dynamic"][number]): void {
  if (!project.dynamic.includes(key)) return;
  throw new InputError(
    `the ${key} of the project in ${quote(project.folder)} are dynamic, and only running its build would tell them`,
  );
}

export function mainOf(project: Project): Dependency[] {
  requireStatic(project, "dependencies");
  return expandSelfReferences(project, project.dependencies);
}

export function partsOf(project: Project): Part[] {
  const parts = (kind: Selector["kind"], lists: Project["extras"]): Part[] =>
    [...lists].map(([name, list]) => ({ selector: { kind, name }, requirements: expandSelfReferences(project, list) }));
  return [...parts("extras", project.extras), ...parts("dependency_groups", project.groups)];
}

/** A workspace member's parts, under the names that a lock of the whole workspace gives them. */
export function memberPartsOf(member: Project): Part[] {
  const itself = (extras: readonly string[]): Dependency[] => [
    {
      name: member.name,
      extras,
      specifier: [],
      sources: [{ kind: "directory", location: member.folder }],
      isVirtual: true,
    },
  ];
  const isSelf = ({ name }: Dependency): boolean => name === member.name;
  return [
    { selector: memberSelector(member.name), requirements: itself([]) },
    ...[...member.extras.keys()].map((name) => ({
      selector: memberSelector(member.name, { kind: "extras", name }),
      requirements: itself([name]),
    })),
    ...[...member.groups].map(([name, list]) => ({
      selector: memberSelector(member.name, { kind: "dependency_groups", name }),
      requirements: list.flatMap((dependency) =>
        isSelf(dependency)
          ? itself(dependency.extras).map((own) => ({ ...own, marker: dependency.marker }))
          : dependency,
      ),
    })),
  ];
}

/** True or false if the selection settles whether the part was locked, else undefined. */
export function isSelected(selection: Selection, { kind, name }: Selector): boolean | undefined {
  return (kind === "extras" ? selection.extras : selection.groups)?.includes(name);
}
