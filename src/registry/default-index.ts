import type { Gap } from "../errors.ts";
import { findPrograms, run } from "../system/programs.ts";
import { makeTemporaryFolder, removeTemporaryFolder } from "../system/temporary.ts";

const PROBE_SECONDS = 30;

/** Indexes that the environment adds, each as `url` or `name=url`. */
export function extraIndexesInEnvironment(env: NodeJS.ProcessEnv): string[] {
  return [env.UV_INDEX, env.UV_EXTRA_INDEX_URL, env.PIP_EXTRA_INDEX_URL].flatMap((list) => list?.match(/\S+/g) ?? []);
}

export interface DefaultIndex {
  /** A URL, or `name=url`. */
  readonly url: string;
  /** It is the tool's built-in default, which no flag, variable or configuration file has replaced. */
  readonly isPypi: boolean;
}

/** A command that prints the default index, and the pattern that finds the URL in its output. */
interface Probe {
  readonly program: string;
  readonly args: readonly string[];
  readonly pattern: RegExp;
}

function probesOn(searchPath: readonly string[]): Probe[] {
  const pythons = findPrograms(searchPath, "python3", "python").slice(0, 2);
  const uvArguments = [
    "pip",
    "compile",
    "--offline",
    "--no-cache",
    "--emit-index-url",
    "--no-header",
    ...(pythons[0] ? ["--python", pythons[0]] : []),
    "-",
  ];
  return [
    ...findPrograms(searchPath, "uv")
      .slice(0, 1)
      .map((program) => ({ program, args: uvArguments, pattern: /^--index-url (\S+)/m })),
    ...pythons.map((program) => ({
      program,
      args: ["-I", "-m", "pip", "download", "--help"],
      pattern: /--index-url <url>[^(]*\(default:?\s+(\S+?)\)/,
    })),
  ];
}

/** The environment in which uv and pip ignore all their settings. pip compares its variable with `os.devnull`. */
function withoutSettings(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !/^(UV|PIP)_/i.test(name))),
    UV_NO_CONFIG: "1",
    PIP_CONFIG_FILE: process.platform === "win32" ? "nul" : "/dev/null",
  };
}

async function outputOf(
  program: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
  cwd: string,
): Promise<string> {
  const options = { cwd, env: { ...env, COLUMNS: "500", NO_COLOR: "1" }, seconds: PROBE_SECONDS };
  return (await run(program, args, options)).stdout.toString();
}

/** Restores the password in a URL from pip's help, which masks it. pip's configuration listing does not. */
async function unmasked(url: string, python: string, env: NodeJS.ProcessEnv, cwd: string): Promise<string> {
  const listing = await outputOf(python, ["-I", "-m", "pip", "config", "list"], env, cwd);
  const configured = [...listing.matchAll(/\.index-url='(.*)'/g)].map((match) => match[1] ?? "");
  return configured.find((each) => each.endsWith(url.slice(url.lastIndexOf("@")))) ?? url.replace(/\/\/.*@/, "//");
}

/** The index that this machine's own tooling would use. The probes run in an empty folder, out of a checkout's reach. */
export async function discoverDefaultIndex(
  env: NodeJS.ProcessEnv,
  searchPath: readonly string[],
): Promise<DefaultIndex | Gap> {
  const stated = env.UV_DEFAULT_INDEX || env.UV_INDEX_URL || env.PIP_INDEX_URL;
  if (stated) return { url: stated, isPypi: false };
  const cwd = makeTemporaryFolder();
  try {
    for (const { program, args, pattern } of probesOn(searchPath)) {
      const outputs = [env, withoutSettings(env)].map((each) => outputOf(program, args, each, cwd));
      const [url, builtIn] = (await Promise.all(outputs)).map((output) => pattern.exec(output)?.[1]);
      if (!url) continue;
      return { url: url.includes("****") ? await unmasked(url, program, env, cwd) : url, isPypi: url === builtIn };
    }
  } finally {
    removeTemporaryFolder(cwd);
  }
  return {
    code: "no-default-index",
    retry: "after-repair",
    message: "the default index is unknown, because PATH has no uv or pip that reports one",
  };
}
