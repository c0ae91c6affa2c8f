import { type ChildProcess, spawn } from "node:child_process";
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { delimiter, isAbsolute, join, relative, sep } from "node:path";
import { once } from "../collections.ts";

export interface RunOptions {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  readonly seconds: number;
  readonly signal?: AbortSignal;
  /** What the program reads from its standard input, which is otherwise empty. */
  readonly input?: string | undefined;
}

export interface Finished {
  /** Undefined if the program was stopped or never started; `stderr` then says which. */
  readonly status: number | undefined;
  readonly stdout: Buffer;
  readonly stderr: string;
}

const running = new Set<ChildProcess>();

// Prepended: children must be gone before their folders are removed.
const killChildrenOnExit = once(() =>
  process.prependListener("exit", () => {
    for (const child of running) child.kill("SIGKILL");
  }),
);

/** Runs a program without a shell. Never rejects. */
export function run(program: string, args: readonly string[], options: RunOptions): Promise<Finished> {
  killChildrenOnExit();
  return new Promise((resolve) => {
    const { cwd, env, seconds, signal, input } = options;
    const child = spawn(program, args, { cwd, env, signal, killSignal: "SIGKILL", stdio: "pipe" });
    // A child that never started may have no pipes, and killing it would signal our own process group.
    if (child.pid === undefined) {
      child.on("error", ({ message }) => resolve({ status: undefined, stdout: Buffer.alloc(0), stderr: message }));
      return;
    }
    // A program that exits without reading its input breaks the pipe. Its status says what went wrong.
    child.stdin.on("error", () => {}).end(input);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const finish = (status: number | null, cause = ""): void => {
      clearTimeout(deadline);
      running.delete(child);
      resolve({
        status: status ?? undefined,
        stdout: Buffer.concat(stdout),
        stderr: `${Buffer.concat(stderr)}${cause}`,
      });
    };
    const deadline = setTimeout(() => {
      child.kill("SIGKILL");
      child.stdout.destroy();
      child.stderr.destroy();
      finish(null, ` (no result within ${seconds} seconds)`);
    }, seconds * 1000);
    running.add(child);
    child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
    child.on("error", (error) => finish(null, error.message));
    child.on("close", (status, killer) => finish(status, killer ? ` (killed by ${killer})` : ""));
  });
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/**
 * The folders of PATH, except those that a pull request could put programs in: relative ones, and those in the
 * checkout.
 */
export function safeSearchPath(env: NodeJS.ProcessEnv, checkout: string | undefined): string[] {
  const path = Object.entries(env).find(([name]) => name.toUpperCase() === "PATH")?.[1] ?? "";
  return path.split(delimiter).filter((folder) => {
    if (!isAbsolute(folder)) return false;
    if (checkout === undefined) return true;
    try {
      return !isInside(checkout, folder) && !isInside(realpathSync(checkout), realpathSync(folder));
    } catch {
      return !isInside(checkout, folder);
    }
  });
}

export function executableName(name: string): string {
  return process.platform === "win32" ? `${name}.exe` : name;
}

/**
 * The absolute path of every matching program, in search order. Given a bare name, Windows would look in the working
 * directory first.
 */
export function findPrograms(searchPath: readonly string[], ...names: string[]): string[] {
  const candidates = searchPath.flatMap((folder) => names.map((name) => join(folder, executableName(name))));
  return candidates.filter((path) => {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  });
}
