// Finds markers that PDM would misread. PDM splits a marker into its comparisons of groups, of Python and of the
// platform, and requires each part to be true separately. For a marker with `or`, that can change the meaning.
//
// Source: PDM 2.29.4, `LockedRepository._read_pylock` in `pdm/models/repositories/lock.py` (groups), and
// `Marker.matches` and `Marker.split_pyspec` in `pdm/models/markers.py` (Python).

import { isPreReleaseBound, isPythonList, isReversedBound, type MarkerForms } from "../../lock/marker-forms.ts";
import { and, type Condition } from "../../packaging/condition.ts";
import {
  conditionOf,
  covers,
  forSomeValue,
  pythonsOf,
  realMachines,
  underAnySelection,
} from "../../packaging/environments.ts";
import type { Comparison, Marker } from "../../packaging/marker.ts";

type Kind = (test: Comparison) => boolean;

const testsSelection: Kind = ({ variable }) => variable === "extras" || variable === "dependency_groups";
const testsPython: Kind = ({ variable }) => variable.startsWith("python_");

/** What is left once the tests of a kind are deleted. */
function withoutTests(marker: Marker, isDeleted: Kind): Marker | undefined {
  if (!("join" in marker)) return isDeleted(marker) ? undefined : marker;
  const parts = marker.parts.flatMap((part) => withoutTests(part, isDeleted) ?? []);
  return parts.length > 0 ? { join: marker.join, parts } : undefined;
}

/** What the tests of one kind ask for, whatever the others say. */
const partOf = (marker: Marker, isOwn: Kind): Condition =>
  conditionOf(marker, (test) => (isOwn(test) ? undefined : true));

/**
 * Whether PDM's reading (`read`) differs from the marker's meaning by more than is normal. PDM also misreads a
 * legitimate marker that ties the two parts together, but only as other combinations of the same values (`everyPair`).
 * `isExact` also rejects a marker that has no such ties and still loses environments.
 */
function isMisread(intended: Condition, read: Condition, everyPair: Condition, isExact: boolean): boolean {
  return !covers(everyPair, read) || (isExact && covers(intended, everyPair) && !covers(read, intended));
}

/**
 * Whether only some `or` branches test a group. PDM writes such a test in every branch, and a branch without one
 * disables the tests in the others.
 */
const testsGroupsInPart = (marker: Marker): boolean =>
  withoutTests(marker, (test) => !testsSelection(test)) !== undefined && partOf(marker, testsSelection) === true;

function misreadsGroups(marker: Marker, machines: Marker, pythons: Condition, isExact: boolean): boolean {
  if (isExact && testsGroupsInPart(marker)) return true;
  const intended = and(conditionOf(marker), pythons, realMachines());
  const read = and(partOf(marker, testsSelection), conditionOf(machines), pythons);
  return isMisread(intended, read, and(forSomeValue(intended, /./), underAnySelection(intended)), isExact);
}

function misreadsPython(machines: Marker, pythons: Condition, isExact: boolean): boolean {
  const ownPart = partOf(machines, testsPython);
  // PDM leaves a marker whole if one of its alternatives has no test of Python.
  if (ownPart === true) return false;
  const intended = and(conditionOf(machines), pythons, realMachines());
  const read = and(ownPart, conditionOf(withoutTests(machines, testsPython)), pythons);
  return isMisread(intended, read, and(pythonsOf(intended), forSomeValue(intended, /python_(full_)?version/)), isExact);
}

const hasAlternatives = (marker: Marker): boolean =>
  "join" in marker && (marker.join === "or" || marker.parts.some(hasAlternatives));

/** Why PDM would misread the marker, as a phrase that follows "The marker". Undefined if it would not. */
export function misreadByPdm(marker: Marker, pythons: Condition, isExact: boolean): string | undefined {
  const machines = hasAlternatives(marker) ? withoutTests(marker, testsSelection) : undefined;
  if (!machines || !(misreadsGroups(marker, machines, pythons, isExact) || misreadsPython(machines, pythons, isExact)))
    return undefined;
  return "has an `or` branch that is never true, is redundant or names no group, which makes PDM misread the rest of the marker";
}

export function pdmLockMarkers(pythons: Condition): MarkerForms {
  return {
    pythons,
    allows: (test) => isPreReleaseBound(test) || isReversedBound(test) || isPythonList(test, /[ ,]+/),
    misreading: (marker) => misreadByPdm(marker, pythons, true),
  };
}
