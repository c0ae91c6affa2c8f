// What a file's name tells about whether it is a lock.

import { posix } from "node:path";
import { FORMATS } from "./all.ts";
import type { LockFormat } from "./locker.ts";
import { SUGGESTIVE_NAME, USUAL_ENDING } from "./requirements/recognize.ts";

/** The endings of code, documents, data, images, inputs and templates. Nobody keeps a lock under one. */
const OTHER_ENDING = new RegExp(
  `\\.(${`in toml cfg ini py[icwxo]? ipynb md mdx rst adoc html? s?css [cm]?[jt]sx? map vue jsonl? ya?ml xml [ct]sv sql sh
  [ch] cc [ch]pp rs go java pot? png jpe?g gif svg ico pdf whl zip gz
  j2 jinja2? te?mpl(ate)? tpl golden snap patch diff`
    .split(/\s+/)
    .join("|")})$`,
  "i",
);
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
  return !OTHER_ENDING.test(path) && !OTHER_LOCK.test(posix.basename(path)) && !isUnsupportedLock(path);
}

/** Whether locks often have such a name. */
export function hasUsualLockName(path: string): boolean {
  return mayBeLock(path) && (USUAL_ENDING.test(path) || SUGGESTIVE_NAME.test(path));
}
