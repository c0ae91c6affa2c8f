// Whether `poetry install` would refuse the lock as out of date.
//
// Source: Poetry 2.5.3, `Locker.is_fresh` and `Locker._get_content_hash` in `poetry/packages/locker.py`.

import type { Lock } from "../../lock/model.ts";
import { keyList } from "../../lock/reading.ts";
import { pickKeys, type Table, tableAt } from "../../text/toml.ts";
import { contentHashDifference } from "../content-hash.ts";

const OLDEST_KEYS = keyList("dependencies source extras dev-dependencies");

/** The data that Poetry's content hash covers. A project with only `[tool.poetry]` keeps the layout of Poetry 1. */
function hashedContent(project: Table, groups: Table, poetry: Table): Table {
  const parts = Object.entries({ project, "dependency-groups": groups }).filter(
    ([, table]) => Object.keys(table).length > 0,
  );
  if (parts.length === 0) return { ...Object.fromEntries(OLDEST_KEYS.map((key) => [key, null])), ...poetry };
  return { ...Object.fromEntries(parts), tool: { poetry } };
}

export function whyPoetryLockOutdated(lock: Lock, document: Table): string[] {
  const project = pickKeys(tableAt(document, "project"), keyList("requires-python dependencies optional-dependencies"));
  const poetry = pickKeys(tableAt(document, "tool", "poetry"), [...OLDEST_KEYS, "group"]);
  const [major = 1, minor = 0] = /Poetry (\d+)\.(\d+)/.exec(lock.header)?.slice(1).map(Number) ?? [];
  // Poetry has read `[project]` since 2.0, and has hashed `[dependency-groups]` since 2.3.
  return contentHashDifference(lock.tool["content-hash"], [
    hashedContent(project, tableAt(document, "dependency-groups"), poetry),
    ...(major < 2 || (major === 2 && minor < 3) ? [hashedContent(project, {}, poetry)] : []),
    ...(major < 2 ? [hashedContent({}, {}, poetry)] : []),
  ]);
}
