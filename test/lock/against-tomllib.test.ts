import { expect, test } from "vitest";
import { readLock } from "../../src/lockers/read.ts";
import { askPython } from "../support/python.ts";

const TOP = 'lock-version = "1.0"\ncreated-by = "test"\n';
const read = (text, path = "pylock.toml") => readLock(path, Buffer.from(TOP + text));

test("a lock has a problem exactly when Python's tomllib rejects its syntax", () => {
  const values = [
    "{ a = 1,\n b = 2 }",
    "{ a = 1, }",
    "{ a = 1, # why\n}",
    "{ a = [\n1,\n] }",
    '"\\x41"',
    '"\\e"',
    '"\\\\x41"',
    "'\\x41'",
    "2025-01-01T10:00Z",
    "10:00",
    "2025-01-01T10:00:00+02:00",
    "2025-02-30",
    "2025-02-30T00:00:00Z",
    "2024-02-29",
    '"2025-02-30 10:00"',
    "9007199254740993",
    '"""a\r\n{ b\r\n"""',
    "1 # {\ny = 2",
    "1\nx = 2",
    "1\ry = 2",
    "{ __proto__ = 1, constructor = 2 }",
    "[{ a = 1 },\n{ b = { c = 2 } },]",
    "1\n2025-02-30 = 1",
  ];
  const texts = values.map((value) => `packages = []\n[tool]\nx = ${value}\n`);
  const accepted = askPython("import tomllib\nanswer = lambda text: bool(tomllib.loads(text))", texts);
  expect(texts.map((text, at) => [values[at], read(text).problems.length === 0])).toEqual(
    values.map((value, at) => [value, accepted[at] === true]),
  );
});
