// Updates the list of popular names from the latest GuardDog, and measures the false positives of `look-alike` on names
// held out of the list.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { normalizeName } from "../src/packaging/name.ts";
import { findLookAlike } from "../src/releases/look-alike.ts";
import { ROOT, uvAlone } from "./python-tools.ts";

const LIST = join(ROOT, "src", "releases", "popular-names.json");
const NAMES_PER_LINE = 100;
const HELD_OUT = 5000;

function updateList(): void {
  const folder = mkdtempSync(join(tmpdir(), "popular-names-"));
  try {
    execFileSync(join(uvAlone(), "python"), [
      "-m",
      "pip",
      "download",
      "--quiet",
      "--no-deps",
      "--only-binary",
      ":all:",
      "--dest",
      folder,
      "guarddog",
    ]);
    const [wheel = ""] = readdirSync(folder);
    const [member] = Object.values(
      unzipSync(readFileSync(join(folder, wheel)), { filter: ({ name }) => name.endsWith("/top_pypi_packages.json") }),
    );
    const { packages, downloaded_timestamp: seconds } = JSON.parse(strFromU8(member));
    const names = [...new Set<string>(packages.map(normalizeName))];
    const lines = Array.from({ length: Math.ceil(names.length / NAMES_PER_LINE) }, (_, line) =>
      names.slice(line * NAMES_PER_LINE, (line + 1) * NAMES_PER_LINE).join(" "),
    );
    const credit = `The most downloaded projects on PyPI on ${new Date(seconds * 1000).toISOString().slice(0, 10)}, in order. From top-pypi-packages by Hugo van Kemenade, as shipped in GuardDog ${wheel.split("-")[1]} (Copyright Datadog, Inc., Apache-2.0). PyPI's download data is CC BY 4.0. Only the names are kept, normalised.`;
    writeFileSync(LIST, `${JSON.stringify({ credit, names: lines }, undefined, 2)}\n`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (!process.argv.includes("--measure-only")) updateList();
const names: string[] = JSON.parse(readFileSync(LIST, "utf8")).names.join(" ").split(" ");
const kept = names.slice(0, -HELD_OUT);
const heldOut = names.slice(-HELD_OUT);
const flagged = heldOut.flatMap((name) => {
  const found = findLookAlike(name, kept, []);
  return found ? `${name} (${found.name})` : [];
});
console.log(`${flagged.length} of ${heldOut.length} held-out names are flagged: ${flagged.join(", ")}`);
