import { describe, expect } from "vitest";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";
import { test } from "../support/world.ts";

describe("several real indexes", () => {
  test("files stay valid on an index's own host once its pages link to another", async ({ w }) => {
    const lock = w.begin();
    const storage = await w.serve();
    for (const record of w.index.files("engine", "1.1"))
      record.url = record.url.replace(w.index.origin, storage.origin);
    for (const [path, body] of w.index.bodies) storage.bodies.set(path, body);
    expect((await w.audit(lock)).alarms).toEqual([]);
  });

  test("a lagging copy of a public page does not make the project private", async ({ w }) => {
    const lock = w.begin();
    const other = await w.serve();
    other.projects.set("engine", new Map([["1.0", w.index.files("engine", "1.0")]]));
    expect((await w.audit(lock, { args: ["--extra-index-url", other.url] })).alarms).toEqual([]);
  });

  test.for([
    [" --index-strategy unsafe-best-match", []],
    ["", ["error ambiguous-entry renegade", "error url-mismatch renegade"]],
  ])(
    "one release may come from two indexes only if the base's index strategy merges them: '%s'",
    async ([flag, alarms], { w }) => {
      const other = await w.serve();
      w.stock();
      const rebuilt = other.add(
        "renegade",
        "1.0",
        "renegade-1.0-py3-none-any.whl",
        wheelOf("renegade", "1.0", metadataText("renegade", "1.0"), undefined, { built: "" }),
      );
      w.base({ "pyproject.toml": project(["kit"]), "pylock.toml": new LockText([w.entry("kit")], UNIVERSAL + flag) });
      const both = { ...w.entry("renegade"), sdist: undefined };
      both.wheels.push({ url: rebuilt.url, hashes: rebuilt.hashes });
      const change = {
        "pyproject.toml": project(["kit", "renegade"]),
        "pylock.toml": new LockText([w.entry("kit"), both], UNIVERSAL + flag),
      };
      expect((await w.audit(change, { args: ["--extra-index-url", other.url] })).alarms).toEqual(alarms);
    },
  );
});
