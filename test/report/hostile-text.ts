import fc from "fast-check";
import { quote } from "../../src/text/phrase.ts";
import { sample } from "../packaging/generators.ts";
import { change, finding, lock, report } from "./reports.ts";

export const FILES_URL = "https://git.example/acme/app/blob/abc";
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

/**
 * Returns a report with `text`, quoted and unquoted, in every field that can hold text from a lock, an index or a
 * comment.
 */
export function reportWith(text) {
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
    unverified: [{ check: "index", package: text, reason: sentence, fix: sentence }],
    notes: [sentence],
    replaces: text,
    drift: `-a\n${text}`,
    recipe: { inferred: [text] },
  };
  return report([lock({ path: text, changes: [row], findings, ...more }), lock()]);
}

export const UNSAFE_CHARACTER = /(?!\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;

export const texts = sample(hostile, 1500);
