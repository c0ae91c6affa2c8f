import { Parser } from "htmlparser2";
import { expect, test } from "vitest";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { askPython } from "../support/python.ts";
import { FILES_URL, reportWith, texts, UNSAFE_CHARACTER } from "./hostile-text.ts";

function parse(html) {
  const tags = [];
  const links = [];
  const prose = [];
  const open = [];
  new Parser({
    onopentag(name, attributes) {
      open.push(name);
      if (name !== "code") tags.push(name);
      if (name === "a") links.push(attributes.href);
    },
    onclosetag: () => open.pop(),
    oncomment: () => tags.push("comment"),
    ontext: (text) => open.includes("code") || prose.push(text),
  }).end(html);
  return { tags, links, prose: prose.join("") };
}

test("hostile text never changes the structure of the rendered Markdown", () => {
  const markdown = ["word", ...texts].map((text) => renderMarkdown(reportWith(text), { filesUrl: FILES_URL }));
  const source =
    "import cmarkgfm\nanswer = lambda text: cmarkgfm.github_flavored_markdown_to_html(text, options=cmarkgfm.cmark.Options.CMARK_OPT_UNSAFE)";
  const [benign, ...pages] = askPython(source, markdown).map(parse);
  expect(benign.tags).toEqual(expect.arrayContaining(["h3", "table", "details", "pre", "a"]));
  for (const [at, { tags, links, prose }] of pages.entries()) {
    const context = JSON.stringify(texts[at]);
    expect(tags, context).toEqual(benign.tags);
    expect(
      links.filter((link) => !link.startsWith(FILES_URL)),
      context,
    ).toEqual([]);
    expect(prose, context).not.toMatch(/@|#\d|GH-\d|:\w+:|\$|evil\.example\//);
    expect(markdown[at + 1], context).not.toMatch(UNSAFE_CHARACTER);
  }
});
