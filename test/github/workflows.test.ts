import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../scripts/python-tools.ts";
import { test } from "../support/github-runner.ts";
import { readShipped } from "../support/shipped-files.ts";

const workflowsIn = (folder) =>
  (existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)) : [])
    .filter((name) => /\.ya?ml$/.test(name))
    .map((name) => `${folder}/${name}`);
const EXAMPLES = workflowsIn("examples");
const OWN = workflowsIn(".github/workflows");
const ACTIONLINT = ["-shellcheck=", "-pyflakes="];

function complaints(w, program, args, cwd = ROOT) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env: w.env, encoding: "utf8" });
  return status === 0 ? "" : `${status} ${error ?? ""}${stdout}${stderr}`;
}

test("actionlint accepts every workflow", ({ w }) => {
  expect(EXAMPLES.length).toBeGreaterThanOrEqual(2);
  expect(complaints(w, "actionlint", [...ACTIONLINT, ...EXAMPLES, ...OWN])).toBe("");
});

test("actionlint accepts action.yml, which it reads only through a workflow that uses it", ({ w }) => {
  const lint = (manifest) => {
    const workflow = readShipped("examples/pylock-audit.yml").replace(/uses: .*/, "uses: ./");
    w.write({ "action.yml": manifest, "dist/action.js": "", ".github/workflows/gate.yml": workflow });
    return complaints(w, "actionlint", ACTIONLINT, w.repo);
  };
  expect(lint(readShipped("action.yml"))).toBe("");
  expect(lint(readShipped("action.yml").replace("icon: lock", "icon: padlock"))).toContain("padlock");
});

test("zizmor accepts every workflow, and in pedantic mode the files that users copy", ({ w }) => {
  const zizmor = (...args) => complaints(w, "zizmor", ["--offline", "--strict-collection", ...args]);
  expect(zizmor("--persona", "pedantic", "action.yml", ...EXAMPLES)).toBe("");
  expect(zizmor("action.yml", ...OWN)).toBe("");
});
