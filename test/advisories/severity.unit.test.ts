import { expect, test } from "vitest";
import { osvUrlFor } from "../../src/audit/osv-query.ts";
import { summaryOf } from "../../src/registry/advisory.ts";
import { severityOfVector } from "../../src/registry/severity.ts";

test.for([
  ["CVSS:3.1/AV:N/AC:L/PR:N/UI:N/S:U/C:H/I:H/A:H", "critical"],
  ["CVSS:3.0/AV:N/AC:L/PR:N/UI:R/S:C/C:L/I:L/A:N", "medium"],
  ["CVSS:3.1/AV:L/AC:H/PR:H/UI:R/S:U/C:L/I:N/A:N", "low"],
  ["CVSS:4.0/AV:N/AC:L/AT:N/PR:N/UI:N/VC:H/VI:H/VA:H/SC:N/SI:N/SA:N/E:U", "critical"],
  ["AV:N/AC:L/Au:N/C:P/I:P/A:P", "high"],
  ["CVSS:3.1/AV:N", undefined],
  ["CVSS:4.0/AV:N", undefined],
  ["CVSS:3.1/AV:Q/AC:L/PR:N/UI:N/S:U/C:H/I:H/A:H", undefined],
  ["CVSS:9.0/AV:N", undefined],
  ["high", undefined],
  ["", undefined],
])("the vector %j has the severity %s", async ([vector, severity]) => {
  expect(await severityOfVector(vector)).toBe(severity);
});

test.for([
  [{ summary: "Overflow", details: "More." }, "Overflow"],
  [{ details: "## Summary\n\nA flaw.\n\n## Details\n\n```python\nx\n```" }, "A flaw."],
  [{ details: "## Summary A flaw. ## Details ```python x ```" }, "A flaw."],
  [{ details: "\n---\n_-= Per source details. =-_\n\n## Source: scanner (1)\nSteals tokens.\n" }, "Steals tokens."],
  [{ summary: null, details: null }, ""],
])("the summary of %j is %j", ([record, summary]) => {
  expect(summaryOf(record)).toBe(summary);
});

test("without a setting, OSV is asked only while PyPI is the default index", () => {
  expect(osvUrlFor(undefined, true)).toMatch(/^https:/);
  expect([osvUrlFor(undefined, false), osvUrlFor("off", true)]).toEqual([undefined, undefined]);
  expect(osvUrlFor("https://osv.example", false)).toBe("https://osv.example");
});
