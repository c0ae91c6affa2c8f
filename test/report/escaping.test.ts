import fc from "fast-check";
import { Parser } from "htmlparser2";
import { expect, test } from "vitest";
import { annotationsOf } from "../../src/report/annotations.ts";
import { inertJson } from "../../src/report/escape.ts";
import { renderMarkdown } from "../../src/report/markdown.ts";
import { renderSarif } from "../../src/report/sarif.ts";
import { renderText } from "../../src/report/text.ts";
import { quote } from "../../src/text/phrase.ts";
import { sample } from "../packaging/generators.ts";
import { askPython } from "../support/python.ts";
import { change, finding, lock, report } from "./reports.ts";

const FILES_URL = "https://git.example/acme/app/blob/abc";
const PIECES = [
  ..."`|\\\n\r*_~<>[]()!#&$ \t\x1b\x00\x85\u202e\u2066\u200b\u2028",
  ..."``` @someone @acme/team #12 GH-3 <b> </details> <!-- <img src=x> ](https://evil.example) https://evil.example www.evil.example a@evil.example :tada: &#64;x \\| ::error::x ##[error]x \n::stop-commands::x \n#  \n--- [^1] $x$".split(
    " ",
  ),
];
const hostile = fc.oneof(
  fc
    .array(fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom("a", "b ")), { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join("")),
  fc.string({ unit: "binary", minLength: 1 }),
);

/** `text` in every field that can hold words from a lock, an index or a comment, quoted and not. */
function reportWith(text) {
  const sentence = `Say ${quote(text)} and ${text} end`;
  const values = {
    package: text,
    version: text,
    message: sentence,
    fix: sentence,
    expected: text,
    found: text,
    waiver: `[[waiver]]\n${text}`,
  };
  const row = change(text, {
    from: [text],
    to: [text],
    via: [text],
    fixed: [text],
    details: [sentence],
    publisher: { kind: text, name: text, workflow: text, commit: text },
    compare: `${FILES_URL}/${text}`,
  });
  const findings = [
    finding(values),
    finding({ ...values, id: "2", level: "warning" }),
    finding({ ...values, id: "3", level: "note", accepted: { by: text, reason: text } }),
  ];
  const more = {
    unverified: [{ check: "index", package: text, reason: sentence }],
    notes: [sentence],
    replaces: text,
    drift: `-a\n${text}`,
    recipe: { inferred: [text] },
  };
  return report([lock({ path: text, changes: [row], findings, ...more }), lock()]);
}

function parse(html) {
  const [tags, links, prose, open] = [[], [], [], []];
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

const UNSAFE_CHARACTER = /(?!\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;
const COMMAND = /^\s*::|##\[/m;
const texts = sample(hostile, 1500);

test("whatever the text, the rendered Markdown has the structure that it has with plain words", () => {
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

test("no control character or workflow command reaches a log, the terminal or an annotation", () => {
  for (const text of texts) {
    const hostileReport = reportWith(text);
    const annotations = annotationsOf(hostileReport).flatMap(Object.values).join("\n");
    for (const output of [
      renderText(hostileReport),
      renderMarkdown(hostileReport),
      inertJson(hostileReport),
      renderSarif(hostileReport),
      annotations,
    ]) {
      expect(UNSAFE_CHARACTER.test(output) || COMMAND.test(output), JSON.stringify(text)).toBe(false);
    }
  }
});

test("JSON made inert still parses to the same values", () => {
  expect(JSON.parse(inertJson(texts))).toEqual(texts);
});
