// Follows the `-r` and `-c` lines of a requirements file.

import { posix } from "node:path";
import { asGap } from "../../errors.ts";
import { isRemote, resolvePath } from "../../packaging/source.ts";
import { roughLines, withPipLineEnds } from "../../recipe/requirements/lines.ts";
import type { TrackedFiles } from "../../repo/snapshot.ts";
import { decode, roughText } from "../../text/decode.ts";

interface Include {
  /** Relative to the repository's root, or else a URL. */
  readonly path: string;
  /** The installer installs what it lists. If not, it holds constraints. */
  readonly isInstalled: boolean;
}

/** `-r` or `-c` and its value, anywhere among a line's options. pip also takes the start of a long name. */
const INCLUDE = /(?:^|\s)(?:-([rc])\s*|--(r(?=equirem)|c)[a-z]*(?:=|\s+))(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** The include that an option of the file at `path` stands for. */
export function includeOf(value: string, isInstalled: boolean, path: string): Include {
  return { path: isRemote(value) ? value : resolvePath(posix.dirname(path), value), isInstalled };
}

/** The file's text, or its ASCII if it cannot be decoded. */
function bestText(bytes: Uint8Array): string {
  try {
    return decode(bytes).text;
  } catch (error) {
    asGap(error);
    return roughText(bytes);
  }
}

/** The includes in the file at `path`. Those on a malformed line count too, since pip may still follow them. */
function includesIn(bytes: Uint8Array, path: string): Include[] {
  const lines = roughLines(withPipLineEnds(bestText(bytes))).filter(({ text }) => text.startsWith("-"));
  return lines
    .flatMap(({ text }) => [...text.matchAll(INCLUDE)])
    .map(([, short, long, ...values]) => includeOf(values.find(Boolean) ?? "", (short ?? long) === "r", path));
}

/**
 * The includes in the file at `path`, and in all that it includes. A file that cannot be read is listed but not searched.
 *
 * Source: pip 26.3.1, `_parse_and_recurse` in `pip/_internal/req/req_file.py`.
 */
export async function includedBy(files: TrackedFiles, path: string): Promise<Include[]> {
  const includes: Include[] = [];
  const pending = [path];
  const done = new Set<unknown>();
  for (const each of pending) {
    const key = await files.keyOf(each).catch(asGap);
    if (done.has(key)) continue;
    done.add(key);
    const bytes = await files.bytes(each).catch(asGap);
    for (const include of bytes instanceof Uint8Array ? includesIn(bytes, each) : []) {
      includes.push(include);
      pending.push(include.path);
    }
  }
  return includes;
}

/** The files that `-r` lines name, however deeply. pip installs them even if the line is in a file of constraints. */
export async function installedWith(files: TrackedFiles, path: string): Promise<string[]> {
  return (await includedBy(files, path)).filter(({ isInstalled }) => isInstalled).map((include) => include.path);
}
