// Which extras and groups the command in a header selects.
//
// Source for groups: uv 0.12.5, `DependencyGroups` in `crates/uv-configuration/src/dependency_groups.rs`, and
// `default_dependency_groups` in `crates/uv/src/commands/project/mod.rs`.

import { normalizeName } from "../../packaging/name.ts";
import type { Project, Selection } from "../../recipe/model.ts";
import { asString, isTable, oneOrMany, stringsAt, type Table } from "../../text/toml.ts";
import type { Header } from "./header.ts";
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
