// Tunes V8 for a program that runs for seconds.

import { setFlagsFromString } from "node:v8";

/** Keeps undici's HTTP parser, which is WebAssembly, from being optimized. That takes longer than all its work. */
const PLAIN_WASM = "--no-wasm-tier-up --no-wasm-dynamic-tiering";

/**
 * V8 flags by major version, since V8 complains about a flag that it does not know.
 *
 * The first flag delays the optimizing compiler. On a small runner that would take a core from uv, for code that does
 * not run long enough to benefit. The others size the heap: from 13 on, the young generation alone would add 100 MB.
 */
const FLAGS: Readonly<Record<string, string>> = {
  11: "--interrupt-budget=1000000 --semi-space-growth-factor=8",
  12: "--invocation-count-for-turbofan=20000 --semi-space-growth-factor=8",
  13: "--invocation-count-for-turbofan=20000 --semi-space-growth-factor=1 --heap-growing-percent=50",
};

export function tuneEngine(): void {
  const flags = FLAGS[process.versions.v8.split(".")[0] ?? ""];
  if (flags) setFlagsFromString(`${flags} ${PLAIN_WASM}`);
}
