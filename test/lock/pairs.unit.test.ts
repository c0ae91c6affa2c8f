import { expect, test } from "vitest";
import { pairEntries } from "../../src/lock/pairs.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";
import { entry, lockOf, wheel } from "../support/evidence.ts";

const FILE = wheel("kit-1.0-py3-none-any.whl", { size: 10, uploadTime: 100 });
const OTHER = wheel("kit-1.0-py3-none-win_amd64.whl");
const OLD = entry("kit", "1.0", { files: [FILE, OTHER], index: "https://index.example/simple" });
const pairOf = (after, before = OLD) => pairEntries(lockOf([after]), lockOf([before]))[0];

test.for([
  ["nothing", {}, {}, [false, true, true]],
  ["the upload time", {}, { uploadTime: 200 }, [false, true, false]],
  ["the size", {}, { size: 11 }, [false, false, false]],
  ["the URL", {}, { url: "https://other.example/kit.whl" }, [false, false, false]],
  ["the index", { index: "https://other.example/simple" }, {}, [false, false, false]],
  ["the hash algorithm", {}, { hashes: [{ algorithm: "sha512", digest: "0" }] }, [false, false, false]],
  ["the digest", {}, { hashes: [{ algorithm: "sha256", digest: "0" }] }, [true, false, false]],
  ["the name", {}, { name: "kit-1.0-1-py3-none-any.whl" }, [true, false, false]],
  ["the version", { version: entry("kit", "1.1").version }, {}, [true, false, false]],
])("the history of a file after a change of %s", ([what, ofEntry, ofFile, history]) => {
  const file = { ...FILE, ...ofFile };
  const pair = pairOf({ ...OLD, ...ofEntry, files: [OTHER, file] });
  const [isNew, isSameDownload, isSameUploadTime] = history;
  expect(pair.historyOf(file)).toEqual({ isNew, isSameDownload, isSameUploadTime });
  expect(pair.changedFiles().includes(file)).toBe(what !== "nothing");
  expect(pair.isUnchanged()).toBe(what === "nothing");
});

test("an entry that only loses a file has changed, but has no changed file", () => {
  const pair = pairOf({ ...OLD, files: [FILE] });
  expect([pair.isUnchanged(), pair.changedFiles()]).toEqual([false, []]);
});

test.for([
  ["python_version >= '3.12'", "python_version >= '3.13'", true],
  ["python_version >= '3.12'", "python_version >= '3.11'", false],
  ["sys_platform == 'win32'", "sys_platform == 'linux'", false],
])("whether changing a marker from `%s` to `%s` adds no environment", ([before, after, isNoWider]) => {
  const pair = pairOf({ ...OLD, condition: parseCondition(after) }, { ...OLD, condition: parseCondition(before) });
  expect([pair.isNoWider(), pair.isUnchanged()]).toEqual([isNoWider, false]);
});
