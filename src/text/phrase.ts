import { redact } from "./redact.ts";

/** Control, format (bidi, zero-width) and line-separator characters. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu;

export function oneLine(text: string): string {
  return text.replace(INVISIBLE, " ");
}

export function shorten(text: string, max: number): string {
  return text.length > max ? `${text.slice(0, max - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

/** Marks a value from outside within a message. Renderers turn the backticks into code spans. */
export function quote(value: string | number, max = 400): string {
  // Redacted first: cutting a URL could leave a password that no longer looks like one.
  return `\`${shorten(oneLine(redact(String(value))).replaceAll("`", "'"), max) || " "}\``;
}

export const capitalized = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

export function listSome(items: readonly string[], max = 3): string {
  const more = items.length - max;
  return items.slice(0, max).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

export function quoteSome(items: readonly string[], max = 3): string {
  return listSome(
    items.map((item, position) => (position < max ? quote(item) : item)),
    max,
  );
}
