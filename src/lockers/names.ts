// What a file's name tells about whether it is a lock.

import { posix } from "node:path";
import { FORMATS } from "./all.ts";
import type { LockFormat } from "./locker.ts";
import { SUGGESTIVE_NAME, USUAL_ENDING } from "./requirements/recognize.ts";

/** The endings under which nobody keeps a lock. */
const OTHER_ENDINGS = [
  // Inputs and settings.
  /\.(in|toml|cfg|ini|ya?ml)$/i,
  // Code.
  /\.(py[icwxo]?|ipynb|[cm]?[jt]sx?|map|vue|s?css|sql|sh|[ch]|cc|[ch]pp|rs|go|java)$/i,
  // Documents and data.
  /\.(mdx?|rst|adoc|html?|pdf|pot?|jsonl?|xml|[ct]sv)$/i,
  // Images and archives.
  /\.(png|jpe?g|gif|svg|ico|whl|zip|gz)$/i,
  // Templates, patches and the expected output of tests.
  /\.(j2|jinja2?|te?mpl(ate)?|tpl|patch|diff|golden|snap)$/i,
];
/** The locks of other ecosystems that are often large. */
const OTHER_LOCK = /^(yarn|bun|deno|Cargo|composer)\.lock$/;

/** The format of a file whose name always means a lock. */
export function formatByName(path: string): LockFormat | undefined {
  const name = posix.basename(path);
  return FORMATS.find(({ fileName }) => fileName?.test(name));
}

/** Like `formatByName`, but undefined for a secondary format. */
export function primaryFormatOf(path: string): LockFormat | undefined {
  const format = formatByName(path);
  return format?.isSecondary ? undefined : format;
}

/** Whether the file is a lock in a format that pylock-audit does not read. */
export const isUnsupportedLock = (path: string): boolean =>
  /^(Pipfile\.lock|pixi\.lock|(.*[.-])?conda-lock\.ya?ml)$/i.test(posix.basename(path));

/** Whether the name looks like a pylock file's, but is one that PEP 751 does not allow. */
export function isMisnamedLock(path: string): boolean {
  return /^pylock\..*\.toml$/i.test(posix.basename(path)) && !primaryFormatOf(path);
}

/** Whether the name leaves open that the file is a lock, so that its content must decide. */
export function mayBeLock(path: string): boolean {
  const hasOtherEnding = OTHER_ENDINGS.some((ending) => ending.test(path));
  return !hasOtherEnding && !OTHER_LOCK.test(posix.basename(path)) && !isUnsupportedLock(path);
}

/** Whether locks often have such a name. */
export function hasUsualLockName(path: string): boolean {
  return mayBeLock(path) && (USUAL_ENDING.test(path) || SUGGESTIVE_NAME.test(path));
}
