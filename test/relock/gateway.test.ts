// The flat index only saves requests: a real uv must resolve the same pins with it as without it.
import { dirname } from "node:path";
import { expect, vi } from "vitest";
import { parseRequirement } from "../../src/packaging/requirement.ts";
import { parseVersion } from "../../src/packaging/version.ts";
import { Resolver } from "../../src/relock/resolver/resolver.ts";
import { test } from "../support/world.ts";

/** For each package and version: its `Requires-Python`, then its requirements. */
const RELEASES = {
  site: { "1!1.0+cpu": [undefined, "two-sides", "unlocked"] },
  "two-sides": { "1.0": [">=3.9,<4"], "2.0": [">=3.12"] },
  unlocked: { "3.0": [] },
  unused: { "1.0": [] },
};

async function resolve(w, prefetched) {
  const asked = [];
  const packages = {
    prefetched,
    async versions(name) {
      asked.push(name);
      return Object.entries(RELEASES[name]).map(([text, [requiresPython]]) => ({
        version: parseVersion(text),
        requiresPython,
      }));
    },
    async metadata(name, version) {
      const [requiresPython, ...requires] = RELEASES[name][version.text];
      return { requiresPython, requires: requires.map((text) => parseRequirement(text)) };
    },
  };
  const resolver = new Resolver({ env: w.env, searchPath: [dirname(w.python)] }, new AbortController().signal);
  const task = { requirements: [parseRequirement("site")], constraints: [], preferences: [] };
  const pins = await resolver.resolve({ ...task, lowestPython: "3.10", regions: [true] }, packages);
  await resolver.close();
  return { pins: pins.map(({ name, version, marker }) => [name, version.text, marker]), asked: asked.sort() };
}

test("uv asks for no page of a prefetched package, still finds the others, and forks on Requires-Python", async ({
  w,
}) => {
  vi.stubEnv("TMPDIR", w.root);
  const flat = await resolve(w, ["site", "two-sides", "unused"]);
  expect(flat.asked).toEqual(["site", "two-sides", "unlocked", "unused"]);
  expect(flat.pins).toEqual([
    ["site", "1!1.0+cpu", undefined],
    ["two-sides", "1.0", "python_full_version < '3.12'"],
    ["two-sides", "2.0", "python_full_version >= '3.12'"],
    ["unlocked", "3.0", undefined],
  ]);
  expect((await resolve(w, [])).pins).toEqual(flat.pins);
});
