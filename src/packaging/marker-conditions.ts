// Gives markers their meaning as conditions.

import { cached, unique } from "../collections.ts";
import { and, type Condition, decide, not, or, tooComplex, without } from "./condition.ts";
import { type Comparison, evaluateMarker, formatMarker, type Marker, parseMarker } from "./marker.ts";
import { formatSpecifier, parseClause, type Specifier } from "./specifier.ts";

/** Axis names start with a rank, which orders the diagram, and then say what the axis measures. */
export const AXIS = { version: "1", text: "2", opaque: "3", selector: "4" } as const;
export const PYTHON_AXIS = `${AXIS.version}python_full_version`;

const PART = 100_000;

/** Versions on an axis are final releases of three parts, packed into one number. */
export const versionPoint = (major: number, minor = 0, patch = 0): number => (major * PART + minor) * PART + patch;

export function versionParts(point: number): [number, number, number] {
  return [Math.floor(point / PART / PART), Math.floor(point / PART) % PART, point % PART];
}

/** The string that sorts right after `text`. */
export const justAfter = (text: string): string => `${text}\0`;

function yesOrNo(axis: string): Condition {
  return decide(axis, [
    { from: 0, to: false },
    { from: 1, to: true },
  ]);
}

/** What an installer is asked for: `'<name>' in extras` or `'<name>' in dependency_groups`. */
export interface Selector {
  readonly kind: "extras" | "dependency_groups";
  readonly name: string;
}

export const sameSelector = (a: Selector, b: Selector): boolean => a.kind === b.kind && a.name === b.name;

export const selectorAxis = ({ kind, name }: Selector): string => `${AXIS.selector}'${name}' in ${kind}`;

const selectorConditions = new WeakMap<Selector, Condition>();

export const selected = (selector: Selector): Condition =>
  cached(selectorConditions, selector, () => yesOrNo(selectorAxis(selector)));

/**
 * Whether all installers agree on a comparison of versions. They disagree on the others: uv skips a comparison that it
 * finds invalid, and drops a version's suffix.
 *
 * Source: uv 0.12.5, `parse_marker_key_op_value` in `crates/uv-pep508/src/marker/parse.rs`, and `Edges::from_specifier`
 * in `crates/uv-pep508/src/marker/algebra.rs`.
 */
function isPlainVersionTest({ variable, operator, value, reversed }: Comparison): boolean {
  if (operator.endsWith("in")) {
    const isOfAncientPythons = operator === "not in" && /^([\s,]*(2\.\d|3\.[0-5])\b)+$/.test(value);
    return variable === "python_version" && !reversed && (isOfAncientPythons || /^\d+\.\d+( \d+\.\d+)*$/.test(value));
  }
  const clause = parseClause(operator + value);
  if (!clause || clause.operator === "===" || (reversed && clause.wildcard)) return false;
  const { epoch, pre, post, dev, local } = clause.version;
  return !epoch && (!(pre || post || dev || local) || (variable !== "python_version" && /^[<>]/.test(operator)));
}

/**
 * The condition for a comparison of versions. It is evaluated only at and next to the versions that it mentions, since
 * its result cannot change anywhere else.
 */
function versionCondition(comparison: Comparison): Condition {
  const { variable, operator, value } = comparison;
  const points = [0];
  for (const [text] of value.matchAll(/\d+(\.\d+){0,2}/g)) {
    const [major = 0, minor = 0, patch = 0] = text.split(".").map((part) => Math.min(Number(part), 9999));
    // `in` tests for a substring: 3.1 is in "3.10".
    for (const each of operator.endsWith("in") ? [minor, Math.floor(minor / 10)] : [minor]) {
      const start = versionPoint(major, each);
      points.push(start, start + 1, start + patch, start + patch + 1, versionPoint(major, each + 1));
    }
    points.push(versionPoint(major), versionPoint(major + 1));
  }
  if (points.length > 1000) throw tooComplex();
  const holdsAt = (point: number): boolean => {
    const parts = versionParts(point).slice(0, variable === "python_version" ? 2 : 3);
    return evaluateMarker(comparison, { [variable]: parts.join(".") });
  };
  return decide(
    variable.startsWith("python_") ? PYTHON_AXIS : AXIS.version + variable,
    unique(points)
      .sort((a, b) => a - b)
      .map((from) => ({ from, to: holdsAt(from) })),
  );
}

export function textIs(variable: string, value: string): Condition {
  const below = value === "" ? [] : [{ from: "", to: false }];
  return decide(AXIS.text + variable, [...below, { from: value, to: true }, { from: justAfter(value), to: false }]);
}

/**
 * Equivalent comparisons. Lockers rewrite one into the other, so both must be on one axis.
 *
 * Source: uv 0.12.5, `expression` in `crates/uv-pep508/src/marker/algebra.rs`.
 */
export const SYNONYMS = new Map<string, [variable: string, value: string]>([
  ["platform_system Windows", ["sys_platform", "win32"]],
  ["platform_system Darwin", ["sys_platform", "darwin"]],
  ["platform_system Linux", ["sys_platform", "linux"]],
  ["platform_system AIX", ["sys_platform", "aix"]],
  ["platform_system Emscripten", ["sys_platform", "emscripten"]],
  ["platform_system Android", ["sys_platform", "android"]],
]);

/** The operator that holds exactly where another does not, as lockers assume. */
export function negatedOperator({ variable, operator }: Comparison): string | undefined {
  const pairs = [
    ["in", "not in"],
    ...(variable === "platform_release"
      ? [
          ["==", "!="],
          [">=", "<"],
          [">", "<="],
        ]
      : []),
  ];
  return pairs.find((pair) => pair.includes(operator))?.find((each) => each !== operator);
}

/** Treats a comparison as an independent yes/no fact. That can make equal markers look different, never the reverse. */
function opaque(comparison: Comparison): Condition {
  const positive = /^(not in|!=|<=?)$/.test(comparison.operator) ? negatedOperator(comparison) : undefined;
  return positive
    ? not(opaque({ ...comparison, operator: positive }))
    : yesOrNo(AXIS.opaque + formatMarker(comparison));
}

/**
 * The condition for a comparison of `platform_release`. On macOS every installer orders releases as versions. Elsewhere
 * some order them as text, and others not at all.
 */
function releaseCondition(comparison: Comparison): Condition {
  if (!isPlainVersionTest(comparison)) return opaque(comparison);
  const onMac = textIs("sys_platform", "darwin");
  return or(and(onMac, versionCondition(comparison)), without(opaque(comparison), onMac));
}

function comparisonCondition(comparison: Comparison): Condition {
  const { variable, operator, value } = comparison;
  const isNegative = operator === "!=" || operator === "not in";
  const signed = (condition: Condition): Condition => (isNegative ? not(condition) : condition);
  if (variable === "extras" || variable === "dependency_groups")
    return signed(selected({ kind: variable, name: value }));
  const isEquality = operator === "==" || operator === "!=";
  if (variable === "extra" && isEquality) return signed(selected({ kind: "extras", name: value }));
  if (variable.endsWith("_version") && variable !== "platform_version") {
    if (isPlainVersionTest(comparison)) return versionCondition(comparison);
  } else if (variable === "platform_release") {
    return releaseCondition(comparison);
  } else if (isEquality) {
    return signed(textIs(...(SYNONYMS.get(`${variable} ${value}`) ?? [variable, value])));
  }
  return opaque(comparison);
}

const comparisons = new Map<string, Condition>();

/** The environments that a marker selects. `special` may give its own meaning to a comparison. */
export function conditionOf(
  marker: Marker | undefined,
  special?: (comparison: Comparison) => Condition | undefined,
): Condition {
  if (!marker) return true;
  if ("join" in marker)
    return (marker.join === "and" ? and : or)(...marker.parts.map((part) => conditionOf(part, special)));
  return special?.(marker) ?? cached(comparisons, formatMarker(marker), () => comparisonCondition(marker));
}

/** The environments in which a marker variable has this value. */
export const whereEqual = (variable: string, value: string): Condition =>
  conditionOf({ variable, operator: "==", value, reversed: false });

export const parseCondition = (text: string): Condition => conditionOf(parseMarker(text));

export function pythonCondition(specifier: Specifier): Condition {
  const parts = specifier.map((clause) => {
    const value = formatSpecifier([clause]).slice(clause.operator.length);
    return versionCondition({ variable: "python_full_version", operator: clause.operator, value, reversed: false });
  });
  return and(...parts);
}

const facts = new Map<string, Comparison>();

/** The comparison that an opaque or selector axis stands for. */
export function factOf(axis: string): Comparison {
  return cached(facts, axis, () => parseMarker(axis.slice(1)) as Comparison);
}
