import { expect } from "vitest";
import { metadataText, wheelOf } from "../support/distributions.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";
import { githubPublisher } from "../support/signer.ts";
import { ON_WINDOWS, test } from "../support/world.ts";
import { baseFiles, diffOf, entry, lockOf, publishAcme, uploaded } from "./acme.ts";
import { Page, paste } from "./page.ts";

const DEV_GROUP = '\n[dependency-groups]\ndev = ["acme-helper"]\n';

const lock = (w) => baseFiles(w)["pylock.toml"];
const withEntry = (w, pin, more) => ({ "pylock.toml": lock(w).with(entry(w.index, pin, more)) });

function withWheel(w, edit) {
  const edited = lock(w);
  edit(edited.get("acme-web").wheels[0]);
  return { "pylock.toml": edited };
}

/** For each rule, the files of a change that breaks it. */
const CHANGES = {
  "filename-mismatch": (w) => ({
    "pylock.toml": lock(w).with({ ...entry(w.index, "acme-web 2.3.1"), version: "2.4.0" }),
  }),
  "url-mismatch": (w) =>
    withWheel(w, (wheel) => Object.assign(wheel, { url: wheel.url.replace(w.index.origin, "https://lndex.example") })),
  "hash-mismatch": (w) =>
    withWheel(w, (wheel) => Object.assign(wheel, { hashes: w.index.files("acme-helper", "0.1.0")[0].hashes })),
  "startup-code": async (w, signer) => {
    const metadata = metadataText("acme-web", "2.4.1", ["acme-router>=1.8"]);
    const wheel = wheelOf("acme-web", "2.4.1", metadata, undefined, { "acme_init.pth": "import acme_web._update\n" });
    w.index.add("acme-web", "2.4.1", "acme_web-2.4.1-py3-none-any.whl", wheel, { metadata, ...uploaded(5) });
    await signer.attest(w.index, "acme-web", "2.4.1", githubPublisher("acme/web"));
    return withEntry(w, "acme-web 2.4.1");
  },
  "look-alike": (w) => {
    w.index.publish("reqeusts", "1.0", [], uploaded(90));
    return { "pyproject.toml": project(["acme-web", "reqeusts"], DEV_GROUP), ...withEntry(w, "reqeusts 1.0") };
  },
  "source-changed": (w) => {
    const vcs = { type: "git", url: "https://git.example/someone/web", "commit-id": "9e1f4b7a".repeat(5) };
    return { "pylock.toml": lock(w).with({ name: "acme-web", version: "2.3.1", vcs }) };
  },
  "attestation-lost": (w) => ({ "pylock.toml": lockOf(w, "acme-router 1.9.0", "acme-web 2.3.1") }),
  "publisher-changed": async (w, signer) => {
    w.index.publish("acme-web", "2.4.2", ["acme-router>=1.8"], uploaded(5));
    await signer.attest(w.index, "acme-web", "2.4.2", githubPublisher("acrne/web", { id: "200", ownerId: "8" }));
    return withEntry(w, "acme-web 2.4.2");
  },
  "extraneous-package": (w) => withEntry(w, "acme-helper 0.1.0"),
  "version-drift": () => ({ "pyproject.toml": project(["acme-web>=2.4"], DEV_GROUP) }),
  "marker-drift": (w) => withEntry(w, "acme-web 2.3.1", { marker: ON_WINDOWS }),
  "record-changed": (w) => ({
    "pylock.toml": new LockText([...lock(w).packages, entry(w.index, "acme-helper 0.1.0")], `${UNIVERSAL} --group dev`),
  }),
};

/** A finding in the text report, up to its advice. */
const findingIn = (output, rule) => new RegExp(`^(error|warning) ${rule} .*?(?=^  Fix)`, "ms").exec(output)?.[0];

test("each example on the rules page shows a real change and its real finding", async ({ w }) => {
  const page = new Page("docs/rules.md", w);
  const signer = await publishAcme(w);
  const base = baseFiles(w, DEV_GROUP);
  w.base(base);
  for (const [rule, change] of Object.entries(CHANGES)) {
    w.git("reset", "--quiet", "--hard", "main");
    const files = await change(w, signer);
    w.commit(files);
    const diffs = Object.entries(files).map(([path, text]) => `# ${path}\n${diffOf(base[path], text)}`);
    page.show(`${rule}-change`, diffs.join("\n"));
    const { stdout } = await paste(w, "pylock-audit --base main");
    expect(findingIn(stdout, rule), stdout).toBeDefined();
    page.show(rule, findingIn(stdout, rule));
  }
  await page.expectCurrent();
});
