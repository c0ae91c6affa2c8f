import { expect, test } from "vitest";
import { readViaFiles } from "../../src/lockers/requirements/via-comments.ts";

test.for([
  ["    # via -r a.in", ["input a.in"]],
  [
    "    # via\n    #   -c pins.txt\n    #   -r deps/a b.in\n    #   site",
    ["constraints pins.txt", "input deps/a b.in"],
  ],
  ["kit==1.0  # via -r a.in (line 3), --override o.txt, site", ["input a.in", "overrides o.txt"]],
  ["    # via app (sub/pyproject.toml)\n    # via app (sub/pyproject.toml:dev)", ["input sub/pyproject.toml"]],
  ["    # via -c (workspace)\n    # via site", []],
  ["# To update, run:\n#   -r a.in\n    # via site\n    #   -r b.in", []],
])("the comments %j name %j", ([text, files]) => {
  expect(readViaFiles(text).map(({ role, path }) => `${role} ${path}`)).toEqual(files);
});
