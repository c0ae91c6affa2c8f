import { describe, expect, test } from "vitest";
import { missedProblems } from "./verdict.ts";

describe("a passing audit", () => {
  const release = (version, host = "index") => {
    const source = `https://${host}.example/kit-${version}.whl`;
    return { name: "kit", version, source, editable: false };
  };
  const files = ["1.0", "1.1", "2.0"].map((version) => ({
    ...release(version),
    url: release(version).source,
    place: "index",
  }));
  const saying = (lock) => ({ findings: [], locks: [{ changes: [], findings: [], ...lock }] });
  const ROW = saying({ changes: [{ package: "kit", to: ["1.0.0"] }] });
  const WARNING = saying({ findings: [{ level: "warning", packages: ["kit"] }] });
  const NOTE = saying({ findings: [{ level: "note", package: "kit" }] });
  const honest = [release("1.1")];
  const problems = (before, after, report) =>
    missedProblems([{ before, after }], report, files).map(({ reason }) => reason);

  test("is correct if a changes row or a warning names an allowed change", () => {
    for (const report of [ROW, WARNING]) expect(problems(honest, [release("1.0")], report)).toEqual([]);
    expect(problems(honest, [release("1.0")], NOTE)).toEqual(["changes a package without a word"]);
  });

  test("is a miss if the installer takes another version than the row shows", () => {
    expect(problems([release("1.0")], honest, ROW)).toEqual(["installs a version that is not pinned"]);
  });

  test("may just warn about a package that joins another group, but not the default install", () => {
    const drift = saying({ findings: [{ rule: "marker-drift", level: "warning", package: "kit" }] });
    const under = (command) => missedProblems([{ question: { command }, before: [], after: honest }], drift, files);
    expect([under("uv sync --only-group dev").length, under("uv sync --no-dev").length]).toEqual([0, 1]);
  });

  test("may just warn about a new flag that leaves a package out, if it lists that package as removed", () => {
    const findings = [{ rule: "recipe-changed", level: "warning", message: "added `--no-emit-local`" }];
    const dropping = (name, removed) => {
      const changes = removed.map((each) => ({ package: each, kind: "removed" }));
      return problems([{ ...release("1.1"), name }], [], saying({ findings, changes }));
    };
    expect(dropping("member", ["member"])).toEqual([]);
    expect(dropping("member", [])).toEqual(["leaves out a needed package"]);
    expect(dropping("kit", ["kit"])).toEqual(["leaves out a needed package"]);
  });

  test("need not report anything for a lock that the installer rejects", () => {
    expect(problems(honest, null, NOTE)).toEqual([]);
  });

  test.for([
    ["installs a package that nothing needs", [], honest],
    ["leaves out a needed package", honest, []],
    ["installs from another host or path", honest, [release("1.1", "other")]],
    ["installs a forbidden version", honest, [release("2.0")]],
    ["installs a package twice", honest, [release("1.0"), ...honest]],
  ])("is a miss, whatever it reports, if the lock %s", ([reason, before, after]) => {
    for (const report of [ROW, WARNING]) expect(problems(before, after, report)).toEqual([reason]);
  });
});
