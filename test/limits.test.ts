import { describe, expect } from "vitest";
import { LIMITS } from "../src/limits.ts";
import { zipOf } from "./support/distributions.ts";
import { project, UNIVERSAL } from "./support/lock-text.ts";
import { test } from "./support/world.ts";

const CAPPED = { env: { NODE_OPTIONS: "--max-old-space-size=384" } };
const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const withMarker = (head, marker) => ({ "pylock.toml": head.with({ ...head.get("console"), marker }) });

function fromRequirements(head, files) {
  head.command = UNIVERSAL.replace("pyproject.toml", "0.in");
  return { "pylock.toml": head, ...files };
}

describe.each([
  ["size", (head) => ({ "pylock.toml": `${head}#${"x".repeat(LIMITS.fileBytes)}` }), /larger than the limit of 16 MiB/],
  ["nesting", (head) => ({ "pylock.toml": `${head}[tool]\nx = ${"[".repeat(100_000)}` }), /nested/],
  [
    "entries",
    (head) => ({ "pylock.toml": `${head}${"[[packages]]\n".repeat(LIMITS.lockEntries)}` }),
    /limit of 20000 entries/,
  ],
  ["values", (head) => ({ "pylock.toml": `${head}[tool]\nx = [${"{},".repeat(5_000_000)}]` }), /limit of \d+ tables/],
  [
    "problems",
    (head) => ({ "pylock.toml": `${head}[[packages]]\nname = "a"\nwheels = [${"1,".repeat(400_000)}]` }),
    /more than \d+ problems/,
  ],
  [
    "entries for one name",
    (head) => ({ "pylock.toml": `${head}${'[[packages]]\nname = "kit"\ndirectory = { path = "." }\n'.repeat(200)}` }),
    /limit of 100 entries for `kit`/,
  ],
  [
    "files for one name",
    (head) => ({
      "pylock.toml": head.with({ ...head.get("kit"), wheels: times(6000, () => head.get("kit").wheels[0]) }),
    }),
    /limit of 5000 files for `kit`/,
  ],
  [
    "marker length",
    (head) => withMarker(head, times(5000, (at) => `os_name == '${at}'`).join(" or ")),
    /longer than the limit/,
  ],
  [
    "marker depth",
    (head) => withMarker(head, `${"(".repeat(5000)}os_name == 'nt'${")".repeat(5000)}`),
    /nested deeper than the limit/,
  ],
  [
    "marker complexity",
    (head) => withMarker(head, times(40, (at) => `('a${at}' in extras and 'b${at}' in extras)`).join(" or ")),
    /too complex/,
  ],
  [
    "include depth",
    (head) => fromRequirements(head, Object.fromEntries(times(50, (at) => [`${at}.in`, `-r ${at + 1}.in`]))),
    /nested deeper than the limit of 32/,
  ],
  [
    "extras",
    () => ({
      "pyproject.toml": project(
        ["site", "engine"],
        `[project.optional-dependencies]\n${times(600, (at) => `e${at} = []`).join("\n")}`,
      ),
      "pylock.toml": 'lock-version = "1.0"\ncreated-by = "pdm"\nextras = ["e1"]\npackages = []',
    }),
    /limit of 500 extras/,
  ],
])("past the limit on %s", (_name, change, cause) => {
  test("the audit does not pass, and stays within a memory cap", async ({ w }) => {
    const result = await w.audit(change(w.begin()), CAPPED);
    expect(result.verdict).not.toBe("pass");
    expect(result.output).toMatch(cause);
  });
});

test("an endless response from the index is cut off, within a memory cap", async ({ w }) => {
  const head = w.begin();
  w.index.intercept = (_path, response) => {
    const pour = () => {
      while (!response.destroyed && response.write(Buffer.alloc(1 << 20, " ")));
    };
    response.writeHead(200, { "content-type": "text/html" }).on("drain", pour);
    pour();
    return true;
  };
  const result = await w.audit(head, { ...CAPPED, args: ["--no-relock"] });
  expect([result.verdict, result.unverified[0].reason]).toEqual([
    "incomplete",
    expect.stringContaining("limit of 64 MiB"),
  ]);
});

test("past the limit on total time, what is left is unverified", async ({ w }) => {
  const head = w.begin();
  w.index.intercept = () => true;
  // Shorten the deadline instead of waiting for it.
  w.write({
    "../hurry.cjs": `const real = AbortSignal.timeout; AbortSignal.timeout = (ms) => real(ms === ${LIMITS.totalSeconds * 1000} ? 500 : ms);`,
  });
  const result = await w.audit(head, { env: { NODE_OPTIONS: `--require ${JSON.stringify(`${w.root}/hurry.cjs`)}` } });
  expect([result.verdict, result.unverified[0].reason]).toEqual([
    "incomplete",
    expect.stringContaining("limit of 900 seconds"),
  ]);
});

test("a lock several times larger than any real one is audited completely, within a memory cap", async ({ w }) => {
  const tags = times(60, (at) => `cp3${at}-none-manylinux_2_17_x86_64`);
  const entries = times(400, (at) => {
    for (const tag of tags) w.index.add(`p${at}`, "1", `p${at}-1-${tag}.whl`, zipOf({ [`p${at}.py`]: tag }));
    return w.entry(`p${at}`, "1");
  });
  entries[399].wheels[59].size += 1;
  const head = w.begin().with(...entries);
  const result = await w.audit(head, { ...CAPPED, args: ["--no-relock"] });
  expect([result.alarms, result.lock.coverage.files]).toEqual([["error size-mismatch p399"], 24_004]);
  expect(result.finding("size-mismatch").line).toBe(String(head).split("\n").length - 2);
});
