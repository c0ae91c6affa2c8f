import { InputError } from "../../errors.ts";
import { type Condition, or } from "../../packaging/condition.ts";
import type { Marker } from "../../packaging/marker.ts";
import { pythonCondition } from "../../packaging/marker-conditions.ts";
import { parseSpecifier, repairSpecifier, type Specifier } from "../../packaging/specifier.ts";
import { parseVersion } from "../../packaging/version.ts";
import { quote } from "../../text/phrase.ts";

/**
 * Translates one clause of a Poetry constraint, such as `^1.2` or `~1.2`, into PEP 440.
 *
 * Source: poetry-core 2.5.0, `parse_single_constraint` in `poetry/core/constraints/version/parser.py`.
 */
function toPep440(clause: string): string {
  if (/^[*xX](\.[*xX])*$/.test(clause)) return "";
  const [, sign, rest = ""] = /^(\^|~(?!=))(.*)$/.exec(clause) ?? [];
  if (!sign) return repairSpecifier(clause.replace(/^=?(?=[\dv])/, "==").replace(/\.[xX]$/, ".*"));
  const version = parseVersion(rest.replace(/\.\*$/, ""));
  if (!version)
    throw new InputError({
      code: "invalid-poetry-constraint",
      values: [clause],
      message: `${quote(clause)} is not a valid Poetry constraint`,
    });
  const { release } = version;
  // A caret keeps the first part that is not zero; a tilde keeps the minor version, if there is one.
  const firstSet = release.findIndex((part) => part !== 0n);
  const kept = Math.min(release.length - 1, sign === "~" ? 1 : firstSet < 0 ? 2 : Math.min(firstSet, 2));
  const ceiling = [...release.slice(0, kept), (release[kept] ?? 0n) + 1n];
  return `>=${version.text},<${version.epoch ? `${version.epoch}!` : ""}${ceiling.join(".")}`;
}

/** Parses a Poetry version constraint into the alternatives that `||` separates. */
export function parsePoetryConstraint(text: string): Specifier[] {
  return text.split(/\|\|?/).map((alternative) => {
    const clauses = alternative.replace(/([<>=!~^])\s+/g, "$1").split(/[\s,]+/);
    return parseSpecifier(clauses.filter(Boolean).map(toPep440).join(","));
  });
}

export function poetryPythons(text: string): Condition {
  return or(...parsePoetryConstraint(text).map(pythonCondition));
}

/** Translates a dependency's `platform` key into a marker. It holds names of platforms, with `!=`, `,` and `||`. */
export function poetryPlatforms(text: string): Marker | undefined {
  if (text.trim() === "*") return undefined;
  const test = (clause: string): Marker => {
    const [, sign, value] = /^\s*(!=|==?)?\s*([\w.-]+)\s*$/.exec(clause) ?? [];
    if (!value)
      throw new InputError({
        code: "invalid-poetry-platform",
        values: [text],
        message: `${quote(text)} is not a valid Poetry platform`,
      });
    return { variable: "sys_platform", operator: sign === "!=" ? "!=" : "==", value, reversed: false };
  };
  return { join: "or", parts: text.split(/\|\|?/).map((each) => ({ join: "and", parts: each.split(",").map(test) })) };
}
