// Finds what could make pip or uv unpack other files from a wheel than those that its directory lists.

import { groupBy } from "../collections.ts";
import { quote } from "../text/phrase.ts";
import type { ListedZip, ZipMember } from "./zip.ts";

/**
 * Paths that installers do not unpack as written. Both resolve `..`, and uv skips a member that it leads out of the
 * archive. A backslash is a separator only on Windows. Python ends a name at a NUL.
 *
 * Source: pip 26.3.1, `_install_wheel` in `pip/_internal/operations/install/wheel.py`; uv 0.12.5, `enclosed_name` in
 * `crates/uv-extract/src/stream.rs`.
 */
const ODD_PATH = /^\/|^[a-z]:|(^|\/)\.\.(\/|$)|[\\\0]/i;

const hasSecondName = ({ path, unicodePaths }: ZipMember): boolean => unicodePaths.some((other) => other !== path);

/** Whether members of one name differ. Some build tools add the same file twice, which is harmless. */
const haveDifferentContents = ([first, ...rest]: readonly [ZipMember, ...ZipMember[]]): boolean =>
  rest.some(({ size, crc32 }) => size !== first.size || crc32 !== first.crc32);

/** A clause that says why installers could disagree about the archive's files. Undefined for an ordinary archive. */
export function whyAmbiguous({ members, hasOneDirectory }: ListedZip): string | undefined {
  if (!hasOneDirectory) return "its list of files has another position or size than the archive states";
  // uv reads an archive from its start, and pip from the directory at its end.
  if (!members.some(({ offset }) => offset === 0)) return "it does not start with one of the files that it lists";
  const renamed = members.find(hasSecondName);
  if (renamed) return `its file ${quote(renamed.path)} has a second name, ${quote(renamed.unicodePaths.join(", "))}`;
  const odd = members.find(({ path }) => ODD_PATH.test(path));
  if (odd) return `its file ${quote(odd.path)} does not have a plain relative path`;
  const [repeated] = [...groupBy(members, ({ path }) => path).values()].find(haveDifferentContents) ?? [];
  return repeated && `it has two different files named ${quote(repeated.path)}`;
}
