import { readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect } from "vitest";
import { HELP } from "../../src/cli/arguments.ts";
import { project } from "../support/lock-text.ts";
import { outcomeOf, test } from "../support/world.ts";

const json = async (w, args, options) =>
  outcomeOf(JSON.parse((await w.cli([...w.flags, "--format", "json", ...args], options)).stdout));

test("--help lists every flag and exit status, and --version prints the package's version", async ({ w }) => {
  const flags = [...readFileSync("src/cli/arguments.ts", "utf8").matchAll(/^ {2}"?([a-z-]+)"?: \{ type/gm)].map(
    ([, name]) => `--${name}`,
  );
  expect(flags.length).toBeGreaterThan(10);
  expect(flags.filter((flag) => !HELP.includes(flag))).toEqual([]);
  expect(await w.cli(["--help"])).toMatchObject({ status: 0, stdout: HELP });
  expect((await w.cli(["--version"])).stdout).toBe(
    `pylock-audit ${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
  );
});

describe.each([
  [["--bse", "main"], "the closest match is `--base`"],
  [["--format", "xml"], "`xml` is unknown"],
  [["--base", "nowhere"], "`nowhere` is not a commit"],
  [["--base=--output=x"], "is not a commit"],
  [["--base", ""], "is not a commit"],
  [["missing"], "There is no file at `missing`"],
  [["pylock.toml/x"], "There is no file"],
  [["--base", "main", "pyproject.toml"], "is neither a folder nor a supported lock file"],
  [["--config", "absent.toml"], "The policy `absent.toml` cannot be read"],
  [["--trusted-root", "pyproject.toml"], "trusted root is not JSON"],
  [["--index-url", "me:hunter2hunter2@index.example"], "`***@index.example` is not an http"],
  [["diff", "pylock.toml"], "takes two lock files"],
  [["diff", "pylock.toml", "pyproject.toml"], "the key `lock-version` is missing"],
])("%j", (args, message) => {
  test("is a usage error that names its cause", async ({ w }) => {
    w.begin();
    expect(await w.cli([...w.flags, ...args])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

test("the working tree is read unless --head names a commit, from any folder of the repository", async ({ w }) => {
  w.write({ "pylock.toml": w.begin({ "docs/a.md": "" }) });
  expect(Object.keys((await json(w, ["--base", "main"], { cwd: "docs" })).changes)).toEqual(["engine"]);
  expect((await json(w, ["--base", "main", "--head", "HEAD"])).locks).toEqual([]);
});

test("a checkout that only converted line endings counts as unchanged", async ({ w }) => {
  w.begin();
  w.write({ "pylock.toml": w.read("pylock.toml").replaceAll("\n", "\r\n") });
  expect((await json(w, ["--base", "main"])).locks).toEqual([]);
});

test("the change is compared with the merge base, and a base branch that has moved is a note", async ({ w }) => {
  const head = w.begin();
  w.git("switch", "--quiet", "main");
  w.commit({ "pylock.toml": w.lock({ site: "1.2" }) });
  w.git("switch", "--quiet", "change");
  const result = await w.audit(head);
  expect([Object.keys(result.changes), result.alarms, result.notes]).toEqual([["engine"], [], ["note base-moved"]]);
});

test("a PATH argument limits the audit, with or without a git repository", async ({ w }) => {
  w.stock();
  const files = (folder) => ({
    [`${folder}/pyproject.toml`]: project(["site", "engine"]),
    [`${folder}/pylock.toml`]: w.lock(),
  });
  w.commit({ ...files("a"), ...files("ab") });
  const audited = async (...paths) => (await json(w, paths)).locks.map(({ path, relock }) => `${path} ${relock}`);
  expect(await audited("a")).toEqual(["a/pylock.toml reproduced"]);
  rmSync(join(w.repo, ".git"), { recursive: true });
  expect(await audited("./ab/pylock.toml")).toEqual(["ab/pylock.toml reproduced"]);
  expect(await audited()).toHaveLength(2);
  expect(w.index.paths.filter((path) => path === "/simple/kit/")).toHaveLength(3);
});

test("a deleted lock is shown as removals", async ({ w }) => {
  w.begin();
  const result = await w.audit({ "pylock.toml": null });
  expect([result.verdict, Object.values(result.changes).map(({ kind }) => kind)]).toEqual([
    "pass",
    Array(4).fill("removed"),
  ]);
});

test("diff works offline on files of any name, and hides secrets", async ({ w }) => {
  const head = w
    .begin()
    .with({ name: "tool", archive: { url: "https://me:s3cret@files.example/t.zip?token=s3cret", hashes: {} } });
  w.write({ "new.txt": head });
  const { status, stdout } = await w.cli(["diff", "pylock.toml", "new.txt"]);
  expect([status, w.index.paths]).toEqual([0, []]);
  expect(stdout).toMatch(/1 added, 1 upgraded[\s\S]*engine +1\.0 -> 1\.1 +minor/);
  expect(stdout).not.toContain("s3cret");
});

test("slow work shows progress on stderr, and leaves stdout to the report", async ({ w }) => {
  const head = w.begin();
  w.index.delay = 1500;
  expect((await w.audit(head, { args: ["--no-relock"] })).output).toMatch(
    /\}\npylock-audit: 0 of 1 lock audited, \d+ requests? made/,
  );
});

test("a git executable in the checkout is not run, even from a subfolder and with its folder on PATH", async ({
  w,
}) => {
  w.begin({ "bin/git": w.shellTripwire, "docs/a.md": "" });
  const env = { PATH: [join(w.repo, "bin"), "../bin", w.env.PATH].join(delimiter) };
  expect((await json(w, ["--base", "main"], { cwd: "docs", env })).verdict).toBe("pass");
});

test("a password that makes its URL invalid is still hidden", async ({ w }) => {
  const head = w.begin();
  head.get("engine").sdist.url = "https://me:s3/cret@files.example/engine-1.1.tar.gz";
  const result = await w.audit(head);
  expect(result.finding("invalid-lock").message).toContain("https://***@files.example");
  expect(result.output).not.toContain("cret");
});

test("editing the inputs of a lock that only the base branch has asks for a branch update", async ({ w }) => {
  w.stock();
  w.base({ "pyproject.toml": project(["site", "engine"]) });
  w.git("switch", "--quiet", "main");
  w.commit({ "pylock.toml": w.lock() });
  w.git("switch", "--quiet", "change");
  expect((await w.audit({ "README.md": "hello" })).notes).toEqual([]);
  expect((await w.audit({ "pyproject.toml": project(["site"]) })).notes).toEqual(["note base-moved"]);
});
