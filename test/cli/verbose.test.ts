import { expect } from "vitest";
import { lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { test } from "../support/world.ts";

test("`--verbose` explains the locks, the inputs and uv's task on stderr, and leaves the report alone", async ({
  w,
}) => {
  stock(w);
  await lockWith(
    w,
    { "requirements.in": "engine\n", "pyproject.toml": pyproject("app", ["site"]) },
    "pip lock -r requirements.in",
  );
  w.base({ "other/pylock.toml": w.read("pylock.toml") });
  w.commit({ "requirements.in": "engine>=1\n" });
  const args = [...w.flags, "--base", "main"];
  const [quiet, { stdout, stderr }] = [await w.cli(args), await w.cli([...args, "--verbose"])];
  expect(stdout).toBe(quiet.stdout);
  expect(quiet.stderr).not.toContain("Inputs considered");
  for (const line of [
    /`other\/pylock.toml`.*not affected/,
    /`pylock.toml`.*: audited/,
    /`requirements.in`: gets 0 packages wrong/,
    /`pyproject.toml`: gets 2 packages wrong; does not explain `engine`/,
    /Taking `requirements.in, Python .*`, because /,
    /requirements: engine>=1\n/,
    /preferences: engine==1.1\n/,
  ])
    expect(stderr).toMatch(line);
});

test("`--verbose` shows no secret and no control character", async ({ w }) => {
  const lock = w.begin({ "requirements.in": "site\n" });
  lock.command = null;
  const inputs = "-r https://me:in-the-inputs@pins.example/a.txt?token=in-the-query\n";
  w.commit({ "pylock.toml": lock, "requirements-\x1b[2J.in": inputs });
  const index = w.index.url.replace("//", "//me:on-the-command-line@");
  const { stderr } = await w.cli([...w.flags, "--index-url", index, "--verbose"]);
  expect(stderr).toContain("pins.example");
  for (const hidden of ["in-the-inputs", "in-the-query", "on-the-command-line", "\x1b"])
    expect(stderr).not.toContain(hidden);
});
