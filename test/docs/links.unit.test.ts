import { existsSync, globSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/python-tools.ts";
import { MANUAL, readShipped } from "../support/shipped-files.ts";

const proseOf = (path) => readShipped(path).replace(/^```.*?^```/gms, "");

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** A page's links to this repository, with paths from its root. */
const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, file, anchor]) => ({
    path: file === "" ? page : posix.join(dirname(page), file),
    anchor,
  }));

const isBroken = ({ path, anchor }) =>
  !existsSync(join(ROOT, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor));

test.for(MANUAL)("every link in %s leads to a file, and to a heading in it", (page) => {
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test("the README or the page for contributors links to every page", () => {
  const linked = ["README.md", "CONTRIBUTING.md"].flatMap(linksOf).map(({ path }) => path);
  expect(MANUAL.filter((page) => page !== "README.md" && !linked.includes(page))).toEqual([]);
});

test("every page that a message or a comment names exists", () => {
  const texts = globSync(["{src,scripts}/**/*.ts", "examples/*", "action.yml"], { cwd: ROOT }).map(readShipped);
  const named = texts.flatMap((text) => text.match(/(?<!`)docs\/[\w/-]+\.md/g) ?? []);
  expect(named).toContain("docs/rules.md");
  expect(named.filter((page) => !MANUAL.includes(page))).toEqual([]);
});

test("every source file that the pages for contributors name exists", () => {
  const files = globSync("{src,test,scripts}/**/*.ts", { cwd: ROOT }).map((path) => `/${path}`);
  const pages = MANUAL.filter((page) => page.startsWith("docs/internals/") || page === "CONTRIBUTING.md");
  const named = pages.flatMap((page) => readShipped(page).match(/(?<=[`\s])[\w/-]+\.ts\b/g) ?? []);
  expect(named).toContain("relock.ts");
  expect(named.filter((name) => !files.some((path) => path.endsWith(`/${name}`)))).toEqual([]);
});
