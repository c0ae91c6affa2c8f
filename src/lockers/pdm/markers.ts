// PDM evaluates a marker's tests of groups, of Python and of the platform apart, and wants each part to hold.

import { isPreReleaseBound, isPythonList, type MarkerForms } from "../../lock/marker-forms.ts";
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
 * An honest marker that ties the two parts together is misread too, but only to other pairs of the same values.
 * `isExact` also refuses a marker that has no such ties and still loses environments.
 */
function isMisread(meant: Condition, read: Condition, everyPair: Condition, isExact: boolean): boolean {
  return !covers(everyPair, read) || (isExact && covers(meant, everyPair) && !covers(read, meant));
}

/** PDM tests the groups in every alternative that it writes. One without such a test switches off the others'. */
const testsGroupsInPart = (marker: Marker): boolean =>
  withoutTests(marker, (test) => !testsSelection(test)) !== undefined && partOf(marker, testsSelection) === true;

function misreadsGroups(marker: Marker, machines: Marker, pythons: Condition, isExact: boolean): boolean {
  if (isExact && testsGroupsInPart(marker)) return true;
  const meant = and(conditionOf(marker), pythons, realMachines());
  const read = and(partOf(marker, testsSelection), conditionOf(machines), pythons);
  return isMisread(meant, read, and(forSomeValue(meant, /./), underAnySelection(meant)), isExact);
}

function misreadsPython(machines: Marker, pythons: Condition, isExact: boolean): boolean {
  const ownPart = partOf(machines, testsPython);
  // PDM leaves a marker whole if one of its alternatives has no test of Python.
  if (ownPart === true) return false;
  const meant = and(conditionOf(machines), pythons, realMachines());
  const read = and(ownPart, conditionOf(withoutTests(machines, testsPython)), pythons);
  return isMisread(meant, read, and(pythonsOf(meant), forSomeValue(meant, /python_(full_)?version/)), isExact);
}

const hasAlternatives = (marker: Marker): boolean =>
  "join" in marker && (marker.join === "or" || marker.parts.some(hasAlternatives));

export function misreadByPdm(marker: Marker, pythons: Condition, isExact: boolean): string | undefined {
  const machines = hasAlternatives(marker) ? withoutTests(marker, testsSelection) : undefined;
  if (!machines || !(misreadsGroups(marker, machines, pythons, isExact) || misreadsPython(machines, pythons, isExact)))
    return undefined;
  return "has an `or` branch that is never true, is redundant or names no group, which makes PDM misread the rest of the marker";
}

export function pdmLockMarkers(pythons: Condition): MarkerForms {
  return {
    pythons,
    allows: (test) => isPreReleaseBound(test) || isPythonList(test, /[ ,]+/),
    misreading: (marker) => misreadByPdm(marker, pythons, true),
  };
}
