import { InputError } from "../errors.ts";
import { quote } from "../text/phrase.ts";

export function isName(text: string): boolean {
  return /^[a-z0-9]([\w.-]*[a-z0-9])?$/i.test(text);
}

/** Normalizes a package's name as PEP 503 says. The same rule applies to extras and dependency groups. */
export function normalizeName(name: string): string {
  return name.replace(/[-_.]+/g, "-").toLowerCase();
}

export function parseName(text: string): string {
  if (!isName(text))
    throw new InputError({ code: "invalid-name", values: [text], message: `${quote(text)} is not a valid name` });
  return normalizeName(text);
}
