// Finds the Hatch environments that a pylock file is written for. Nothing in the file says so.
//
// Source: Hatch 1.18.2, `resolve_lockfile_path` in `hatch/env/lock.py`.

import { posix } from "node:path";
import { filterAsync } from "../../collections.ts";
import { asGap, isGap } from "../../errors.ts";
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

function lockNameOf(environment: Environment): string | undefined {
  const { name, options } = environment;
  const configured = stringAt(options, "lock-filename");
  if (configured) return withFields(configured, environment);
  return name === "default" ? "pylock.toml" : `pylock.${name.replaceAll(".", "-")}.toml`;
}

async function hatchLockIn(folder: string, lockPath: string, files: TrackedFiles): Promise<HatchLock | undefined> {
  const [project = {}, own] = await Promise.all(configurationPaths(folder).map((path) => files.parse(path, parseToml)));
  const config = { ...tableAt(project, "tool", "hatch"), ...own };
  const isLockedHere = (environment: Environment): boolean => {
    const { locked = config["lock-envs"], type = "virtual" } = environment.options;
    const name = locked === true && type === "virtual" ? lockNameOf(environment) : undefined;
    return name !== undefined && resolvePath(folder, name) === lockPath;
  };
  const environments = environmentsIn(config).filter(isLockedHere);
  if (environments.length === 0) return undefined;
  const paths = await filterAsync(configurationPaths(folder), (path) => files.has(path));
  return { folder, paths, config, environments };
}

/**
 * The environments that Hatch locks into this file, in the nearest project above it that has any. Settings that cannot
 * be read name no lock. Only the project that is found is recorded in `files`, since the others are no inputs.
 */
export async function findHatchLock(files: TrackedFiles, lockPath: string): Promise<HatchLock | undefined> {
  for (const folder of ancestorsOf(posix.dirname(lockPath))) {
    const found = await hatchLockIn(folder, lockPath, new TrackedFiles(files.snapshot)).catch(asGap);
    if (!found || isGap(found)) continue;
    await Promise.all(configurationPaths(folder).map((path) => files.has(path)));
    return found;
  }
  return undefined;
}
