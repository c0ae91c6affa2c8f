// Which interpreters can install a wheel, by its tags.

import { cached } from "../collections.ts";
import { and, type Condition } from "./condition.ts";
import type { WheelTag } from "./filename.ts";
import { parseCondition, whereEqual } from "./marker-conditions.ts";
import { type Platform, platformsOfTag, platformVariables, tagFitsPlatform } from "./platform.ts";

/** One kind of interpreter that a wheel can be for. */
export interface Interpreter {
  /** As in a tag: `cp`, `pp`, `graalpy`. */
  readonly implementation: string;
  readonly minor: number;
  readonly isFreeThreaded: boolean;
  /** Undefined stands for a platform that has no wheels of its own. */
  readonly platform: Platform | undefined;
  /** The C library on Linux. */
  readonly family: string;
  /** The version of the C library, or of macOS, as `major * 100 + minor`. */
  readonly systemVersion: number;
}

const MINORS = [8, 9, 10, 11, 12, 13, 14, 15, 16];
/** The Pythons that `interpretersOf` considers. */
export const KNOWN_PYTHONS = parseCondition(
  `python_version >= '3.${MINORS[0]}' and python_version <= '3.${MINORS.at(-1)}'`,
);
const OLD_MANYLINUX: Readonly<Record<string, number>> = { manylinux1: 205, manylinux2010: 212, manylinux2014: 217 };

function systemOf(tag: string): Pick<Interpreter, "family" | "systemVersion"> {
  const [, name = "", major = "0", minor = "0"] = /^([a-z]+\d*)(?:_(\d+)_(\d+))?/.exec(tag) ?? [];
  return {
    family: name === "musllinux" ? "musl" : "",
    systemVersion: OLD_MANYLINUX[name] ?? Number(major) * 100 + Number(minor),
  };
}

function fitsPython({ python, abi }: WheelTag, { implementation, minor, isFreeThreaded }: Interpreter): boolean {
  const [, kind, digits = ""] = /^([a-z]+)3(\d*)$/.exec(python) ?? [];
  if (kind === "py") return Number(digits) <= minor && abi === "none";
  if (kind !== implementation) return false;
  if (abi.startsWith("abi3")) return Number(digits) <= minor && isFreeThreaded === (abi === "abi3t");
  return (digits === "" || Number(digits) === minor) && (abi === "none" || isFreeThreaded === /^cp\d+t/.test(abi));
}

export function canInstall(tag: WheelTag, interpreter: Interpreter): boolean {
  const { platform, family, systemVersion } = interpreter;
  if (!fitsPython(tag, interpreter)) return false;
  if (tag.platform === "any") return true;
  const own = systemOf(tag.platform);
  return (
    platform !== undefined &&
    tagFitsPlatform(tag, platform) &&
    own.family === family &&
    own.systemVersion <= systemVersion
  );
}

const interpretersByTag = new WeakMap<WheelTag, Interpreter[]>();

/** The oldest systems that a tag serves, for each Python that it serves. A pure wheel counts for ordinary CPython. */
export function interpretersOf(tag: WheelTag): Interpreter[] {
  return cached(interpretersByTag, tag, () => findInterpreters(tag));
}

function findInterpreters(tag: WheelTag): Interpreter[] {
  const implementation = /^[a-z]+/.exec(tag.python)?.[0].replace(/^py$/, "cp") ?? "";
  const isFreeThreaded = /^(cp\d+|abi3)t/.test(tag.abi);
  const platforms = tag.platform === "any" ? [undefined] : platformsOfTag(tag.platform);
  return platforms
    .flatMap((platform) =>
      MINORS.map((minor) => ({ implementation, minor, isFreeThreaded, platform, ...systemOf(tag.platform) })),
    )
    .filter((interpreter) => fitsPython(tag, interpreter));
}

export function interpreterCondition({ implementation, minor, platform }: Interpreter): Condition {
  const name = { cp: "cpython", pp: "pypy" }[implementation] ?? implementation;
  const variables = {
    ...(platform && platformVariables(platform)),
    implementation_name: name,
    python_version: `3.${minor}`,
  };
  return and(...Object.entries(variables).map(([variable, value]) => whereEqual(variable, value)));
}
