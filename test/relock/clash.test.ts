// Pins that do not fit each other or the inputs.
import { expect } from "vitest";
import { LockText, project } from "../support/lock-text.ts";
import { test } from "../support/world.ts";

const OLD = "python_version < '3.12'";
const NEW = "python_version >= '3.12'";

test("one clash in a forked lock blames only its own packages, and names the requirement", async ({ w }) => {
  w.stock();
  w.index.publish("client", "1.0", ["engine", "renegade"]);
  w.index.publish("client", "2.0", ["engine<1.2", "checker"]);
  const lockWith = (engine) =>
    new LockText(
      [
        ["client", "1.0", OLD],
        ["client", "2.0", NEW],
        ["engine", "1.0", OLD],
        ["engine", engine, NEW],
        ["kit", "1.0", OLD],
        ["kit", "1.5", NEW],
        ["renegade", "1.0", OLD],
        ["checker", "1.0", NEW],
      ].map(([name, version, marker]) => w.entry(name, version, { marker })),
    );
  w.base({ "pyproject.toml": project(["client", "kit"]), "pylock.toml": lockWith("1.1") });
  const { alarms, findings } = await w.audit(lockWith("1.2"));
  expect(alarms).toEqual(["error version-drift engine"]);
  for (const { message } of findings) expect(message).toContain("requires `engine<1.2`");
});

test("a clash hides no injected package", async ({ w }) => {
  const head = w.begin().with(w.entry("kit", "0.9"), w.entry("renegade"));
  expect((await w.audit(head)).alarms).toEqual(
    expect.arrayContaining(["error extraneous-package renegade", "error version-drift kit"]),
  );
});

test("a pin that is too new for the lock's oldest Python names `Requires-Python`", async ({ w }) => {
  const head = w.begin();
  w.index.publish("kit", "2.0", [], { python: ">=3.12" });
  const { message } = (await w.audit(head.with(w.entry("kit", "2.0")))).finding("version-drift");
  expect(message).toContain("its `Requires-Python` is `>=3.12`, but the lock installs it on Python 3.11");
});
