import { describe, expect, test } from "vitest";
import { findLookAlike, loadPopularNames } from "../../src/releases/look-alike.ts";

describe("a name", () => {
  test.for([
    ["reqeusts", "requests"],
    ["requessts", "requests"],
    ["cryptograpy", "cryptography"],
    ["pythondateutil", "python-dateutil"],
    ["dateutil-python", "python-dateutil"],
    ["co1orama", "colorama"],
    ["psycopg2", undefined],
    ["nvidia-cublas-cu99", undefined],
  ])("%s is a look-alike of %s", async ([name, known]) => {
    expect(findLookAlike(name, await loadPopularNames(), [])?.name).toBe(known);
  });

  test("that is popular, but held out of the list, is flagged less than 1% of the time", async () => {
    const names = await loadPopularNames();
    const kept = names.slice(0, 10_000);
    const heldOut = names.slice(10_000).filter((_, at) => at % 3 === 0);
    expect(heldOut.length).toBeGreaterThan(1500);
    expect(heldOut.filter((name) => findLookAlike(name, kept, [])).length).toBeLessThan(heldOut.length / 100);
  });
});
