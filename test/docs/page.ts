// Keeps the examples in a page of the manual current. An example is the code block after `<!-- example: NAME -->`.
// `npm test -- test/docs --update` rewrites the pages.

import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../scripts/python-tools.ts";
import { CLI } from "../support/entry-points.ts";
import { readShipped } from "../support/shipped-files.ts";

const EXAMPLE = /(<!-- example: ([\w-]+) -->\n+```\w*\n)(.*?)(```\n)/gs;
const COMMIT = "764f141459a0";

/** Runs a command as a reader would paste it. Its `pylock-audit` is the product, kept on loopback. */
export async function paste(w, command, options = {}) {
  w.write({ "../bin/pylock-audit": `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@" ${w.flags.join(" ")}\n` });
  const identity = { GIT_AUTHOR_NAME: "test", GIT_COMMITTER_NAME: "test", EMAIL: "test@example.invalid" };
  const env = { PATH: join(w.root, "bin") + delimiter + w.env.PATH, ...identity, ...options.env };
  const result = await w.start("sh", ["-c", command], { ...options, env }).finished;
  w.expectIsolated();
  return result;
}

export class Page {
  examples = new Map();

  constructor(path, w) {
    this.path = path;
    this.text = readShipped(path);
    this.w = w;
  }

  /** The example as the page has it now. */
  written(name) {
    return [...this.text.matchAll(EXAMPLE)].find((match) => match[2] === name)[3];
  }

  /** Sets an example. What differs between runs is replaced, and hashes are shortened. */
  show(name, text) {
    let shown = text.replaceAll(this.w.index.origin, "https://index.example");
    for (const commit of this.w.git("rev-list", "--all").split("\n"))
      shown = shown.replaceAll(commit.slice(0, 12), COMMIT).replaceAll(` · ${commit.slice(0, 7)}`, "");
    this.examples.set(name, `${shown.replace(/\b([\da-f]{12})[\da-f]{52}\b/g, "$1…").trimEnd()}\n`);
  }

  /** Runs the example's `$` lines, and shows what they print. Returns their exit statuses. */
  async run(name) {
    const statuses = [];
    let transcript = "";
    for (const [line, command] of this.written(name).matchAll(/^\$ (.*)\n/gm)) {
      const { status, stdout } = await paste(this.w, command);
      statuses.push(status);
      transcript += line + stdout;
    }
    this.show(name, transcript);
    return statuses;
  }

  async expectCurrent() {
    const names = [...this.text.matchAll(EXAMPLE)].map((match) => match[2]);
    expect([...this.examples.keys()].sort()).toEqual(names.sort());
    const current = this.text.replace(EXAMPLE, (_, start, name, _old, end) => start + this.examples.get(name) + end);
    await expect(current).toMatchFileSnapshot(join(ROOT, this.path));
  }
}
