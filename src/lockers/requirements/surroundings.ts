// Reads what else an installer obeys when it installs a requirements file: the files that it includes, and uv's
// configuration.

import { posix } from "node:path";
import { asGap, isGap } from "../../errors.ts";
import type { InstallerOption, Lock, OutsideSetting } from "../../lock/model.ts";
import { isRemote, resolvePath, sourceLocation } from "../../packaging/source.ts";
import { emptySettings } from "../../recipe/model.ts";
import { optionsIn, readRequirementsFile } from "../../recipe/requirements-file.ts";
import { type Snapshot, TrackedFiles } from "../../repo/snapshot.ts";
import type { Include } from "../locker.ts";
import { readInstallSettings } from "../uv/install-settings.ts";
import { logicalLines, withPipLineEnds } from "./lines.ts";

/** The files in the repository that `-r` and `-c` lines name. `path` is the file that has the text. */
export function includesIn(text: string, path: string): Include[] {
  return logicalLines(withPipLineEnds(text), () => {})
    .flatMap((line) => (line.text.startsWith("-") ? optionsIn(line.text) : []))
    .filter(({ name, value }) => (name === "--requirement" || name === "--constraint") && !isRemote(value))
    .map(({ name, value }) => ({
      path: resolvePath(posix.dirname(path), value),
      isInstalled: name === "--requirement",
    }));
}

interface Included {
  /** Every path that was looked at, also through further includes and symbolic links. */
  readonly paths: readonly string[];
  /** The git id of each file among them. */
  readonly contents: readonly string[];
  readonly settings: readonly OutsideSetting[];
}

/**
 * Reads an included file. A file of pins is audited as a lock of its own. In a file of constraints, only options and
 * URLs can change what a hashed install gets.
 */
async function readIncluded({ path, isInstalled }: Include, snapshot: Snapshot): Promise<Included> {
  const files = new TrackedFiles(snapshot);
  const settings = emptySettings();
  const listed = await readRequirementsFile(files, path, posix.dirname(path), settings).catch(asGap);
  const paths = [...files.consulted].sort();
  const ids = await Promise.all(paths.map((each) => new TrackedFiles(snapshot).blobAt(each).catch(asGap)));
  const contents = ids.filter((id) => typeof id === "string");
  if (isInstalled) return { paths, contents, settings: [] };
  // What cannot be read could be anything, so every edit to it counts.
  if (isGap(listed)) return { paths, contents, settings: [{ path, text: `unreadable content ${contents.join(" ")}` }] };
  const urls = [...listed, ...settings.constraints].flatMap(({ name, sources = [] }) =>
    sources.map((source) => `${name} @ ${sourceLocation(source)}`),
  );
  return { paths, contents, settings: [...settings.options, ...urls].map((text) => ({ path, text })) };
}

export async function readSurroundings(
  lock: Lock,
  snapshot: Snapshot,
): Promise<Pick<Lock, "options" | "companions" | "outsideSettings">> {
  const readOption = async (option: InstallerOption): Promise<{ option: InstallerOption; included?: Included }> => {
    const [include] = includesIn(option.text, lock.path);
    const included = include && (await readIncluded(include, snapshot));
    return included ? { option: { ...option, includedContents: included.contents }, included } : { option };
  };
  const [read, uv] = await Promise.all([
    Promise.all(lock.options.map(readOption)),
    readInstallSettings(snapshot, lock.path),
  ]);
  const all = [...read.flatMap(({ included }) => included ?? []), uv];
  return {
    options: read.map(({ option }) => option),
    companions: all.flatMap(({ paths }) => paths),
    outsideSettings: all.flatMap(({ settings }) => settings),
  };
}
