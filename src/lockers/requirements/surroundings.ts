// Reads what else an installer obeys when it installs a requirements file: the files that it includes, and uv's
// configuration.

import { posix } from "node:path";
import { asGap, isGap } from "../../errors.ts";
import { type InstallerOption, type Lock, type OutsideSetting, unreadableSettings } from "../../lock/model.ts";
import { sourceLocation } from "../../packaging/source.ts";
import { emptySettings } from "../../recipe/model.ts";
import { type InputFiles, readRequirementsFile } from "../../recipe/requirements/file.ts";
import { isInclude } from "../../recipe/requirements/options.ts";
import { type Snapshot, TrackedFiles } from "../../repo/snapshot.ts";
import { readInstallSettings } from "../uv/install-settings.ts";
import { includeOf, installedWith } from "./includes.ts";

interface Surroundings {
  readonly options: readonly InstallerOption[];
  /** Every path that was looked at, also through further includes and symbolic links. */
  readonly paths: readonly string[];
  readonly settings: readonly OutsideSetting[];
}

/** The settings in a file of constraints. Only options and URLs can change what a hashed install gets. */
async function settingsInConstraints(
  inputs: InputFiles,
  path: string,
  contents: readonly string[],
): Promise<OutsideSetting[]> {
  const settings = emptySettings();
  const listed = await readRequirementsFile(inputs, path, posix.dirname(path), settings).catch(asGap);
  if (isGap(listed) || settings.unreadConstraints.length > 0) return unreadableSettings(path, contents);
  const urls = [...listed, ...settings.constraints].flatMap(({ name, sources = [] }) =>
    sources.map((source) => `${name} @ ${sourceLocation(source)}`),
  );
  return [...settings.options, ...urls].map((text) => ({ path, text }));
}

/** Reads what a `-r` or `-c` option includes. A file of pins is audited as a lock of its own. */
async function readInclude(option: InstallerOption, lockPath: string, snapshot: Snapshot): Promise<Surroundings> {
  const { path, isInstalled } = includeOf(option.value, option.name === "--requirement", lockPath);
  const files = new TrackedFiles(snapshot);
  const nested = await installedWith(files, path);
  const paths = [...files.consulted].sort();
  const ids = await Promise.all(paths.map((each) => files.blobAt(each).catch(asGap)));
  const includedContents = ids.filter((id) => typeof id === "string");
  const own = { ...option, includedContents };
  if (isInstalled) return { options: [own], paths, settings: [] };
  // A `-r` among the constraints adds packages, just as it would in the lock itself.
  const added = nested.map((each) => ({ ...own, text: `--requirement ${each} (through ${path})` }));
  const settings = await settingsInConstraints({ files, lockPath, inPlaceOfLock: () => [] }, path, includedContents);
  return { options: [own, ...added], paths, settings };
}

export async function readSurroundings(
  lock: Lock,
  snapshot: Snapshot,
): Promise<Pick<Lock, "options" | "companions" | "outsideSettings">> {
  const readOption = async (option: InstallerOption): Promise<Surroundings> => {
    if (!isInclude(option)) return { options: [option], paths: [], settings: [] };
    return readInclude(option, lock.path, snapshot);
  };
  const [ofOptions, uv] = await Promise.all([
    Promise.all(lock.options.map(readOption)),
    readInstallSettings(snapshot, lock.path),
  ]);
  return {
    options: ofOptions.flatMap(({ options }) => options),
    companions: [...ofOptions, uv].flatMap(({ paths }) => paths),
    outsideSettings: [...ofOptions, uv].flatMap(({ settings }) => settings),
  };
}
