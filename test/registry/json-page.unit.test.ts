import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJsonPage } from "../../src/registry/json-page.ts";
import { outlineOf } from "../../src/registry/json-records.ts";
import { SEED } from "../packaging/generators.ts";

const BASE = "https://index.example/simple/kit/";

function parse(text) {
  const bytes = Buffer.from(text);
  return parseJsonPage({ bytes, reread: () => bytes }, BASE);
}

const record = (version, more = {}) => ({ filename: `kit-${version}.tar.gz`, url: `${BASE}${version}`, ...more });
const pageOf = (...files) => JSON.stringify({ meta: { "api-version": "1.1" }, files });

/** Text that a publisher can put into the reason for a yank, made of the pieces that the outline looks for. */
const reason = fc
  .array(fc.constantFrom("},{", "}]", "}", "]", ",", '"', "\\", '"filename":"x"', '"files":[{', " ", "é", "🐍"))
  .map((pieces) => pieces.join(""));

const inAnyOrder = (table) =>
  fc.shuffledSubarray(Object.entries(table), { minLength: Object.keys(table).length }).map(Object.fromEntries);

const anyRecord = fc
  .tuple(fc.nat(99), fc.option(reason, { freq: 2 }), fc.constantFrom({}, { mirrors: [{ at: 1 }, { filename: "x" }] }))
  .chain(([minor, yanked, more]) => inAnyOrder(record(`1.${minor}`, { yanked, hashes: { sha256: "ab" }, ...more })));

const anyPage = fc
  .tuple(fc.array(anyRecord, { maxLength: 4 }), reason)
  .chain(([files, text]) => inAnyOrder({ files, "project-status": { status: "archived", reason: text } }));

test("a page is read as `JSON.parse` reads it, whatever its strings contain", () => {
  let outlined = 0;
  const agrees = fc.property(anyPage, fc.constantFrom(0, 1), fc.constantFrom("", "\ufeff"), (page, indent, mark) => {
    const text = mark + JSON.stringify(page, undefined, indent);
    const { files, statusReason } = parse(text);
    if (outlineOf(Buffer.from(text))) outlined++;
    expect(statusReason).toBe(page["project-status"].reason);
    expect(files.map(({ name, url, yanked }) => [name, url, yanked])).toEqual(
      page.files.map(({ filename, url, yanked }) => [filename, url, yanked || undefined]),
    );
  });
  fc.assert(agrees, { seed: SEED, numRuns: 2000 });
  expect(outlined).toBeGreaterThan(100);
});

test("a record can be read after other pages have been", () => {
  const [first, second] = ["1.0", "2.0"].map((version) => parse(pageOf(record(version, { size: 7 }))));
  expect([first, second].map(({ files }) => [files[0].url, files[0].size])).toEqual([
    [`${BASE}1.0`, 7],
    [`${BASE}2.0`, 7],
  ]);
});

test("a page that is cut off anywhere is an error", () => {
  const text = pageOf(record("1.0", { hashes: {} }), record("1.1", { hashes: {} }));
  for (let length = 1; length < text.length; length++) expect(() => parse(text.slice(0, length))).toThrow();
});
