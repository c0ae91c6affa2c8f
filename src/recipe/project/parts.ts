// Splits a project into the parts that can be selected separately: its own dependencies, its extras and its groups.

import { memberSelector } from "../../lock/model.ts";
import type { Selector } from "../../packaging/marker-conditions.ts";
import type { Dependency, Part, Project, Selection } from "../model.ts";
import { expandSelfReferences } from "./groups.ts";

export const mainOf = (project: Project): Dependency[] => expandSelfReferences(project, project.dependencies);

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
