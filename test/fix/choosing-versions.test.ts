import { describe, expect } from "vitest";
import { COMPILE, lockWith, stock } from "../relock/fixtures.ts";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";
import { begin, commandsIn, fix, forge, LOCKERS, TXT } from "./scenes.ts";

const requiring = (...more) => ({ "pyproject.toml": project(["site", "engine", ...more]) });
const TODAY = { uploaded: new Date().toISOString() };

describe("a release without a wheel is not picked", () => {
  test.for([
    ["uv's flag", { "requirements.in": "kit\n" }, `${COMPILE} --only-binary :all:`],
    ["uv's flag for one package", { "requirements.in": "kit\n" }, `${COMPILE} --only-binary renegade`],
    ["uv's --no-build", { "requirements.in": "kit\n" }, `${COMPILE} --no-build`],
    ["uv's settings", { "requirements.in": "kit\n", "uv.toml": '[pip]\nonly-binary = [":all:"]\n' }, COMPILE],
    ["an option in the input", { "requirements.in": "--only-binary :all:\nkit\n" }, "pip lock -r requirements.in"],
  ])("under %s", async ([, files, command], { w }) => {
    stock(w);
    await lockWith(w, files, command);
    w.base({});
    w.index.publish("renegade", "2.0", [], { tags: [] });
    w.commit({ "requirements.in": `${files["requirements.in"]}renegade\n` });
    await fix(w);
    const fixed = w.read("pylock.toml");
    expect(forge(w).get("renegade").version).toBe("1.0");
    await w.tool(command);
    expect(fixed).toBe(w.read("pylock.toml"));
  });
});

describe("min-release-age", () => {
  test("a new package gets its newest release that is old enough", async ({ w }) => {
    w.begin({ [POLICY]: 'preset = "strict"\n' });
    w.index.publish("renegade", "2.0", [], TODAY);
    w.commit(requiring("renegade"));
    await fix(w);
    expect(forge(w).get("renegade").version).toBe("1.0");
  });

  test("a younger release is picked, with a warning, if the inputs allow no other", async ({ w }) => {
    w.begin();
    w.index.publish("renegade", "2.0", [], TODAY);
    w.commit(requiring("renegade>=2"));
    expect(await fix(w)).toMatch(/Fixed.*warning fresh-release +renegade 2.0/s);
  });
});

test("without a base, a release that gains start-up code is not written", async ({ w }) => {
  w.begin();
  const metadata = metadataText("kit", "2.0");
  const wheel = wheelOf("kit", "2.0", metadata, "py3-none-any", { "kit.pth": "import os" });
  w.index.add("kit", "2.0", "kit-2.0-py3-none-any.whl", wheel, { metadata });
  w.commit(requiring("kit>=2"));
  expect(await fix(w, { base: null, status: 1 })).toContain("fails the audit with `startup-code kit`");
  expect(w.git("status", "--porcelain")).toBe("");
});

describe("a merge conflict", () => {
  /** Locks each side's requirements on a branch of its own, and starts to merge `main` with `merged` as the inputs. */
  async function conflict(w, locker, { ours, theirs, merged, style = "merge" }) {
    const { inputs, commands } = LOCKERS[locker];
    await begin(w, locker);
    for (const version of ["1.2", "1.3", "2.0"]) w.index.publish("engine", version);
    for (const [branch, requirements] of [
      ["main", theirs],
      ["change", ours],
    ]) {
      w.git("switch", "--quiet", branch);
      await lockWith(w, inputs(w, requirements), ...commands(w));
      w.commit();
    }
    w.index.publish("renegade", "2.0");
    expect(() => w.git("-c", `merge.conflictStyle=${style}`, "merge", "main")).toThrow();
    w.write(inputs(w, merged));
  }
  const SIDES = { ours: ["site", "engine==1.2"], theirs: ["site", "engine==1.3", "renegade"] };

  test.for([
    ["the higher of two new pins", "uv pip compile", "merge", "engine", "1.3"],
    ["the lower pin if the inputs forbid the higher", "uv pip compile", "diff3", "engine!=1.3", "1.2"],
    ["the higher of two new pins", "pip lock", "zdiff3", "engine", "1.3"],
    ["the higher of two new pins", "pip-compile", "merge", "engine", "1.3"],
  ])("gets %s, in the lock from %s", async ([, locker, style, requirement, version], { w }) => {
    const { path = "pylock.toml" } = LOCKERS[locker];
    await conflict(w, locker, { ...SIDES, merged: ["site", requirement, "renegade"], style });
    expect(w.read(path)).toContain("<<<<<<<");
    expect((await w.cli([...w.flags, "--base", "main"])).stdout).toContain("`pylock-audit fix --base main`");
    await fix(w);
    expect(w.read(path)).toMatch(new RegExp(`engine\\W+(version = ")?${version}.*renegade\\W+(version = ")?1.0`, "s"));
    expect((await w.audit()).verdict).toBe("pass");
  });

  test("is resolved if one side is the base's lock", async ({ w }) => {
    const theirs = w.begin();
    w.commit({ "pylock.toml": `<<<<<<< ours\n${w.lock()}=======\n${theirs}>>>>>>> theirs\n` });
    await fix(w);
    expect(forge(w).get("engine").version).toBe("1.1");
  });

  test("does not carry over what the other side has tampered with", async ({ w }) => {
    const theirs = w.begin().with(w.entry("renegade"));
    theirs.get("engine").wheels[0].url = "https://evil.example/engine-1.1-py3-none-any.whl";
    w.commit({ "pylock.toml": `<<<<<<< ours\n${w.lock({ site: "1.1" })}=======\n${theirs}>>>>>>> theirs\n` });
    await fix(w);
    const { alarms, changes } = await w.audit();
    expect([alarms, Object.keys(changes)]).toEqual([[], ["engine", "site"]]);
  });

  test("is resolved without a base too, in requirements that nothing names", async ({ w }) => {
    await conflict(w, "uv's requirements", { ...SIDES, merged: ["site", "engine", "renegade"] });
    w.write({ "pins.txt": w.read(TXT), [TXT]: null });
    await fix(w, { base: null });
    expect(w.read("pins.txt")).toMatch(/^(?!.*<<<).*engine==1.3.*renegade==1.0/s);
  });

  test("gets advice that keeps what the base branch has changed", async ({ w }) => {
    await conflict(w, "uv.lock", { ...SIDES, merged: ["site", "engine", "renegade"] });
    const { stdout } = await w.cli([...w.flags, "--base", "main", "--format", "json"]);
    await w.tool(commandsIn(JSON.parse(stdout).locks[0].findings[0])[0], { inShell: true });
    expect(["engine", "renegade"].map((name) => forge(w, "uv.lock").get(name).version)).toEqual(["1.3", "1.0"]);
  });

  test("in `uv.lock` keeps its export from being written", async ({ w }) => {
    await conflict(w, "uv's exported requirements", { ...SIDES, merged: ["site", "engine", "renegade"] });
    expect(await fix(w, { status: 1 })).toMatch(/exported, cannot be read.*Fix `uv.lock` first/s);
    expect(w.read(TXT)).toContain("<<<<<<<");
  });

  test("is refused if the sides have different headers", async ({ w }) => {
    await begin(w, "uv pip compile");
    const side = (flag) => w.read("pylock.toml").replace("--universal", `$& ${flag}`);
    w.commit({ "pylock.toml": `<<<<<<< ours\n${side("--no-build")}=======\n${side("--pre")}>>>>>>> theirs\n` });
    expect(await fix(w, { status: 1 })).toContain("different headers");
  });

  test("is refused if the other side has a package that may come from an input that was not found", async ({ w }) => {
    await begin(w, "pip lock");
    const ours = w.read("pylock.toml");
    await w.tool("pip lock -r requirements.txt manual");
    w.commit({ "pylock.toml": `<<<<<<< ours\n${ours}=======\n${w.read("pylock.toml")}>>>>>>> theirs\n` });
    expect(await fix(w, { status: 1 })).toContain("`manual` would be removed");
  });

  test("is left alone in a lock that `fix` cannot write", async ({ w }) => {
    await conflict(w, "uv.lock", { ...SIDES, merged: ["site", "engine"] });
    expect(await fix(w, { status: 1 })).toContain("Left `uv.lock` unchanged");
  });
});
