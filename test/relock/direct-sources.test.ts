import { describe, expect } from "vitest";
import { metadataText, sdistOf } from "../support/distributions.ts";
import { LockText } from "../support/lock-text.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { test } from "../support/world.ts";
import { COMPILE, EXPORT, expectReproduced, lockWith, PDM_NATIVE, pyproject, stock } from "./fixtures.ts";

const [COMMIT, LATER] = ["a", "b"].map((digit) => digit.repeat(40));
const withoutWarnings = ({ alarms }) => alarms.filter((alarm) => !alarm.startsWith("warning"));

describe("a directory", () => {
  test.for([
    ["uv export", ["lib[more]"], '[tool.uv.sources]\nlib = { path = "libs/lib", editable = true }', EXPORT],
    ["uv pip compile", [], "", COMPILE],
    ["PDM", ["lib[more] @ file:///$" + "{PROJECT_ROOT}/libs/lib"], "", "pdm lock"],
    ["PDM's pylock", ["lib[more] @ file:///$" + "{PROJECT_ROOT}/libs/lib"], "", ["pdm lock", PDM_NATIVE]],
  ])("contributes its static metadata to %s", async ([, dependencies, more, command], { w }) => {
    stock(w);
    const lib = (requirements) => ({
      "libs/lib/pyproject.toml": pyproject(
        "lib",
        requirements,
        '[project.optional-dependencies]\nmore = ["plots"]\nother = ["manual"]',
      ),
    });
    const inputs =
      command === COMPILE
        ? { "requirements.in": "-e ./libs/lib[more]\n" }
        : { "pyproject.toml": pyproject("app", dependencies, more) };
    await lockWith(w, { ...inputs, ...lib(["site"]) }, command);
    w.base({});
    expectReproduced(await w.audit({}, { args: ["--all"] }));
    const result = await w.audit(lib(["site", "turbo"]));
    expect(result.alarms).toContain("error missing-package turbo");
  });

  test("with dynamic dependencies may have gained one, so a new package is unverified", async ({ w }) => {
    stock(w);
    const lock = new LockText([{ name: "lib", directory: { path: "lib" } }, w.entry("plots")], COMPILE);
    w.base({ "requirements.in": "./lib\n", "lib/setup.py": w.pythonTripwire, "pylock.toml": lock });
    const result = await w.audit({
      "lib/setup.py": `${w.pythonTripwire}# needs more\n`,
      "pylock.toml": lock.with(w.entry("turbo")),
    });
    expect(result.alarms).toEqual(["unverified relock turbo"]);
  });
});

describe.for([
  [
    "a git requirement",
    (origin, id) => [
      `git+${origin}/tool.git@main`,
      { vcs: { type: "git", url: `${origin}/tool.git`, "requested-revision": "main", "commit-id": id } },
    ],
  ],
  [
    "a URL requirement",
    (origin, id) => [
      `${origin}/tool-1.0.tar.gz`,
      { archive: { url: `${origin}/tool-1.0.tar.gz`, hashes: { sha256: id.padEnd(64, "0") } } },
    ],
  ],
])("%s", ([, spell]) => {
  /** Commits a base in which only `tool` could require `plugin`, and `turbo` is required on Linux only. */
  async function begin(w) {
    stock(w);
    const host = await w.serve();
    const tool = (id, origin = host.origin) => ({ name: "tool", version: "1.0", ...spell(origin, id)[1] });
    const turbo = w.entry("turbo", "1.0", { marker: "sys_platform == 'linux'" });
    const lock = new LockText([tool(COMMIT), w.entry("plugin"), w.entry("engine"), turbo], COMPILE);
    const inputs = `tool @ ${spell(host.origin, COMMIT)[0]}\nturbo; sys_platform == 'linux'\n`;
    w.base({ "requirements.in": `${inputs}engine\n`, "pylock.toml": lock });
    return { host, tool, lock, inputs };
  }

  test("is never fetched, and its possible dependencies are unverified only when the change touches them", async ({
    w,
  }) => {
    const { host, tool, lock, inputs } = await begin(w);
    const untouched = await w.audit(lock.with(w.entry("engine", "1.1")));
    expect(untouched.alarms).toEqual([]);
    expect(untouched.lock.notes.join()).toContain("may be required by `tool`");
    expect(withoutWarnings(await w.audit(lock.with(tool(LATER), w.entry("plots"))))).toContain(
      "unverified relock tool",
    );
    expect((await w.audit(lock.without("plugin"))).alarms).toEqual(["unverified relock plugin"]);
    expect((await w.audit({ "requirements.in": inputs, "pylock.toml": lock })).alarms).toEqual([
      "unverified relock engine",
    ]);
    expect(host.paths).toEqual([]);
  });

  test("does not excuse an unexpected package, a wider marker or another source", async ({ w }) => {
    const { tool, lock } = await begin(w);
    const forged = await w.audit(lock.with(w.entry("renegade"), w.entry("turbo")));
    expect(forged.alarms).toEqual(["error extraneous-package renegade", "error marker-drift turbo"]);
    const moved = await w.audit(lock.with(tool(COMMIT, "https://elsewhere.example")));
    expect(moved.alarms).toContain("error version-drift tool");
  });
});

test("a git repository that the real lockers cloned is matched to the one that the inputs name", async ({ w }) => {
  stock(w);
  w.write({ "../tool/pyproject.toml": pyproject("tool", []) });
  const inTool = (...args) => w.git("-C", "../tool", ...args);
  for (const command of ["init -q -b main", "add .", "commit -qm first", "tag v1"]) inTool(...command.split(" "));
  // Git rewrites this URL to the local folder, so nothing leaves this machine.
  const address = `${w.index.origin}/acme/tool.git`;
  w.write({ "../.gitconfig": `[url "file://${w.root}/tool"]\ninsteadOf = ${address}\n` });
  const project = pyproject("app", ["plots", `tool @ git+${address}@v1`], poetrySource(w));
  const poetry = ["poetry lock", { env: { POETRY_SYSTEM_GIT_CLIENT: "true" } }];
  await lockWith(
    w,
    { "pyproject.toml": project },
    EXPORT,
    "pdm lock",
    ["pdm lock -L pylock.pdm.toml", PDM_NATIVE],
    poetry,
    "poetry export -f pylock.toml -o pylock.poetry.toml",
  );
  const result = await w.audit({}, { base: null });
  expect(new Set(result.alarms), result.output).toEqual(new Set(["warning direct-source tool"]));
  expect(result.locks.map(({ relock }) => relock)).toEqual(Array(6).fill("reproduced"));
  const other = await w.audit({ "pyproject.toml": project.replace("@v1", "@v2") }, { base: null });
  expect(other.locks.filter(({ relock }) => relock !== "drifted").map(({ path }) => path)).toEqual([]);
});

describe("a pin without wheels", () => {
  const OLD = metadataText("legacy", "1.0", [], { spec: "1.1" });
  function begin(w, members) {
    stock(w);
    w.index.publish("legacy", "0.9");
    w.index.add(
      "legacy",
      "1.0",
      "legacy-1.0.tar.gz",
      sdistOf("legacy", "1.0", { ...members, "setup.py": w.pythonTripwire }),
    );
    const lock = new LockText([w.entry("legacy", "0.9")], COMPILE);
    w.base({ "requirements.in": "legacy\n", "pylock.toml": lock });
    return lock.with(w.entry("legacy"), w.entry("plots"));
  }

  test.for([
    ["PKG-INFO", { "PKG-INFO": metadataText("legacy", "1.0", ["plots"]) }, "error extraneous-package manual"],
    // Its build may require more than it lists.
    [
      "requires.txt",
      { "PKG-INFO": OLD, "legacy.egg-info/requires.txt": "plots\n\n[docs]\nmanual\n" },
      "unverified relock legacy",
    ],
  ])("is re-locked from its %s", async ([, members, alarm], { w }) => {
    const lock = begin(w, members);
    const honest = await w.audit(lock);
    expect([honest.alarms, honest.lock.relock]).toEqual([["warning sdist-only legacy"], "reproduced"]);
    expect(withoutWarnings(await w.audit(lock.with(w.entry("manual"))))).toEqual([alarm]);
  });

  test("that declares no dependencies leaves its possible dependencies unverified", async ({ w }) => {
    const result = await w.audit(begin(w, { "PKG-INFO": OLD }));
    expect(result.alarms).toEqual(["warning sdist-only legacy", "unverified relock legacy"]);
    expect(result.unverified[0].reason).toContain("`plots`");
  });
});
