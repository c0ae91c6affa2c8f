// Reads one option of a hashed requirements file.

import { InputError } from "../../errors.ts";
import type { InstallerOption } from "../../lock/model.ts";
import type { Reading } from "../../lock/reading.ts";
import { isRemote } from "../../packaging/source.ts";
import type { Line } from "../../recipe/requirements/lines.ts";
import { namesIndex, type Option, optionText, parseOptions } from "../../recipe/requirements/options.ts";
import { quote } from "../../text/phrase.ts";
import { percentDecode } from "../../text/url.ts";
import { canMoveHost, MOVABLE_HOST } from "./url-variables.ts";

const URL_PARTS = /^[a-z][\w+.-]+:\/\/(?:[^/?]*@)?([^/?@]+)([^?]*)(\?.*)?$/i;
const PLAIN_HOST = /^([\w.${}-]+|\[[\da-f:]+\])(:[\w${}]+)?$/i;

/** Why an installer could reach another index than the one that the audit takes a URL for, if it could. */
function whyAmbiguous({ name, value }: Option): string | undefined {
  if (!/^(?!file:)[a-z][\w+.-]+:/i.test(value)) return undefined;
  const [, host = "", path = "", query] = URL_PARTS.exec(value) ?? [];
  if (/[^!-~]/.test(value) || !PLAIN_HOST.test(host)) return "is not a well-formed URL";
  if (canMoveHost(value)) return MOVABLE_HOST;
  if (/\/\.\.?(\/|$)/.test(percentDecode(path))) return "has `.` or `..` in its path";
  // An installer appends the project's name to the whole URL, so it would ask for another page than the audit.
  return query !== undefined && name !== "--find-links" ? "has a query" : undefined;
}

function parseOnlyOption({ text, isContinued }: Line): Option {
  const [option, second] = parseOptions(text);
  if (!option || second || isContinued)
    throw new InputError(`the line ${quote(text, 120)} is not one option on one line, which is all that uv reads`);
  if (text.startsWith("--") && !text.startsWith(option.name))
    throw new InputError(`the line ${quote(text, 120)} abbreviates ${quote(option.name)}, which uv does not accept`);
  const why = namesIndex(option) ? whyAmbiguous(option) : undefined;
  if (why) throw new InputError(`the index ${quote(option.value, 120)} ${why}`);
  return option;
}

export function readOption(line: Line, top: Reading): InstallerOption | undefined {
  const reading = top.line(line.number, { text: line.text });
  const option = reading.read("text", () => parseOnlyOption(line));
  if (!option) return undefined;
  const { name, value } = option;
  const index = namesIndex(option) && isRemote(value) ? { url: value, flat: name === "--find-links" } : undefined;
  return { name, value, text: optionText(option), index, at: reading.at };
}
