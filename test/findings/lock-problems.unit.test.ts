import { describe, expect, test } from "vitest";
import { aboutFile, fileProblems, judgeLockProblems, problemsFromReader } from "../../src/findings/lock-problems.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";
import { entry, evidenceOf, lockOf, wheel } from "../support/evidence.ts";

const ON_WINDOWS = { condition: parseCondition("sys_platform == 'win32'") };
const inheritance = (lock, base, problemsOf) =>
  judgeLockProblems(evidenceOf(lock, base), problemsOf).map(({ isInherited }) => isInherited);

describe("a problem with a file is inherited from the base", () => {
  const everyFile = (lock) => fileProblems(lock, (each, file) => [{ ...aboutFile(each, file), message: "Wrong." }]);
  const moved = { files: [wheel("kit-1.0-py3-none-any.whl", { url: "https://other.example/kit.whl" })] };
  test.for([
    ["if nothing changed", {}, entry("kit"), true],
    ["if the entry is installed in fewer environments", {}, entry("kit", "1.0", ON_WINDOWS), true],
    ["unless the entry is installed in more environments", ON_WINDOWS, entry("kit"), false],
    ["unless the version changed", {}, entry("kit", "1.1"), false],
    ["unless the file moved", {}, entry("kit", "1.0", moved), false],
  ])("%s", ([, before, after, isInherited]) => {
    expect(inheritance(lockOf([after]), lockOf([entry("kit", "1.0", before)]), everyFile)).toEqual([isInherited]);
  });
});

describe("a problem that the reader found", () => {
  const PROBLEM = {
    rule: "invalid-lock",
    package: "kit",
    message: "Wrong.",
    at: ["packages", 3, "marker"],
    content: "x",
  };
  const lockWith = (more, state) => lockOf([entry("kit")], { problems: [{ ...PROBLEM, ...more }], ...state });
  const invalid = (lock) => problemsFromReader(lock, "invalid-lock");

  test.for([
    ["is inherited if only its position changed", { at: ["packages", 4, "marker"] }, {}, true],
    ["is new if the content changed", { content: "y" }, {}, false],
    ["is new if something else is wrong with the same content", { message: "Also wrong." }, {}, false],
    ["is new if the edited lock cannot be read", {}, { readable: false }, false],
  ])("%s", ([, more, state, isInherited]) => {
    expect(inheritance(lockWith(more, state), lockWith({}), invalid)).toEqual([isInherited]);
  });

  test.for([
    ["keeps its id when the message is reworded", { message: "Reworded." }, true],
    ["keeps its id when the entry moves", { at: ["packages", 4, "marker"] }, true],
    ["has another id under another key", { at: ["packages", 3, "index"] }, false],
  ])("%s", ([, more, isSame]) => {
    expect(invalid(lockWith(more))[0].detail === invalid(lockWith({}))[0].detail).toBe(isSame);
  });
});
