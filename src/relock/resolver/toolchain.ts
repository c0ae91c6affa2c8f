// Finds the uv and Python that re-locking needs, and installs a pinned uv with pip if PATH has none.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, once, unique } from "../../collections.ts";
import { InputError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { compareVersions, parseVersion } from "../../packaging/version.ts";
import { executableName, findPrograms, run } from "../../system/programs.ts";
import { makeTemporaryFolder } from "../../system/temporary.ts";
import { quote } from "../../text/phrase.ts";
import { OLDEST_UV, PINNED_UV } from "./uv-pin.ts";

export interface Machine {
  readonly env: NodeJS.ProcessEnv;
  readonly searchPath: readonly string[];
  /** The caller's replacement for the default index. If uv has to be installed, this index is tried first. */
  readonly indexUrl: string | undefined;
  progress(message: string): void;
}

export interface Programs {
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
    // pip refuses `--target` together with either of these two settings.
    const env = { ...machine.env, PIP_INDEX_URL: index, PIP_USER: "false", PIP_REQUIRE_VIRTUALENV: "false" };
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

/** The flags with which uv looks for no configuration file and downloads no Python. */
const ISOLATED = ["--no-config", "--no-python-downloads"];

/**
 * The uv and Python of this process. They are probed in an empty folder, so that no file of the checkout affects them.
 * That folder also holds an installed uv and uv's cache, and is removed when the process exits.
 */
export class Toolchain {
  private static readonly shared = new Map<string, Toolchain>();
  private readonly machine: Machine;
  private readonly folder = makeTemporaryFolder();

  /** Looks for both on PATH. */
  readonly find = once(async () => {
    const [python, uv] = await Promise.all([findPython(this.machine, this.folder), findUv(this.machine, this.folder)]);
    return { python, uv };
  });

  /** Also installs uv, if PATH has none. */
  readonly programs = once(async (): Promise<Programs> => {
    const { python, uv } = await this.find();
    return { python, uv: uv ?? (await installUv(this.machine, python, this.folder)) };
  });

  private constructor(machine: Machine) {
    this.machine = machine;
  }

  /** One run of the action can hold several audits and a fix. They share a toolchain, so that uv is installed once. */
  static of(machine: Machine): Toolchain {
    return cached(
      Toolchain.shared,
      JSON.stringify([machine.searchPath, machine.indexUrl]),
      () => new Toolchain(machine),
    );
  }

  /** Runs uv with `cwd` as its home, an environment without settings, and no proxy. */
  async runUv(args: readonly string[], cwd: string, signal: AbortSignal): ReturnType<typeof run> {
    const { uv } = await this.programs();
    const folders = Object.fromEntries(["HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP"].map((name) => [name, cwd]));
    // Without the last two, some builds of Python do not start.
    const { SystemRoot, LD_LIBRARY_PATH } = this.machine.env;
    const env = {
      ...folders,
      NO_PROXY: "*",
      UV_HTTP_TIMEOUT: String(LIMITS.resolveSeconds),
      UV_NO_WRAP: "1",
      SystemRoot,
      LD_LIBRARY_PATH,
    };
    const options = { cwd, env, seconds: LIMITS.resolveSeconds, signal };
    return run(uv, [...args, ...ISOLATED, "--cache-dir", join(this.folder, "cache")], options);
  }
}
