// How many uv runs and index requests a valid change costs.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { LockText } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { expectReproduced, lockWith, PARTS, pyproject, stock } from "./fixtures.ts";

async function countingRuns(w) {
  const log = join(w.root, "runs");
  w.write({
    "../runs": "",
    "../bin/uv": `#!/bin/sh\n[ "$1" = pip ] && echo run >> '${log}'\nexec '${join(dirname(w.python), "uv")}' "$@"\n`,
  });
  const result = await w.audit({}, { env: { PATH: `${w.root}/bin:${w.env.PATH}` } });
  return { result, runs: readFileSync(log, "utf8").split("run").length - 1 };
}

async function upgrade(w, more) {
  stock(w);
  await lockWith(w, { "pyproject.toml": pyproject("app", ["site", "engine"], more) }, "uv lock -P engine==1.0");
  w.base({});
  await w.tool("uv lock -P engine==1.1");
}

const pagesOf = ({ paths }) => paths.filter((path) => path.startsWith("/simple/"));

test("all extras and groups take one run of uv, and only the changed package's page", async ({ w }) => {
  await upgrade(w, PARTS);
  const { result, runs } = await countingRuns(w);
  expectReproduced(result);
  expect([runs, pagesOf(w.index)]).toEqual([1, ["/simple/engine/"]]);
});

test("extras that conflict take one run for each side", async ({ w }) => {
  const extras = '[project.optional-dependencies]\nold = ["kit==1.0"]\nnew = ["kit==1.5"]\n';
  await upgrade(
    w,
    `${extras}[dependency-groups]\ndev = ["checker"]\n[tool.uv]\nconflicts = [[{ extra = "old" }, { extra = "new" }]]`,
  );
  const { result, runs } = await countingRuns(w);
  expectReproduced(result);
  expect(runs).toBe(2);
});

test("files on another host are requested only after a page shows that the host belongs to the index", async ({
  w,
}) => {
  const storage = await w.serve();
  const untrusted = await w.serve();
  w.stock({ host: storage });
  const moved = (lock) => {
    const [wheel] = lock.get("kit").wheels;
    wheel.url = wheel.url.replace(storage.origin, untrusted.origin);
    return new LockText(lock.packages);
  };
  w.begin({ "pylock.toml": moved(w.lock()) });
  expectReproduced(await w.audit(moved(w.lock({ engine: "1.1" }))));
  expect([untrusted.paths, pagesOf(w.index).toSorted()]).toEqual([
    [],
    ["/simple/console/", "/simple/engine/", "/simple/kit/"],
  ]);
});
