// `pylock-audit fix`: writes the fixed locks into the working tree.

import { randomUUID } from "node:crypto";
import { chmodSync, lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { AuditOptions } from "../audit/options.ts";
import type { Report } from "../audit/result.ts";
import type { Revisions } from "../audit/subjects.ts";
import { InputError, messageOf } from "../errors.ts";
import { fixLocks } from "../fix/fix.ts";
import { quote } from "../text/phrase.ts";

/** Replaces a file atomically, by renaming a temporary file over it. Fails if its content is no longer `before`. */
function replaceFile(path: string, before: Buffer, after: string): void {
  const draft = join(dirname(path), `.pylock-audit-${randomUUID()}`);
  try {
    const stats = lstatSync(path);
    if (!stats.isFile() || !readFileSync(path).equals(before)) throw new Error("it changed while `fix` was running");
    writeFileSync(draft, after, { flag: "wx", flush: true });
    chmodSync(draft, stats.mode);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new InputError(`${quote(path)} could not be written: ${messageOf(error)}`);
  }
}

export async function fixWorkingTree(root: string, revisions: Revisions, options: AuditOptions): Promise<Report> {
  const { report, texts } = await fixLocks(revisions, options);
  for (const [path, { before, after }] of texts) replaceFile(join(root, path), before, after);
  return report;
}
