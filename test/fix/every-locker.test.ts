import { join } from "node:path";
import { expect } from "vitest";
import { expectReproduced, lockWith, PDM_NATIVE } from "../relock/fixtures.ts";
import { test } from "../support/world.ts";
import { begin, fix, forge, LOCKERS } from "./scenes.ts";

const PYLOCKS = Object.keys(LOCKERS).filter((locker) => !LOCKERS[locker].path);
const entryOf = (text, name) =>
  new RegExp(`\\[\\[packages]]\\nname = "${name}"\\n.*?(?=\\n+\\[\\[packages]]|\\n*$)`, "s").exec(text)[0];

/** What real uv and real pip install from the lock. */
async function installed(w) {
  const results = [];
  for (const installer of ["uv pip", "pip"]) {
    const target = join(w.root, `target-${w.git("rev-parse", "HEAD")}-${installer.length}`);
    await w.tool(`${installer} install --target ${target} -r pylock.toml`);
    results.push(
      (await w.tool(`uv pip freeze --target ${target}`))
        .trim()
        .split("\n")
        .filter((line) => !/^(backport|checker|console|plugin)=/.test(line)),
    );
  }
  return results;
}

test.for(PYLOCKS)(
  "fix repairs the lock from %s, and pip and uv can install from the result",
  { timeout: 600_000 },
  async (locker, { w }) => {
    const { inputs, commands, isExport, isInferred } = LOCKERS[locker];
    await begin(w, locker);
    const before = w.read("pylock.toml");
    w.index.publish("kit", "2.0");
    w.index.publish("helper", "1.0", ["kit", "renegade; sys_platform != 'win32' and python_version < '3.99'"]);
    const update = isExport ? [commands(w)[0].replace("-G :all", "--update-reuse")] : [];
    await lockWith(w, inputs(w, ["site", "engine==1.1", "helper"]), ...update);
    expect((await w.audit()).verdict).toBe("fail");

    expect(await fix(w)).toMatch(/Fixed `pylock.toml`.\n.*engine +1(\.0)? -> 1\.1.*\n.*helper/);
    const fixed = w.read("pylock.toml");
    expectReproduced(await w.audit());
    expect(fixed.split("[[packages]]")[0]).toBe(before.split("[[packages]]")[0]);
    for (const name of ["kit", "site"]) expect(entryOf(fixed, name)).toBe(entryOf(before, name));
    const wanted = ["engine==1.1", "helper==1.0", "kit==1.5", "renegade==1.0", "site==1.1"];
    expect(await installed(w)).toEqual([wanted, wanted]);
    if (locker.includes("own")) await w.tool("pdm lock --check", PDM_NATIVE);
    if (locker === "PDM's own pylock") expect(entryOf(fixed, "renegade")).toContain('sys_platform != \\"win32\\"');
    if (locker.startsWith("uv")) {
      await w.tool(commands(w).at(-1));
      expect(fixed).toBe(w.read("pylock.toml"));
    }

    w.git("branch", "--force", "main");
    const forged = forge(w).inject("plots").remove("kit").swapHashes("engine");
    expect((await w.audit({ "pylock.toml": forged })).verdict).toBe("fail");
    // `fix` removes `plots` only if it knows the inputs, so the table that it prints must be enough for that.
    const table = isInferred && /^ {2}\[\[lock\]\]\n( {2}.*\n)+/m.exec(await fix(w, { status: 1 }))[0];
    w.write({ "../policy.toml": table || "" });
    await fix(w, { args: ["--config", "../policy.toml"] });
    const restored = await w.audit();
    expect([restored.alarms, restored.changes]).toEqual([[], {}]);
  },
);

test("a new entry in Poetry's export has Poetry's spelling of times and markers", async ({ w }) => {
  const { inputs, commands } = LOCKERS["poetry export"];
  await begin(w, "poetry export");
  const [lock, exportCommand] = commands(w);
  await lockWith(w, inputs(w, ["site", "engine==1.0", "renegade; python_version == '3.12'"]), lock);
  await fix(w);
  const fixed = w.read("pylock.toml");
  await w.tool(exportCommand);
  expect(fixed).toBe(w.read("pylock.toml"));
});
