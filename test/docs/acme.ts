// The made-up project that the manual's examples use. `app` requires `acme-web`, which requires `acme-router`.

import { writeFileSync } from "node:fs";
import { structuredPatch } from "diff";
import { daysAgo } from "../support/github-repository.ts";
import { entryFrom, LockText, project } from "../support/lock-text.ts";
import { githubPublisher, Signer } from "../support/signer.ts";

export const uploaded = (days) => ({ uploaded: daysAgo(days), sdist: false });

/** Publishes the packages. Every release is attested, except `acme-router` 1.9.0 and `acme-helper`. */
export async function publishAcme(w) {
  const signer = await Signer.create();
  writeFileSync(w.trustedRoot, JSON.stringify(signer.root));
  w.index.publish("acme-web", "2.3.1", ["acme-router>=1.8"], uploaded(210));
  w.index.publish("acme-web", "2.4.0", ["acme-router>=1.8"], uploaded(12));
  w.index.publish("acme-router", "1.8.0", [], uploaded(300));
  w.index.publish("acme-router", "1.9.0", [], uploaded(9));
  w.index.publish("acme-helper", "0.1.0", [], uploaded(45));
  for (const [name, version, commit] of [
    ["web", "2.3.1", "3f2a91c7"],
    ["web", "2.4.0", "b81d04e5"],
    ["router", "1.8.0", "5c07de19"],
  ])
    await signer.attest(
      w.index,
      `acme-${name}`,
      version,
      githubPublisher(`acme/${name}`, { commit: commit.repeat(5) }),
    );
  return signer;
}

/** A lock's entry, without the sizes and times that would make the examples wider. */
export function entry(index, pin, more) {
  const whole = entryFrom(index, ...pin.split(" "), more);
  return { ...whole, wheels: whole.wheels.map(({ url, hashes }) => ({ url, hashes })) };
}

export const lockOf = (w, ...pins) => new LockText(pins.map((pin) => entry(w.index, pin)));

export const baseFiles = (w, more = "") => ({
  "pyproject.toml": project(["acme-web"], more),
  "pylock.toml": lockOf(w, "acme-router 1.8.0", "acme-web 2.3.1"),
});

/** The lines that differ, with a few around them, as a reviewer sees them. */
export function diffOf(before, after, context = 3) {
  const { hunks } = structuredPatch("", "", String(before), String(after), "", "", { context });
  return hunks.map(({ lines }) => lines.map((line) => line.trimEnd()).join("\n")).join("\n ...\n");
}
