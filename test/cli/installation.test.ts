import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { ROOT } from "../../scripts/python-tools.ts";
import { CLI } from "../support/entry-points.ts";
import { githubPublisher, Signer } from "../support/signer.ts";
import { outcomeOf, test } from "../support/world.ts";

const shell = process.platform === "win32";
const npm = (cwd, ...args) =>
  execFileSync("npm", [...args, "--offline", "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd,
    shell,
    encoding: "utf8",
  });

/**
 * Asserts that a typical audit works. It uses every lazily loaded part of the bundle: HTML pages, archives, positions
 * and Sigstore.
 */
async function expectAuditWorks(w, program, ...before) {
  Object.assign(w.index, { html: true, hasSidecars: false });
  const head = w.begin().with(w.entry("renegade"));
  const signer = await Signer.create();
  await signer.attest(w.index, "engine", "1.1", githubPublisher());
  w.commit({ "pylock.toml": head, "../trusted_root.json": JSON.stringify(signer.root) });
  const { status, stdout, stderr } = await w.start(program, [
    ...before,
    ...w.flags,
    "--base",
    "main",
    "--format",
    "json",
  ]).finished;
  expect(status, stderr).toBe(1);
  const { alarms, lock } = outcomeOf(JSON.parse(stdout));
  expect([alarms, lock.coverage.attested]).toEqual([["error extraneous-package renegade"], 4]);
}

async function expectInstallable(w, from) {
  const prefix = join(w.root, "installed");
  mkdirSync(prefix);
  npm(prefix, "install", "--prefix", prefix, "--cache", join(w.root, "npm-cache"), "--allow-git=all", from);
  expect(readdirSync(join(prefix, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["pylock-audit"]);
  const command = shell
    ? [process.execPath, join(prefix, "node_modules", "pylock-audit", "dist", "cli.js")]
    : [join(prefix, "node_modules", ".bin", "pylock-audit")];
  await expectAuditWorks(w, ...command);
}

test("the package runs an audit when installed from npm pack", async ({ w }) => {
  await expectInstallable(w, join(w.root, npm(ROOT, "pack", "--pack-destination", w.root).trim()));
});

test("the package runs an audit when installed from a git URL", async ({ w }) => {
  const copy = join(w.root, "source");
  for (const name of ["package.json", "package-lock.json", ".gitignore", "action.yml", "dist", "schema", "src"])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  for (const args of [["init"], ["add", "."], ["commit", "--message", "release"]]) w.git("-C", copy, ...args);
  await expectInstallable(w, `git+${pathToFileURL(copy)}`);
});

test("the bundles run on the system's Node, as well as on the Node 24 that runs these tests", async ({ w }) => {
  expect(process.versions.node).toMatch(/^24\./);
  const programs = process.env.PATH.split(delimiter).map((folder) => join(folder, shell ? "node.exe" : "node"));
  const node = programs.find((path) => !path.includes("node_modules") && existsSync(path));
  await expectAuditWorks(w, node, CLI);
  expect((await w.start(node, [join(dirname(CLI), "action.js")]).finished).stdout).toContain("::error::GITHUB_API_URL");
});

/** The text of a bundle's entry file and of every file that it can load. */
function textLoadedBy(entry) {
  const read = (name) => readFileSync(join(dirname(CLI), name), "utf8");
  const names = new Set([entry]);
  for (const name of names) for (const [, next] of read(name).matchAll(/"\.\/([\w-]+\.js)"/g)) names.add(next);
  return [...names].map(read).join("\n");
}

test("only the action's bundle contains GitHub's libraries", () => {
  const signs = ["GITHUB_EVENT_PATH", "octokit-core.js"];
  const [action, cli] = ["action.js", "cli.js"].map(textLoadedBy);
  expect(signs.filter((sign) => action.includes(sign))).toEqual(signs);
  expect(signs.filter((sign) => cli.includes(sign))).toEqual([]);
});
