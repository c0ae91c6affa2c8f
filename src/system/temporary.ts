import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";

const folders = new Set<string>();

export function makeTemporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "pylock-audit-"));
  folders.add(folder);
  return folder;
}

export function removeTemporaryFolder(folder: string): void {
  folders.delete(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** Removes the temporary folders when the process exits or is signaled to stop. Entry points call this once. */
export function cleanUpOnExit(): void {
  process.on("exit", () => folders.forEach(removeTemporaryFolder));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
