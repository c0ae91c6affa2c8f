import { describe, expect, test } from "vitest";
import { judgeLock } from "../../src/findings/judge.ts";
import { Waivers } from "../../src/findings/waivers.ts";
import { validatePolicy } from "../../src/policy/load.ts";
import { parseToml } from "../../src/text/toml.ts";
import { entry, evidenceOf, lockOf, wheel } from "../support/evidence.ts";

const NOW = Date.parse("2026-06-01T12:00:00Z") / 1000;
const FIRST = wheel("kit-1.0-py3-none-any.whl");
const SECOND = wheel("kit-1.0-py3-none-win_amd64.whl");
const KIT = entry("kit", "1.0", { files: [FIRST, SECOND] });

const RULES = [
  { id: "cause", level: "error", explains: ["effect"] },
  { id: "acceptable-cause", level: "error", explains: ["effect", "sign"], isAcceptable: true },
  { id: "effect", level: "error" },
  { id: "sign", level: "warning", isStrict: true, isAcceptable: true },
].map((rule) => ({ ...rule, summary: rule.id }));

/** Turns observations into findings. Each names its rule, and is about `kit` unless it says otherwise. */
function judge(observations, { policy: table = {}, acceptances = [], all = false } = {}) {
  const complete = observations.map((each) => ({ entry: KIT, message: "Wrong.", fix: "Fix it.", ...each }));
  const rules = RULES.map((rule) => ({ ...rule, check: () => complete.filter((each) => each.rule === rule.id) }));
  const policy = validatePolicy(table, rules);
  const context = { rules, policy, policyFile: "policy.toml", waivers: new Waivers(policy, NOW), acceptances, all };
  return judgeLock(evidenceOf(lockOf([KIT]), lockOf([])), context);
}

const labels = (findings) => findings.map((each) => `${each.level} ${each.rule} ${each.packages ?? each.package}`);
const waiving = (rule, more = {}) => ({ policy: { waiver: [{ rule, package: "kit", reason: "Reviewed", ...more }] } });

describe("the level of a finding", () => {
  const STRICT = { preset: "strict" };
  test.for([
    ["is the rule's by default", {}, {}, "warning"],
    ["is the observation's, if it has one", { level: "note" }, {}, "note"],
    [
      "is the policy's, which overrides all others",
      { level: "note" },
      { policy: { rules: { sign: "error" } } },
      "error",
    ],
    ["is an error under the strict preset", {}, { policy: STRICT }, "error"],
    ["can be exempt from the preset", { isExemptFromPreset: true }, { policy: STRICT }, "warning"],
    ["is a note if the base had the problem", { isInherited: true }, {}, "note"],
    ["ignores the base under --all", { isInherited: true }, { all: true }, "warning"],
    ["is absent if the rule is off", {}, { policy: { rules: { sign: "off" } } }, undefined],
  ])("%s", ([, observation, options, level]) => {
    expect(judge([{ rule: "sign", ...observation }], options)[0]?.level).toBe(level);
  });
});

describe("a waiver", () => {
  const ADVISORY = { advisories: ["CVE-1", "GHSA-1"] };
  test.for([
    ["covers its package, however that is spelled", { package: "KIT" }, {}, true],
    ["does not cover another package", { package: "site" }, {}, false],
    ["does not cover another rule", { rule: "effect" }, {}, false],
    ["covers its version, however that is spelled", { version: "1.0.0" }, {}, true],
    ["does not cover another version", { version: "1.1" }, {}, false],
    ["covers an advisory by any of its ids", { advisory: "GHSA-1" }, ADVISORY, true],
    ["does not cover another advisory", { advisory: "CVE-2" }, ADVISORY, false],
    ["does not cover other bytes", { content: "0".repeat(32) }, {}, false],
    ["covers its source", { source: "https://a.example" }, { source: "https://a.example" }, true],
    ["does not cover another source", { source: "https://a.example" }, { source: "https://b.example" }, false],
    ["applies on its last day", { expires: "2026-06-01" }, {}, true],
    ["has expired on the day after", { expires: "2026-05-31" }, {}, false],
  ])("%s", ([, waiver, observation, isWaived]) => {
    const [finding] = judge([{ rule: "sign", ...observation }], waiving("sign", waiver));
    expect([finding.level, finding.waived]).toEqual(isWaived ? ["note", true] : ["warning", undefined]);
  });
});

describe("a root-cause finding", () => {
  const EFFECT = { rule: "effect", file: FIRST };
  const BOTH = ["error cause kit", "error effect kit"];
  test.for([
    ["hides its effect on the same file", { file: FIRST }, {}, ["error cause kit"]],
    ["about the whole entry hides its effect on any file", {}, {}, ["error cause kit"]],
    ["on one file does not hide a problem in another file", { file: SECOND }, {}, BOTH],
    ["does not hide a problem in another package", { package: "site" }, {}, ["error cause site", "error effect kit"]],
    ["can opt out of hiding its effect", { explains: [] }, {}, BOTH],
    ["hides a less severe effect", {}, { policy: { rules: { effect: "warning" } } }, ["error cause kit"]],
    [
      "does not hide a more severe effect",
      {},
      { policy: { rules: { cause: "warning" } } },
      ["error effect kit", "warning cause kit"],
    ],
    [
      "that the base already had does not hide a new effect",
      { isInherited: true },
      {},
      ["error effect kit", "note cause kit"],
    ],
    ["that is switched off hides nothing", {}, { policy: { rules: { cause: "off" } } }, ["error effect kit"]],
    ["that is waived hides nothing", {}, waiving("cause"), ["error effect kit", "note cause kit"]],
    [
      "that is waived hides nothing, even if the report offers that waiver",
      { rule: "acceptable-cause" },
      waiving("acceptable-cause"),
      ["error effect kit", "note acceptable-cause kit"],
    ],
    [
      "that can be accepted hides nothing in another entry of the package",
      { rule: "acceptable-cause", entry: entry("kit", "2.0") },
      {},
      ["error acceptable-cause kit", "error effect kit"],
    ],
  ])("%s", ([, cause, options, expected]) => {
    expect(labels(judge([{ rule: "cause", ...cause }, EFFECT], options))).toEqual(expected);
  });
});

describe("the printed waiver", () => {
  const pasted = ([{ waiver }]) => ({ policy: parseToml(waiver) });

  test("also covers the consequences that the finding hid", () => {
    const observations = [{ rule: "acceptable-cause" }, { rule: "sign" }];
    expect(labels(judge(observations, pasted(judge(observations))))).toEqual([
      "note acceptable-cause kit",
      "note sign kit",
    ]);
  });

  test("covers only the place that was shown", () => {
    const options = pasted(judge([{ rule: "sign", place: "aix" }]));
    const levels = ["aix", "linux", undefined].map((place) => judge([{ rule: "sign", place }], options)[0].level);
    expect(levels).toEqual(["note", "warning", "warning"]);
  });
});

describe("observations", () => {
  const about = (name, more) => ({ rule: "effect", entry: entry(name), ...more });
  const sharing = (names, more) => [...names].map((name) => about(name, { cause: "One mirror.", ...more }));
  test.for([
    [
      "on several files of one entry are one finding",
      [FIRST, SECOND].map((file) => ({ rule: "effect", file })),
      ["error effect kit"],
    ],
    [
      "with different details stay apart",
      ["x", "y"].map((detail) => ({ rule: "effect", detail })),
      ["error effect kit", "error effect kit"],
    ],
    [
      "with one group key are one finding, whatever their details",
      ["x", "y"].map((detail) => ({ rule: "effect", detail, groupKey: "same" })),
      ["error effect kit"],
    ],
    ["with one cause in three packages are one finding", sharing("abc"), ["error effect a,b,c"]],
    ["with one cause in two packages stay apart", sharing("ab"), ["error effect a", "error effect b"]],
    [
      "that the base had do not merge with new ones",
      [...sharing("ab", { isInherited: true }), ...sharing("c")],
      ["error effect c", "note effect a", "note effect b"],
    ],
    [
      "that follow from another package's finding are merged into it",
      [about("a", { follows: "b" }), about("b", { follows: "b" })],
      ["error effect a,b"],
    ],
    [
      "are not merged into a less severe finding that they follow from",
      [about("a", { follows: "b" }), about("b", { follows: "b", level: "warning" })],
      ["error effect a", "warning effect b"],
    ],
  ])("%s", ([, observations, expected]) => {
    expect(labels(judge(observations))).toEqual(expected);
    expect(labels(judge(observations.toReversed()))).toEqual(expected);
  });
});

describe("an acceptance", () => {
  const OTHER_BYTES = { entry: { ...KIT, files: [FIRST] } };
  test.for([
    ["turns the finding that it names into a note", "sign", {}, {}, "note"],
    ["survives a reworded message", "sign", { message: "Reworded.", fix: "Reworded." }, {}, "note"],
    ["does not cover other files", "sign", OTHER_BYTES, {}, "warning"],
    ["does not cover another place", "sign", { place: "linux" }, {}, "warning"],
    ["does not cover another detail", "sign", { detail: "other" }, {}, "warning"],
    ["does not cover a rule that cannot be accepted", "effect", {}, {}, "error"],
    ["is ignored if the policy forbids it", "sign", {}, { "accept-command": false }, "warning"],
  ])("%s", ([, rule, later, policy, level]) => {
    const [{ id }] = judge([{ rule }]);
    const acceptances = [{ id, by: "maintainer", reason: "Reviewed" }];
    expect(judge([{ rule, ...later }], { policy, acceptances })[0].level).toBe(level);
  });
});

test("an acceptance does not cover a second entry of the same version", () => {
  const [{ id }] = judge([{ rule: "sign" }]);
  const both = [{ rule: "sign" }, { rule: "sign", entry: { ...KIT, files: [SECOND] } }];
  expect(labels(judge(both, { acceptances: [{ id, by: "maintainer", reason: "Reviewed" }] }))).toEqual([
    "warning sign kit",
  ]);
});
