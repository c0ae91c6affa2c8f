import { expect } from "vitest";
import { expectReproduced, Forgery, lockWith, PARTS, pyproject, stock } from "../relock/fixtures.ts";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { inline, LockText } from "../support/lock-text.ts";
import { outcomeOf, test } from "../support/world.ts";

const LOCK = "tools/task.py.lock";
const script = (w, engine) => ({
  "tools/task.py": `# /// script\n# requires-python = ">=3.11"\n# dependencies = ${inline(["site[fast]", engine])}\n# [tool.uv]\n# exclude-newer = "2026-01-01T00:00:00Z"\n# ///\n${w.pythonTripwire}`,
});

test("a script's lock is checked against its inline metadata block", async ({ w }) => {
  stock(w);
  await lockWith(w, script(w, "engine==1.0"), "uv lock --script tools/task.py");
  w.base({});
  expect((await w.audit(script(w, "engine==1.1"))).alarms).toEqual(["warning version-drift engine"]);
  await w.tool("uv lock --script tools/task.py");
  expectReproduced(await w.audit());

  const forged = Object.assign(new Forgery(w, LOCK), { format: "uv.lock" }).inject("renegade").swapHashes("engine");
  const result = await w.audit({ [LOCK]: forged });
  expect(result.alarms).toEqual(["error hash-mismatch engine", "error extraneous-package renegade"]);
  const [, command] = /`(git restore [^`]+ uv lock [^`]+)`/.exec(result.findings[0].fix);
  await w.tool(command, { inShell: true });
  expectReproduced(await w.audit());
});

const WHEEL = "app-1-py3-none-any.whl";

async function auditWheel(w, members, args = []) {
  const metadata = metadataText(
    "app",
    "1",
    ["site", "engine", "plots; extra == 'charts'", "site[fast]; extra == 'charts'"],
    { python: ">=3.11" },
  );
  const inside = Object.entries(members).map(([path, text]) => [`app-1.dist-info/pylock/${path}`, String(text)]);
  w.write({ [WHEEL]: wheelOf("app", "1", metadata, undefined, Object.fromEntries(inside)) });
  const { status, stdout, stderr } = await w.cli([...w.flags, "--format", "json", WHEEL, ...args]);
  return status === 2 ? stderr : outcomeOf(JSON.parse(stdout), stdout);
}

async function exported(w, flags = "") {
  await lockWith(
    w,
    { "pyproject.toml": pyproject("app", ["site", "engine"], PARTS) },
    `uv export --no-dev ${flags}-o pylock.toml`,
  );
  return w.read("pylock.toml");
}

test("the locks in a wheel are checked against its metadata, with or without its extras", async ({ w }) => {
  stock(w);
  const result = await auditWheel(w, {
    "pylock.toml": await exported(w),
    "pylock.charts.toml": await exported(w, "--extra charts "),
  });
  expectReproduced(result);
  expect(result.locks.map(({ recipe }) => recipe.inputs)).toEqual(Array(2).fill([`${WHEEL}/app-1.dist-info/METADATA`]));
});

test("nothing in a wheel can make an index trusted or change its lock's recipe", async ({ w }) => {
  stock(w);
  const text = await exported(w);
  const other = await w.serve();
  const alarms = async (lock) => (await auditWheel(w, { "pylock.toml": lock })).alarms;
  const edited = () => new Forgery(w, "pylock.toml");
  expect(await alarms(String(edited().remove("kit")).replace("--no-dev", "--no-emit-package kit"))).toEqual([
    "error missing-package kit",
  ]);
  expect(await alarms(edited().inject("renegade"))).toEqual(["error extraneous-package renegade"]);
  expect(await alarms(text.replaceAll(w.index.url, other.url))).toContain("error untrusted-index");
  const vcs = { type: "git", url: "https://git.example/kit", "commit-id": "a".repeat(40) };
  expect(await alarms(`${edited().remove("kit")}\n[[packages]]\nname = "kit"\nvcs = ${inline(vcs)}\n`)).toContain(
    "error direct-source kit",
  );
  expect(other.requests).toEqual([]);
});

test("a lock in a wheel is read as it is, even where a line in a string looks like a comment", async ({ w }) => {
  stock(w);
  await exported(w);
  const string = (table) => `\n[tool.${table}]\ntext = """\n#"""\n`;
  const entry = String(new LockText([w.entry("renegade")])).split("\n\n")[1];
  const lock = w.read("pylock.toml") + string("a") + entry + string("b");
  expect((await auditWheel(w, { "pylock.toml": lock })).alarms).toEqual(["error extraneous-package renegade"]);
});

test("a wheel that installers could unpack in another way is not audited", async ({ w }) => {
  stock(w);
  const members = { "pylock.toml": await exported(w), "../../other.txt": "" };
  expect(await auditWheel(w, members)).toMatch(/installers could unpack other files from it/);
});

test("a wheel that cannot be audited is named, with the cause", async ({ w }) => {
  expect(await auditWheel(w, { "notes.txt": "" })).toContain("no pylock file");
  expect(await auditWheel(w, { "../../pylock.toml": "" })).toContain("leads outside its folder");
  expect(await auditWheel(w, { "pylock.toml": "" }, ["--base", "main"])).toContain(
    "together with other paths, `--base`",
  );
  w.write({ [WHEEL]: "not a zip" });
  for (const path of [WHEEL, "absent.whl"])
    expect(await w.cli([...w.flags, path])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot be audited"),
    });
});
