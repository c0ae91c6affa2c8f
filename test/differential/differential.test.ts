// The quick differential run, and tests of the harness itself.
import { join } from "node:path";
import { afterAll, beforeAll, describe, inject, test } from "vitest";
import { CLI } from "../support/entry-points.ts";
import { Random } from "../support/random.ts";
import { readLock, writeLock } from "./lock-file.ts";
import { mutate } from "./mutations.ts";
import { drawFor, PLANTS } from "./pairs.ts";
import { numbersFor, tryMutation, tryPair, withScene } from "./run.ts";
import { Scene } from "./scene.ts";
import { SUBJECTS } from "./subjects.ts";
import { failuresText } from "./summary.ts";

const SEED = 1;
const MUTATIONS_FOR_EACH = 12;
const ALWAYS_PASSES = join(import.meta.dirname, "always-passes.mjs");
/** Subjects run concurrently, but the tests of one subject share a working tree, so they run one at a time. */
const SEQUENTIAL = { concurrent: false };

describe.concurrent.for(SUBJECTS)("$name", (subject) => {
  const scene = new Scene(subject, CLI);
  const { grammar } = subject;
  beforeAll(async () => void (await scene.open(inject("toolsBin"))));
  afterAll(() => scene.close());

  test("the original lock installs and passes, also after the harness rewrites it", SEQUENTIAL, async ({ expect }) => {
    for (const installed of scene.honest.values()) expect(installed.length).toBeGreaterThan(1);
    const rewritten = grammar.editText ? scene.honestText : writeLock(readLock(scene.honestText), grammar.entries);
    const { outcome } = await scene.judge(rewritten);
    expect(outcome).toBe("unchanged");
    const { report } = await scene.audit("--base", "main", "--all");
    expect(report).toMatchObject({ verdict: "pass", locks: [{ path: subject.file, relock: "reproduced" }] });
  });

  test("a seed and a number always give the same mutation", SEQUENTIAL, ({ expect }) => {
    const make = (number) => mutate(scene.honestText, grammar, scene.places, new Random(SEED, number));
    expect(make(0)).toEqual(make(0));
    expect(make(0)).not.toEqual(make(1));
  });

  test("the audit misses no mutation that changes what is installed", SEQUENTIAL, async ({ expect }) => {
    const trials = [];
    for (const number of numbersFor(subject, MUTATIONS_FOR_EACH)) trials.push(await tryMutation(scene, SEED, number));
    expect(failuresText(trials)).toBe("");
    expect(scene.outside.paths, "a host beyond loopback was tried").toEqual([]);
  });
});

describe.concurrent("with an audit that always passes", () => {
  test.for(["uv.lock", "pip-lock", "pdm.lock", "poetry.lock", "pip-compile"])(
    "the run finds a miss in %s",
    async (name, { expect }) => {
      const subject = SUBJECTS.find((each) => each.name === name);
      const firstMiss = await withScene(subject, { bin: inject("toolsBin"), cli: ALWAYS_PASSES }, async (scene) => {
        for (const number of numbersFor(subject, MUTATIONS_FOR_EACH)) {
          const trial = await tryMutation(scene, SEED, number);
          if (trial.outcome === "missed") return failuresText([trial]);
        }
        return "none";
      });
      expect(firstMiss).toMatch(/--replay \d+\n +edit .*before .*after /s);
    },
  );
});

describe.concurrent("a planted first change", () => {
  test.for([
    ["plantIndex", "pip-lock", "warned"],
    ["plantIndexKey", "uv-compile", "stopped"],
    ["plantIgnoredLock", "uv.lock", "stopped"],
    ["plantPython", "uv-compile-txt", "warned"],
    ["plantIdleEdge", "uv.lock-relic", "warned"],
  ])("%s in %s changes the install, and is %s", async ([plant, name, outcome], { expect }) => {
    const subject = SUBJECTS.find((each) => each.name === name);
    const trial = await withScene(subject, { bin: inject("toolsBin"), cli: CLI }, (scene) =>
      tryPair(scene, {}, PLANTS[plant](drawFor(scene, new Random(SEED)))),
    );
    expect(trial.outcome).toBe(outcome);
  });
});
