import { expect, test } from "vitest";
import { describeDifferences } from "../../src/findings/plan-differences.ts";

test.for([
  ["overrides", ["kit==1", "old"], ["new", "kit==2"], "Overrides: `kit==1` → `kit==2`, added `new`, removed `old`."],
  ["overrides", ["kit==1"], ["kit==2", "kit==3"], "Overrides: added `kit==2`, `kit==3`, removed `kit==1`."],
  ["locker", [""], ["pip-compile"], "Locker: none → `pip-compile`."],
  [
    "indexes",
    ["https://a.example"],
    ["https://b.example"],
    "Indexes: added `https://b.example`, removed `https://a.example`.",
  ],
])("old and new values of %s are paired by name: %j, %j", ([setting, removed, added, text]) => {
  expect(describeDifferences([{ kind: "setting", setting, added, removed }])).toBe(text);
});
