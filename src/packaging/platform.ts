import type { WheelTag } from "./filename.ts";
import type { Environment } from "./marker.ts";

export interface Platform {
  /** As in `sys_platform`. */
  readonly system: string;
  /** In Linux's spelling: `x86_64`, `aarch64`, `i686`. */
  readonly arch: string;
}

const SYSTEMS: [pattern: RegExp, system: string, platformSystem: string, release: string][] = [
  [/android/, "android", "Android", "14"],
  [/ios/, "ios", "iOS", "17.0"],
  [/mac|darwin/, "darwin", "Darwin", "24.0.0"],
  [/^win|windows/, "win32", "Windows", "10"],
  [/linux|alpine/, "linux", "Linux", "6.8.0"],
  [/pyodide|emscripten/, "emscripten", "Emscripten", "4.0.0"],
];

const ARCHITECTURES: [pattern: RegExp, arch: string][] = [
  [/x86_64|amd64/, "x86_64"],
  [/aarch64|arm64/, "aarch64"],
  [/i[36]86|win32|x86/, "i686"],
];

/** Reads uv's target triples and aliases, PDM's platform names and wheel platform tags alike. */
export function parsePlatform(text: string): Platform | undefined {
  const system = SYSTEMS.find(([pattern]) => pattern.test(text))?.[1];
  if (!system) return undefined;
  const arch =
    ARCHITECTURES.find(([pattern]) => pattern.test(text))?.[1] ??
    /ppc64le|ppc64|s390x|riscv64|armv[67]l|loongarch64|wasm32/.exec(text)?.[0];
  return { system, arch: arch ?? (system === "darwin" ? "aarch64" : "x86_64") };
}

export function describePlatform({ system, arch }: Platform): string {
  return `${{ win32: "Windows", darwin: "macOS", linux: "Linux" }[system] ?? system} ${arch}`;
}

/**
 * The platform as a value for uv's `--python-platform`.
 *
 * Source: uv 0.12.5, `TargetTriple` in `crates/uv-configuration/src/target_triple.rs`.
 */
export function platformFlag({ system, arch }: Platform): string {
  const targets: Record<string, string> = {
    linux: "unknown-linux-gnu",
    darwin: "apple-darwin",
    win32: "pc-windows-msvc",
  };
  return `${arch}-${targets[system] ?? system}`;
}

/** The marker variables that the platform fixes. */
export function platformVariables({ system, arch }: Platform): Record<string, string> {
  const spellings: Record<string, Record<string, string>> = {
    win32: { x86_64: "AMD64", aarch64: "ARM64", i686: "x86" },
    darwin: { aarch64: "arm64" },
    ios: { aarch64: "arm64" },
  };
  return { sys_platform: system, platform_machine: spellings[system]?.[arch] ?? arch };
}

/** The marker variables of CPython on the platform. `python` is a version of three parts. */
export function machineOf(platform: Platform, python: string): Environment {
  const [, , platformSystem = "", release = ""] = SYSTEMS.find(([, system]) => system === platform.system) ?? [];
  return {
    ...platformVariables(platform),
    os_name: platform.system === "win32" ? "nt" : "posix",
    platform_system: platformSystem,
    platform_release: release,
    platform_python_implementation: "CPython",
    implementation_name: "cpython",
    implementation_version: python,
    python_full_version: python,
    python_version: python.split(".").slice(0, 2).join("."),
  };
}

/** The platforms that a wheel's platform tag serves; none for `any`. */
export function platformsOfTag(tag: string): Platform[] {
  if (/^macosx.*(universal2?|intel|fat\w*)$/.test(tag)) {
    const architectures = tag.endsWith("universal2") ? ["x86_64", "aarch64"] : ["x86_64"];
    return architectures.map((arch) => ({ system: "darwin", arch }));
  }
  const platform = parsePlatform(tag);
  return platform ? [platform] : [];
}

export function tagFitsPlatform(tag: WheelTag, { system, arch }: Platform): boolean {
  return (
    tag.platform === "any" || platformsOfTag(tag.platform).some((own) => own.system === system && own.arch === arch)
  );
}

/** Whether CPython 3.`minor` can install a wheel with this tag. */
export function tagFitsPython({ python, abi }: WheelTag, minor: number): boolean {
  const [, kind, digits] = /^(py|cp)3(\d*)$/.exec(python) ?? [];
  if (!kind) return false;
  return kind === "py" || abi.startsWith("abi3") || !digits ? Number(digits) <= minor : Number(digits) === minor;
}
