import { describe, expect } from "vitest";
import { digest, metadataText, sdistOf, wheelOf } from "../support/distributions.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import {
  backendFor,
  expectCleanFullAudit,
  expectReproduced,
  Forgery,
  IN_TREE_BACKEND,
  lockWith,
  pyproject,
  stock,
} from "./fixtures.ts";

const dynamic = (name, more, keys = '"dependencies"') =>
  pyproject(name, [], more).replace("dependencies = []", `dynamic = [${keys}]`);

describe("unknown dependencies are taken from the base", () => {
  /**
   * Creates a tagged git repository on disk, which git reaches through a loopback URL. Returns a project that requires
   * it.
   */
  function hostLibrary(w, tag, dependencies) {
    w.write({
      "../lib/pyproject.toml": pyproject("lib", dependencies),
      "../.gitconfig": `[url "file://${w.root}/lib"]\ninsteadOf = ${w.index.origin}/lib.git\n[protocol "file"]\nallow = always\n`,
    });
    for (const command of ["init -q -b main", "add .", `commit -q --allow-empty -m ${tag}`, `tag ${tag}`])
      w.git("-C", "../lib", ...command.split(" "));
    return { "pyproject.toml": pyproject("app", [`lib @ git+${w.index.origin}/lib.git@${tag}`]) };
  }

  test.for([
    ["uv.lock", "uv lock"],
    ["pylock.toml", "uv pip compile pyproject.toml --universal -o pylock.toml"],
  ])("in %s, below a git dependency", async ([path, command], { w }) => {
    stock(w);
    await lockWith(w, hostLibrary(w, "v1", ["site"]), `${command} -P site==1.0`);
    w.base({});
    w.index.publish("site", "1.2", ["kit>=1", "plots"]);
    await w.tool(`${command} -P site`);
    const upgraded = await w.audit();
    expectReproduced(upgraded);
    expect(upgraded.changes).toMatchObject({ plots: { kind: "added" }, console: { kind: "removed" } });
    const honest = w.read(path);
    expect((await w.audit({ [path]: new Forgery(w, path).remove("kit") })).alarms).toEqual([
      "error missing-package kit",
    ]);
    w.write({ [path]: honest });
    expect((await w.audit({ [path]: new Forgery(w, path).inject("renegade") })).alarms).toEqual([
      "error extraneous-package renegade",
    ]);

    await lockWith(w, { [path]: honest, ...hostLibrary(w, "v2", ["site"]) }, command);
    expect((await w.audit()).alarms).toEqual(["warning direct-source lib"]);
    await lockWith(w, hostLibrary(w, "v3", ["site", "turbo"]), command);
    const claimed = await w.audit();
    expect(claimed.alarms).toEqual(["warning direct-source lib", "unverified relock lib"]);
    expect(claimed.unverified[0].reason).toMatch(/`lib`.*`turbo`|`turbo`.*`lib`/);
  });

  test("for a project with dynamic dependencies", async ({ w }) => {
    stock(w);
    const requiring = (...dependencies) => ({
      "pyproject.toml": dynamic("app", IN_TREE_BACKEND),
      "backend.py": `${backendFor("app", dependencies)}prepare_metadata_for_build_editable = prepare_metadata_for_build_wheel\n`,
    });
    await lockWith(w, requiring("site", "plots"), "uv lock -P site==1.0");
    w.base({});
    await w.tool("uv lock -P site");
    expectReproduced(await w.audit());
    const honest = w.read("uv.lock");
    expect((await w.audit({ "uv.lock": new Forgery(w, "uv.lock").remove("plots") })).alarms).toEqual([
      "error missing-package plots",
    ]);
    await lockWith(w, { "uv.lock": honest, ...requiring("site") }, "uv lock --refresh");
    expectReproduced(await w.audit());
    await lockWith(w, requiring("site", "turbo"), "uv lock --refresh");
    expect((await w.audit()).unverified).toMatchObject([
      { reason: expect.stringContaining("says that `app` requires `turbo`") },
    ]);
  });

  test("a submodule that moves is a changed source", async ({ w }) => {
    stock(w);
    hostLibrary(w, "v1", ["plots"]);
    w.git("submodule", "add", "-q", `${w.index.origin}/lib.git`, "vendor");
    await lockWith(
      w,
      { "pyproject.toml": pyproject("app", ["lib"], '[tool.uv.sources]\nlib = { path = "vendor" }') },
      "uv lock",
    );
    w.base({});
    hostLibrary(w, "v2", ["plots"]);
    w.git("submodule", "update", "-q", "--remote");
    expect((await w.audit()).alarms).toEqual(["warning direct-source lib"]);
  });

  test("an sdist before metadata 2.2 may require more than it lists", async ({ w }) => {
    const lock = w.begin({});
    w.index.add(
      "old",
      "1.0",
      "old-1.0.tar.gz",
      sdistOf("old", "1.0", { "PKG-INFO": metadataText("old", "1.0", ["kit"], { spec: "2.1" }) }),
    );
    const result = await w.audit({
      "pyproject.toml": project(["site", "engine", "old"]),
      "pylock.toml": lock.with(w.entry("old"), w.entry("checker")),
    });
    expect(result.alarms).toEqual(["warning sdist-only old", "unverified relock old"]);
  });

  test("metadata that can never be parsed does not block another package", async ({ w }) => {
    w.stock();
    w.index.publish("odd", "1.0", ["checker (what ever)"]);
    const others = [w.entry("odd"), w.entry("checker")];
    const lock = w.begin({
      "pyproject.toml": project(["site", "engine", "odd"]),
      "pylock.toml": w.lock().with(...others),
    });
    expect((await w.audit(lock.with(...others))).alarms).toEqual([]);
  });
});

describe("dependencies are read without a build", () => {
  const HATCH = "[tool.hatch.metadata.hooks";
  test.for([
    [
      "a committed wheel",
      "./lib-1-py3-none-any.whl",
      (dependencies) => ({ "lib-1-py3-none-any.whl": wheelOf("lib", "1", metadataText("lib", "1", dependencies)) }),
    ],
    [
      "setup.cfg",
      "./lib",
      (dependencies) => ({
        "lib/setup.py": "setup()",
        "lib/setup.cfg": `[metadata]\nname = lib\n[options]\ninstall_requires =\n${dependencies.map((name) => `  ${name}\n`).join("")}`,
      }),
    ],
    [
      "Hatch's requirements hook",
      "./lib",
      (dependencies) => ({
        "lib/pyproject.toml": dynamic("lib", `${HATCH}.requirements_txt]\nfiles = ["needs.txt"]`),
        "lib/needs.txt": dependencies.join("\n"),
      }),
    ],
    [
      "Hatch's versioning hook",
      "./lib",
      (dependencies) => ({
        "lib/pyproject.toml": dynamic(
          "lib",
          `${HATCH}.uv-dynamic-versioning]\ndependencies = ${JSON.stringify(dependencies.map((name) => `${name}=={{ version }}`))}`,
        ),
      }),
    ],
  ])("from %s", async ([, path, filesFor], { w }) => {
    stock(w);
    const source = path.endsWith(".whl") ? { archive: { path, hashes: {} } } : { directory: { path } };
    const lock = new LockText(
      [{ name: "lib", ...source }, w.entry("plots")],
      UNIVERSAL.replace("pyproject.toml", "requirements.in"),
    );
    w.base({ "requirements.in": `${path}\n`, "pylock.toml": lock, ...filesFor(["plots"]) });
    const { alarms } = await w.audit(filesFor(["turbo"]));
    expect(alarms.filter((alarm) => !alarm.startsWith("warning"))).toEqual([
      "error extraneous-package plots",
      "error missing-package turbo",
    ]);
  });

  test("from the start of an sdist, without fetching the rest", async ({ w }) => {
    const lock = w.begin({});
    const sdist = sdistOf("big", "1.0", {
      "PKG-INFO": metadataText("big", "1.0", ["checker"]),
      data: Array.from({ length: 4000 }, (_, at) => digest(`${at}`)).join(""),
    });
    w.index.add("big", "1.0", "big-1.0.tar.gz", sdist);
    // The response never ends, so an audit that kept reading would time out.
    w.index.intercept = (path, response) =>
      path.endsWith("big-1.0.tar.gz") &&
      Boolean(
        response.writeHead(200, { "content-length": sdist.length }).write(sdist.subarray(0, sdist.length / 2)) || true,
      );
    const result = await w.audit({
      "pyproject.toml": project(["site", "engine", "big"]),
      "pylock.toml": lock.with(w.entry("big"), w.entry("checker")),
    });
    expect(result.alarms).toEqual(["warning sdist-only big"]);
  });

  test.for(["kit (>dev)", "kit (>=0.5<2)", "kit (!=~5.0,>=0.5)", "kit>=0.5,<2',", "kit (>=0.9a1.0)"])(
    "from the malformed requirement %s, as uv does",
    async (line, { w }) => {
      stock(w);
      w.index.publish("old", "1.0", [line]);
      await lockWith(w, { "pyproject.toml": pyproject("app", ["old"]) }, "uv lock");
      expect((await expectCleanFullAudit(w)).lock.notes).toEqual([]);
    },
  );
});

test("a dependency that only one of a release's wheels declares is not drift, but an undeclared one still is", async ({
  w,
}) => {
  const lock = w.begin();
  w.index.publish("fast", "1.0", ["checker"], { tags: ["cp311-abi3-manylinux_2_17_x86_64"], sdist: false });
  w.index.publish("fast", "1.0", [], { sdist: false });
  const honest = lock.with(w.entry("fast"), w.entry("checker"));
  expectReproduced(await w.audit({ "pyproject.toml": project(["site", "engine", "fast"]), "pylock.toml": honest }));
  expect((await w.audit(honest.with(w.entry("renegade")))).alarms).toEqual(["error extraneous-package renegade"]);
});
