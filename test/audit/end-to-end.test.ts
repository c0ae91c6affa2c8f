import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import { project } from "../support/lock-text.ts";
import { githubPublisher, Signer } from "../support/signer.ts";
import { test } from "../support/world.ts";

test("a valid upgrade passes every check, with no sdist downloaded and no request repeated", async ({ w }) => {
  const head = w.begin();
  const signer = await Signer.create();
  writeFileSync(w.trustedRoot, JSON.stringify(signer.root));
  await signer.attest(w.index, "engine", "1.1", githubPublisher());
  const result = await w.audit(head);
  expect(result.alarms).toEqual([]);
  expect(result.lock).toMatchObject({ relock: "reproduced", coverage: { files: 4, matched: 4, attested: 4 } });
  expect(result.lock.changes).toMatchObject([
    {
      package: "engine",
      kind: "upgraded",
      from: ["1.0"],
      to: ["1.1"],
      step: "minor",
      direct: true,
      publisher: { name: "acme/engine" },
    },
  ]);
  expect(w.index.paths.filter((path) => path.endsWith(".gz"))).toEqual([]);
  expect(w.index.paths).toEqual([...new Set(w.index.paths)]);
});

test("a swapped hash and an injected package both fail, each reported at its own line", async ({ w }) => {
  const head = w.begin().with(w.entry("renegade"));
  head.get("engine").wheels[1].hashes.sha256 = "0".repeat(64);
  const result = await w.audit(head);
  const lineOf = (rule) =>
    String(head)
      .split("\n")
      .slice(result.finding(rule).line - 1);
  expect(result.alarms).toEqual(["error hash-mismatch engine", "error extraneous-package renegade"]);
  expect(lineOf("hash-mismatch")[0]).toContain("0".repeat(64));
  expect(lineOf("extraneous-package").slice(0, 2)).toEqual(["[[packages]]", 'name = "renegade"']);
  expect(result.lock.drift).toContain("\n-renegade 1.0\n");
});

test("a new package is shown with the one that brought it in", async ({ w }) => {
  const head = w.begin();
  w.index.publish("plots", "2.0", ["checker"]);
  const result = await w.audit({
    "pyproject.toml": project(["site", "engine", "plots"]),
    "pylock.toml": head.with(w.entry("plots", "2.0"), w.entry("checker")),
  });
  expect(result.alarms).toEqual([]);
  expect(result.changes.checker).toMatchObject({ kind: "added", via: ["plots"], direct: false });
});

test("a lock that no longer satisfies its inputs gets the command that regenerates it", async ({ w }) => {
  w.begin();
  const result = await w.audit({ "pyproject.toml": project(["site", "engine>=1.1"]) });
  expect(result.alarms).toEqual(["error version-drift engine"]);
  expect(result.finding("version-drift").message).toContain("engine>=1.1");
  expect(result.finding("version-drift").fix).toContain(
    "uv pip compile pyproject.toml --universal --python-version 3.11 -o pylock.toml",
  );
});

test("a change that touches no lock or input contacts no index and does not start uv", async ({ w }) => {
  w.begin();
  w.write({ "../bin/uv": w.shellTripwire, "../bin/python3": w.shellTripwire });
  const result = await w.audit({ "README.md": "hello" }, { env: { PATH: `${w.root}/bin:${w.env.PATH}` } });
  expect([result.verdict, result.locks, w.index.paths]).toEqual(["pass", [], []]);
});
