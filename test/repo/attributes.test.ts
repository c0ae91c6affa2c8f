// Compares our reading of `.gitattributes` with git's own.
import fc from "fast-check";
import { expect } from "vitest";
import { findRewrite } from "../../src/repo/attributes.ts";
import { matchesPattern } from "../../src/repo/wildmatch.ts";
import { workingTree } from "../../src/repo/working-tree.ts";
import { test } from "../support/world.ts";

const CONTENT = Buffer.from("# $Id$");

async function isRewritten(w, files, path, content = CONTENT) {
  w.write(files);
  return (await findRewrite(workingTree(w.repo, Object.keys(files)), path, content)) !== undefined;
}

test("a pattern matches the same paths as in git", ({ w }) => {
  const pieces = [
    "a",
    "b",
    "A",
    ".",
    "/",
    "*",
    "**",
    "?",
    "[ab]",
    "[!a]",
    "[a-c]",
    "[[:upper:]]",
    "[]a]",
    "\\a",
    "(",
    "{a,b}",
  ];
  const pattern = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((each) => each.join(""));
  const patterns = fc.sample(pattern, { seed: 1, numRuns: 3000 }).filter((each) => !each.endsWith("/"));
  const paths = ["a", "b", "A", "ab", "a.b", "(", "]", "a/b", "a/a/b", "b/a", "b/ab/A", "{a,b}"];
  w.write({ ".gitattributes": patterns.map((each, at) => `${each} x${at}\n`).join("") });
  const byGit = w.git("check-attr", "--all", "--", ...paths).split("\n");
  const matching = (ignoresCase) =>
    paths.flatMap((path) =>
      patterns.flatMap((each, at) => (matchesPattern(each, path, ignoresCase) ? `${path}: x${at}: set` : [])),
    );
  const spelled = (rows) => rows.map((row) => row.replace(/x(\d+)/, (_, at) => patterns[at])).sort();
  // Versions of git differ on a `**` in the middle of a name. There we may match more, but never less.
  const isSettled = (row) => !/: .*[^/]\*\*/.test(row);
  expect(spelled(matching(false)).filter(isSettled)).toEqual(spelled(byGit).filter(isSettled));
  const ignoringCase = new Set(matching(true));
  const byGitIgnoringCase = w.git("-c", "core.ignorecase=true", "check-attr", "--all", "--", ...paths).split("\n");
  expect(spelled([...byGit, ...byGitIgnoringCase].filter((row) => !ignoringCase.has(row)))).toEqual([]);
});

test.for([
  ["a plain line", "*.lock ident", true],
  ["another file's line", "*.png ident", false],
  ["a comment", "# *.lock ident", false],
  ["line endings", "* text=auto eol=crlf", false],
  ["a quoted pattern", '"sub/\\165v.lock" ident', true],
  ["a later line that turns it off", "* ident\nuv.lock -ident", false],
  ["a later line that git ignores", "* ident\nuv.lock -ident a:b", true],
  ["a later line for another case", "* ident\nUV.lock -ident", true],
  ["a later line that is too long", `* ident\nuv.lock -ident ${"a".repeat(2100)}`, true],
  ["a macro", "uv.lock outer\n[attr]outer inner\n[attr]inner ident", true],
  ["a macro that is turned off", "[attr]stamp ident\nuv.lock -stamp", false],
  ["CRLF line ends", "*.lock ident\r\n", true],
])("%s sets ident as in git", async ([, text, expected], { w }) => {
  expect(await isRewritten(w, { ".gitattributes": text }, "sub/uv.lock")).toBe(expected);
  expect(w.git("check-attr", "ident", "sub/uv.lock").endsWith(": set")).toBe(expected);
});

test("a deeper file overrides a higher one, and does not apply outside its folder", async ({ w }) => {
  const files = { ".gitattributes": "*.lock filter=lfs", "sub/.gitattributes": "uv.lock !filter" };
  expect([await isRewritten(w, files, "sub/uv.lock"), await isRewritten(w, files, "other/uv.lock")]).toEqual([
    false,
    true,
  ]);
});

test.for([
  ["ident", "", false],
  ["export-subst", "", false],
  ["export-subst", "$Format:%B$", true],
  ["working-tree-encoding=UTF-8", "", false],
  ["working-tree-encoding=UTF-16", "", false],
  ["working-tree-encoding=UTF-16LE", "", true],
  ["working-tree-encoding=UTF-7", "", true],
  ["filter=crypt", "", true],
])("%s on the content %j is a rewrite: %s", async ([attribute, content, expected], { w }) => {
  expect(await isRewritten(w, { ".gitattributes": `* ${attribute}` }, "uv.lock", Buffer.from(content))).toBe(expected);
});
