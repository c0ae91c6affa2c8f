import { expect, test } from "vitest";
import { findStartupFiles } from "../../src/registry/startup-files.ts";
import { listZipInMemory } from "../../src/registry/zip.ts";
import { zipOf } from "../support/distributions.ts";

const RUNS = "import sys\n";
const startupIn = async (members) => findStartupFiles(await listZipInMemory(zipOf(members)));
const pathsIn = async (members) => (await startupIn(members)).map(({ path }) => path);

test.for([
  "__pycache__/sitecustomize.cpython-312.pyc",
  "__pycache__/usercustomize.cpython-312.opt-1.pyc",
  "sitecustomize/__pycache__/__init__.cpython-312.pyc",
  "_virtualenv.py",
  ".data/purelib/a.pth",
  "a-1.data/data/Lib/Site-Packages/a.pth",
  "a-1.data/data/local/lib/python3.12/dist-packages/a.pth",
  "a-1.data/data/lib/python3.12/os.py",
  "a-1.data/data/pyvenv.cfg",
  "a-1.data/scripts/python3",
  "a.pth.",
  "a.pth::$DATA",
  "ab:c.pth",
  "ab:c.data/purelib/a.pth",
])("%s is start-up code", async (path) => {
  expect(await pathsIn({ [path]: RUNS })).toEqual([path]);
});

test.for([
  "a/__pycache__/sitecustomize.cpython-312.pyc",
  "a/model.pth",
  "a-1.data/scripts/python-tool",
  "a-1.data/data/lib/python3.12/site-packages/a/b.py",
  "a-1.data/data/share/a/sitecustomize.py",
])("%s is not start-up code", async (path) => {
  expect(await pathsIn({ [path]: RUNS })).toEqual([]);
});

test.for([
  ["sub", ["sub/sitecustomize.py"]],
  [".\\SUB\\", ["sub/sitecustomize.py"]],
  ["data.bin", ["data.bin"]],
  ["data.bin/inside", ["data.bin"]],
  ["../site-packages/sub", ["a.pth", "sub/sitecustomize.py"]],
  ["/opt/data.bin", ["a.pth", "sub/sitecustomize.py", "data.bin"]],
  [" # x/../sub", ["a.pth", "sub/sitecustomize.py"]],
  ["missing/folder", []],
  ["plain", []],
  [".", []],
  ["# sub\n  # sub: an indented comment.", []],
])("the path line %j leads to %j", async ([line, expected]) => {
  const members = { "a.pth": line, "sub/sitecustomize.py": RUNS, "data.bin": "PK\0", "plain/a.py": RUNS };
  expect(await pathsIn(members)).toEqual(expected);
});

test("code after a form feed counts, since older Pythons run it as part of the line", async () => {
  const [[plain], [longer]] = await Promise.all(
    [RUNS, "import sys\f;print(1)"].map((text) => startupIn({ "a.pth": text })),
  );
  expect(longer.digest).not.toBe(plain.digest);
});

test("a file that is too large to read has no digest, so a forged checksum cannot make it look unchanged", async () => {
  expect(await startupIn({ "a.pth": "#".repeat(2 ** 20 + 1) })).toEqual([{ path: "a.pth" }]);
});

test("bytecode is not quoted", async () => {
  expect(await startupIn({ "sitecustomize.pyc": "\u00cb\r\r\n\0\0" })).toMatchObject([{ excerpt: undefined }]);
});

test("a path line that is too long to follow counts as code", async () => {
  expect(await pathsIn({ "a.pth": "a/".repeat(200_000) })).toEqual(["a.pth"]);
});
