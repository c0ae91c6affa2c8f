import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "../src/limits.ts";

test("the limits page has a row for each limit, with its value", () => {
  const page = readFileSync("docs/limits.md", "utf8").replaceAll(",", "");
  for (const [name, value] of Object.entries(LIMITS)) {
    expect(page, name).toMatch(
      new RegExp(`\\| ${name.endsWith("Bytes") ? `${value / 2 ** 20} MiB` : value}\\b[^|]*<!-- ${name} -->`),
    );
  }
});
