#!/usr/bin/env node
import module from "node:module";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";

// Node 22 and later keep compiled code between runs. Not in the shared temporary folder, where others could plant some.
const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
if (isAbsolute(cache)) module.enableCompileCache?.(join(cache, "pylock-audit"));
await import("./cli/main.ts");
