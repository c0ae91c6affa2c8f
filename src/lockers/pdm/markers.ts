// Finds markers that PDM would misread. PDM splits a marker into its comparisons of groups, of Python and of the
// platform, and requires each part to be true separately. For a marker with `or`, that can change the meaning.
//
// Source: PDM 2.29.4, `LockedRepository._read_pylock` in `pdm/models/repositories/lock.py` (groups), and
// `Marker.matches` and `Marker.split_pyspec` in `pdm/models/markers.py` (Python).

import {
  isMinorWithZero,
  isPreReleaseBound,
  isPythonList,
  isReversedBound,
  type MarkerForms,
} from "../../lock/marker-forms.ts";
import { and, type Condition, without } from "../../packaging/condition.ts";
import {
  covers,
  forSomeValue,
  isPossible,
  pythonsOf,
  realMachines,
  underAnySelection,
} from "../../packaging/environments.ts";
import { type Comparison, comparisonsOf, type Marker, mapComparisons } from "../../packaging/marker.ts";
import { conditionOf } from "../../packaging/marker-conditions.ts";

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

/** A marker's meaning beside PDM's reading of it. */
interface Split {
  readonly intended: Condition;
  readonly read: Condition;
  /** Every combination of the values that the marker allows. PDM gives that for a legitimate marker that ties its parts. */
  readonly everyPair: Condition;
}

const gainsMachines = ({ read, everyPair }: Split): boolean => !covers(everyPair, read);

/** The environments that PDM loses, although the marker does not tie its two parts together. */
const lostIn = ({ intended, read, everyPair }: Split): Condition =>
  covers(intended, everyPair) && without(intended, read);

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
  const split = { intended, read, everyPair: and(forSomeValue(intended, /./), underAnySelection(intended)) };
  return gainsMachines(split) || (isExact && isPossible(lostIn(split)));
}

/** Undefined if PDM leaves the marker whole, which it does if one of its alternatives has no test of Python. */
function splitByPython(machines: Marker, pythons: Condition): Split | undefined {
  const asPdm = mapComparisons(machines, (test) =>
    isMinorWithZero(test) ? { ...test, variable: "python_full_version" } : test,
  );
  const ownPart = partOf(asPdm, testsPython);
  if (ownPart === true) return undefined;
  const intended = and(conditionOf(machines), pythons, realMachines());
  return {
    intended,
    read: and(ownPart, conditionOf(withoutTests(machines, testsPython)), pythons),
    everyPair: and(pythonsOf(intended), forSomeValue(intended, /python_(full_)?version/)),
  };
}

/** Where the marker holds, but PDM misreads its tests of Python and skips the entry. PDM itself writes such markers. */
export function lostByPdm(marker: Marker, pythons: Condition): Condition {
  const mayDiffer = hasAlternatives(marker) || comparisonsOf(marker).some(isMinorWithZero);
  const machines = mayDiffer ? withoutTests(marker, testsSelection) : undefined;
  const split = machines && splitByPython(machines, pythons);
  // Without the facts about real machines, which would clutter a message.
  return split !== undefined && isPossible(lostIn(split)) && without(conditionOf(machines), split.read);
}

const hasAlternatives = (marker: Marker): boolean =>
  "join" in marker && (marker.join === "or" || marker.parts.some(hasAlternatives));

/** Why PDM would misread the marker, as a phrase that follows "The marker". Undefined if it would not. */
export function misreadByPdm(marker: Marker, pythons: Condition, isExact: boolean): string | undefined {
  const machines = hasAlternatives(marker) ? withoutTests(marker, testsSelection) : undefined;
  if (!machines) return undefined;
  const byPython = splitByPython(machines, pythons);
  if (!misreadsGroups(marker, machines, pythons, isExact) && !(byPython && gainsMachines(byPython))) return undefined;
  return "has an `or` branch that is never true, is redundant or names no group, which makes PDM misread the rest of the marker";
}

export function pdmLockMarkers(pythons: Condition): MarkerForms {
  return {
    pythons,
    allows: (test) =>
      isPreReleaseBound(test) || isReversedBound(test) || isMinorWithZero(test) || isPythonList(test, /[ ,]+/),
    misreading: (marker) => misreadByPdm(marker, pythons, true),
    lostBy: (marker) => lostByPdm(marker, pythons),
  };
}
