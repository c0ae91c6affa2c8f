import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { InputError } from "../../src/errors.ts";
import { validatePolicy } from "../../src/policy/load.ts";
import { RULES } from "../../src/rules/all.ts";
import { parseToml } from "../../src/text/toml.ts";
import { MANUAL } from "../support/shipped-files.ts";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const bySchema = addFormats(new Ajv({ strict: false })).compile(JSON.parse(read("schema/policy.json")));

function byLoader(text) {
  try {
    return Boolean(validatePolicy(parseToml(text), RULES));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

const verdicts = (text) => ({ loader: byLoader(text), schema: bySchema(JSON.parse(JSON.stringify(parse(text)))) });
const waiver = (more) => `waiver = [{ rule = "yanked", reason = "r", ${more} }]`;
const lock = (more) => `lock = [{ path = "a", ${more} }]`;

test.for([
  "",
  'min-release-age = "0"\non-incomplete = "warn"\naccept-command = false',
  'rules = { yanked = "off", downgrade = "error" }',
  'index = [{ url = "http://packages.example:8080/simple", name = "a", mirror-of = "https://b.example", format = "flat" }]',
  lock('inputs = ["b"], extras = [], groups = ["dev"], python-version = "3.12.1", relock = false'),
  ...["linux", "windows", "macos", "x86_64-pc-windows-msvc", "wasm32-pyodide2024"].map((name) =>
    lock(`python-platform = "${name}"`),
  ),
  waiver('package = "a", version = "1", expires = 2028-02-29'),
  waiver('index = "https://packages.example", expires = "2027-03-01"'),
])("the loader and the JSON Schema both accept %j", (text) => {
  expect(verdicts(text)).toEqual({ loader: true, schema: true });
});

test.for([
  "unknown = 1",
  "__proto__ = 1",
  "constructor = 1",
  "min-release-age = 3",
  'min-release-age = "3"',
  'min-release-age = "99999999999999999d"',
  'on-incomplete = "pass"',
  'accept-command = "no"',
  "rules = []",
  'rules = { toString = "off" }',
  "rules = { yanked = false }",
  "index = [[]]",
  'index = [{ name = "a" }]',
  'index = [{ url = "packages.example" }]',
  'index = [{ url = "file:///wheels" }]',
  'index = [{ url = "https://a.example", mirror-of = "" }]',
  lock("inputs = []"),
  lock('inputs = [["a"]]'),
  lock("python-version = 3.12"),
  lock('python-platform = "amiga"'),
  waiver('version = "1"'),
  waiver('package = ""'),
  waiver('package = "a", expires = "2027-02-30"'),
  waiver('package = "a", expires = "2027-03-01Tomorrow"'),
  waiver('package = "a", expires = 2027-03-01T10:00:00Z'),
])("both refuse %j", (text) => {
  expect(verdicts(text)).toEqual({ loader: false, schema: false });
});

test("both accept the example policies in the docs", () => {
  const pages = MANUAL.map(read).join("\n");
  const examples = [...pages.matchAll(/```toml\n(.*?)```/gs)].map(([, text]) => verdicts(text));
  expect(examples.length).toBeGreaterThan(0);
  expect(examples).toEqual(examples.map(() => ({ loader: true, schema: true })));
});
