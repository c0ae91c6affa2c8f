import { describe, expect, test } from "vitest";
import { nextStepFor } from "../../src/audit/next-steps.ts";
import { unverifiedIn } from "../../src/audit/unverified.ts";
import { causedBy } from "../../src/errors.ts";
import { BAD_ANSWER, entry, entryEvidence, evidenceOf, lockOf, OUTAGE, TOO_LARGE } from "../support/evidence.ts";

const KIT = entry("kit");
const NO_LOGIN = { code: "login-missing", retry: "after-repair", message: "the index wants a login" };

const unverified = (more, changeFingerprint = "change") =>
  unverifiedIn(evidenceOf(lockOf([KIT]), lockOf([]), { changeFingerprint, ...more }));
const ofEntry = (more) => ({ entries: [entryEvidence(KIT, more)] });
const unconfirmed = (...gaps) => ofEntry({ files: gaps.map((gap) => ({ unconfirmed: gap })) });
const unavailable = (gap) => ofEntry({ supply: { kind: "unavailable", gap } });
const ofBaseline = (baseline) => ofEntry({ baseline, files: [{ provenance: { kind: "absent" } }] });
const ofCommit = (gap) => ({ commits: [{ entry: KIT, isContained: gap }] });
const ofRelock = (gap) => ({ relock: { gaps: [gap] } });
const label = ({ check, code, id }) => `${check} ${code}${id ? " acceptable" : ""}`;

test.for([
  ["nothing", ofEntry({}), []],
  ["an outage", unavailable(OUTAGE), ["index http-status"]],
  ["an unusable answer", unavailable(BAD_ANSWER), ["index request-failed"]],
  ["a permanent gap", unavailable(TOO_LARGE), ["index response-too-large acceptable"]],
  ["a missing login", unavailable(NO_LOGIN), ["index login-missing acceptable"]],
  ["a permanent gap before an outage", unconfirmed(TOO_LARGE, OUTAGE), ["index http-status"]],
  ["a permanent gap after an outage", unconfirmed(OUTAGE, TOO_LARGE), ["index http-status"]],
  ["an outage of the advisories", ofEntry({ advisoriesGap: OUTAGE }), ["index http-status"]],
  ["an outage while looking for startup code", ofEntry({ startup: { gaps: [OUTAGE] } }), ["index http-status"]],
  [
    "an outage of an index that is searched first",
    ofEntry({ supply: { kind: "answered", doubt: OUTAGE } }),
    ["index dependency-confusion-unchecked"],
  ],
  [
    "a missing login for the replaced version",
    ofBaseline({ kind: "unverified", gap: NO_LOGIN }),
    ["attestation old-publisher-unknown"],
  ],
  [
    "invalid provenance of the replaced version",
    ofBaseline({ kind: "invalid", problem: { code: "invalid-signature", message: "it is forged" } }),
    ["attestation old-publisher-unknown acceptable"],
  ],
  ["a commit that can never be checked", ofCommit(TOO_LARGE), ["commit response-too-large acceptable"]],
  ["an outage of the commit's host", ofCommit(OUTAGE), ["commit http-status"]],
  ["a permanent gap in the re-lock", ofRelock(TOO_LARGE), ["relock response-too-large acceptable"]],
  ["a missing login in the re-lock", ofRelock(NO_LOGIN), ["relock login-missing"]],
  ["one outage that stops two checks", { ...unavailable(OUTAGE), ...ofRelock(OUTAGE) }, ["index http-status"]],
])("the unverified items for %s", ([, evidence, expected]) => {
  expect(unverified(evidence).map(label)).toEqual(expected);
});

describe("the id of an unverified item", () => {
  const idOf = (...args) => unverified(...args)[0].id;
  const REWORDED = { ...TOO_LARGE, message: "reworded" };

  test.for([
    ["an entry", unavailable],
    ["the re-lock", ofRelock],
  ])("about %s depends on the gap's values, and not on its message", ([, evidenceWith]) => {
    expect(idOf(evidenceWith(REWORDED))).toBe(idOf(evidenceWith(TOO_LARGE)));
    expect(idOf(evidenceWith({ ...TOO_LARGE, values: [2 ** 30] }))).not.toBe(idOf(evidenceWith(TOO_LARGE)));
  });

  test("about the re-lock depends on the change", () => {
    expect(idOf(ofRelock(TOO_LARGE), "one")).not.toBe(idOf(ofRelock(TOO_LARGE), "another"));
  });
});

test.for([
  ["an outage", OUTAGE, /again once/],
  ["an unusable answer", BAD_ANSWER, /^Correct/],
  ["a permanent gap", TOO_LARGE, /will not help/],
  ["a missing login", NO_LOGIN, /credentials/],
  [
    "a missing login that causes another gap",
    causedBy(NO_LOGIN, { code: "old-publisher-unknown", message: "" }),
    /credentials/,
  ],
  [
    "an outage that causes a gap with its own next step",
    causedBy(OUTAGE, { code: "maybe-required", message: "" }),
    /again once/,
  ],
])("the next step for %s", ([, gap, step]) => {
  expect(nextStepFor(gap)).toMatch(step);
});
