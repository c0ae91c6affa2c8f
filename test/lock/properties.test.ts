import fc from "fast-check";
import { parse, stringify } from "smol-toml";
import { expect } from "vitest";
import { SEED, sample } from "../packaging/generators.ts";
import { inline, LockText } from "../support/lock-text.ts";
import { test } from "../support/world.ts";

test("any edit to a file's URL, hash or size is found", async ({ w }) => {
  w.stock();
  const edit = fc.record({
    file: fc.nat(),
    field: fc.constantFrom("url", "hash", "size"),
    at: fc.nat(),
    how: fc.constantFrom("replace", "insert", "delete"),
    character: fc.constantFrom(..."0a9z.-/%@:?"),
  });
  const edited = sample(edit, 150).flatMap(({ file, field, at, how, character }) => {
    const lock = w.lock();
    const files = lock.packages.flatMap(({ sdist, wheels }) => [sdist, ...wheels]);
    const target = files[file % files.length];
    const change = (text) =>
      text.slice(0, at % text.length) +
      (how === "delete" ? "" : character) +
      text.slice((at % text.length) + Number(how !== "insert"));
    const before = target.url;
    if (field === "url") target.url = change(target.url);
    if (field === "hash") target.hashes.sha256 = change(target.hashes.sha256);
    if (field === "size") target.size += 1 + (at % 1000);
    // Such as `127.0.0.01`, which is the same address.
    const isRespelled = field === "url" && URL.parse(target.url)?.href === before;
    return isRespelled || String(lock) === String(w.lock()) ? [] : String(lock);
  });
  const everywhere = (textAt) => Object.fromEntries(edited.map((_, at) => [`${at}/pylock.toml`, textAt(at)]));
  w.base(everywhere(() => w.lock()));
  const { locks } = await w.audit(
    everywhere((at) => edited[at]),
    { args: ["--no-relock"] },
  );
  expect(locks.length).toBe(edited.length);
  expect(locks.length).toBeGreaterThan(130);
  expect(
    locks.filter(({ findings }) => findings.every(({ level }) => level !== "error")).map(({ path }) => w.read(path)),
  ).toEqual([]);
});

test("no reformatting or reordering changes the report", async ({ w }) => {
  const head = w.begin().with(w.entry("renegade"), w.entry("kit", "0.9"));
  for (const wheel of head.get("engine").wheels.slice(1)) wheel.hashes.sha256 = "c".repeat(64);
  const comparable = ({ locks }) =>
    JSON.parse(JSON.stringify(locks, (key, value) => (key === "line" ? undefined : value)));
  const expected = comparable(await w.audit(head));
  expect(expected[0].findings.length).toBeGreaterThanOrEqual(3);
  const header = String(head).split("lock-version")[0];
  const layouts = [
    String,
    (lock) => header + stringify(parse(String(lock))),
    (lock) => `${new LockText([], lock.command)}packages = ${inline(lock.packages)}`,
    (lock) => String(lock).replaceAll(" = ", "\t=  ").replaceAll("\n[[", " # note\n\n  [["),
  ];
  for (let round = 0; round < 8; round++) {
    const shuffled = (list) =>
      fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed: SEED + round, numRuns: 1 })[0];
    const entries = shuffled(head.packages).map((entry) =>
      Object.fromEntries(shuffled(Object.entries({ ...entry, wheels: shuffled(entry.wheels) }))),
    );
    expect(
      comparable(await w.audit({ "pylock.toml": layouts[round % layouts.length](new LockText(entries)) })),
    ).toEqual(expected);
  }
});
