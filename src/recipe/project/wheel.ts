import { markerOf } from "../../packaging/condition-text.ts";
import { underSelection } from "../../packaging/environments.ts";
import { formatMarker } from "../../packaging/marker.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";
import { parseHeaders, parseMetadata } from "../../packaging/metadata.ts";
import { formatRequirement } from "../../packaging/requirement.ts";
import type { Table } from "../../text/toml.ts";
import { gatingExtras } from "../dependency.ts";

/** Parses a wheel's METADATA into the shape of a `pyproject.toml`. */
export function parseWheelProject(text: string): Table {
  const { requires, requiresPython } = parseMetadata(text);
  const under = (extras: readonly string[]): string[] =>
    requires
      .filter((requirement) =>
        extras[0] ? gatingExtras(requirement).includes(extras[0]) : gatingExtras(requirement).length === 0,
      )
      .map(({ url, marker, ...rest }) => {
        const machines = markerOf(
          underSelection(
            conditionOf(marker),
            extras.map((name) => ({ kind: "extras", name })),
          ),
        );
        return [formatRequirement(rest), url && `@ ${url}`, machines && `; ${formatMarker(machines)}`]
          .filter(Boolean)
          .join(" ");
      });
  const project = {
    name: parseHeaders(text).get("name")?.[0],
    "requires-python": requiresPython,
    dependencies: under([]),
    "optional-dependencies": Object.fromEntries(requires.flatMap(gatingExtras).map((extra) => [extra, under([extra])])),
  };
  return { project };
}
