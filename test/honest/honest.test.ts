// The quick honest run, and tests of the harness itself.
import { join } from "node:path";
import { describe, inject, test } from "vitest";
import { CLI } from "../support/entry-points.ts";
import { numbersFor, tryCase } from "./run.ts";
import { SUBJECTS } from "./subjects.ts";
import { failuresText } from "./summary.ts";

const SEED = 1;
const CASES_FOR_EACH = 2;

describe.concurrent("a random change that a real locker has locked", () => {
  test.for(SUBJECTS)("passes with $name, and `fix` leaves it alone", async (subject, { expect }) => {
    const trials = [];
    for (const number of numbersFor(subject, CASES_FOR_EACH))
      trials.push(await tryCase({ bin: inject("toolsBin"), cli: CLI }, SEED, number));
    expect(failuresText(trials)).toBe("");
  });

  test("is reported as stopped if the audit fails it", async ({ expect }) => {
    const trial = await tryCase(
      { bin: inject("toolsBin"), cli: join(import.meta.dirname, "always-fails.mjs") },
      SEED,
      0,
    );
    expect(failuresText([trial])).toMatch(/--replay 0.*the verdict is fail/s);
  });
});
