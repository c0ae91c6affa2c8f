// Follows the `-r` and `-c` lines of a requirements file.

import { posix } from "node:path";
import { asGap } from "../../errors.ts";
import { isRemote, resolvePath } from "../../packaging/source.ts";
import { optionsIn } from "../../recipe/requirements/file.ts";
import { logicalLines, withPipLineEnds } from "../../recipe/requirements/lines.ts";
import type { TrackedFiles } from "../../repo/snapshot.ts";
import { roughText } from "../../text/decode.ts";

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
 * The files that `-r` lines name, in the file at `path` and in all that it includes. pip installs them even if the line
 * is in a file of constraints. A file that cannot be read is listed but not searched.
 *
 * Source: pip 26.3.1, `_parse_and_recurse` in `pip/_internal/req/req_file.py`.
 */
export async function installedWith(files: TrackedFiles, path: string): Promise<string[]> {
  const installed: string[] = [];
  const pending = [path];
  const done = new Set<unknown>();
  for (const each of pending) {
    const key = await files.keyOf(each).catch(asGap);
    if (done.has(key)) continue;
    done.add(key);
    const bytes = await files.bytes(each).catch(asGap);
    for (const include of bytes instanceof Uint8Array ? includesIn(roughText(bytes), each) : []) {
      if (include.isInstalled) installed.push(include.path);
      pending.push(include.path);
    }
  }
  return installed;
}
