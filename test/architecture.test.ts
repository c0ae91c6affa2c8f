import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";

function sources() {
  const paths = readdirSync("src", { recursive: true }).map((path) => path.replaceAll("\\", "/"));
  return new Map(
    paths.filter((path) => path.endsWith(".ts")).map((path) => [path, readFileSync(join("src", path), "utf8")]),
  );
}

function importsOf(path, text) {
  return [...text.matchAll(/(?:from |import\()"(\.[^"]*\.ts)"/g)].map(([, to]) => posix.join(posix.dirname(path), to));
}

test("each source folder imports only from lower layers", () => {
  const layers = [
    "cli.ts action.ts",
    "cli github",
    "report",
    "fix",
    "audit",
    "rules",
    "findings",
    "relock provenance releases",
    "registry",
    "lockers",
    "policy",
    "recipe",
    "repo lock",
    "packaging system",
    "text",
    "errors.ts limits.ts collections.ts version.ts",
    "problem-codes.ts",
  ];
  const folderOf = (path) => path.split("/")[0];
  const depth = (path) => layers.findIndex((layer) => layer.split(" ").includes(folderOf(path)));
  const wrong = [...sources()].flatMap(([path, text]) => {
    const upward = importsOf(path, text).filter((to) => folderOf(to) !== folderOf(path) && depth(to) <= depth(path));
    const usesToolkit = /"@(actions|octokit)\//.test(text) && !/^(github\/|action\.ts)/.test(path);
    return [...upward, ...(usesToolkit ? ["the Actions toolkit"] : []), ...(depth(path) < 0 ? ["no layer"] : [])].map(
      (problem) => `${path}: ${problem}`,
    );
  });
  expect(wrong).toEqual([]);
});

test("the source has no import cycles", () => {
  const imports = new Map([...sources()].map(([path, text]) => [path, importsOf(path, text)]));
  const inCircle = [...imports.keys()].filter((start) => {
    const reached = new Set(imports.get(start));
    for (const path of reached) for (const next of imports.get(path)) reached.add(next);
    return reached.has(start);
  });
  expect(inCircle).toEqual([]);
});

test("code outside src/lockers branches on a lock's tool or format only where this list allows it", () => {
  const asksWhich = /(\.format|createdBy|\blocker)\s*[=!]==|[=!]==\s*"(uv|pdm|poetry|pip|pipenv|pex|pylock)(\.lock)?"/;
  const found = [...sources()]
    .filter(([path]) => !path.startsWith("lockers/"))
    .flatMap(([path, text]) => text.split("\n").flatMap((line) => (asksWhich.test(line) ? [[path, line]] : [])));
  expect(Object.fromEntries(found)).toEqual({
    // `fix` has a writer for each format, and the locker's style says which to use.
    "fix/drafts.ts": expect.stringContaining('style.kind === "pylock"'),
    // A style can leave the spelling of markers to the resolver, which is uv.
    "fix/markers.ts": expect.stringContaining('spellMarker === "uv"'),
    "fix/pin-lines.ts": expect.stringContaining('spellMarker !== "uv"'),
    // Whether two locks have the same format.
    "lock/model.ts": expect.stringContaining("a.format === b.format"),
    // The format of an index's page.
    "registry/trust.ts": expect.stringContaining('index.format === "flat"'),
    // Whether any locker wrote the file.
    "rules/record-changed.ts": expect.stringContaining('lock.createdBy === ""'),
  });
  expect(found).toHaveLength(8);
});
