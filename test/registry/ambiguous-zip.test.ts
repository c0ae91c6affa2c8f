// Each archive is read by the product over HTTP. Python's `zipfile` writes those that fflate cannot.
import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { Http } from "../../src/registry/http.ts";
import { inspectWheel } from "../../src/registry/wheel.ts";
import { zipOf } from "../support/distributions.ts";
import { test } from "../support/world.ts";

async function ambiguityOf(w, bytes) {
  const { url } = w.index.add("a", "1", "a-1-py3-none-any.whl", bytes);
  const http = new Http(w.env, AbortSignal.timeout(60_000));
  const contents = await inspectWheel({ http, url, size: bytes.length });
  await http.close();
  expect(contents).toHaveProperty("startupFiles");
  return contents.ambiguity;
}

function byPython(w, statements, setup = "") {
  const script = `import io, sys, zipfile\n${setup}\nout = io.BytesIO()\nwith zipfile.ZipFile(out, "w") as z: ${statements}\nsys.stdout.buffer.write(out.getvalue())`;
  return execFileSync(w.python, ["-W", "ignore", "-c", script]);
}

const TWO_FILES = 'z.writestr("a.py", "a"); z.writestr("b.pth", "import a")';
const AS_ZIP64 = "zipfile.ZIP_FILECOUNT_LIMIT = 0";

test.for([
  ["a comment", `${TWO_FILES}; z.comment = b"built"`],
  ["ZIP64 records", TWO_FILES, AS_ZIP64],
  ["the same file twice", `${TWO_FILES}; z.writestr("a.py", "a")`],
  [
    "names that differ in case, or have dots and colons",
    'z.writestr("x/A..h", "1"); z.writestr("x/a..h", "2"); z.writestr("x/1:2", "")',
  ],
])("a wheel with %s is not ambiguous", async ([, statements, setup], { w }) => {
  expect(await ambiguityOf(w, byPython(w, statements, setup))).toBeUndefined();
});

test.for(["../a.py", "a/../b.py", "/a.py", "C:a.py", "a\\b.py", "a.pth\0.txt"])(
  "the path %j is ambiguous",
  async (path, { w }) => {
    expect(await ambiguityOf(w, zipOf({ [path]: "" }))).toContain("plain relative path");
  },
);

test.for([
  ["two contents for one name", `${TWO_FILES}; z.writestr("a.py", "b")`, "two different files"],
  [
    "a Unicode Path field that differs",
    'i = zipfile.ZipInfo("a.txt"); i.extra = b"up\\x0a\\0\\1CRC_a.pth"; z.writestr(i, "")',
    "second name, `a.pth`",
  ],
  ["a first file that the directory omits", `${TWO_FILES}; del z.filelist[0]`, "does not start with"],
])("a wheel with %s is ambiguous", async ([, statements, reason], { w }) => {
  expect(await ambiguityOf(w, byPython(w, statements))).toContain(reason);
});

test("a second archive after the first is ambiguous", async ({ w }) => {
  const bytes = Buffer.concat([zipOf({ "a.txt": "import a" }), zipOf({ "a.pth": "import a" })]);
  expect(await ambiguityOf(w, bytes)).toContain("list of files");
});

test.for([
  ["", 22 - 10],
  [AS_ZIP64, 22 + 20 + 56 - 32],
])("a directory with more files than its end record counts is ambiguous (%s)", async ([setup, fromEnd], { w }) => {
  const bytes = byPython(w, TWO_FILES, setup);
  bytes[bytes.length - fromEnd] = 1;
  expect(await ambiguityOf(w, bytes)).toContain("list of files");
});
