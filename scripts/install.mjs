// Installs the npm dependencies unless they are up to date. This file is plain JavaScript, because the Node that runs
// TypeScript is one of those dependencies.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const lock = readFileSync("package-lock.json", "utf8");
const stamp = "node_modules/.installed-lock";
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  execSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", {
    stdio: ["ignore", process.stderr, "inherit"],
  });
  writeFileSync(stamp, lock);
}
