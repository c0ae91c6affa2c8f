import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/python-tools.ts";

function bundle() {
  execFileSync(process.execPath, [join(ROOT, "scripts", "bundle.ts")], { stdio: "inherit" });
}

/** Rebuilds dist/ before each run, also in watch mode, so that no test runs a bundle that is older than the source. */
export default function setup(project) {
  bundle();
  project.onTestsRerun(bundle);
}
