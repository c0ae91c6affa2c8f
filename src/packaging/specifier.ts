import { InputError } from "../errors.ts";
import { quote } from "../text/phrase.ts";
import { compareVersions, parseVersion, type Version, withParts } from "./version.ts";

type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "~=";

export type Clause =
  | { readonly operator: Operator; readonly version: Version; readonly wildcard: boolean }
  | { readonly operator: "==="; readonly text: string };

/** All clauses must hold; none means any version. */
export type Specifier = readonly Clause[];

export function parseClause(text: string): Clause | undefined {
  const [, operator, rest = ""] = /^(===|==|!=|<=|>=|~=|<|>)(.*)$/s.exec(text.trim()) ?? [];
  const operand = rest.trim();
  if (!operator || /[\s;)]/.test(operand)) return undefined;
  if (operator === "===") return { operator, text: operand };
  const wildcard = operand.endsWith(".*");
  const version = parseVersion(wildcard ? operand.slice(0, -2) : operand);
  if (!version) return undefined;
  if ((wildcard || version.local) && operator !== "==" && operator !== "!=") return undefined;
  if (wildcard && (version.pre || version.post || version.dev || version.local)) return undefined;
  if (operator === "~=" && version.release.length < 2) return undefined;
  return { operator: operator as Operator, version, wildcard };
}

export function parseSpecifier(text: string): Specifier {
  const clauses = text.split(",").filter((part) => part.trim() !== "");
  return clauses.map((part) => {
    const clause = parseClause(part);
    if (!clause)
      throw new InputError({
        code: "invalid-specifier",
        values: [text],
        message: `${quote(text)} is not a valid version specifier`,
      });
    return clause;
  });
}

/**
 * Repairs the mistakes in published metadata that uv tolerates, such as `>=3.6.*`, `>=2.7 <4`, `>dev` and a misplaced
 * quote.
 *
 * Source: uv 0.12.5, `FIXUPS` in `crates/uv-pypi-types/src/lenient_requirement.rs`.
 */
export function repairSpecifier(text: string): string {
  return text
    .replace(/['"]/g, "")
    .replace(/(?<=[\d*]) ?(?=[<>=~]|!=)/g, ",")
    .replace(/!=~(\d[\d.]{0,30})/g, "!=$1.*")
    .replace(/>dev\b/g, ">0.0.0dev")
    .replace(/(\d(?:a|b|rc|\.?post|\.?dev)\d{1,30})\.0\b/g, "$1")
    .replace(/([<>]=? ?\d[\d.]{0,30}?)\.?\*/g, "$1")
    .replace(/(\d)\*/g, "$1.*")
    .replace(/(\.\*){2,}/g, ".*");
}

export function formatSpecifier(specifier: Specifier): string {
  const spell = (clause: Clause): string =>
    clause.operator === "===" ? clause.text : `${clause.version.text}${clause.wildcard ? ".*" : ""}`;
  return specifier.map((clause) => clause.operator + spell(clause)).join(",");
}

function startsWith(candidate: Version, bound: Version, length: number): boolean {
  const prefix = bound.release.slice(0, length);
  return candidate.epoch === bound.epoch && prefix.every((part, at) => (candidate.release[at] ?? 0n) === part);
}

export function clauseAllows(clause: Clause, candidate: Version): boolean {
  if (clause.operator === "===") return clause.text.toLowerCase() === candidate.text;
  const { operator, version, wildcard } = clause;
  const compared = candidate.local && !version.local ? withParts(candidate, { local: "" }) : candidate;
  const order = compareVersions(compared, version);
  switch (operator) {
    case "==":
    case "!=":
      return (wildcard ? startsWith(candidate, version, version.release.length) : order === 0) === (operator === "==");
    case "~=":
      return order >= 0 && startsWith(candidate, version, version.release.length - 1);
    case "<=":
      return order <= 0;
    case ">=":
      return order >= 0;
    case "<":
      // `<V` excludes V's own pre-releases, unless V is one.
      return version.pre || version.dev
        ? order < 0
        : compareVersions(compared, withParts(version, { dev: ".dev0" })) < 0;
    case ">":
      // `>V` excludes V's own post-releases, unless V is one.
      if (version.post || version.dev || !compared.post) return order > 0;
      return order > 0 && withParts(compared, { post: "", dev: "" }).key !== version.key;
  }
}

/**
 * Whether a version satisfies a specifier. Pre-releases count like any version, since the lock has already chosen one.
 */
export function allows(specifier: Specifier, candidate: Version): boolean {
  return specifier.every((clause) => clauseAllows(clause, candidate));
}
