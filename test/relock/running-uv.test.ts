import { existsSync, readFileSync } from "node:fs";
import { describe, expect, vi } from "vitest";
import { PINNED_UV } from "../../src/relock/resolver/uv-pin.ts";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { CLI } from "../support/entry-points.ts";
import { project } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { expectReproduced, publishPinnedUv, withoutUv } from "./fixtures.ts";

/** Puts first on PATH a uv that claims to be new enough, and otherwise runs `script`. */
function fakeUv(w, script) {
  w.write({ "../bin/uv": `#!/bin/sh\n[ "$1" = --version ] && echo "uv ${PINNED_UV.version}" && exit\n${script}\n` });
  return { PATH: `${w.root}/bin:${w.env.PATH}` };
}

describe("when uv fails, the lock is unverified, with uv's message", () => {
  test("a crash", async ({ w }) => {
    const env = fakeUv(w, "echo 'thread main panicked' >&2; kill -KILL $$");
    const result = await w.audit(w.begin(), { env });
    expect(result.alarms).toEqual(["unverified relock"]);
    expect(result.unverified[0].reason).toMatch(/thread main panicked.*SIGKILL/);
  });

  test("inputs that cannot be satisfied, in a full audit", async ({ w }) => {
    w.begin();
    const result = await w.audit({ "pyproject.toml": project(["site", "engine", "kit<1"]) }, { base: null });
    expect(result.alarms).toEqual(["unverified relock"]);
    expect(result.unverified[0].reason).toMatch(/No solution found.*kit/);
  });
});

test.for([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s leaves no folder, gateway or uv behind", async ([signal, status], { w }) => {
  w.commit({ "pylock.toml": w.begin() });
  const log = `${w.root}/uv.log`;
  const env = fakeUv(w, `echo "$$ $*" > '${log}.new'; /bin/mv '${log}.new' '${log}'; exec /bin/sleep 600`);
  const { child, finished } = w.start(process.execPath, [CLI, ...w.flags], { env });
  await vi.waitUntil(() => existsSync(log), { timeout: 120_000 });
  const [, pid, gatewayUrl] = /^(\d+) .*--default-index (\S+)/.exec(readFileSync(log, "utf8"));
  expect((await fetch(`${gatewayUrl}/site/`)).status).toBe(200);
  child.kill(signal);
  expect((await finished).status).toBe(status);
  w.expectIsolated();
  await expect(fetch(`${gatewayUrl}/site/`)).rejects.toThrow();
  // A killed orphan stays listed, as a zombie, until something reaps it.
  const state = async () => (await w.start("ps", ["-o", "stat=", "-p", pid]).finished).stdout.trim();
  await expect.poll(state, { timeout: 60_000 }).toMatch(/^(Z.*)?$/);
});

describe("without a usable uv on PATH", () => {
  test.for(["none", "too old"])("the pinned one is installed: %s", async (kind, { w }) => {
    const lock = w.begin({ "pip/__init__.py": w.pythonTripwire });
    publishPinnedUv(w);
    const old = `#!/bin/sh\n[ "$1" = --version ] && echo "uv 0.11.13" && exit\n${w.shellTripwire}`;
    const result = await w.audit(lock, { env: withoutUv(w, kind === "none" ? {} : { "../bin/uv": old }) });
    expectReproduced(result);
    expect(result.output).toContain(`Installing uv ${PINNED_UV.version}`);
  });

  test("pip asks no index but the one given", async ({ w }) => {
    const lock = w.begin();
    const result = await w.audit(lock, { env: { ...withoutUv(w), PIP_INDEX_URL: undefined } });
    expect([result.alarms, w.index.paths.includes("/simple/uv/")]).toEqual([["unverified relock"], true]);
  });

  test("a wheel with another hash is refused", async ({ w }) => {
    const lock = w.begin();
    const { version } = PINNED_UV;
    const script = { [`uv-${version}.data/scripts/uv`]: w.shellTripwire };
    w.index.add(
      "uv",
      version,
      `uv-${version}-py3-none-any.whl`,
      wheelOf("uv", version, metadataText("uv", version), undefined, script),
    );
    const result = await w.audit(lock, { env: withoutUv(w) });
    expect(result.alarms).toEqual(["unverified relock"]);
    expect(result.unverified[0].reason).toMatch(/pip could not install it.*DO NOT MATCH THE HASHES/);
  });
});
