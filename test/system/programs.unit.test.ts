import { expect, test } from "vitest";
import { run } from "../../src/system/programs.ts";

const OPTIONS = { cwd: ".", env: process.env, seconds: 30 };

test("a program that cannot start gives the cause, and no status", async () => {
  expect(await run("/no/such/program", [], OPTIONS)).toMatchObject({
    status: undefined,
    stderr: expect.stringContaining("ENOENT"),
  });
});

test("a program may exit without reading its input", async () => {
  const { status } = await run(process.execPath, ["-e", "process.exit(4)"], { ...OPTIONS, input: "a".repeat(2 ** 22) });
  expect(status).toBe(4);
});
