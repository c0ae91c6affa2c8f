import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/errors.ts";
import { evaluateMarker, parseMarker } from "../../src/packaging/marker.ts";
import { parseCondition } from "../../src/packaging/marker-conditions.ts";
import { parseRequirement } from "../../src/packaging/requirement.ts";
import { allows, parseSpecifier } from "../../src/packaging/specifier.ts";
import { compareVersions, parseVersion } from "../../src/packaging/version.ts";
import { askPython } from "../support/python.ts";
import { machine, marker, requirement, sample, specifier, version } from "./generators.ts";
import { holds } from "./holds.ts";

/**
 * Asserts that our function and the Python `source` agree on every case. On both sides, null means that the input was
 * rejected.
 */
function expectAgreement(cases, ours, source) {
  const theirs = askPython(source, cases);
  const answer = (each) => {
    try {
      return ours(each) ?? null;
    } catch (error) {
      if (error instanceof InputError) return null;
      throw error;
    }
  };
  const rows = cases.map((each, at) => ({ each, ours: answer(each), theirs: theirs[at] }));
  expect(rows.filter((row) => JSON.stringify(row.ours) !== JSON.stringify(row.theirs)).slice(0, 5)).toEqual([]);
  expect(theirs.filter((each) => each !== null).length).toBeGreaterThan(cases.length / 10);
}

const VERSION = "from packaging.version import Version\n";
const EVALUATE = `from packaging.markers import Marker
def answer(case):
    values = {key: set(value) if isinstance(value, list) else value for key, value in case[1].items()}
    return Marker(case[0]).evaluate(values, context="lock_file")`;

test("versions are accepted and normalized as packaging does", () => {
  const cases = sample(fc.oneof(version, fc.stringMatching(/^[ 0-2.!+_abrcpostdev-]{1,8}$/)), 4000);
  expectAgreement(cases, (text) => parseVersion(text)?.text, `${VERSION}answer = lambda text: str(Version(text))`);
});

test("versions are ordered as packaging orders them", () => {
  const near = fc
    .tuple(version, version)
    .map(([a, b]) => [a, b].map((text) => text.replace(/^(v|\d!)?[\d.]*\d/, "1.0")));
  const source = `${VERSION}answer = lambda pair: (Version(pair[0]) > Version(pair[1])) - (Version(pair[0]) < Version(pair[1]))`;
  expectAgreement(
    sample(fc.oneof(fc.tuple(version, version), near), 6000),
    ([a, b]) => compareVersions(parseVersion(a), parseVersion(b)),
    source,
  );
});

test("specifiers accept what packaging's accept", () => {
  const near = fc
    .tuple(specifier, version)
    .map((pair) => pair.map((text) => text.replace(/(^|[=<> ])(v|\d!)?[\d.]*\d/g, "$11.0")));
  const source =
    "from packaging.specifiers import SpecifierSet\nanswer = lambda pair: SpecifierSet(pair[0]).contains(pair[1], prereleases=True)";
  expectAgreement(
    sample(fc.oneof(fc.tuple(specifier, version), near), 12_000),
    ([range, text]) => allows(parseSpecifier(range), parseVersion(text)),
    source,
  );
});

test("markers evaluate as packaging's do", () => {
  expectAgreement(
    sample(fc.tuple(marker, machine), 4000),
    ([text, environment]) => evaluateMarker(parseMarker(text), environment),
    EVALUATE,
  );
});

test("a marker's condition is true on exactly the machines where packaging says that it is", () => {
  expectAgreement(
    sample(fc.tuple(marker, machine), 4000),
    ([text, environment]) => holds(parseCondition(text), environment),
    EVALUATE,
  );
});

test("requirements are read as packaging reads them", () => {
  const source = `from packaging.requirements import Requirement
from packaging.utils import canonicalize_name as normal
def answer(text):
    r = Requirement(text)
    return [normal(r.name), sorted(map(normal, r.extras)), r.url, r.marker is not None, [r.specifier.contains(v, prereleases=True) for v in ("0.5", "1.0", "2.1")]]`;
  const ours = (text) => {
    const { name, extras, url, marker: own, specifier: range } = parseRequirement(text);
    return [
      name,
      [...extras].sort(),
      url ?? null,
      own !== undefined,
      ["0.5", "1.0", "2.1"].map((each) => allows(range, parseVersion(each))),
    ];
  };
  expectAgreement(sample(requirement, 4000), ours, source);
});
