import { describe, expect, test } from "vitest";
import { parseMetadata } from "../../src/packaging/metadata.ts";
import { differInMeaning, licenseOf } from "../../src/releases/license.ts";

describe("a license", () => {
  const EXPRESSION = "License-Expression:";
  const CLASSIFIER = "Classifier: License :: OSI Approved ::";
  test.for([
    [`${EXPRESSION} MIT OR Apache-2.0`, `${EXPRESSION} (Apache-2.0 OR MIT)`, false],
    [`${EXPRESSION} GPL-3.0+`, `${EXPRESSION} GPL-3.0-or-later`, false],
    [`${CLASSIFIER} BSD License`, `${EXPRESSION} BSD-3-Clause AND MIT`, false],
    ["License: Apache 2.0", `${CLASSIFIER} Apache Software License`, false],
    [`${EXPRESSION} MIT OR Apache-2.0`, `${EXPRESSION} MIT AND Apache-2.0`, true],
    [`${CLASSIFIER} GNU General Public License v2 (GPLv2)`, `${EXPRESSION} GPL-3.0-only`, true],
    [`${CLASSIFIER} MIT License`, "License: AGPL-3.0", true],
  ])("comparing %s with %s", ([a, b, differs]) => {
    const [old, current] = [a, b].map((text) => licenseOf(parseMetadata(text).license));
    expect(differInMeaning(old, current)).toBe(differs);
  });
});
