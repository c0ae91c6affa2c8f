// The pinned Python tools and real packages that the tests, demo and benchmark use, kept in the git-ignored .tools/.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { once } from "../src/collections.ts";
import { PINNED_UV } from "../src/relock/resolver/uv-pin.ts";

export const ROOT = dirname(import.meta.dirname);
const TOOLS = join(ROOT, ".tools");
const BIN = process.platform === "win32" ? "Scripts" : "bin";

interface Python {
  program: string;
  /** Its full version and where it is installed. */
  identity: string;
}

const DESCRIBE_PYTHON = "import sys; assert sys.version_info >= (3, 11); print(sys.version, sys.base_prefix)";

function findPython(): Python {
  for (const program of ["python3", "python"]) {
    const { status, stdout } = spawnSync(program, ["-c", DESCRIBE_PYTHON], { encoding: "utf8" });
    if (status === 0) return { program, identity: stdout.trim() };
  }
  throw new Error("Python 3.11 or later must be on PATH");
}

const systemPython = once(findPython);

/**
 * Returns a folder in .tools/, after running `fill` unless it was already filled with the same `contents` for the same
 * Python. An environment works only with the Python that made it, and pip chooses wheels by Python version.
 */
function ensure(name: string, contents: string, fill: (folder: string) => void): string {
  const folder = join(TOOLS, name);
  const stamp = `${folder}.stamp`;
  const expected = `${systemPython().identity}\n${contents}`;
  if (existsSync(folder) && existsSync(stamp) && readFileSync(stamp, "utf8") === expected) return folder;
  console.error(`Setting up .tools/${name}`);
  rmSync(stamp, { force: true });
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  fill(folder);
  writeFileSync(stamp, expected);
  return folder;
}

function pip(python: string, ...args: string[]): void {
  const { status, stderr } = spawnSync(python, ["-m", "pip", "--quiet", "--disable-pip-version-check", ...args], {
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`pip ${args[0]} failed:\n${stderr}`);
}

/** Creates a virtual environment with these requirements, and returns the folder of its executables. */
function environment(name: string, requirements: string): string {
  const folder = ensure(name, requirements, (empty) => {
    execFileSync(systemPython().program, ["-m", "venv", empty], { stdio: "inherit" });
    writeFileSync(join(empty, "requirements.txt"), requirements);
    pip(join(empty, BIN, "python"), "install", "--no-deps", "--no-compile", "-r", join(empty, "requirements.txt"));
  });
  return join(folder, BIN);
}

export const uvAlone = (): string => environment("uv", `uv==${PINNED_UV.version}\n`);
export const everyTool = (): string => environment("python", readFileSync(join(ROOT, "scripts", "tools.txt"), "utf8"));

/**
 * Downloads real wheels and returns their folder. They are for this machine's platform and Python, unless pip's `flags`
 * say otherwise.
 */
export function downloadWheels(name: string, pins: readonly string[], flags: readonly string[] = []): string {
  return ensure(name, [...pins, ...flags].join("\n"), (folder) => {
    // pip takes one version of a project at a time.
    const rounds: string[][] = [];
    for (const pin of pins) {
      const round = rounds.find((others) => others.every((other) => other.split("==")[0] !== pin.split("==")[0]));
      if (round) round.push(pin);
      else rounds.push([pin]);
    }
    for (const round of rounds)
      pip(
        join(uvAlone(), "python"),
        "download",
        "--no-deps",
        "--only-binary",
        ":all:",
        "--dest",
        folder,
        ...flags,
        ...round,
      );
  });
}

/** The pip that Pex runs. Pex's own copy of pip does not work on Python 3.12 or later. */
export const PEX_PIP_VERSION = "26.1.2";

/** A folder of the wheels that Pex installs to get that pip. `pex/pip/version.py` lists the versions that go with it. */
export const pexPipWheels = (): string =>
  downloadWheels("pex-pip", [`pip==${PEX_PIP_VERSION}`, "setuptools==82.0.1", "wheel==0.47.0", "packaging==26.4"]);

export const pathWith = (bin: string): string => [bin, process.env.PATH].join(delimiter);
