import { InputError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import type { ProblemCode } from "../problem-codes.ts";
import { quote } from "../text/phrase.ts";
import { normalizeName } from "./name.ts";
import { clauseAllows, parseClause } from "./specifier.ts";
import { parseVersion } from "./version.ts";

const VERSION_VARIABLES = ["python_version", "python_full_version", "implementation_version", "platform_release"];
const TEXT_VARIABLES = [
  "os_name",
  "sys_platform",
  "platform_system",
  "platform_machine",
  "platform_version",
  "platform_python_implementation",
  "implementation_name",
];
const SET_VARIABLES = ["extras", "dependency_groups"];
const VARIABLES = new Set([...VERSION_VARIABLES, ...TEXT_VARIABLES, ...SET_VARIABLES, "extra"]);

export interface Comparison {
  readonly variable: string;
  readonly operator: string;
  readonly value: string;
  /** The value stands on the left, as in `'dev' in extras`. */
  readonly reversed: boolean;
}

/** A PEP 508 marker as written. `Condition` is its meaning. */
export type Marker = Comparison | { readonly join: "and" | "or"; readonly parts: readonly Marker[] };

export type Environment = Readonly<Record<string, string | readonly string[]>>;

const TOKEN = /[ \t]*('[^'\\\n\r]*'|"[^"\\\n\r]*"|===|[=!<>~]=|[<>()]|[a-z_.]+\b)/y;
const OPERATOR = /^(===|[=!<>~]=|[<>]|in|not in)$/;

export function parseMarker(text: string): Marker {
  const malformed = (code: ProblemCode, predicate: string, ...values: string[]): InputError =>
    new InputError({ code, values: [text, ...values], message: `the marker ${quote(text, 120)} ${predicate}` });
  const invalid = (): InputError => malformed("invalid-marker", "is not valid");
  if (text.length > LIMITS.markerLength)
    throw malformed("marker-too-long", `is longer than the limit of ${LIMITS.markerLength} characters`);
  const tokens: string[] = [];
  const end = text.trimEnd().length;
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < end; ) {
    const token = TOKEN.exec(text)?.[1];
    if (token === undefined) throw invalid();
    tokens.push(token);
  }
  let position = 0;
  const next = (): string => tokens[position++] ?? "";

  function comparison(): Comparison {
    const left = next();
    const operator = tokens[position] === "not" ? `${next()} ${next()}` : next();
    const right = next();
    const reversed = /^['"]/.test(left);
    const [name, literal] = reversed ? [right, left] : [left, right];
    const variable = name === "python_implementation" ? "platform_python_implementation" : name.replace(".", "_");
    if (!VARIABLES.has(variable) || !OPERATOR.test(operator) || !/^['"]/.test(literal)) throw invalid();
    if (SET_VARIABLES.includes(variable) && !(reversed && operator.endsWith("in"))) {
      throw malformed("invalid-selector-test", `must test ${variable} as '<name>' in ${variable}`, variable);
    }
    const value = literal.slice(1, -1);
    const isName = variable === "extra" || SET_VARIABLES.includes(variable);
    return { variable, operator, value: isName ? normalizeName(value) : value, reversed };
  }

  function operand(depth: number): Marker {
    if (tokens[position] !== "(") return comparison();
    if (depth >= LIMITS.markerDepth)
      throw malformed("marker-too-deep", `is nested deeper than the limit of ${LIMITS.markerDepth}`);
    position++;
    const inner = chain("or", depth + 1);
    if (next() !== ")") throw invalid();
    return inner;
  }

  function chain(join: "and" | "or", depth: number): Marker {
    const part = (): Marker => (join === "or" ? chain("and", depth) : operand(depth));
    const first = part();
    const parts = [first];
    while (tokens[position] === join) {
      position++;
      parts.push(part());
    }
    return parts.length === 1 ? first : { join, parts };
  }

  const marker = chain("or", 0);
  if (position !== tokens.length) throw invalid();
  return marker;
}

export function formatMarker(marker: Marker, quotes: "'" | '"' = "'"): string {
  if ("join" in marker) {
    const spell = (part: Marker): string =>
      "join" in part && part.join === "or" ? `(${formatMarker(part, quotes)})` : formatMarker(part, quotes);
    return marker.parts.map(spell).join(` ${marker.join} `);
  }
  const { variable, operator, value, reversed } = marker;
  const sign = value.includes(quotes) ? { "'": '"', '"': "'" }[quotes] : quotes;
  const literal = sign + value + sign;
  return reversed ? `${literal} ${operator} ${variable}` : `${variable} ${operator} ${literal}`;
}

export function bothMarkers(a: Marker | undefined, b: Marker | undefined): Marker | undefined {
  return a && b ? { join: "and", parts: [a, b] } : (a ?? b);
}

export function comparisonsOf(marker: Marker): Comparison[] {
  return "join" in marker ? marker.parts.flatMap(comparisonsOf) : [marker];
}

export const anyOf = (parts: readonly Marker[]): Marker | undefined =>
  parts.length > 0 ? { join: "or", parts } : undefined;

export const extraTests = (marker: Marker): Comparison[] =>
  comparisonsOf(marker).filter(({ variable, operator }) => variable === "extra" && operator === "==");

export function mapComparisons(marker: Marker, change: (comparison: Comparison) => Marker): Marker {
  if (!("join" in marker)) return change(marker);
  return { join: marker.join, parts: marker.parts.map((part) => mapComparisons(part, change)) };
}

/**
 * Evaluates a marker as Python's `packaging` does. A comparison for which that raises an error is false.
 *
 * Source: packaging 26.4, `_eval_op` in `packaging/markers.py`.
 */
export function evaluateMarker(marker: Marker, environment: Environment): boolean {
  if ("join" in marker) {
    const holds = (part: Marker): boolean => evaluateMarker(part, environment);
    return marker.join === "and" ? marker.parts.every(holds) : marker.parts.some(holds);
  }
  const { variable, operator, value, reversed } = marker;
  const actual = environment[variable] ?? "";
  if (typeof actual !== "string") return actual.includes(value) === (operator === "in");
  const [left, right] = reversed ? [value, actual] : [actual, value];
  const clause = VERSION_VARIABLES.includes(variable) ? parseClause(operator + right) : undefined;
  if (clause) {
    if (clause.operator === "===") return left.toLowerCase() === clause.text.toLowerCase();
    const version = parseVersion(left);
    return version !== undefined && clauseAllows(clause, version);
  }
  if (operator.endsWith("in")) return right.includes(left) === (operator === "in");
  return operator === "!=" ? left !== right : ["==", "<=", ">="].includes(operator) && left === right;
}
