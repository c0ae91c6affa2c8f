// Finds the Hatch environments that a pylock file is written for. Nothing in the file says so.
//
// Source: Hatch 1.18.2, `resolve_lockfile_path` in `hatch/env/lock.py`.

import { posix } from "node:path";
import { filterAsync } from "../../collections.ts";
import { asGap, type Gap, isGap } from "../../errors.ts";
import { resolvePath } from "../../packaging/source.ts";
import { pyprojectIn } from "../../recipe/project/read.ts";
import { ancestorsOf, TrackedFiles } from "../../repo/snapshot.ts";
import { parseToml, stringAt, type Table, tableAt } from "../../text/toml.ts";
import { type Environment, environmentsIn } from "./environments.ts";

/** The environments of one project that share a lock. */
export interface HatchLock {
  readonly folder: string;
  /** The files that configure Hatch there. */
  readonly paths: readonly string[];
  /** `[tool.hatch]`, with `hatch.toml` over it. */
  readonly config: Table;
  readonly environments: readonly Environment[];
  /** False if only the file's name suggests the environment, which `hatch env lock --export` may have written. */
  readonly isConfigured: boolean;
}

const configurationPaths = (folder: string): [string, string] => [
  pyprojectIn(folder),
  posix.join(folder, "hatch.toml"),
];

/**
 * Fills in fields such as `{env_name}` and `{matrix:django}`. Paths become relative to the project. Undefined if a field
 * depends on the machine.
 */
export function withFields(text: string, { name, variables }: Environment): string | undefined {
  const fields = new Map([
    ["env_name", name],
    ["root", "."],
    ["root:uri", "file:."],
    ["root:real", "."],
    ...[...variables].map(([variable, value]) => [`matrix:${variable}`, value] as const),
  ]);
  const filled = text.replace(/\{([^{}]*)\}/g, (whole, field) => fields.get(field) ?? whole);
  return /[{}]/.test(filled) ? undefined : filled;
}

const usualLockName = ({ name }: Environment): string =>
  name === "default" ? "pylock.toml" : `pylock.${name.replaceAll(".", "-")}.toml`;

function lockNameOf(environment: Environment): string | undefined {
  const configured = stringAt(environment.options, "lock-filename");
  return configured ? withFields(configured, environment) : usualLockName(environment);
}

async function hatchLockIn(folder: string, lockPath: string, files: TrackedFiles): Promise<HatchLock | undefined> {
  const [project = {}, own] = await Promise.all(configurationPaths(folder).map((path) => files.parse(path, parseToml)));
  const config = { ...tableAt(project, "tool", "hatch"), ...own };
  const isLockedHere = (environment: Environment): boolean => {
    const { locked = config["lock-envs"], type = "virtual" } = environment.options;
    const name = locked === true && type === "virtual" ? lockNameOf(environment) : undefined;
    return name !== undefined && resolvePath(folder, name) === lockPath;
  };
  const all = environmentsIn(config);
  const locked = all.filter(isLockedHere);
  // `pylock.toml` is every tool's usual name, so it is no sign of the default environment.
  const sameName = all.filter((each) => each.name !== "default" && usualLockName(each) === posix.basename(lockPath));
  const environments = locked.length > 0 ? locked : sameName;
  if (environments.length === 0) return undefined;
  const paths = await filterAsync(configurationPaths(folder), (path) => files.has(path));
  return { folder, paths, config, environments, isConfigured: locked.length > 0 };
}

/**
 * The environments that Hatch locks into this file, in the nearest project above it that has any. Failing that, the
 * nearest project's environment of the same name. Settings that cannot be read name no lock. Only the project that is
 * found is recorded in `files`, since the others are no inputs.
 */
export async function findHatchLock(files: TrackedFiles, lockPath: string): Promise<HatchLock | undefined> {
  const results = await Promise.all(
    ancestorsOf(posix.dirname(lockPath)).map((folder) =>
      hatchLockIn(folder, lockPath, new TrackedFiles(files.snapshot)).catch(asGap),
    ),
  );
  const all = results.flatMap((each) => (each && !isGap(each) ? each : []));
  const found = all.find(({ isConfigured }) => isConfigured) ?? all[0];
  if (found) await Promise.all(configurationPaths(found.folder).map((path) => files.has(path)));
  return found;
}

/** The files that configure Hatch beside the lock, and what is wrong with them, if they include a broken `hatch.toml`. */
export async function findBrokenSettings(
  files: TrackedFiles,
  lockPath: string,
): Promise<{ paths: string[]; why: Gap } | undefined> {
  const folder = posix.dirname(lockPath);
  const [, own] = configurationPaths(folder);
  if (!files.snapshot.entries.has(own)) return undefined;
  const why = await hatchLockIn(folder, lockPath, new TrackedFiles(files.snapshot)).catch(asGap);
  return isGap(why)
    ? { paths: await filterAsync(configurationPaths(folder), (path) => files.has(path)), why }
    : undefined;
}
