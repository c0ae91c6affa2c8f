import { expect } from "vitest";
import { test } from "../support/world.ts";
import { COMPILE, Forgery, lockWith, stock } from "./fixtures.ts";

const OUTSIDE = { "../pins.txt": "kit==1.0\n" };

test.for([
  ["the header", "site\nengine\n", `${COMPILE} -c ../pins.txt`],
  ["an input", "-c ../pins.txt\nsite\nengine\n", COMPILE],
])("constraints that %s names outside the repository give a warning", async ([, inputs, command], { w }) => {
  stock(w);
  await lockWith(w, { ...OUTSIDE, "requirements.in": inputs }, `${command} -P engine==1.0`);
  w.base({});
  await w.tool(`${command} -P engine`);
  const honest = await w.audit();
  expect(honest.alarms).toEqual(["warning no-recipe"]);
  expect(honest.findings[0].message).toContain("../pins.txt");

  const forged = await w.audit({ "pylock.toml": new Forgery(w, "pylock.toml").inject("renegade") });
  expect(forged.alarms).toEqual(["error extraneous-package renegade", "warning no-recipe"]);
});

test("constraints at a URL are not fetched, and the warning hides the URL's password", async ({ w }) => {
  const lock = w.begin();
  lock.command =
    "uv pip compile pyproject.toml --universal -c https://me:hunter2secret@pins.example/c.txt -o pylock.toml";
  const result = await w.audit(lock, { base: null });
  expect(result.finding("no-recipe").message).toContain("https://***@pins.example/c.txt");
  expect(result.output).not.toContain("hunter2secret");
});

test("an unreadable file of requirements still leaves the lock unverified", async ({ w }) => {
  stock(w);
  await lockWith(w, { ...OUTSIDE, "requirements.in": "-r ../pins.txt\nsite\n" }, COMPILE);
  expect((await w.audit({}, { base: null })).alarms).toEqual(["unverified relock"]);
});

test("`fix` chooses no version without the constraints", async ({ w }) => {
  stock(w);
  await lockWith(w, { ...OUTSIDE, "requirements.in": "-c ../pins.txt\nengine\n" }, COMPILE);
  w.base({});
  w.commit({ "requirements.in": "-c ../pins.txt\nengine\nsite\n" });
  const { status, stdout } = await w.cli(["fix", ...w.flags, "--base", "main"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("the constraints in `../pins.txt` cannot be read")]);
});

test.for(["https://pins.example/c.txt", `\${PINS}`])(
  "an input's `-c %s` does not stop the other checks",
  async (place, { w }) => {
    stock(w);
    await lockWith(w, { "requirements.in": "site\n" }, COMPILE);
    w.base({ "requirements.in": `-c ${place}\nsite\n` });
    const forged = await w.audit({ "pylock.toml": new Forgery(w, "pylock.toml").inject("renegade") });
    expect(forged.alarms).toEqual(["error extraneous-package renegade", "warning no-recipe"]);
  },
);
