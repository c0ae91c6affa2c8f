import { expect } from "vitest";
import { isPossible } from "../../src/packaging/environments.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";
import { test } from "../support/world.ts";

const VALUES = {
  sys_platform: "linux darwin win32 cygwin emscripten ios android wasi aix",
  platform_system: "Linux Darwin Windows FreeBSD Emscripten iOS Java",
  os_name: "posix nt java",
  platform_machine: "x86_64 aarch64 arm64 AMD64 ARM64 i686 x86 wasm32 armv7l",
  implementation_name: "cpython pypy graalpy",
  platform_python_implementation: "CPython PyPy GraalVM",
};

test("every pair of values that uv takes for impossible is impossible to the audit too", async ({ w }) => {
  const tests = Object.entries(VALUES).flatMap(([variable, values]) =>
    values.split(" ").map((value) => `${variable} == '${value}'`),
  );
  const markers = tests.flatMap((first, at) => tests.slice(0, at).map((second) => `${first} and ${second}`));
  const possible = markers.filter((marker) => isPossible(parseCondition(marker)));
  for (const at of possible.keys()) w.index.publish(`p${at}`, "1", [], { sdist: false });
  w.write({ "requirements.in": possible.map((marker, at) => `p${at}; ${marker}\n`).join("") });
  const pins = await w.tool("uv pip compile requirements.in --universal");
  expect(possible.filter((_, at) => !pins.includes(`p${at}==`))).toEqual([]);
});
