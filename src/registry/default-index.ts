import type { Gap } from "../errors.ts";
import { findPrograms, run } from "../system/programs.ts";
import { makeTemporaryFolder, removeTemporaryFolder } from "../system/temporary.ts";

const PROBE_SECONDS = 30;

/** Indexes that the environment adds, each as `url` or `name=url`. */
export function extraIndexesInEnvironment(env: NodeJS.ProcessEnv): string[] {
  return [env.UV_INDEX, env.UV_EXTRA_INDEX_URL, env.PIP_EXTRA_INDEX_URL].flatMap((list) => list?.match(/\S+/g) ?? []);
}

/** The index that this machine's own tooling would use. The probes run in an empty folder, out of a checkout's reach. */
export async function discoverDefaultIndex(
  env: NodeJS.ProcessEnv,
  searchPath: readonly string[],
): Promise<string | Gap> {
  const stated = env.UV_DEFAULT_INDEX || env.UV_INDEX_URL || env.PIP_INDEX_URL;
  if (stated) return stated;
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
  const probes = [
    ...findPrograms(searchPath, "uv")
      .slice(0, 1)
      .map((program) => ({ program, args: uvArguments, pattern: /^--index-url (\S+)/m })),
    ...pythons.map((program) => ({
      program,
      args: ["-I", "-m", "pip", "download", "--help"],
      pattern: /--index-url <url>[^(]*\(default:?\s+(\S+?)\)/,
    })),
  ];
  const cwd = makeTemporaryFolder();
  try {
    const options = { cwd, env: { ...env, COLUMNS: "500", NO_COLOR: "1" }, seconds: PROBE_SECONDS };
    for (const { program, args, pattern } of probes) {
      const url = pattern.exec((await run(program, args, options)).stdout.toString())?.[1];
      if (!url) continue;
      if (!url.includes("****")) return url;
      // pip's help masks a password, and its configuration listing does not.
      const listing = (await run(program, ["-I", "-m", "pip", "config", "list"], options)).stdout.toString();
      const configured = [...listing.matchAll(/\.index-url='(.*)'/g)].map((match) => match[1] ?? "");
      return configured.find((each) => each.endsWith(url.slice(url.lastIndexOf("@")))) ?? url.replace(/\/\/.*@/, "//");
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
