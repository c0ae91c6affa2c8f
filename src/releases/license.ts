// What a release says its license is, and whether two releases mean the same.

import parseSpdx from "spdx-expression-parse";
import { unique } from "../collections.ts";
import { InputError } from "../errors.ts";
import type { LicenseFields } from "../packaging/metadata.ts";

export interface License {
  /** For display. */
  readonly name: string;
  /** Set for an SPDX expression: the same for expressions that mean the same. */
  readonly meaning: string | undefined;
  /** The kinds of license that it names. A classifier says no more than that. */
  readonly families: readonly Family[];
}

interface Family {
  readonly name: string;
  /** The major version, for licenses whose versions differ in their terms. */
  readonly version: string | undefined;
}

const MAX_EXPRESSION_LENGTH = 500;
const MAX_ALTERNATIVES = 256;

/** License families. The first pattern that matches wins. */
const FAMILIES: readonly [name: string, pattern: RegExp][] = [
  ["AGPL", /\bAGPL|Affero/i],
  ["LGPL", /\bLGPL|Lesser General|Library General/i],
  ["GPL", /\bGPL|General Public/i],
  ["MIT", /\bMIT\b|\bExpat\b|\bHPND|Historical Permission/i],
  ["BSD", /BSD/i],
  ["Apache", /\bApache/i],
  ["MPL", /\bMPL|Mozilla Public/i],
  ["EPL", /\bEPL|Eclipse Public/i],
  ["ISC", /\bISCL?\b/i],
  ["PSF", /\bPSFL?\b|Python Software Foundation|^(CNRI-)?Python-/i],
  ["public domain", /Unlicense\b|\bCC0|Public Domain/i],
  ["BUSL", /\bBUSL|Business Source/i],
  ["proprietary", /Proprietary/i],
];

function familyOf(text: string): Family | undefined {
  const name = FAMILIES.find(([, pattern]) => pattern.test(text))?.[0];
  return name === undefined
    ? undefined
    : { name, version: name.endsWith("GPL") ? /[v\- ]([23])/.exec(text)?.[1] : undefined };
}

/** The choices that an expression gives, each a set of licenses that all apply. */
function alternativesOf(node: parseSpdx.Info): string[][] {
  if ("license" in node) {
    const id = node.license.replace(/-only$/, "") + (node.plus ? "-or-later" : "");
    return [[node.exception ? `${id} WITH ${node.exception}` : id]];
  }
  const left = alternativesOf(node.left);
  const right = alternativesOf(node.right);
  if (left.length * right.length > MAX_ALTERNATIVES) throw new InputError("the license expression is too complex");
  return node.conjunction === "or" ? [...left, ...right] : left.flatMap((a) => right.map((b) => [...a, ...b]));
}

function fromExpression(text: string | undefined): License | undefined {
  if (!text || text.length > MAX_EXPRESSION_LENGTH) return undefined;
  try {
    const alternatives = alternativesOf(parseSpdx(text));
    const meaning = unique(alternatives.map((ids) => unique(ids).sort().join(" AND ")))
      .sort()
      .join(" OR ");
    // A custom `LicenseRef-` id could stand for any terms.
    const known = alternatives
      .flat()
      .flatMap((id) => familyOf(id) ?? (id.startsWith("LicenseRef-") ? [] : { name: id, version: undefined }));
    return { name: text, meaning, families: known };
  } catch {
    // The library throws plain errors for whatever is no SPDX expression.
    return undefined;
  }
}

/** A release's license, from its SPDX expression, or else its text and classifiers. Undefined if none is recognized. */
export function licenseOf({ expression, text, classifiers }: LicenseFields): License | undefined {
  const stated = fromExpression(expression);
  if (stated) return stated;
  const inText = fromExpression(text);
  const words = [
    ...classifiers.map((each) => each.split("::").at(-1)?.trim() ?? ""),
    ...(text && !inText ? [text] : []),
  ];
  const named = words.filter(familyOf);
  const families = [...(inText?.families ?? []), ...named.flatMap((each) => familyOf(each) ?? [])];
  return families.length > 0 ? { name: inText?.name ?? named[0] ?? "", meaning: undefined, families } : undefined;
}

/** Whether two licenses differ. Unless both are SPDX expressions, they differ only if they have no family in common. */
export function differInMeaning(a: License, b: License): boolean {
  if (a.meaning !== undefined && b.meaning !== undefined) return a.meaning !== b.meaning;
  const isSame = (x: Family, y: Family): boolean =>
    x.name === y.name && (!x.version || !y.version || x.version === y.version);
  return (
    a.families.length > 0 &&
    b.families.length > 0 &&
    !a.families.some((own) => b.families.some((other) => isSame(own, other)))
  );
}
