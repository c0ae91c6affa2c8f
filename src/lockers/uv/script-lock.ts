// The lock that `uv lock --script` writes beside a script.

import { asGap, isGap } from "../../errors.ts";
import { TrackedFiles } from "../../repo/snapshot.ts";
import type { TomlFormat, UnknownFile } from "../locker.ts";
import { UV_LOCK } from "./lock-file.ts";

const SUFFIX = /\.lock$/i;

export const scriptOf = (lockPath: string): string => lockPath.replace(SUFFIX, "");

/**
 * Whether the file is a script's lock. `uv run --script` obeys `<script>.lock` without being asked, whatever the
 * script's name, so the script decides. A copy of a `uv.lock` under another name counts too.
 *
 * Source: uv 0.12.5, `lock_path` in `crates/uv/src/commands/project/lock_target.rs`.
 */
async function recognizes({ path, text, snapshot }: UnknownFile): Promise<boolean> {
  if (!SUFFIX.test(path)) return false;
  if (/^version = 1\n(revision = \d+\n)?requires-python = /.test(text)) return true;
  const script = await new TrackedFiles(snapshot).bytes(scriptOf(path)).catch(asGap);
  // A file that cannot be read may be a script, so padding one must not hide its lock.
  return isGap(script) || (script !== undefined && Buffer.from(script).includes("# /// script"));
}

export const SCRIPT_LOCK: TomlFormat = {
  ...UV_LOCK,
  name: "script lock",
  fileName: /\.py\.lock$/i,
  recognizes,
  isSecondary: true,
  resembles: () => false,
};
