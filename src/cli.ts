#!/usr/bin/env node
import module from "node:module";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

// Node 22 and later can cache compiled code between runs. The cache is kept out of the shared temporary folder, where
// other users could plant code.
const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
if (isAbsolute(cache)) module.enableCompileCache?.(join(cache, "pylock-audit"));
await import("./cli/main.ts");
