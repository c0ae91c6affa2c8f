import { InputError } from "../errors.ts";
import { bothMarkers, parseMarker } from "../packaging/marker.ts";
import { parseName } from "../packaging/name.ts";
import { parseSpecifier } from "../packaging/specifier.ts";
import { isTable, parseToml, stringAt, stringsAt, type Table, tableAt } from "../text/toml.ts";
import type { Dependency } from "./model.ts";
import { readSourceKeys } from "./poetry.ts";

/** A script's PEP 723 block, in the shape of a `pyproject.toml`. */
export function parseScript(text: string): Table {
  const rows = text.split("\n").map((row) => row.trimEnd());
  const start = rows.indexOf("# /// script");
  const after = rows.findIndex((row, at) => at > start && !/^#( |$)/.test(row));
  const end = rows.lastIndexOf("# ///", after < 0 ? undefined : after);
  if (start < 0 || end < start) throw new InputError("there is no complete `# /// script` block");
  const block = parseToml(
    rows
      .slice(start + 1, end)
      .map((row) => row.slice(2))
      .join("\n"),
  );
  return { project: block, tool: block.tool };
}

const PIPFILE_SETTINGS = ["source", "requires", "scripts", "pipenv"];

/** A Pipfile's categories; `packages` is the default one. */
export function readPipfile(document: Table, folder: string): Map<string, Dependency[]> {
  function readOne([key, value]: [string, unknown]): Dependency {
    const table = isTable(value) ? value : { version: value };
    const source = readSourceKeys(table, folder);
    const tests = Object.keys(table).filter((field) => /^(os|sys|platform|python|implementation)_/.test(field));
    const markers = [stringAt(table, "markers"), ...tests.map((field) => `${field} ${stringAt(table, field)}`)];
    return {
      name: parseName(key),
      extras: stringsAt(table, "extras").map(parseName),
      specifier: parseSpecifier((stringAt(table, "version") ?? "").replace(/^\*$/, "")),
      marker: markers.map((text) => (text ? parseMarker(text) : undefined)).reduce(bothMarkers),
      sources: source && [source],
    };
  }
  const categories = Object.keys(document).filter((key) => !PIPFILE_SETTINGS.includes(key));
  return new Map(
    categories.map((key) => [
      key === "dev-packages" ? "dev" : parseName(key),
      Object.entries(tableAt(document, key)).map(readOne),
    ]),
  );
}
