import { posix } from "node:path";
import { bothMarkers, parseMarker } from "../../packaging/marker.ts";
import { parseName } from "../../packaging/name.ts";
import { parseSpecifier } from "../../packaging/specifier.ts";
import { sourceIndexes } from "../../recipe/declared-index.ts";
import { readSourceKeys } from "../../recipe/dependency.ts";
import type { RecipeDraft } from "../../recipe/draft.ts";
import type { Dependency } from "../../recipe/model.ts";
import { inFile } from "../../repo/snapshot.ts";
import { isTable, parseToml, stringAt, stringsAt, type Table, tableAt } from "../../text/toml.ts";

/**
 * Tables that are not categories of packages. Compare Pipenv 2026.8.0, `NON_CATEGORY_SECTIONS` in
 * `pipenv/utils/pipfile.py`.
 */
const PIPFILE_SETTINGS = ["source", "requires", "scripts", "pipenv"];

/**
 * Reads a Pipfile's categories; `packages` is the default one. A marker variable can be a key of its own, as in
 * `sys_platform = "== 'linux'"`.
 *
 * Source for such keys: Pipenv 2026.8.0, `translate_markers` in `pipenv/utils/dependencies.py`.
 */
function readCategories(document: Table, folder: string): Map<string, Dependency[]> {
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

export async function addPipfile(draft: RecipeDraft, path: string): Promise<void> {
  const document = await draft.search.files.require(path, parseToml);
  const folder = posix.dirname(path);
  const categories = await inFile(path, () => readCategories(document, folder));
  draft.settings.indexes.push(...sourceIndexes(document, folder));
  for (const [category, requirements] of categories) {
    if (category === "packages") draft.required.push(...requirements);
    else draft.optional.push({ selector: { kind: "dependency_groups", name: category }, requirements });
  }
}
