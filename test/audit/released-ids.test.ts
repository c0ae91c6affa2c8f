// Maintainers' `accept` comments hold ids, so the same facts must give the same id in every release.
// Each id below is the one that version 0.1.0 gives, except those that docs/upgrading.md lists.
// If a test fails, fix the code. Update an id only to narrow one that covered more than the maintainer was shown.

import { writeFileSync } from "node:fs";
import { describe, expect } from "vitest";
import { digest, metadataText, sdistOf, wheelOf } from "../support/distributions.ts";
import { test as actionTest } from "../support/github-runner.ts";
import { LockText, project, UNIVERSAL } from "../support/lock-text.ts";
import { githubPublisher, Signer } from "../support/signer.ts";
import { POLICY } from "../support/world.ts";

const signer = await Signer.create();
const MIRROR = "http://mirror.example/simple";
const TOOL_URL = "https://git.example/tool";
const COMMIT = "c".repeat(40);
const DEV = '[dependency-groups]\ndev = ["checker"]\n';
const ACME = { kind: "GitHub", repository: "acme/engine", workflow: "release.yml" };
const NO_RELOCK = { args: ["--no-relock"] };

/**
 * Gives the index's files URLs and hashes that are the same on every machine, because ids depend on both.
 * The index becomes the proxy for `index.example`. A file's stated hash comes from its name, because its bytes
 * depend on the compressor. No audit here downloads a file to hash it.
 */
function makeReproducible({ index, env }) {
  for (const name of Object.keys(env).filter((each) => /^http_proxy$/i.test(each))) env[name] = index.origin;
  index.origin = "http://index.example";
  index.url = `${index.origin}/simple`;
  const add = index.add.bind(index);
  index.add = (name, version, filename, bytes, options) => {
    const record = add(name, version, filename, bytes, options);
    const path = `/files/${filename}`;
    index.bodies.set(path, bytes);
    if (options?.metadata) index.bodies.set(`${path}.metadata`, Buffer.from(options.metadata));
    return Object.assign(record, { url: index.origin + path, hashes: { sha256: digest(filename) }, size: undefined });
  };
}

const test = actionTest.extend({
  stocked: async ({ w }, use) => {
    makeReproducible(w);
    writeFileSync(w.trustedRoot, JSON.stringify(signer.root));
    w.stock();
    await use(w);
  },
}).concurrent;

/** Everything that a maintainer can accept, such as "downgrade kit <id>" or "unverified index engine <id>". */
function acceptableIn({ findings, unverified }) {
  return [
    ...findings.filter((each) => each.acceptable).map((each) => [each.rule, each.packages ?? each.package, each.id]),
    ...unverified.filter((each) => each.id).map((each) => ["unverified", each.check, each.package, each.id]),
  ].map((words) => words.filter(Boolean).join(" "));
}

async function expectIds([, scenario, ids], { stocked }) {
  const outcome = await scenario(stocked);
  expect(acceptableIn(outcome).sort()).toEqual(ids);
}

const inputs = (more = "", added = []) => ({ "pyproject.toml": project(["site", "engine", ...added], more) });
const withHeader = (lock, command, top) => new LockText(lock.packages, command, top);
const fromGit = (name, url = TOOL_URL) => ({ name, vcs: { type: "git", url, "commit-id": COMMIT } });

/** A `uv.lock` for a project without dependencies. `more` continues the project's own table. */
const uvLock = (more = "") =>
  `version = 1\nrevision = 3\nrequires-python = ">=3.11"\n\n[[package]]\nname = "app"\nversion = "1"\nsource = { virtual = "." }\n${more}`;

function auditUvLock(w, more, options) {
  w.base({ "pyproject.toml": project([]), "uv.lock": uvLock() });
  return w.audit({ "uv.lock": uvLock(more) }, options);
}

/** Audits a change that adds `lines` to a hashed `requirements.txt`. */
function auditRequirements(w, lines) {
  const hashes = w.index.files("kit", "1.0").map((file) => `--hash=sha256:${file.hashes.sha256}`);
  const pin = `kit==1.0 ${hashes.join(" ")}\n`;
  w.base({ "requirements.txt": pin });
  return w.audit({ "requirements.txt": `${pin}${lines.join("\n")}\n` }, NO_RELOCK);
}

/** Audits an upgrade of `engine` to 1.1. `edit` may change the index and the lock first, and may return another lock. */
async function auditUpgrade(w, edit) {
  const lock = w.begin();
  const edited = await edit(lock);
  return w.audit(edited instanceof LockText ? edited : lock, NO_RELOCK);
}

/** Audits an upgrade of `engine` from a version that `acme/engine` attested. */
function auditAttestedUpgrade(w, edit = () => {}) {
  return auditUpgrade(w, async (lock) => {
    await signer.attest(w.index, "engine", "1.0");
    return edit(lock);
  });
}

/** Audits a change that requires `entry`, and also locks `checker`, which only `entry` could require. */
function auditUnknownDependencies(w, entry, requirement = entry.name) {
  const lock = w.begin();
  return w.audit({ ...inputs("", [requirement]), "pylock.toml": lock.with(entry, w.entry("checker")) });
}

function oldSdist(w, requires) {
  const metadata = metadataText("old", "1.0", requires, { spec: "2.1" });
  w.index.add("old", "1.0", "old-1.0.tar.gz", sdistOf("old", "1.0", { "PKG-INFO": metadata }));
  return w.entry("old");
}

describe("recipe-changed keeps its id", () => {
  test.for([
    [
      "for constraints, overrides and excludes",
      (w) => {
        w.begin(inputs('[tool.uv]\nconstraint-dependencies = ["kit<3"]\n'));
        return w.audit(
          inputs(
            '[tool.uv]\nconstraint-dependencies = ["kit<2"]\noverride-dependencies = ["kit>=1"]\nexclude-dependencies = ["a", "b", "c", "d", "e", "f"]\n',
          ),
        );
      },
      ["recipe-changed 3b36daeaccd27a0b1c0f3a89745f95ef"],
    ],
    [
      "for a new input",
      (w) => {
        const lock = withHeader(w.begin().with(w.entry("renegade")), `${UNIVERSAL} more.in`);
        return w.audit({ "more.in": "renegade\n", "pylock.toml": lock });
      },
      ["recipe-changed 851b87404bdf090c716d81520a7629d8"],
    ],
    [
      "for another target",
      (w) => {
        const on = (platform) =>
          withHeader(w.lock().without("console"), UNIVERSAL.replace("--universal", `--python-platform ${platform}`));
        w.begin({ "pylock.toml": on("linux") });
        return w.audit(on("macos"));
      },
      ["recipe-changed f43a3a97e5551e44a57e7a33450a125a"],
    ],
    [
      "for a second lock that installers would prefer",
      (w) => {
        w.base({ "pyproject.toml": project([], DEV), "uv.lock": uvLock() });
        return w.audit({
          "more.in": "kit\n",
          "pylock.toml": new LockText([w.entry("checker"), w.entry("kit")], `${UNIVERSAL} more.in --group dev`),
        });
      },
      ["recipe-changed 63bb9917f9a79cf311d3e5218090e357"],
    ],
  ])("%s", expectIds);
});

describe("record-changed keeps its id", () => {
  test.for([
    [
      "for a package that only the new header explains",
      (w) => {
        const lock = w.begin(inputs(DEV)).with(w.entry("checker"));
        return w.audit(withHeader(lock, `${UNIVERSAL} --group dev`));
      },
      ["recipe-changed ff26cab4e71fe3a49cad649be22e6b9c", "record-changed checker c523a6696c99744ac470639af42136f4"],
    ],
    [
      "for three such packages",
      (w) => {
        w.index.publish("plots", "1.0");
        const lock = w.begin(
          inputs('[dependency-groups]\ndev = ["checker", "plots", "renegade; os_name == \'nt\'"]\n'),
        );
        const added = [w.entry("checker"), w.entry("plots"), w.entry("renegade", "1.0", { marker: "os_name == 'nt'" })];
        return w.audit(withHeader(lock.with(...added), `${UNIVERSAL} --group dev`));
      },
      [
        "recipe-changed ff26cab4e71fe3a49cad649be22e6b9c",
        "record-changed checker,plots,renegade c775d9475bda4d70af2c7b07c70b957c",
      ],
    ],
    [
      "for an input that does not look like one",
      (w) => {
        w.begin();
        const lock = new LockText([w.entry("renegade")], UNIVERSAL.replace("pyproject.toml", "notes.txt"));
        return w.audit({ "notes.txt": "renegade\n", "pylock.docs.toml": lock });
      },
      ["recipe-changed 5ee8105bfc2ce633663209b30fd16bee", "record-changed 3ec15ba315576a912644b11537691637"],
    ],
    [
      "for a default group and a long build constraint",
      (w) => {
        const constraint = `{ name = "kit", url = "https://files.example/${"a".repeat(200)}/kit-1.0-py3-none-any.whl" }`;
        return auditUvLock(w, `default-groups = ["docs"]\n\n[manifest]\nbuild-constraints = [${constraint}]\n`);
      },
      ["record-changed 6efedbb65e9afc8ddc79387389cfbe4b", "record-changed aaf66ff9814c68a33ff5923a76d41984"],
    ],
    [
      "for an installer option",
      (w) => auditRequirements(w, ["--no-binary :all:"]),
      ["record-changed 1adb1d9431127e94e302b182fb45f4cb"],
    ],
  ])("%s", expectIds);
});

describe("missing-hash keeps its id", () => {
  function auditWithoutFiles(w, names) {
    const lockOf = (entries) =>
      `${entries.join("")}[metadata]\nlock-version = "2.1"\npython-versions = "*"\ncontent-hash = ""\n`;
    const entryOf = (name) =>
      `[[package]]\nname = "${name}"\nversion = "1.0"\noptional = false\npython-versions = "*"\ngroups = ["main"]\nfiles = []\n\n`;
    w.base({ "poetry.lock": lockOf([]) });
    return w.audit({ "poetry.lock": lockOf(names.map(entryOf)) }, NO_RELOCK);
  }

  const ARCHIVE =
    '\n[[package]]\nname = "tool"\nversion = "1.0"\nsource = { url = "https://files.example/tool-1.0.tar.gz" }\n';

  test.for([
    [
      "for a file",
      (w) =>
        auditUpgrade(w, (lock) => {
          lock.get("engine").sdist.hashes = {};
        }),
      ["missing-hash engine 055a9d37bafda55fe629671058b0fcb8"],
    ],
    [
      "for an entry without files",
      (w) => auditWithoutFiles(w, ["engine"]),
      ["missing-hash engine 8bd4b02b607b19a1aeee70c6d71540e3"],
    ],
    [
      "for three entries without files",
      (w) => auditWithoutFiles(w, ["engine", "kit", "site"]),
      ["missing-hash engine,kit,site 68e8c78bef96ec5e85cfc3c911961977"],
    ],
    [
      "for an archive",
      (w) => auditUvLock(w, `dependencies = [{ name = "tool" }]\n${ARCHIVE}`, NO_RELOCK),
      ["direct-source tool 18405ba2bcf72eb7401a65b2efb8cdaf", "missing-hash tool 0bbc5a180e8fad7bb2ff60a4fbaf92ea"],
    ],
    [
      "for a requirement",
      (w) => auditRequirements(w, ["site==1.0"]),
      ["missing-hash site 9491423780648c9cea87e32a21eef45f"],
    ],
    [
      "for three requirements",
      (w) => auditRequirements(w, ["checker==1.0", "engine==1.0", "site==1.0"]),
      ["missing-hash checker,engine,site 0d16c46d317b3021146df9cf7fd03e2e"],
    ],
  ])("%s", expectIds);
});

describe("other findings keep their ids", () => {
  function auditMoveToMirror(w, names) {
    const lockOn = (index) => w.lock().with(...names.map((name) => ({ ...w.lock().get(name), index })));
    w.begin({ "pylock.toml": lockOn(w.index.url) });
    return w.audit(lockOn(MIRROR), { args: ["--no-relock", "--extra-index-url", MIRROR] });
  }

  test.for([
    [
      "an unexpected package and its dependencies",
      (w) => {
        w.index.publish("plots", "1.0", ["checker", "renegade"]);
        return w.audit(w.begin().with(w.entry("plots"), w.entry("checker"), w.entry("renegade")));
      },
      ["extraneous-package checker,plots,renegade fe1066b8a01f7baf7a82e8938fb07497"],
    ],
    [
      "a move to a repository, and a new package from one",
      (w) => auditUpgrade(w, (lock) => lock.with(fromGit("kit", "https://git.example/kit"), fromGit("tool"))),
      ["direct-source tool d738196233156b4ae137b95b226ff3b9", "source-changed kit b93b4a2f529e5f3f10d7ff5528568acc"],
    ],
    [
      "a move to another index",
      (w) => auditMoveToMirror(w, ["kit"]),
      ["source-changed kit 651dc09ba1b767f9b316432be8644964"],
    ],
    [
      "a move of three packages to another index",
      (w) => auditMoveToMirror(w, ["console", "kit", "site"]),
      ["source-changed console,kit,site 047f0f4be84a007fd2d38823b7851d9b"],
    ],
    [
      "a lost attestation",
      (w) => auditAttestedUpgrade(w),
      ["attestation-lost engine 52305c5434ee98a28ee95e8deed36e0a"],
    ],
    [
      "another publisher",
      (w) =>
        auditAttestedUpgrade(w, () =>
          signer.attest(w.index, "engine", "1.1", githubPublisher("other/engine", { id: "200" })),
        ),
      ["publisher-changed engine 0ea27f72741edf37a3a9a28f1a8e551d"],
    ],
    [
      "a renamed publisher",
      (w) => auditAttestedUpgrade(w, () => signer.attest(w.index, "engine", "1.1", githubPublisher("acme/motor"))),
      ["publisher-moved engine 3b5ab5c2aeb6905d7d50a99a16eaf0ca"],
    ],
    [
      "what the index says about a release",
      (w) =>
        auditUpgrade(w, (lock) => {
          w.index.statuses.set("engine", "archived");
          w.index.advisories.set("engine 1.1", [{ id: "PYSEC-2025-1" }, { id: "MAL-2025-1" }]);
          for (const file of w.index.files("kit", "0.9")) file.yanked = "Broken";
          return lock.with(w.entry("kit", "0.9"));
        }),
      [
        "archived engine 1c07a8d67d3ae2f854880bf3ceedbf0c",
        "downgrade kit 0554465a88347f7374ce839096fa9e7d",
        "known-vulnerability engine af3b56b8adca32b73b3124c522b1192c",
        "malware engine 981628a8ef3be3881f146616fd8a46f1",
        "yanked kit 50dcb95fe6cd50e8e84fbe9476dc41b0",
      ],
    ],
    [
      "dropped wheels, a changed hash and a typosquat",
      (w) =>
        auditUpgrade(w, (lock) => {
          w.index.publish("engin", "1.0");
          w.index.files("kit", "1.0")[0].hashes.sha256 = digest("replaced");
          lock.get("engine").wheels.pop();
          return lock.with(w.entry("kit"), w.entry("engin"));
        }),
      [
        "hash-changed kit 40c95777af83b036b1b4d36dcc4e6c8c",
        "look-alike engin 26a76db9e6de2276c23d47870edbad61",
        "wheels-dropped engine 1030175b5da0fb13d6f4a2e374b2c9ff",
      ],
    ],
    [
      "start-up code",
      (w) =>
        auditUpgrade(w, (lock) => {
          const wheel = wheelOf("kit", "2.0", metadataText("kit", "2.0"), undefined, { "kit.pth": "import os\n" });
          w.index.add("kit", "2.0", "kit-2.0-py3-none-any.whl", wheel);
          return lock.with(w.entry("kit", "2.0"));
        }),
      ["startup-code kit 0b123de7e6220db48ae0167024076d9d"],
    ],
  ])("%s", expectIds);
});

describe("an unverified item about a package keeps its id", () => {
  test.for([
    [
      "for a missing login",
      (w) =>
        auditUpgrade(w, () => {
          w.index.login = "user:password";
        }),
      ["unverified index engine 8710baa4ffd5351f4e6cf48d59ebde45"],
    ],
    [
      "for an unknown hash algorithm",
      (w) =>
        auditUpgrade(w, (lock) => {
          lock.get("engine").sdist.hashes.blake3 = "a".repeat(64);
        }),
      ["unverified index engine c4f0527e19cfa3ee8c81186c84e1f4d1"],
    ],
    [
      "for provenance in a newer format",
      (w) =>
        auditAttestedUpgrade(w, () => {
          for (const file of w.index.files("engine", "1.1"))
            w.index.attest(file, { version: 2, attestation_bundles: [] });
        }),
      ["unverified attestation engine 2b184b324d8b90e3c9c8d2e60fb8495c"],
    ],
    [
      "for invalid provenance of the replaced version",
      (w) =>
        auditUpgrade(w, () =>
          signer.attest(w.index, "engine", "1.0", undefined, { predicateType: "https://predicate.example/v1" }),
        ),
      ["unverified attestation engine 97fbc474612152b49a1c75ce3771391c"],
    ],
    [
      "for an index that serves no provenance",
      (w) =>
        auditUpgrade(w, (lock) => {
          w.index.html = true;
          lock.get("engine")["attestation-identities"] = [ACME];
        }),
      ["unverified attestation engine f6cd40838566a9090ab4392be4aed3bd"],
    ],
    [
      "for a mirror that drops provenance",
      async (w) => {
        await signer.attest(w.index, "engine", "1.0");
        const lock = w.begin({ [POLICY]: `[[index]]\nurl = "${MIRROR}"\nmirror-of = "${w.index.url}"\n` });
        // The mirror has only the new version, on a page in a format that predates provenance.
        const page = w.index.htmlPage(w.index.files("engine", "1.1"));
        w.index.intercept = (path, response, { headers }) => {
          if (headers.host !== "mirror.example" || path !== "/simple/engine/") return undefined;
          response.writeHead(200, { "content-type": "text/html" }).end(page);
          return true;
        };
        const onMirror = w.entry("engine", "1.1", { index: MIRROR });
        for (const file of [onMirror.sdist, ...onMirror.wheels]) file.url = file.url.replace("//index.", "//mirror.");
        return w.audit(lock.with(onMirror), NO_RELOCK);
      },
      ["unverified attestation engine e283f0ea24286ae2ff68b307159b972f"],
    ],
  ])("%s", expectIds);
});

describe("an unverified re-lock keeps its id", () => {
  const DYNAMIC = project([]).replace("dependencies = []", 'dynamic = ["dependencies"]');
  const auditInputs = (w, files) => w.audit({ "pylock.toml": w.begin(), ...files });

  test.for([
    [
      "for an unreadable input",
      (w) => auditInputs(w, inputs("", ["kit >>> 1"])),
      ["unverified relock e4ec9ab58b69c507b692de784cb69a1b"],
    ],
    [
      "for a removed input",
      (w) => auditInputs(w, { "pyproject.toml": null }),
      ["unverified relock 0de947c5864813160796b572c5ad32bf"],
    ],
    // This id holds uv's explanation, so it also depends on the version of uv in `scripts/tools.txt`.
    [
      "for inputs without a solution",
      (w) => auditInputs(w, inputs("", ["kit<1"])),
      ["no-solution 281966721e205c65e3bc76527293f38c"],
    ],
    [
      "for a base without a solution",
      (w) => {
        const lock = w.lock().with(fromGit("tool"));
        w.begin({ ...inputs("", [`tool @ git+${TOOL_URL}`, "kit<1"]), "pylock.toml": lock.with(w.entry("checker")) });
        return w.audit({ ...inputs("", [`tool @ git+${TOOL_URL}`]), "pylock.toml": lock });
      },
      ["unverified relock bc0c2b78b0b7d680c6072c3cc8460fa5"],
    ],
    [
      "for a package from a repository",
      (w) => auditUnknownDependencies(w, fromGit("tool"), `tool @ git+${TOOL_URL}`),
      [
        "direct-source tool d738196233156b4ae137b95b226ff3b9",
        "unverified relock tool 06ac68efeb56870b1e5d3c9afdaacca8",
      ],
    ],
    [
      "for an sdist that lists no dependencies",
      (w) => auditUnknownDependencies(w, oldSdist(w, [])),
      ["sdist-only old eb901fc5f5c24341c35f5383ee55da28", "unverified relock old 8471239f0ba3907846cb65d85ebc69a8"],
    ],
    [
      "for an sdist that may require more than it lists",
      (w) => auditUnknownDependencies(w, oldSdist(w, ["kit"])),
      ["sdist-only old eb901fc5f5c24341c35f5383ee55da28", "unverified relock old 84da2afc068c703b756d1faaddb0a6b7"],
    ],
    [
      "for a package whose metadata is malformed",
      (w) => {
        w.index.publish("odd", "1.0", ["checker (what ever)"]);
        return auditUnknownDependencies(w, w.entry("odd"));
      },
      ["unverified relock odd 6d6ae8989ea2c5113662ef1b9c9f864e"],
    ],
    [
      "for a package that is on no index",
      (w) => {
        w.index.publish("gone", "1.0");
        const entry = w.entry("gone");
        w.index.projects.delete("gone");
        return auditUnknownDependencies(w, entry);
      },
      ["unverified relock gone b2a34f0cb0dcfbc84be71d4f33a7a759"],
    ],
    [
      "for dynamic dependencies",
      (w) => {
        const names = ["a", "b", "c", "d", "e", "f"];
        for (const name of names) w.index.publish(name, "1.0");
        w.base({ "pyproject.toml": DYNAMIC, "pylock.toml": new LockText([w.entry("kit")]) });
        return w.audit(new LockText(["kit", ...names].map((name) => w.entry(name))));
      },
      ["unverified relock app a05de5654b6947041cd3233b9eca8802"],
    ],
    [
      "for a project that is locked but is not an input",
      (w) => {
        const lock = new LockText([{ name: "app", directory: { path: "." } }], "", { "created-by": "pip" });
        w.base({
          [POLICY]: '[[lock]]\npath = "pylock.toml"\ninputs = ["requirements.in"]\n',
          "requirements.in": "",
          "pylock.toml": lock,
        });
        return w.audit(lock.with(w.entry("checker")));
      },
      ["unverified relock checker 72b2e4fbfb074146b19d4ff23560858d"],
    ],
    [
      "for a dependency that only the lock lists",
      (w) => {
        const [wheel] = w.index.files("kit", "1.0");
        const kit = `[[package]]\nname = "kit"\nversion = "1.0"\nsource = { registry = "${w.index.url}" }\nwheels = [{ url = "${wheel.url}", hash = "sha256:${wheel.hashes.sha256}" }]\n`;
        w.base({ "pyproject.toml": DYNAMIC, "uv.lock": uvLock() });
        return w.audit({
          "uv.lock": uvLock(
            `dependencies = [{ name = "kit" }]\n\n[package.metadata]\nrequires-dist = [{ name = "kit" }]\n\n${kit}`,
          ),
        });
      },
      ["unverified relock app 3157c604c1f48c60592b9661cc467115"],
    ],
  ])("%s", expectIds);
});

test("comments that accept released ids still pass the required check", async ({ stocked: w, gh }) => {
  const ids = [
    "direct-source tool cc4c9cf335cc1dba3c7228e554d2d255",
    "missing-hash engine 055a9d37bafda55fe629671058b0fcb8",
    "unverified commit tool 6f4b01e316c1827007c07f1928d6ca40",
  ];
  // The token cannot see this repository, so the commit is unverified.
  const lock = w.begin().with(fromGit("tool", "https://github.example/acme/tool"));
  lock.get("engine").sdist.hashes = {};
  gh.propose(lock);
  const blocked = await gh.requiredCheck({ inputs: { comment: "never" } });
  expect([blocked.ending, acceptableIn(blocked).sort()]).toEqual(["1 fail", ids]);
  for (const line of ids) gh.say("owner", `/pylock-audit accept ${line.slice(-32)} Expected`);
  expect((await gh.requiredCheck({ inputs: { comment: "never" } })).ending).toBe("0 pass");
});
