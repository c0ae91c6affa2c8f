import { describe, expect, inject } from "vitest";
import { compareWithLocker } from "../honest/as-locker.ts";
import { SUBJECTS } from "../honest/subjects.ts";
import { expectReproduced, IN_TREE_BACKEND, lockWith, PARTS, pyproject, stock } from "../relock/fixtures.ts";
import { CLI } from "../support/entry-points.ts";
import { pin } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { begin, fix, forge, LOCKERS, PIP_COMPILE, TXT, UV_HASHED } from "./scenes.ts";

const HASHED = Object.keys(LOCKERS).filter((locker) => LOCKERS[locker].path === TXT);

/** Runs `fix`, and asserts that the command writes the same files from the base's. */
async function expectAsLocker(w, commands, paths = [TXT]) {
  w.commit();
  await fix(w);
  const fixed = paths.map((path) => w.read(path));
  expect(w.git("diff", "--name-only").split("\n")).toEqual(paths);
  w.git("restore", "--source=main", ...paths);
  await lockWith(w, {}, ...commands);
  expect(fixed).toEqual(paths.map((path) => w.read(path)));
}

test.for(HASHED)("fix writes the same bytes as the locker, in %s", async (locker, { w }) => {
  const { inputs, commands, isExport } = LOCKERS[locker];
  await begin(w, locker);
  w.index.publish("kit", "2.0");
  w.index.publish("helper", "1.0", ["kit", "renegade; sys_platform != 'win32'"]);
  const update = isExport ? [commands(w)[0].replace("-G :all", "--update-reuse")] : [];
  await lockWith(w, inputs(w, ["site[fast]", "engine==1.1", "helper"]), ...update);
  await expectAsLocker(w, commands(w).slice(-1));
  expectReproduced(await w.audit());
});

test.for(HASHED)("fix undoes tampering with %s, byte for byte", async (locker, { w }) => {
  await begin(w, locker);
  w.commit({ [TXT]: forge(w, TXT).inject("renegade").remove("kit").swapHashes("engine") });
  await fix(w);
  expect(w.git("diff", "main")).toBe("");
});

describe("fix follows the flags that shape the file", () => {
  const UV = `uv pip compile requirements.in --python-version 3.11 --python-platform linux --generate-hashes -o ${TXT}`;
  test.for([
    `${UV} --no-strip-extras --no-strip-markers`,
    `${UV} --annotation-style line --emit-index-annotation`,
    `${UV} --no-annotate`,
    `${UV} --no-emit-package plugin --no-emit-package kit`,
    `${UV} -c limits/pins.txt --override limits/overrides.txt`,
    `${UV} --only-binary :all: --emit-build-options`,
    PIP_COMPILE,
    `${PIP_COMPILE} --allow-unsafe --strip-extras --annotation-style=line`,
    `${PIP_COMPILE} -c limits/pins.txt`,
  ])("%s", async (command, { w }) => {
    stock(w);
    w.index.publish("setuptools", "80.0");
    w.index.publish("helper", "1.0", ["setuptools", "plugin", "kit"]);
    const limits = { "limits/pins.txt": "plugin<2\nkit<1.5\n", "limits/overrides.txt": "engine==1.0\n" };
    await lockWith(w, { "requirements.in": "kit\nmanual\n", "more/tools.in": "engine\n", ...limits }, command);
    w.base({});
    w.write({ "requirements.in": "-r more/tools.in\nkit\nhelper[none]; python_version >= '3.9'\n" });
    await expectAsLocker(w, [command]);
  });

  test("a project with an extra and a group", async ({ w }) => {
    stock(w);
    const command = `uv pip compile pyproject.toml --extra charts --group docs --universal -p 3.11 --generate-hashes -o ${TXT}`;
    await lockWith(w, { "pyproject.toml": pyproject("app", ["kit"], PARTS) }, command);
    w.base({});
    w.write({ "pyproject.toml": pyproject("app", ["kit", "manual"], PARTS.replace('"manual"', '"manual", "engine"')) });
    await expectAsLocker(w, [command]);
  });

  test("a new editable project", async ({ w }) => {
    await begin(w, "uv's requirements", { "libs/part/pyproject.toml": pyproject("part", ["plots"], IN_TREE_BACKEND) });
    w.write({ "requirements.in": `${w.read("requirements.in")}-e ./libs/part\n` });
    await expectAsLocker(w, [UV_HASHED]);
  });

  test("a project whose name pip-compile does not normalize", async ({ w }) => {
    stock(w);
    const command = PIP_COMPILE.replace("requirements.in", "pyproject.toml");
    await lockWith(w, { "pyproject.toml": pyproject("My_App", ["kit"]) }, command);
    w.base({});
    w.write({ "pyproject.toml": pyproject("My_App", ["kit", "plots"]) });
    await expectAsLocker(w, [command]);
  });

  test("an export with the project itself and a new workspace member", async ({ w }) => {
    stock(w);
    const workspace = '[tool.uv.workspace]\nmembers = ["parts/*"]\n[tool.uv.sources]\npart = { workspace = true }\n';
    const root = (dependencies) => ({ "pyproject.toml": pyproject("app", dependencies, IN_TREE_BACKEND + workspace) });
    const command = `uv export -o ${TXT}`;
    await lockWith(w, { ...root(["site"]), "parts/a/pyproject.toml": pyproject("part", ["renegade"]) }, command);
    w.base({});
    await lockWith(w, root(["site", "part"]), "uv lock");
    await expectAsLocker(w, [command]);
  });
});

test.for(["-c", "-r"])("a lock that another takes with %s is fixed first", async (option, { w }) => {
  stock(w);
  const compile = (name) => UV_HASHED.replace("requirements.in", `${name}.in`).replace(TXT, `${name}.txt`);
  const commands = ["main", "dev"].map(compile);
  await lockWith(w, { "main.in": "engine==1.0\n", "dev.in": `${option} main.txt\nengine\nchecker\n` }, ...commands);
  w.base({});
  w.write({ "main.in": "engine==1.1\n" });
  await expectAsLocker(w, commands, ["dev.txt", "main.txt"]);
});

test("a lock is not fixed from a lower layer that fails", async ({ w }) => {
  stock(w);
  const compile = (name) => UV_HASHED.replace("requirements.in", `${name}.in`).replace(TXT, `${name}.txt`);
  await lockWith(w, { "main.in": "engine\n", "dev.in": "-r main.txt\nchecker\n" }, ...["main", "dev"].map(compile));
  w.base({});
  w.index.advisories.set("renegade 1.0", [{ id: "MAL-2099-1", aliases: [] }]);
  w.commit({ "main.txt": w.read("main.txt") + pin(w, "renegade") });
  expect(await fix(w, { status: 1 })).toContain("`main.txt`, from which the lock is generated, fails");
  expect(w.git("status", "--porcelain")).toBe("");
});

test.for([
  ["uv-compile-txt", 0],
  ["uv-export-txt", 1],
  ["pdm-export-txt", 0],
])("in a random project locked by %s, fix writes the locker's bytes", async ([name, number]) => {
  const subject = SUBJECTS.find((each) => each.name === name);
  const { fixed, locked, output } = await compareWithLocker(
    { bin: inject("toolsBin"), cli: CLI },
    subject,
    TXT,
    1,
    number,
  );
  expect(fixed, output).toBe(locked);
});

describe("a file that is kept by hand", () => {
  const keptByHand = (w, more = "") =>
    `# Ours.\n${pin(w, "engine")}\n# Needed for the site.\n${pin(w, "kit").trim()}  # Do not upgrade.\n${more}`;

  test("gets its hashes corrected, and keeps its comments", async ({ w }) => {
    stock(w);
    w.base({ [TXT]: keptByHand(w) });
    w.commit({ [TXT]: forge(w, TXT).swapHashes("kit") });
    await fix(w);
    expect(w.read(TXT)).toContain(`# Ours.\n${pin(w, "engine")}\n# Needed for the site.\nkit==1.0 \\\n`);
    expect(w.read(TXT)).toMatch(/\w {2}# Do not upgrade.\n$/);
    expect((await w.audit()).alarms).toEqual([]);
  });

  test("does not lose a line that is no valid pin", async ({ w }) => {
    stock(w);
    w.base({ [TXT]: keptByHand(w) });
    w.commit({ [TXT]: keptByHand(w, "plots>=1\n") });
    expect(await fix(w, { status: 1 })).toContain("`plots>=1` is not a valid pin");
  });
});

test("a stale file among test fixtures is not rewritten", async ({ w }) => {
  stock(w);
  w.write({ "tests/fixtures/requirements.in": "kit\n" });
  await w.tool(UV_HASHED, { cwd: "tests/fixtures" });
  w.base({});
  w.commit({ "tests/fixtures/requirements.in": "kit\nplots\n" });
  expect(await fix(w)).toContain("Nothing to fix");
});
