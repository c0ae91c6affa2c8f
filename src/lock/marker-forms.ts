// Limits a lock's markers to the comparisons that every installer evaluates in the same way. Any other could mean one
// thing to the audit and another to the installer.
//
// Source: packaging 26.4, `_eval_op` in `packaging/markers.py` (pip vendors this library); uv 0.12.5,
// `parse_marker_key_op_value` in `crates/uv-pep508/src/marker/parse.rs`, which ignores some invalid comparisons.

import { and, type Condition, not, without } from "../packaging/condition.ts";
import { covers, forSomeValue, overlaps } from "../packaging/environments.ts";
import { type Comparison, comparisonsOf, formatMarker, type Marker } from "../packaging/marker.ts";
import { conditionOf, parseCondition } from "../packaging/marker-conditions.ts";
import { quote } from "../text/phrase.ts";

const PLAIN_TEXT = /^[\w.+-]+$/;
const ORDERING = /^[<>]=?$/;
/**
 * The variables that hold the operating system's version. Installers order them as text, as versions or not at all.
 * Real packages use them in markers, so they cannot be rejected.
 */
const SYSTEM_VERSION = /platform_(release|version)/;

/** What a format's installers allow beyond the forms that all share. */
export interface MarkerForms {
  /** The Pythons that the lock is for. */
  readonly pythons: Condition;
  allows(test: Comparison): boolean;
  /** Why an installer would misread the marker as a whole. */
  misreading?(marker: Marker): string | undefined;
  /** Where the marker holds, but the installer that the lock is written for takes it for false. */
  lostBy?(marker: Marker): Condition;
  /** Rewrites the marker so that its standard meaning is the one that the installer gives it. */
  translate?(marker: Marker): Marker;
}

/** Whether a comparison has the form `python_version in '3.9 3.10'`, or its negation. */
export const isPythonList = ({ variable, operator, value, reversed }: Comparison, separator: RegExp): boolean =>
  variable === "python_version" &&
  !reversed &&
  operator.endsWith("in") &&
  value.split(separator).every((item) => /^\d\.\d\d?$/.test(item));

/**
 * Whether a comparison is a bound such as `python_full_version <= '3.11.0a6'`, which uv reads without the suffix.
 *
 * Source: uv 0.12.5, `Edges::from_specifier` in `crates/uv-pep508/src/marker/algebra.rs`.
 */
export const isPreReleaseBound = ({ variable, operator, value, reversed }: Comparison): boolean =>
  variable === "python_full_version" &&
  !reversed &&
  ORDERING.test(operator) &&
  /^\d+\.\d+(\.0)?((a|b|rc)\d+|\.dev\d+)$/.test(value);

/** Whether a comparison is like `'3.12' > python_version`. PDM and Pex copy that from metadata, and only Poetry cannot read it. */
export const isReversedBound = ({ variable, operator, value, reversed }: Comparison): boolean =>
  variable === "python_version" && reversed && ORDERING.test(operator) && /^\d\.\d\d?$/.test(value);

/** Whether a comparison is like `python_version == '3.12.0'`. PDM writes that, and then takes it for one patch release. */
export const isMinorWithZero = ({ variable, operator, value, reversed }: Comparison): boolean =>
  variable === "python_version" && !reversed && operator === "==" && /^\d\.\d\d?\.0$/.test(value);

function isPlainVersionTest({ variable, operator, value, reversed }: Comparison, pythons: Condition): boolean {
  const [, release = "", wildcard] = /^(\d{1,4}(?:\.\d{1,4}){0,2})(\.\*)?$/.exec(value) ?? [];
  const parts = release.split(".");
  const isEquality = operator === "==" || operator === "!=";
  if (reversed || release === "" || !(isEquality || ORDERING.test(operator) || operator === "~=")) return false;
  if (wildcard) return isEquality && parts.length <= 2;
  if (variable !== "python_version") return operator !== "~=" || parts.length === 3;
  if (parts.length < 3) return parts.length === 2 || ORDERING.test(operator);
  // PDM compares a third part with the full version, which matters only within that minor version.
  const isAtStart = parts[2] === "0" && ["<", ">=", "~="].includes(operator);
  return isAtStart || !overlaps(pythons, parseCondition(`python_version == '${parts[0]}.${parts[1]}'`));
}

function isSharedForm(test: Comparison, pythons: Condition): boolean {
  const { variable, operator, value, reversed } = test;
  if (/^(extras?|dependency_groups)$/.test(variable)) return false;
  if (/^(python|python_full|implementation)_version$/.test(variable))
    return isPythonList(test, / /) || isPlainVersionTest(test, pythons);
  if (operator.endsWith("in")) return /^[\w.+, -]+$/.test(value);
  const isComparable =
    operator === "==" || operator === "!=" || (SYSTEM_VERSION.test(variable) && !reversed && ORDERING.test(operator));
  return isComparable && PLAIN_TEXT.test(value);
}

/**
 * Whether comparisons of the system's version cancel each other out. For example,
 * `platform_release < 'x' or platform_release >= 'x'` is always true to the audit, and never true to pip.
 */
function cancelsSystemVersions(marker: Marker): boolean {
  if (!comparisonsOf(marker).some(({ variable }) => SYSTEM_VERSION.test(variable))) return false;
  const assuming = (answer: boolean): Condition =>
    conditionOf(marker, ({ variable }) => (SYSTEM_VERSION.test(variable) ? answer : undefined));
  const meaning = conditionOf(marker);
  const whereTheyMatter = and(forSomeValue(meaning, SYSTEM_VERSION), forSomeValue(not(meaning), SYSTEM_VERSION));
  return !covers(whereTheyMatter, without(assuming(true), assuming(false)));
}

/**
 * Why an installer could read the marker differently from the audit, as a phrase that follows "The marker". Undefined
 * if none could.
 */
export function whyRefused(marker: Marker, forms: MarkerForms): string | undefined {
  const unsupported = comparisonsOf(marker).find((test) => !isSharedForm(test, forms.pythons) && !forms.allows(test));
  if (unsupported)
    return `has the comparison ${quote(formatMarker(unsupported), 120)}, which installers ignore or evaluate differently from each other`;
  if (cancelsSystemVersions(marker))
    return "has comparisons of `platform_release` or `platform_version` that cancel each other out for some installers only";
  return forms.misreading?.(marker);
}
