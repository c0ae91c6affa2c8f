// Finds the uv and Python that re-locking needs, and installs a pinned uv with pip if PATH has none.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unique } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { compareVersions, parseVersion } from "../../packaging/version.ts";
import { executableName, findPrograms, run } from "../../system/programs.ts";
import { quote } from "../../text/phrase.ts";
import { OLDEST_UV, PINNED_UV } from "./uv-pin.ts";

export interface Machine {
  readonly env: NodeJS.ProcessEnv;
  readonly searchPath: readonly string[];
  /** The caller's replacement for the default index. If uv has to be installed, this index is tried first. */
  readonly indexUrl: string | undefined;
  progress(message: string): void;
}

export interface Toolchain {
  readonly uv: string;
  /** uv queries an interpreter before it resolves, whatever the target. */
  readonly python: string;
}

const PROBE_SECONDS = 30;
const INSTALL_SECONDS = 300;
const PIP_INSTALL = `-I -m pip install --require-hashes --only-binary :all: --no-deps --no-input
  --disable-pip-version-check --target uv -r uv.txt`.split(/\s+/);

async function findPython({ env, searchPath }: Machine, cwd: string): Promise<string> {
  for (const program of findPrograms(searchPath, "python3", "python")) {
    // Its real path, because a version manager's shim does not work in uv's empty environment.
    const script = "import sys; assert sys.version_info >= (3, 8); sys.stdout.buffer.write(sys.executable.encode())";
    const { status, stdout } = await run(program, ["-I", "-S", "-c", script], { cwd, env, seconds: PROBE_SECONDS });
    if (status === 0) return stdout.toString();
  }
  throw new InputError({
    code: "python-missing",
    message: "re-locking requires Python 3.8 or later, and none was found on PATH",
  });
}

async function findUv({ env, searchPath }: Machine, cwd: string): Promise<string | undefined> {
  for (const program of findPrograms(searchPath, "uv")) {
    const { stdout } = await run(program, ["--version"], { cwd, env, seconds: PROBE_SECONDS });
    const found = parseVersion(/^uv (\S+)/.exec(stdout.toString())?.[1] ?? "");
    const oldest = parseVersion(OLDEST_UV);
    if (found && oldest && compareVersions(found, oldest) >= 0) return program;
  }
  return undefined;
}

async function installUv(machine: Machine, python: string, cwd: string): Promise<string> {
  machine.progress(`Installing uv ${PINNED_UV.version}`);
  writeFileSync(
    join(cwd, "uv.txt"),
    `uv==${PINNED_UV.version} ${PINNED_UV.sha256.map((hash) => `--hash=sha256:${hash}`).join(" ")}\n`,
  );
  let pipError = "";
  // If the caller replaced the default index, the only fallback is an index that `PIP_INDEX_URL` names.
  for (const index of machine.indexUrl
    ? unique([machine.indexUrl, machine.env.PIP_INDEX_URL || machine.indexUrl])
    : [machine.env.PIP_INDEX_URL]) {
    const env = { ...machine.env, PIP_INDEX_URL: index };
    const { status, stderr } = await run(python, PIP_INSTALL, { cwd, env, seconds: INSTALL_SECONDS });
    const program = ["bin", "Scripts"]
      .map((folder) => join(cwd, "uv", folder, executableName("uv")))
      .find((path) => existsSync(path));
    if (status === 0 && program) return program;
    pipError = stderr.split("\n").findLast((line) => /^ERROR|No module/.test(line)) ?? stderr.trim().slice(-300);
  }
  throw new InputError({
    code: "uv-missing",
    message: `uv ${OLDEST_UV} or later was not found on PATH, and pip could not install it: ${quote(pipError)}`,
  });
}

export interface Found {
  readonly python: string;
  readonly uv: string | undefined;
}

/**
 * Looks for Python and uv on PATH. They run in `folder`, which is empty, so that no file of the checkout affects them.
 */
export async function findToolchain(machine: Machine, folder: string): Promise<Found> {
  const [python, uv] = await Promise.all([findPython(machine, folder), findUv(machine, folder)]);
  return { python, uv };
}

export async function completeToolchain({ python, uv }: Found, machine: Machine, folder: string): Promise<Toolchain> {
  return { python, uv: uv ?? (await installUv(machine, python, folder)) };
}
