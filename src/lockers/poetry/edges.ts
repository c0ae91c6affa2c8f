// An entry's dependencies in `poetry.lock`. Poetry follows them in a lock before format 2.1, and whenever
// `installer.re-resolve` is set, as it was by default before Poetry 2.3.
//
// Source: Poetry 2.5.3, `Installer._do_install` in `poetry/installation/installer.py`, and `Locker._get_locked_package`
// in `poetry/packages/locker.py`.

import { asGap } from "../../errors.ts";
import type { MarkerForms } from "../../lock/marker-forms.ts";
import type { Edge } from "../../lock/model.ts";
import { type KeyRules, keyList, type Reading } from "../../lock/reading.ts";
import { and, type Condition, or } from "../../packaging/condition.ts";
import { selected } from "../../packaging/marker-conditions.ts";
import { normalizeName } from "../../packaging/name.ts";
import { type DirectSource, parseSource } from "../../packaging/source.ts";
import type { Specifier } from "../../packaging/specifier.ts";
import { readSourceKeys } from "../../recipe/dependency.ts";
import { quote } from "../../text/phrase.ts";
import { booleanAt, stringAt, stringsAt } from "../../text/toml.ts";
import { parsePoetryConstraint } from "./constraint.ts";
import { readPoetryMarker } from "./markers.ts";

/** The keys of one dependency. Source: poetry-core 2.5.0, `Factory.create_dependency` in `poetry/core/factory.py`. */
const KEYS: KeyRules = {
  known: keyList("version markers extras optional path develop url git branch tag rev subdirectory"),
  refused: keyList("file source python platform allow-prereleases"),
};

/** Each extra's requirements. Old locks spell them in ways that only Poetry parses, so just name and URL are taken. */
function readExtras(entry: Reading): [extra: string, name: string, url: string | undefined][] {
  const table = entry.child("extras");
  return Object.keys(table?.table ?? {}).flatMap((extra) =>
    (table?.read(extra, stringsAt) ?? []).map((text): [string, string, string | undefined] => [
      normalizeName(extra),
      normalizeName(/^[\w.-]*/.exec(text.trim())?.[0] ?? ""),
      /@\s*(\S+?);?(\s|$)/.exec(text)?.[1] ?? /\S*[/\\]\S*/.exec(text)?.[0],
    ]),
  );
}

function readEdge(edge: Reading, name: string, folder: string, forms: MarkerForms, asked: Condition): Edge {
  edge.expectKeys(KEYS);
  const kinds = keyList("version path url git").filter((key) => key in edge.table);
  if (kinds.length > 1)
    edge.refuse(
      undefined,
      `The dependency on ${quote(name)} has more than one of \`version\`, \`path\`, \`url\` and \`git\`.`,
    );
  return {
    name,
    extras: (edge.read("extras", stringsAt) ?? []).map(normalizeName),
    condition: and(readPoetryMarker(edge, "markers", forms), !edge.read("optional", booleanAt) || asked),
    versions: parseVersions(edge.read("version", stringAt)),
    source: edge.read("git", (table) => readSourceKeys(table, folder)),
  };
}

/** Parses a dependency's version range. Undefined for a range that only Poetry understands. */
function parseVersions(text: string | undefined): Specifier[] | undefined {
  try {
    return parsePoetryConstraint(text ?? "*");
  } catch (error) {
    return void asGap(error);
  }
}

export function readPoetryEdges(entry: Reading, source: DirectSource | undefined, forms: MarkerForms): Edge[] {
  const folder = source?.kind === "directory" ? source.location : entry.folder;
  const extras = readExtras(entry);
  const on = (name: string): Condition => selected({ kind: "extras", name });
  const table = entry.child("dependencies");
  const listed = Object.entries(table?.table ?? {}).flatMap(([key, value]): Edge[] => {
    const name = normalizeName(key);
    if (typeof value === "string") return [{ name, extras: [], condition: true, versions: parseVersions(value) }];
    const asked = or(...extras.filter((each) => each[1] === name).map(([extra]) => on(extra)));
    const edges = Array.isArray(value) ? table?.children(key) : [table?.child(key)];
    return (edges ?? []).flatMap((edge) => (edge ? readEdge(edge, name, folder, forms, asked) : []));
  });
  // For a direct source, Poetry also fetches a URL that an extra names.
  const inExtras = (source ? extras : []).flatMap(([extra, name, url]): Edge[] =>
    url === undefined || listed.some((edge) => edge.name === name && edge.source)
      ? []
      : [{ name, extras: [], condition: on(extra), source: parseSource(url, folder) }],
  );
  return [...listed, ...inExtras];
}
