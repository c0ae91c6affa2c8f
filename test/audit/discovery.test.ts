// Which files are taken for locks, and which changes lead to their audit.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "vitest";
import { expectReproduced, Forgery, lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { CLI } from "../support/entry-points.ts";
import { test } from "../support/world.ts";

const COMPILE = "uv pip compile --universal --generate-hashes";
const pin = (w, name, version = "1.0") =>
  `${name}==${version} ${w.index
    .files(name, version)
    .map(({ hashes }) => `--hash=sha256:${hashes.sha256}`)
    .join(" ")}\n`;
const wrongPin = (w) => pin(w, "renegade").replace(/:\w{8}/, ":00000000");
const pathsOf = ({ locks }) => locks.map(({ path }) => path);

async function compiled(w, name, files = {}) {
  stock(w);
  w.write({ [name]: "" });
  await lockWith(w, { "requirements.in": "site\n", ...files }, `${COMPILE} requirements.in -o ${name}`);
  w.base({});
  return w.read(name);
}

describe("a lock is recognized by its content", () => {
  test.for(["prod.txt", "deploy/prod.lock", "requirements.hashes", "frozen"])(
    "in requirements named %s",
    async (name, { w }) => {
      const text = await compiled(w, name);
      expect((await w.audit({ [name]: text + pin(w, "renegade") })).alarms).toEqual([
        "error extraneous-package renegade",
      ]);
      expect((await w.audit({ [name]: text.replace(/ \\\n +--hash\S+/g, "") })).alarms).toContain("error missing-hash");
    },
  );

  test("in requirements that start with a path, among hundreds of other edited files", async ({ w }) => {
    w.stock();
    w.base({ "prod.txt": `.\n${pin(w, "kit")}` });
    const others = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`data/${at}.txt`, `${at}`]));
    const result = await w.audit({ ...others, "prod.txt": `.\n${wrongPin(w)}` }, { args: ["--no-relock"] });
    expect(result.alarms).toEqual(["error unlisted-file renegade"]);
  });

  test("but not in a manual, a Dockerfile, an input or another ecosystem's lock", async ({ w }) => {
    w.stock();
    w.base({ "README.md": "" });
    const result = await w.audit({
      INSTALL: `${wrongPin(w)}Then run pip.\n`,
      Dockerfile: `FROM python\nRUN pip install ${wrongPin(w)}`,
      "requirements.in": wrongPin(w),
      "requirements.txt.j2": wrongPin(w),
      "deps/CMakeLists.txt": "run(tool --hash abc)\n",
      "rust.lock": 'version = 3\n\n[[package]]\nname = "a"\n',
    });
    expect([result.verdict, result.locks]).toEqual(["pass", []]);
  });

  test("beside a script that has no ending", async ({ w }) => {
    stock(w);
    const script = '# /// script\n# requires-python = ">=3.11"\n# dependencies = ["site"]\n# ///\n';
    w.base({ "bin/deploy": script });
    await w.tool("uv lock --script bin/deploy");
    expectReproduced(await w.audit());
    const forged = Object.assign(new Forgery(w, "bin/deploy.lock"), { format: "uv.lock" }).inject("renegade");
    expect((await w.audit({ "bin/deploy.lock": forged })).alarms).toEqual(["error extraneous-package renegade"]);
  });

  test("beside a script, even if it is too large to read", async ({ w }) => {
    w.base({ tool: "# /// script\n# ///\n" });
    expect((await w.audit({ "tool.lock": "\n".repeat(17_000_000) })).alarms).toEqual(["error invalid-lock"]);
  });

  test("beside a script that is too large to read", async ({ w }) => {
    w.base({ tool: `# /// script\n# ///\n${"\n".repeat(17_000_000)}` });
    expect((await w.audit({ "tool.lock": "not a lock" })).alarms).toEqual(["error invalid-lock"]);
  });

  test("once a change turns the file beside it into a script", async ({ w }) => {
    w.base({ tool: "print()\n", "tool.lock": "not a lock" });
    expect((await w.audit({ tool: "# /// script\n# ///\n" })).alarms).toEqual(["error invalid-lock"]);
  });

  test.for(["pdm.prod.lock", "linux.lock"])("in PDM's %s, with advice that writes that file", async (name, { w }) => {
    stock(w);
    await lockWith(w, { "pyproject.toml": pyproject("app", ["site"]) }, `pdm lock --lockfile ${name}`);
    w.base({});
    const result = await w.audit({ "pyproject.toml": pyproject("app", ["site", "renegade"]) });
    expect(result.alarms).toEqual(["error missing-package renegade"]);
    await w.tool(/`(pdm lock[^`]*)`/.exec(result.findings[0].fix)[1]);
    expectReproduced(await w.audit());
  });
});

describe("a part of a requirements file is audited under any name", () => {
  test("if the file includes it, even through a file of constraints", async ({ w }) => {
    w.stock();
    w.base({ "requirements.txt": `-c limits.cfg\n${pin(w, "kit")}`, "limits.cfg": "-r more.json\n", "more.json": "" });
    expect((await w.audit({ "more.json": wrongPin(w) })).alarms).toContain("error unlisted-file renegade");
  });

  test("if the file has no hashes of its own", async ({ w }) => {
    w.stock();
    w.base({ "requirements.txt": "-r pins.cfg\n", "pins.cfg": pin(w, "kit") });
    expect((await w.audit({ "pins.cfg": wrongPin(w) })).alarms).toContain("error unlisted-file renegade");
  });

  test("and a file of constraints cannot add one", async ({ w }) => {
    w.stock();
    w.base({ "requirements.txt": `-c limits.txt\n${pin(w, "kit")}`, "limits.txt": "" });
    const result = await w.audit({ "limits.txt": "-r more.json\n", "more.json": pin(w, "renegade") });
    expect(result.alarms).toContain("error record-changed");
  });

  test("if the file is a link to it, and the link itself is an error only when it changes", async ({ w }) => {
    w.stock();
    const link = (target) => {
      w.write({ "requirements.txt": null });
      symlinkSync(target, join(w.repo, "requirements.txt"));
    };
    link("current.yml");
    w.base({ "current.yml": pin(w, "kit"), "other.yml": pin(w, "renegade") });
    const options = { args: ["--no-relock"] };
    const honest = await w.audit({ "current.yml": pin(w, "kit", "1.5") }, options);
    expect([pathsOf(honest), honest.alarms]).toEqual([["current.yml"], []]);
    expect((await w.audit({ "current.yml": wrongPin(w) }, options)).alarms).toEqual(["error unlisted-file renegade"]);
    expect((await w.audit({ "current.yml": "kit==1.0" }, options)).alarms).toContain("error missing-hash kit");
    link("other.yml");
    expect((await w.audit({ "current.yml": pin(w, "kit") }, options)).alarms).toEqual(["error invalid-lock"]);
  });

  test("and accepting a new include covers only what it holds", async ({ w }) => {
    const text = await compiled(w, "requirements.txt");
    const idWith = async (more) =>
      (await w.audit({ "requirements.txt": `${text}-r a.txt\n`, "a.txt": "-r b.txt\n", "b.txt": more })).finding(
        "record-changed",
      ).id;
    expect(await idWith("")).not.toBe(await idWith(pin(w, "renegade")));
  });
});

describe("a change to an input alone", () => {
  test("warns of a stale export, and fails it once the policy names the file", async ({ w }) => {
    stock(w);
    w.write({ "deploy/prod.txt": "" });
    await lockWith(
      w,
      { "pyproject.toml": pyproject("app", ["engine"]) },
      "uv export -P engine==1.0 -o deploy/prod.txt",
    );
    w.base({});
    await w.tool("uv lock -P engine==1.1");
    const result = await w.audit();
    expect(result.alarms).toEqual(["warning stale-export engine"]);
    expect(result.lock.advisory).toContain("the change does not edit it");
    w.write({ "../policy.toml": '[[lock]]\npath = "deploy/prod.txt"' });
    expect((await w.audit({}, { args: ["--config", "../policy.toml"] })).alarms).toEqual(["error stale-export engine"]);
  });

  test("is not blocked by an index that refuses the audit, but is by an outage", async ({ w }) => {
    await compiled(w, "requirements.txt");
    const change = { "requirements.in": "site>=1\n" };
    w.index.intercept = () => 401;
    const refused = await w.audit(change);
    expect([refused.verdict, refused.lock.notes.join()]).toEqual(["pass", expect.stringContaining("Not verified")]);
    w.index.intercept = () => 503;
    expect((await w.audit(change)).verdict).toBe("incomplete");
  });

  test("is reported for a lock that cannot be read", async ({ w }) => {
    w.base({ "pyproject.toml": pyproject("app", []), "uv.lock": "broken [" });
    expect((await w.audit({ "pyproject.toml": pyproject("app", ["site"]) })).notes).toEqual(["note invalid-lock"]);
  });

  test.for([
    ["uv.toml", 'override-dependencies = ["kit @ https://files.example/kit-1.0-py3-none-any.whl"]'],
    ["uv.toml", "[pip]\nverify-hashes = false"],
    ["pyproject.toml", '[tool.uv.pip]\nextra-index-url = ["https://other.example/simple"]'],
    ["limits.txt", "--extra-index-url https://other.example/simple"],
    ["limits.txt", "kit @ https://files.example/kit-1.0-py3-none-any.whl"],
  ])("warns when %s gains %j, which the installer obeys", async ([path, text], { w }) => {
    w.stock();
    w.base({ "ci/requirements.txt": `-c ../limits.txt\n${pin(w, "kit")}`, "limits.txt": "" });
    expect((await w.audit({ [path]: text }, { args: ["--no-relock"] })).alarms).toEqual(["warning recipe-changed"]);
  });

  test("gives one warning for a setting that uv both locks and installs with", async ({ w }) => {
    await compiled(w, "requirements.txt");
    expect((await w.audit({ "uv.toml": 'override-dependencies = ["kit"]' })).alarms).toEqual([
      "warning recipe-changed",
    ]);
  });

  test("leaves a requirements file alone if it is an unrelated edit of `pyproject.toml`", async ({ w }) => {
    w.stock();
    w.base({ "docs/requirements.txt": pin(w, "kit"), "pyproject.toml": pyproject("app", []) });
    expect((await w.audit({ "pyproject.toml": pyproject("app", ["site"]) })).locks).toEqual([]);
  });
});

test("a lock that `.gitattributes` starts to rewrite is an error, although its bytes stay the same", async ({ w }) => {
  w.stock();
  w.begin({ "pylock.toml": `${w.lock()}# $Id$\n` });
  expect((await w.audit({ ".gitattributes": "* text=auto\n*.c ident\n" })).locks).toEqual([]);
  const result = await w.audit({ ".gitattributes": "*.toml ident\n" }, { args: ["--head", "HEAD"] });
  expect(result.alarms).toEqual(["error invalid-lock"]);
  expect(result.findings[0].message).toContain("`ident`");
});

describe("hashed requirements are the baseline of the lock that replaces them", () => {
  test("for versions and for hashes", async ({ w }) => {
    stock(w);
    const inputs = { "pyproject.toml": pyproject("app", ["site", "engine"]) };
    await lockWith(w, inputs, `${COMPILE} pyproject.toml -P engine==1.1 -o requirements.txt`);
    w.base({});
    await w.tool("uv lock -P engine==1.0");
    const result = await w.audit({ "requirements.txt": null });
    expect([pathsOf(result), result.lock.replaces, result.alarms]).toEqual([
      ["uv.lock"],
      "requirements.txt",
      ["warning downgrade engine"],
    ]);
    expect(Object.keys(result.changes)).toEqual(["app", "engine"]);
  });

  test("without a warning about the new inputs", async ({ w }) => {
    await compiled(w, "requirements.txt");
    await lockWith(
      w,
      { "pyproject.toml": pyproject("app", ["site"]), "requirements.in": null, "requirements.txt": null },
      "uv lock",
    );
    expectReproduced(await w.audit());
  });

  test("but not if they are a distant fixture", async ({ w }) => {
    w.stock();
    w.base({ "tests/fixtures/requirements.txt": pin(w, "kit") });
    const result = await w.audit(
      { "tests/fixtures/requirements.txt": null, "pylock.toml": w.lock() },
      { args: ["--no-relock"] },
    );
    expect([result.locks.length, result.lock.replaces]).toEqual([2, undefined]);
  });

  test("also when one lock replaces several files", async ({ w }) => {
    w.stock();
    w.base({ "requirements.txt": pin(w, "site") + pin(w, "kit"), "requirements-dev.txt": pin(w, "engine", "1.1") });
    const change = { "requirements.txt": null, "requirements-dev.txt": null, "pylock.toml": w.lock() };
    const result = await w.audit(change, { args: ["--no-relock"] });
    const kinds = Object.values(result.changes).map((row) => `${row.kind} ${row.package}`);
    expect([pathsOf(result), kinds]).toEqual([["pylock.toml"], ["added console", "downgraded engine"]]);
  });
});

test("hostile files do not stall the search for locks", async ({ w }) => {
  w.stock();
  w.begin();
  const links = [..."abcdef"];
  for (const name of links) symlinkSync(".", join(w.repo, name));
  const result = await w.audit({
    notes: `${pin(w, "kit")}a${"[".repeat(300_000)} x`,
    ".gitattributes": `${"[".repeat(300_000)} text`,
    "requirements.txt": `${links.map((name) => `-r ${name}/requirements.txt\n`).join("")}-r ${"a/".repeat(20_000)}\n${pin(w, "kit")}`,
  });
  expect(pathsOf(result)).toContain("requirements.txt");
});

test.skipIf(process.platform === "win32")(
  "a working tree with more text files than can be open at once is searched",
  async ({ w }) => {
    w.stock();
    w.base({
      ...Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`data/${at}.txt`, `${at}`])),
      "z.txt": pin(w, "kit"),
    });
    w.write({ "z.txt": wrongPin(w) });
    const command = ["-c", 'ulimit -n 200 && exec "$@"', "sh", process.execPath, CLI, ...w.flags, "--base", "main"];
    expect((await w.start("sh", command).finished).stdout).toContain("error unlisted-file");
  },
);
