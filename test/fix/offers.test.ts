import { expect } from "vitest";
import { lockWith, stock } from "../relock/fixtures.ts";
import { project } from "../support/lock-text.ts";
import { POLICY, test } from "../support/world.ts";
import { begin, fix } from "./scenes.ts";

const requiring = (...more) => ({ "pyproject.toml": project(["site", "engine", ...more]) });

/** Each case commits a base, and returns a change that fails the audit. */
const CHANGES = {
  "a missing package": (w) => w.begin() && requiring("renegade"),
  "a new git dependency": (w) => w.begin() && requiring("tool @ git+https://git.example/tool"),
  "a missing package beside a changed source": (w) =>
    w
      .begin()
      .without("kit")
      .with({ name: "engine", vcs: { type: "git", url: "https://git.example/engine", "commit-id": "a".repeat(40) } }),
  "a missing package beside a release that is too young": (w) => {
    const lock = w.begin({ [POLICY]: 'preset = "strict"\n' });
    w.index.publish("engine", "2.0", [], { uploaded: new Date().toISOString() });
    return lock.without("kit").with(w.entry("engine", "2.0"));
  },
  "an export whose own lock is out of date": async (w) => {
    await begin(w, "uv export");
    return { "pyproject.toml": w.read("pyproject.toml").replace("==1.0", "==1.1") };
  },
  "a package that may come from an input that was not found": async (w) => {
    stock(w);
    await lockWith(w, { "requirements.in": "engine\n" }, "pip lock -r requirements.in");
    w.base({});
    await w.tool("pip lock -r requirements.in manual");
    return {};
  },
};

test.for(Object.keys(CHANGES))("`fix` is offered for %s only if it then succeeds", async (name, { w }) => {
  const { verdict, findings } = await w.audit(await CHANGES[name](w));
  const { status } = await w.cli(["fix", ...w.flags, "--base", "main"]);
  const isFixed = name === "a missing package";
  expect({
    verdict,
    status,
    isInAdvice: findings.some((finding) => finding.fix.includes("`pylock-audit fix --base main`")),
    isMarked: findings.some(({ mendable }) => mendable),
  }).toEqual({ verdict: "fail", status: isFixed ? 0 : 1, isInAdvice: isFixed, isMarked: isFixed });
});

test("`fix` fails if an error about the repository remains", async ({ w }) => {
  const lock = w.begin({ [POLICY]: '[rules]\npolicy-changed = "error"\n' });
  w.commit({ [POLICY]: "", "pylock.toml": lock.without("kit") });
  expect(JSON.parse(await fix(w, { args: ["--format", "json"], status: 1 }))).toMatchObject({
    verdict: "fail",
    mended: [{ outcome: "mended" }],
  });
});

test("in an outage, the report of `fix` is incomplete, as its exit status says", async ({ w }) => {
  w.commit({ "pylock.toml": w.begin().without("kit").with(w.entry("renegade")) });
  w.index.intercept = (path) => (path.includes("kit") ? 503 : undefined);
  const { stdout, status } = await w.cli(["fix", ...w.flags, "--base", "main", "--format", "json"]);
  expect([JSON.parse(stdout).verdict, status]).toEqual(["incomplete", 3]);
});
