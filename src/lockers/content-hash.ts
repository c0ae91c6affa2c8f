// The hash by which Poetry and PDM tell whether a project has changed since it was locked.

import { createHash } from "node:crypto";
import { compareText } from "../collections.ts";
import { isTable } from "../text/toml.ts";

/**
 * Serializes a value exactly as Python's `json.dumps(value, sort_keys=True)` does.
 *
 * Source for that call: Poetry 2.5.3, `Locker._get_content_hash` in `poetry/packages/locker.py`; PDM 2.29.4,
 * `PyProject.content_hash` in `pdm/project/project_file.py`.
 */
function pythonJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(pythonJson).join(", ")}]`;
  if (isTable(value)) {
    const pairs = Object.keys(value)
      .sort(compareText)
      .map((key) => `${pythonJson(key)}: ${pythonJson(value[key])}`);
    return `{${pairs.join(", ")}}`;
  }
  const text = typeof value === "bigint" ? String(value) : JSON.stringify(value ?? null);
  return text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export const contentHash = (content: unknown): string => createHash("sha256").update(pythonJson(content)).digest("hex");

/**
 * Why the lock is outdated, if its hash matches none of `contents`: what different releases of the locker would hash.
 */
export function contentHashDifference(recorded: unknown, contents: readonly unknown[]): string[] {
  return typeof recorded !== "string" || contents.map(contentHash).includes(recorded)
    ? []
    : ["the lock's content hash does not match `pyproject.toml`"];
}
