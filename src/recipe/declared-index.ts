// Reads the indexes that input files name.

import { isRemote, resolvePath } from "../packaging/source.ts";
import { stringAt, type Table, tablesAt } from "../text/toml.ts";
import { withoutVariables } from "./dependency.ts";
import type { DeclaredIndex } from "./model.ts";

/**
 * The index at a URL or path, as a list of one. Empty if the URL holds a variable, since it then names no particular
 * index.
 */
export function declaredIndex(url: string, folder: string, more: Omit<DeclaredIndex, "url"> = {}): DeclaredIndex[] {
  if (url.replace(/\/\/[^/]*@/, "//").includes("${")) return [];
  return [{ url: isRemote(url) ? withoutVariables(url) : resolvePath(folder, url), ...more }];
}

/** `[[source]]` tables, as PDM and Pipenv write them. */
export function sourceIndexes(table: Table, folder: string): DeclaredIndex[] {
  return tablesAt(table, "source").flatMap((source) => {
    const url = stringAt(source, "url");
    return url === undefined
      ? []
      : declaredIndex(url, folder, { name: stringAt(source, "name"), flat: source.type === "find_links" });
  });
}
