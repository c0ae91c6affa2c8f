// Follows the `-r` and `-c` lines of a requirements file.

import { posix } from "node:path";
import { asGap } from "../../errors.ts";
import { isRemote, resolvePath } from "../../packaging/source.ts";
import { optionsIn } from "../../recipe/requirements-file.ts";
import type { TrackedFiles } from "../../repo/snapshot.ts";
import { roughText } from "../../text/decode.ts";
import { logicalLines, withPipLineEnds } from "./lines.ts";

export interface Include {
  /** Relative to the repository's root, or else a URL. */
  readonly path: string;
  /** The installer installs what it lists. If not, it holds constraints. */
  readonly isInstalled: boolean;
}

/** The includes in some text. `path` is the file that has it. */
export function includesIn(text: string, path: string): Include[] {
  return logicalLines(withPipLineEnds(text), () => {})
    .flatMap((line) => (line.text.startsWith("-") ? optionsIn(line.text) : []))
    .filter(({ name }) => name === "--requirement" || name === "--constraint")
    .map(({ name, value }) => ({
      path: isRemote(value) ? value : resolvePath(posix.dirname(path), value),
      isInstalled: name === "--requirement",
    }));
}

/**
 * Every include in the file, and in the files that it includes. pip installs what a `-r` line names even if that line is
 * in a file of constraints. What cannot be read is skipped.
 *
 * Source: pip 26.3.1, `_parse_and_recurse` in `pip/_internal/req/req_file.py`.
 */
async function includesFrom(files: TrackedFiles, path: string): Promise<Include[]> {
  const includes: Include[] = [];
  const pending = [path];
  const done = new Set<unknown>();
  for (const each of pending) {
    const key = await files.keyOf(each).catch(asGap);
    if (done.has(key)) continue;
    done.add(key);
    const bytes = await files.bytes(each).catch(asGap);
    for (const include of bytes instanceof Uint8Array ? includesIn(roughText(bytes), each) : []) {
      includes.push(include);
      pending.push(include.path);
    }
  }
  return includes;
}

/** The files whose requirements are installed along with those of the file at `path`. */
export async function installedWith(files: TrackedFiles, path: string): Promise<string[]> {
  return (await includesFrom(files, path)).flatMap((include) => (include.isInstalled ? include.path : []));
}
