import { oneLine, shorten } from "../text/phrase.ts";

/** Makes text safe for a log or terminal: one line, with no control characters or Actions workflow commands. */
export function plain(text: string): string {
  return oneLine(text)
    .replaceAll("##[", "# #[")
    .replace(/^(\s*):(?=:)/, "$1: ");
}

/** A code span, in which GitHub makes no link, mention, emoji or markup. */
export function code(value: string): string {
  // A pipe ends a table cell even here, and a backslash before one would cancel its escape.
  return `\`${plain(value).replaceAll("`", "'").replaceAll("\\|", "\\ |") || " "}\``;
}

/** What GitHub would turn into a mention, link, reference, emoji or formula, whatever is escaped in it. */
const ACTIVE_WORD = /[@$]|#\w|:\/\/|www\.|gh-\d|:[\w+-]+:|(mailto|xmpp):|[0-9a-f]{7}/i;

function escapeWords(text: string): string {
  return text.replace(/\S+/g, (word) => {
    if (!ACTIVE_WORD.test(word)) return word.replace(/[\\*_~[\]<>&#!]/g, "\\$&");
    const closing = /[.,:;]$/.test(word) ? word.slice(-1) : "";
    return ` ${code(word.slice(0, word.length - closing.length))}${closing} `;
  });
}

/**
 * Escapes text for Markdown, and turns values in backticks into code spans. The result is safe in the middle of a line,
 * even if the backticks are unbalanced.
 */
export function prose(text: string): string {
  const parts = plain(text)
    .split("`")
    .map((part, at) => (at % 2 === 1 ? code(part) : escapeWords(part)));
  // Two spans that touched would read as one double backtick.
  return parts.join("").replaceAll("``", "` `");
}

const MAX_SENTENCE_LENGTH = 1500;

/** Like `prose`, but shortens very long text. */
export const sentence = (text: string): string => prose(shorten(text, MAX_SENTENCE_LENGTH));

/** Escapes the pipes in Markdown that is otherwise already safe, for use in a table cell. */
export const tableCell = (markdown: string): string => markdown.replaceAll("|", "\\|");

export function codeBlock(language: string, text: string): readonly string[] {
  return [
    `\`\`\`${language}`,
    ...text
      .trimEnd()
      .split("\n")
      .map((line) => plain(line).replaceAll("`", "'")),
    "```",
  ];
}

export function link(markdown: string, url: string): string {
  return `[${markdown}](${url.replace(/[^\w:/.#%=?~-]/gu, (character) => [...Buffer.from(character)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""))})`;
}

export const encodePath = (path: string): string =>
  path
    .split("/")
    .map((part) => encodeURIComponent(part.replace(/\p{Cs}/gu, "\ufffd")))
    .join("/");

/** Serializes to JSON, and escapes what a terminal or the Actions runner would act on. It parses to the same values. */
export function inertJson(value: unknown): string {
  const escaped = (text: string): string =>
    text.replace(/[\s\S]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\p{Cf}\p{Zl}\p{Zp}]|#(?=#\[)/gu, escaped)}\n`;
}
