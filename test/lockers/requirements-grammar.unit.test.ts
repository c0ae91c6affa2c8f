// biome-ignore-all lint/suspicious/noTemplateCurlyInString: installers expand these variables
import { describe, expect, test } from "vitest";
import { readLock } from "../../src/lockers/read.ts";
import { REQUIREMENTS } from "../../src/lockers/requirements/lock-file.ts";

const HASH = `--hash=sha256:${"a".repeat(64)}`;
const PIN = `kit==1.0 ${HASH}`;
const INDEX = "https://index.example/simple";
const COMMIT = "b".repeat(40);

const read = (content) => readLock("requirements.txt", Buffer.from(content), REQUIREMENTS);
const refusals = (content) =>
  read(content)
    .problems.filter(({ rule }) => rule === "invalid-lock")
    .map(({ message }) => message);

describe("what lockers and people write is read", () => {
  test.for([
    ["a pin on one line", `${PIN}\n`],
    ["continued hashes and a comment", `kit==1.0 \\\n    ${HASH} \\\n    # via site\n`],
    ["a backslash without a space before it", `kit==1.0\\\n  ${HASH}`],
    ["a space after --hash", `kit == 1.0  ${HASH.replace("=", " ")}\t# why\n`],
    ["a marker and extras", `kit[a, b]==1.0 ; os_name == "nt" ${HASH}\n`],
    ["any text in a comment", `# Åke’s\u00a0list \\\n${PIN}\n`],
    ["a page break", `\f\n${PIN}\n`],
    ["a coding comment that changes nothing", `# -*- coding: latin-1 -*-\n${PIN}\n`],
    ["Windows line ends and a byte-order mark", `\ufeffkit==1.0 \\\r\n  ${HASH}\r\n`],
    ["UTF-16 with a byte-order mark", Buffer.from(`\ufeff${PIN}\n`, "utf16le")],
    ["a URL", `kit @ https://files.example/kit-1.0.tar.gz ;os_name == 'nt' ${HASH}\n`],
    ["a repository", `kit @ git+https://\${TOKEN}@git.example/kit@${COMMIT}#subdirectory=a ; os_name == 'nt'\n`],
    ["an editable folder", "-e ./kit ; os_name == 'nt'\n"],
    ["PDM's folder", "-e file:///${PROJECT_ROOT}/kit#egg=kit\n"],
  ])("%s", ([, content]) => {
    const { problems, entries } = read(content);
    expect([problems, entries.map(({ name }) => name)]).toEqual([[], ["kit"]]);
  });

  test.for([
    [`-i ${INDEX}`, `--index-url ${INDEX}`],
    [`--index-url="${INDEX}"  # ours`, `--index-url ${INDEX}`],
    ["-rbase.txt", "--requirement base.txt"],
    ["-c 'my limits.txt'", "--constraint my limits.txt"],
    ["--only-final :all:"],
    ["--no-index"],
    ["--extra-index-url ${PRIVATE_INDEX}"],
    ["--extra-index-url https://${USER}:${PASSWORD}@index.example:8443/simple"],
    ["--extra-index-url https://__token__:${TOKEN}@index.example/simple"],
    ["--extra-index-url https://a.b%40corp.example:${TOKEN}@index.example/simple"],
    ["--extra-index-url https://gitlab+deploy-token-12:${TOKEN}@index.example/simple"],
    ["--find-links https://index.example/links.html?arch=x86"],
  ])("%s", ([line, text = line]) => {
    expect(read(`${line}\n${PIN}\n`)).toMatchObject({ problems: [], options: [{ text }] });
  });
});

describe("a file whose lines could be split in different ways is not read at all", () => {
  test.for([
    ...["\r", "\v", "\f", "\x1c", "\x85", "\u2028"].map((end) => [`# note${end}${PIN}\n`, /pip starts a line/]),
    ...["\u00a0", "\ufeff", "\x1f", "\u3000", "\u202e"].map((space) => [`${PIN} ${space}# a\n`, /outside a comment/]),
    [`${PIN} # note \\\n${PIN}\n`, /comment that ends in a backslash/],
    [`ki\\\nt==1.0 ${HASH}\n`, /joins two words/],
    [`#\n# coding: utf-7\n${PIN}\n`, /`utf-7`/],
    [`# coding:\u00a0utf-8 coding: utf-7\n${PIN}\n`, /`utf-7`/],
    [`# coding: latin-1\n# Å\n${PIN}\n`, /`latin-1`/],
    [Buffer.from(`${PIN}\n`, "utf16le"), /without a byte-order mark/],
  ])("%j", ([content, cause]) => {
    expect(read(content)).toMatchObject({ readable: false, problems: [{ message: expect.stringMatching(cause) }] });
  });
});

describe("a line that pip and uv could read differently is refused", () => {
  test.for([
    `--index-url=${INDEX} "-rmore.txt"`,
    `--index-url ${INDEX} --pre`,
    `--index-url "${INDEX}"x`,
    `--extra-ind ${INDEX}`,
    `-i=${INDEX}`,
    "--require-hashes renegade",
    "--no-index=renegade",
    "--trusted-host \\\n  renegade",
    "-r a.txt b.txt",
    "-r a.txt#b",
    "-r sub\\a.txt",
    "-r",
    "--index-url https://index.example\\@other.example/../simple",
    "--index-url https://index.example/a/%2e%2e/simple",
    "--index-url https://index.example/simple?page=",
    "--index-url https://ⅰndex.example/simple",
    "--index-url https://%69ndex.example/simple",
    "--index-url https:other.example/simple",
    "--index-url https://other.example:${HOME}@index.example/simple",
    "--index-url https://other.example${HOME}@index.example/simple",
    "--index-url https://a@other.example:${HOME}@index.example/simple",
    `${PIN} ; os_name == 'nt'`,
    `${PIN} renegade`,
    `kit==1.0\t${HASH}`,
    `kit==1.0 ; os_name in 'nt --pre' ${HASH}`,
    `kit==1.0' ${HASH}`,
    `kit @ https://other.example\${HOME}@files.example/kit-1.0.tar.gz ${HASH}`,
    "-e kit @ ./libs/kit",
    "-e .\\kit",
    '-e ./k"i"t',
    "-e=./kit",
    "./kit#other",
    "./kit ;os_name == 'nt'",
    "file:///${PROJECT_ROOT}/kit#subdirectory=../other",
  ])("%j", (line) => {
    expect(refusals(`${line}\n`)).toHaveLength(1);
  });
});
