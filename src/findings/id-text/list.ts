// How a list is written into an id. See README.md in this folder before you edit.

import { quote } from "../../text/phrase.ts";

/** The first `shown` values, and how many others there are. */
export function idList(values: readonly (string | number)[], shown: number): string {
  const first = values
    .slice(0, shown)
    .map((value) => quote(value))
    .join(", ");
  return values.length > shown ? `${first} and ${values.length - shown} more` : first;
}
