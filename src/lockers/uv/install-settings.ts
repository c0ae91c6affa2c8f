// Finds the settings with which `uv pip install -r` could install other files than a requirements file pins.
//
// Source: uv 0.12.5, `FilesystemOptions::find` in `crates/uv-settings/src/lib.rs`, and `Options` and `PipOptions` in
// `crates/uv-settings/src/settings.rs`.

import { posix } from "node:path";
import { asGap, isGap } from "../../errors.ts";
import { type OutsideSetting, unreadableSettings } from "../../lock/model.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { ancestorsOf, type Snapshot, TrackedFiles } from "../../repo/snapshot.ts";
import { canonicalText, oneOrMany, parseToml, type Table, tableAt } from "../../text/toml.ts";
import { uvTable } from "./settings.ts";

/** Settings that also steer locking, and so are part of a uv recipe. */
const RESOLVER_KEYS = `index index-url extra-index-url find-links override-dependencies constraint-dependencies
  dependency-metadata`.split(/\s+/);
const INSTALLER_KEYS = "verify-hashes require-hashes no-binary no-binary-package allow-insecure-host group".split(" ");

/** Whether a setting's value can bring in another file. A constraint can do so only if it has a URL. */
const canReplaceFiles = (key: string, value: unknown): boolean =>
  key !== "constraint-dependencies" || String(value).includes("@");

function settingsIn(uv: Table, path: string): OutsideSetting[] {
  return [uv, tableAt(uv, "pip")].flatMap((table) =>
    [...RESOLVER_KEYS, ...INSTALLER_KEYS].flatMap((key) =>
      oneOrMany(table[key])
        .filter((value) => canReplaceFiles(key, value))
        .map((value) => ({
          path,
          text: `${key} = ${canonicalText(value)}`,
          steersLocking: RESOLVER_KEYS.includes(key),
        })),
    ),
  );
}

async function readFile(
  files: TrackedFiles,
  path: string,
  tableOf: (document: Table) => Table,
): Promise<OutsideSetting[]> {
  const settings = await files.parse(path, (text) => settingsIn(tableOf(parseToml(text)), path)).catch(asGap);
  if (!isGap(settings)) return settings ?? [];
  const id = await files.blobAt(path).catch((error) => asGap(error).code);
  return unreadableSettings(path, id === undefined ? [] : [id]);
}

/**
 * The settings that apply in the lock's folder or any above it, since uv takes them from where it runs. `paths` are the
 * places of `uv.toml` files. A `pyproject.toml` is left out of them, because most edits to one do not concern the lock.
 */
export async function readInstallSettings(
  snapshot: Snapshot,
  lockPath: string,
): Promise<{ paths: string[]; settings: OutsideSetting[] }> {
  const uvTomls = new TrackedFiles(snapshot);
  const settings = ancestorsOf(posix.dirname(lockPath)).flatMap((folder) => [
    readFile(uvTomls, posix.join(folder, "uv.toml"), (document) => document),
    readFile(new TrackedFiles(snapshot), pyprojectIn(folder), uvTable),
  ]);
  return { settings: (await Promise.all(settings)).flat(), paths: [...uvTomls.consulted] };
}
