// One commit gets one verdict, from the working tree, with `--head` and in the action.
import { expect } from "vitest";
import { test } from "../support/github-runner.ts";
import { LockText } from "../support/lock-text.ts";

const script = (names) => `# /// script\n# dependencies = ${JSON.stringify(names)}\n# ///\n`;
const pin = (w, name) => `${name}==1.0 --hash=sha256:${w.index.files(name, "1.0")[0].hashes.sha256}\n`;
const lockOfKit = (w, command) => new LockText([w.entry("kit")], command);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

test.for([
  [
    "an included input with another ending",
    (w) => ({
      "requirements.in": "-r shared.yml\n",
      "shared.yml": "kit\n",
      "pylock.toml": lockOfKit(w, "uv pip compile requirements.in --universal -o pylock.toml"),
    }),
    () => ({ "shared.yml": "kit\nrenegade\n" }),
    ["fail", ["error missing-package renegade"]],
  ],
  [
    "a script among other Python files",
    (w) => ({
      "tools/task.py": script(["kit"]),
      "pylock.toml": lockOfKit(w, "uv export --script tools/task.py -o pylock.toml"),
    }),
    () => ({ "tools/task.py": script(["kit", "renegade"]), "src/a.py": "a", "src/b.py": "b" }),
    ["fail", ["error missing-package renegade"]],
  ],
  [
    "the input of requirements with an unusual name",
    (w) => ({ "prod.in": "kit\n", "prod.frozen": pin(w, "kit") }),
    () => ({ "prod.in": "kit\nrenegade\n" }),
    ["pass", ["warning missing-package renegade"]],
  ],
  [
    "requirements in UTF-16",
    (w) => ({ "prod.in": "kit\n", "prod.txt": utf16(pin(w, "kit")) }),
    (w) => ({ "prod.txt": utf16(pin(w, "kit") + pin(w, "renegade")) }),
    ["fail", ["error extraneous-package renegade"]],
  ],
  [
    "requirements that become binary",
    (w) => ({ frozen: pin(w, "kit") }),
    () => ({ frozen: "\0" }),
    ["fail", ["error invalid-lock"]],
  ],
  [
    "a README beside a large text file",
    () => ({ "requirements/big.txt": "\n".repeat(17_000_000) }),
    () => ({ "README.md": "Hello" }),
    ["pass", []],
  ],
  [
    "requirements that git converts to another encoding",
    () => ({ "README.md": "Hello" }),
    () => ({ ".gitattributes": "*.txt working-tree-encoding=UTF-16LE\n", "requirements.txt": "ab" }),
    ["fail", ["error invalid-lock"]],
  ],
  [
    "the attributes of a lock",
    (w) => ({ "pylock.toml": lockOfKit(w) }),
    () => ({ ".gitattributes": "pylock.toml filter=other\n" }),
    ["fail", ["error invalid-lock"]],
  ],
])("for a change to %s", async ([, before, change, expected], { w, gh }) => {
  w.stock();
  w.base(before(w));
  gh.propose(change(w));
  const results = [
    await gh.requiredCheck({ inputs: { relock: "true" } }),
    await w.audit({}, { args: ["--head", "HEAD"] }),
    await w.audit(),
  ];
  expect(results.map(({ verdict, alarms }) => [verdict, alarms])).toEqual([expected, expected, expected]);
});
