import { describe, expect } from "vitest";
import { RULES } from "../../src/rules/all.ts";
import { pin } from "../support/lock-text.ts";
import { ON_WINDOWS, POLICY, test } from "../support/world.ts";
import { Forgery, lockWith, PARTS, PDM_NATIVE, pyproject, stock } from "./fixtures.ts";

const withoutHeader = (lock) => Object.assign(lock, { command: null });

describe("a pylock file with no inputs", () => {
  function begin(w, files = {}) {
    w.stock();
    w.index.publish("site", "1.3", ["kit>=1", `console; ${ON_WINDOWS}`, "checker"]);
    w.base({ "pylock.toml": withoutHeader(w.lock()), ...files });
    return withoutHeader(w.lock());
  }

  test("passes quietly when an upgrade explains the new package, and is not called reproduced", async ({ w }) => {
    begin(w);
    const result = await w.audit(withoutHeader(w.lock({ site: "1.3" }).with(w.entry("checker"))));
    expect(result.alarms).toEqual([]);
    expect(result.lock).toMatchObject({
      relock: "skipped",
      notes: [expect.stringContaining("checked against itself")],
    });
  });

  test("is incomplete, with no warning about roots, if the index fails for a package", async ({ w }) => {
    const lock = begin(w);
    w.index.intercept = (path) => (/\/site[/-]/.test(path) ? 403 : undefined);
    const result = await w.audit(lock.with(w.entry("renegade")));
    expect([result.verdict, result.findings]).toEqual(["incomplete", []]);
  });

  test("is incomplete after such a failure even if no other rule uses re-locking", async ({ w }) => {
    const others = RULES.filter(({ id, requiresCheck }) => requiresCheck === "relock" && id !== "no-recipe");
    const lock = begin(w, { [POLICY]: `[rules]\n${others.map(({ id }) => `${id} = "off"\n`).join("")}` });
    w.index.intercept = (path) => (/\/site[/-]/.test(path) ? 403 : undefined);
    expect((await w.audit(lock.with(w.entry("renegade")))).verdict).toBe("incomplete");
  });

  test("may lose a root", async ({ w }) => {
    expect((await w.audit(begin(w).without("engine"))).alarms).toEqual([]);
  });

  test("warns of a new root by name, but not of its dependencies", async ({ w }) => {
    const lock = begin(w);
    w.index.publish("tool", "1.0", ["checker"]);
    const result = await w.audit(lock.with(w.entry("tool")).with(w.entry("checker")));
    expect(result.alarms).toEqual(["warning no-recipe tool"]);
    expect(result.findings[0].acceptable).toBe(true);
  });

  test("warns of new packages that only require each other", async ({ w }) => {
    const lock = begin(w);
    w.index.publish("ping", "1.0", ["pong"]);
    w.index.publish("pong", "1.0", ["ping"]);
    expect((await w.audit(lock.with(w.entry("ping")).with(w.entry("pong")))).alarms).toEqual([
      "warning no-recipe ping",
    ]);
  });

  test("warns of a marker that is widened, and of a package that is never installed", async ({ w }) => {
    const lock = begin(w);
    const hidden = withoutHeader(w.lock().with(w.entry("renegade", "1.0", { marker: "python_version < '3'" })));
    expect((await w.audit(hidden)).alarms).toEqual(["warning no-recipe renegade"]);
    delete lock.get("console").marker;
    expect((await w.audit(lock)).alarms).toEqual(["warning no-recipe console"]);
  });

  test("fails if a dependency is removed, or a pin does not fit", async ({ w }) => {
    const lock = begin(w);
    expect((await w.audit(lock.without("console"))).alarms).toEqual(["error missing-package console"]);
    const old = await w.audit(withoutHeader(w.lock({ kit: "0.9" })));
    expect(old.alarms).toEqual(["error version-drift kit", "warning downgrade kit"]);
    expect(old.findings[0]).not.toHaveProperty("mendable");
  });

  test("does not take an unrelated file for its inputs once a change makes it fit", async ({ w }) => {
    const lock = begin(w, { "requirements-dev.in": "renegade\n" });
    expect((await w.audit(lock.with(w.entry("renegade")))).alarms).toEqual(["warning no-recipe renegade"]);
  });

  test("is held to inputs that a change adds, with a warning", async ({ w }) => {
    const lock = begin(w);
    const result = await w.audit({ "requirements.in": "site\n", "pylock.toml": lock.with(w.entry("renegade")) });
    expect(result.alarms).toEqual(["error extraneous-package renegade", "warning recipe-changed"]);
  });

  test("is left alone if the policy turns re-locking off", async ({ w }) => {
    const lock = begin(w, { [POLICY]: '[[lock]]\npath = "pylock.toml"\nrelock = false\n' });
    expect((await w.audit(lock.without("kit"))).alarms).toEqual([]);
  });
});

test("a tool that moves from a group into the default install is a new root", async ({ w }) => {
  stock(w);
  await lockWith(w, { "pyproject.toml": pyproject("app", ["site"], PARTS) }, ["pdm lock -G :all", PDM_NATIVE]);
  w.base({ "pyproject.toml": null });
  const forged = new Forgery(w, "pylock.toml");
  delete forged.get("plugin").marker;
  expect((await w.audit({ "pylock.toml": forged })).alarms).toEqual(["warning no-recipe plugin"]);
});

test("a new lock that holds only part of the project is not held to it", async ({ w }) => {
  stock(w);
  w.base({ "pyproject.toml": pyproject("app", ["site", "engine"]) });
  await w.tool("pip lock engine manual -o pylock.build.toml");
  const result = await w.audit();
  expect(result.alarms).toEqual(["warning no-recipe"]);
  expect(result.findings[0].message).toContain("`engine`, `manual`");
});

describe("hand-kept requirements", () => {
  const pins = (w, ...names) => names.map((name) => pin(w, name)).join("");

  async function change(w, before, after, { path = "requirements.txt", files = {} } = {}) {
    w.base({ [path]: before, ...files });
    return (await w.audit({ [path]: after })).alarms;
  }

  test("fail if a new package lacks a dependency", async ({ w }) => {
    w.stock();
    expect(await change(w, pins(w, "engine"), pins(w, "engine", "site"))).toEqual([
      "error missing-package kit",
      "warning no-recipe site",
    ]);
  });

  test("need not have the dependencies of other platforms, and may have those of an older Python", async ({ w }) => {
    stock(w);
    w.index.publish("engine", "1.2", [`console; ${ON_WINDOWS}`, "backport; python_version < '3.11'"]);
    expect(await change(w, pins(w, "engine"), pin(w, "engine", "1.2") + pins(w, "backport"))).toEqual([]);
  });

  test("only warn of a missing dependency if the base was incomplete too", async ({ w }) => {
    stock(w);
    w.index.publish("engine", "1.2", ["plots"]);
    const after = pins(w, "checker") + pin(w, "engine", "1.2");
    expect(await change(w, pins(w, "checker", "engine"), after)).toEqual(["warning missing-package plots"]);
  });

  test("may keep the pins of dependencies in a file of constraints", async ({ w }) => {
    w.stock();
    w.index.publish("engine", "1.3", ["kit"]);
    const files = { "constraints.txt": pins(w, "kit", "renegade") };
    const [before, after] = ["1.0", "1.3"].map((version) => `-c constraints.txt\n${pin(w, "engine", version)}`);
    expect(await change(w, before, after, { files })).toEqual([]);
  });

  test("warn of an extra that a pin gains", async ({ w }) => {
    stock(w);
    const before = pins(w, "site", "kit");
    const after = before.replace("site==", "site[fast]==") + pins(w, "turbo");
    expect(await change(w, before, after)).toEqual(["warning no-recipe site"]);
  });

  test("warn of a root that loses its marker, although that held on the guessed machine", async ({ w }) => {
    w.stock();
    const after = pins(w, "site", "kit", "renegade");
    const before = after.replace("renegade==1.0", "renegade==1.0 ; sys_platform == 'linux'");
    expect(await change(w, before, after)).toEqual(["warning no-recipe renegade"]);
  });

  test("fail if a marker drops a dependency on one patch release", async ({ w }) => {
    w.stock();
    const before = pins(w, "site", "kit");
    const after = before.replace("kit==1.0", "kit==1.0 ; python_full_version != '3.12.4'");
    expect(await change(w, before, after)).toEqual(["error marker-drift kit"]);
  });
});

test("a lock that moves away from its inputs, next to unrelated ones, gets a warning", async ({ w }) => {
  stock(w);
  await lockWith(
    w,
    { "requirements.in": "engine\nplots\n", "docs/requirements.in": "manual\n" },
    "pip lock -r requirements.in",
  );
  w.base({});
  const result = await w.audit({ "docs/pylock.toml": w.read("pylock.toml"), "pylock.toml": null });
  expect(result.alarms).toEqual(["warning recipe-changed"]);
});
