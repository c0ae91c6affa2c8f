// Tunes V8 for a program that runs for seconds.

import { setFlagsFromString } from "node:v8";

/** By V8's major version, since it complains of a flag that it does not know. */
const LATER_OPTIMISING: Readonly<Record<string, string>> = {
  11: "--interrupt-budget=1000000",
  12: "--invocation-count-for-turbofan=20000",
  13: "--invocation-count-for-turbofan=20000",
};

/** On a small runner, the optimising compiler takes a core from uv, for code that will not run long enough to repay it. */
export function tuneEngine(): void {
  const flag = LATER_OPTIMISING[process.versions.v8.split(".")[0] ?? ""];
  if (flag) setFlagsFromString(`${flag} --semi-space-growth-factor=8`);
}
