import { expect, test } from "vitest";
import { sameWithin } from "../../src/packaging/environments.ts";
import { parseFilename, sameFilename } from "../../src/packaging/filename.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";

const same = (a, b) => sameWithin(parseCondition("python_version >= '3.9'"), parseCondition(a), parseCondition(b));

test.each([
  ["python_version < '3.11'", "python_full_version < '3.11'"],
  ["python_version <= '3.10'", "python_full_version == '3.9.*' or python_full_version == '3.10.*'"],
  ["platform_system == 'Windows'", "'win32' == sys_platform"],
  [
    "sys_platform == 'darwin' and (platform_release >= '9.0' or platform_release >= '20')",
    "sys_platform == 'darwin' and platform_release >= '9'",
  ],
  ["os_name == 'nt'", "sys_platform == 'win32' and python_version >= '3.8'"],
  ["sys_platform == 'linux' and os_name == 'posix'", "sys.platform == 'linux'"],
  ["'arm' in platform_machine and platform_machine == 'arm64'", "platform_machine == 'arm64'"],
])("%s selects the same environments as %s", (a, b) => {
  expect(same(a, b)).toBe(true);
});

test.each([
  ["sys_platform == 'win32'", "sys_platform == 'win32' or platform_machine == 'loongarch64'"],
  ["python_version > '3.10'", "python_full_version > '3.10'"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or python_full_version == '3.12.7'"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or (sys_platform in 'xlinuxx' and sys_platform == 'linux')"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or 'azure' in platform_release"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or (sys_platform == 'linux' and python_version in 'abc')"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or python_version == '3.12a1'"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or (platform_release >= '9' and platform_release < '100')"],
  ["sys_platform == 'win32'", "sys_platform == 'win32' or (platform_release >= '100' and platform_release < '9')"],
  ["'dev' in dependency_groups", "'dev' in extras"],
])("%s differs from %s", (a, b) => {
  expect(same(a, b)).toBe(false);
});

test("an old sdist's file name is split using the project's name", () => {
  expect(parseFilename("python-3parclient-4.2-1.tar.gz", "python-3parclient")).toMatchObject({
    name: "python-3parclient",
    version: { text: "4.2.post1" },
  });
});

test("file names are compared after normalization", () => {
  expect(sameFilename("My_Kit-1.0-py2.py3-none-any.whl", "my_kit-1.0.0-py3.py2-none-any.whl", "my-kit")).toBe(true);
  expect(sameFilename("kit-1.0-1-py3-none-any.whl", "kit-1.0-py3-none-any.whl", "kit")).toBe(false);
  expect(sameFilename("kit-1.0.zip", "kit-1.0.tar.gz", "kit")).toBe(false);
});
