import type { Entry } from "../lock/model.ts";
import { quote } from "../text/phrase.ts";

/** The entry's name and version as one quoted value, such as "`six 1.16.0`". */
export const quoteRelease = ({ name, version }: Entry): string => quote(version ? `${name} ${version.text}` : name);
