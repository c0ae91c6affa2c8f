// Benchmarks the built CLI against a loopback index that delays every response. docs/performance.md explains the
// figures.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { TrustedRoot } from "@sigstore/protobuf-specs";
import { toSignedEntity, toTrustMaterial, Verifier } from "@sigstore/verify";
import { toBundle } from "../src/provenance/signature.ts";
import { stem } from "../test/support/distributions.ts";
import { CLI } from "../test/support/entry-points.ts";
import { PLATFORM_TAGS } from "../test/support/index-server.ts";
import { entryFrom, inline, LockText, project } from "../test/support/lock-text.ts";
import { Sandbox } from "../test/support/sandbox.ts";
import { Signer } from "../test/support/signer.ts";
import { uvAlone } from "./python-tools.ts";

const DELAY_MILLISECONDS = 50;
const PACKAGES = 150;
const REAL_PACKAGES = 240;
const COMPILED_TAGS = ["cp311", "cp312", "cp313", "cp314"].flatMap((python) =>
  [
    "manylinux_2_28_x86_64",
    "manylinux_2_28_aarch64",
    "musllinux_1_2_x86_64",
    "macosx_11_0_arm64",
    "win_amd64",
    "win_arm64",
  ].map((platform) => `${python}-${python}-${platform}`),
);
const LEVELS = 6;
const ROUNDS = 5;
const bin = uvAlone();

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
const times = <T>(length: number, make: (at: number) => T): T[] => Array.from({ length }, (_, at) => make(at));

async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Times two tasks and returns the median of each. They alternate, so that both run under the same machine load. */
async function compareTimes(rounds: number, first: () => unknown, second: () => unknown): Promise<[number, number]> {
  const pairs: number[][] = [];
  for (let round = 0; round < rounds; round++) pairs.push([await seconds(first), await seconds(second)]);
  return [median(pairs.map(([one]) => one)), median(pairs.map(([, other]) => other))];
}

function show(work: string, figure: string, target: string, isMet: boolean): void {
  console.log(`${isMet ? "met   " : "MISSED"}  ${work}\n        ${figure} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

/**
 * A project whose dependency tree is `LEVELS` deep, committed once for each lock, with one package upgraded on a
 * branch.
 */
class Scene extends Sandbox {
  peakMegabytes = 0;

  async build(packages: number, locks = 1): Promise<this> {
    await this.open(bin);
    const names = times(packages, (at) => `package-${at}`);
    const width = packages / LEVELS;
    for (const [at, name] of names.entries()) {
      for (const version of ["1.0", "1.1"])
        this.index.publish(
          name,
          version,
          names.slice(at + width, at + width + 2),
          at % 4 === 0 ? { tags: PLATFORM_TAGS } : {},
        );
    }
    const lock = new LockText(names.map((name) => entryFrom(this.index, name, "1.0")));
    const inEach = (name: string, content: unknown) =>
      Object.fromEntries(times(locks, (at) => [`app${at}/${name}`, content]));
    this.base({ ...inEach("pyproject.toml", project(names.slice(0, width))), ...inEach("pylock.toml", lock) });
    this.commit(inEach("pylock.toml", lock.with(entryFrom(this.index, names[0], "1.1"))));
    this.index.delay = DELAY_MILLISECONDS;
    return this;
  }

  /**
   * Builds a large project. As on PyPI, pages are compressed and vary in size: every tenth project has compiled wheels
   * and many old releases.
   */
  async buildAtRealSize(): Promise<this> {
    await this.open(bin);
    const names = times(REAL_PACKAGES, (at) => `package-${at}`);
    const width = REAL_PACKAGES / LEVELS;
    for (const [at, name] of names.entries()) {
      const [tags, past] = at % 10 === 0 ? [COMPILED_TAGS, 160] : [["py3-none-any"], 40];
      for (const version of times(past, (minor) => `0.${minor}`))
        for (const filename of [
          ...tags.map((tag) => `${stem(name, version)}-${tag}.whl`),
          `${stem(name, version)}.tar.gz`,
        ])
          this.index.add(name, version, filename, Buffer.from(filename), { metadata: filename, python: ">=3.9" });
      for (const version of ["1.0", "1.1"])
        this.index.publish(name, version, names.slice(at + width, at + width + 2), { tags });
    }
    const pages = new Map(
      names.map((name) => `/simple/${name}/`).map((path) => [path, gzipSync(this.index.content(path, "json")[1])]),
    );
    const headers = { "content-type": "application/vnd.pypi.simple.v1+json", "content-encoding": "gzip" };
    this.index.intercept = (path, response) =>
      pages.has(path) && Boolean(response.writeHead(200, headers).end(pages.get(path)));
    const parts = (from: number): string =>
      times(6, (at) => `part${from + at} = ${inline(names.slice(16 + 2 * (from + at), 18 + 2 * (from + at)))}\n`).join(
        "",
      );
    this.write({
      "pyproject.toml": project(
        names.slice(0, 16),
        `[project.optional-dependencies]\n${parts(0)}[dependency-groups]\n${parts(6)}`,
      ),
    });
    await this.tool(`uv lock --no-cache ${names.map((name) => `-P${name}==1.0`).join(" ")}`);
    this.base({});
    return this;
  }

  async audit(...args: string[]) {
    const probe = join(this.root, "probe.cjs");
    const record = join(this.root, "peak");
    this.write({
      "../probe.cjs": `process.on("exit", () => require("fs").writeFileSync(${JSON.stringify(record)}, String(process.resourceUsage().maxRSS)))`,
    });
    this.index.requests.length = 0;
    const { status, stdout, stderr } = await this.start(process.execPath, [
      "--require",
      probe,
      CLI,
      ...this.flags,
      "--format",
      "json",
      ...args,
    ]).finished;
    if (status !== 0) throw new Error(`The audit did not pass:\n${stdout}${stderr}`);
    this.peakMegabytes = Math.max(this.peakMegabytes, Number(readFileSync(record, "utf8")) / 1024);
    return JSON.parse(stdout);
  }
}

async function atRealSize(): Promise<void> {
  const scene = await new Scene().buildAtRealSize();
  const files = [...scene.index.projects.values()].flatMap((releases) => [...releases.values()]).flat().length;
  for (const [work, flag, maxRatio] of [
    ["One upgrade", "-Ppackage-1", 0.75],
    ["Every package upgraded", "--upgrade", 2],
  ] as const) {
    scene.index.delay = 0;
    await scene.tool(`uv lock --no-cache ${flag}`);
    scene.commit();
    scene.index.delay = DELAY_MILLISECONDS;
    const [ours, theirs] = await compareTimes(
      ROUNDS,
      () => scene.audit("--base", "main"),
      () => scene.tool("uv lock --check --refresh --no-cache"),
    );
    const figure = `${ours.toFixed(2)} s against ${theirs.toFixed(2)} s for uv's own check: ${(ours / theirs).toFixed(2)} times, ${scene.peakMegabytes.toFixed(0)} MB`;
    const isMet = ours / theirs <= maxRatio && scene.peakMegabytes <= 256;
    show(
      `${work}, in a uv.lock of ${REAL_PACKAGES} packages with ${files} listed files`,
      figure,
      `at most ${maxRatio}, and 256 MB`,
      isMet,
    );
  }
  scene.close();
}

async function againstUv(scene: Scene): Promise<void> {
  const compile = () => scene.tool("uv pip compile pyproject.toml --universal --no-cache", { cwd: "app0" });
  const [ours, theirs] = await compareTimes(ROUNDS, () => scene.audit("--base", "main"), compile);
  const figure = `${ours.toFixed(2)} s against a cold uv's ${theirs.toFixed(2)} s: ${(ours / theirs).toFixed(2)} times`;
  show(`Audit of a one-package upgrade in ${PACKAGES} packages`, figure, "at most 1", ours / theirs <= 1);
}

async function againstSerialRequests(scene: Scene): Promise<void> {
  const { locks } = await scene.audit("--no-relock");
  const requests = [...scene.index.requests];
  const oneByOne = async (): Promise<void> => {
    for (const { url, headers } of requests)
      await (await fetch(scene.index.origin + url, { headers: { accept: headers.accept } })).arrayBuffer();
  };
  const [ours, theirs] = await compareTimes(1, () => scene.audit("--no-relock"), oneByOne);
  const figure = `${ours.toFixed(2)} s against ${theirs.toFixed(2)} s for its ${requests.length} requests made one at a time: ${(theirs / ours).toFixed(1)} times faster`;
  show(`All ${locks[0].coverage.matched} files against the index`, figure, "at least 10", theirs / ours >= 10);
}

async function scaling(small: Scene, what: string, large: Scene): Promise<void> {
  const [one, ten] = await compareTimes(
    3,
    () => small.audit("--base", "main"),
    () => large.audit("--base", "main"),
  );
  const repeats = large.index.paths.length - new Set(large.index.paths).size;
  const figure = `${ten.toFixed(2)} s against ${one.toFixed(2)} s: ${(ten / one).toFixed(1)} times, ${large.peakMegabytes.toFixed(0)} MB, ${repeats} repeated requests`;
  show(
    `Ten times the ${what}`,
    figure,
    "at most 12, under 512 MB, none",
    ten / one <= 12 && large.peakMegabytes < 512 && repeats === 0,
  );
  large.close();
}

async function unrelatedChange(scene: Scene): Promise<void> {
  scene.commit({ "README.md": "Hello" });
  const started = join(scene.root, "started");
  scene.write({ "../bin/uv": `#!/bin/sh\necho uv >> '${started}'\n`, "../started": "" });
  scene.env.PATH = `${join(scene.root, "bin")}:${scene.env.PATH}`;
  const time = await seconds(() => scene.audit("--base", "HEAD~1"));
  const requests = scene.index.requests.length;
  const runs = readFileSync(started, "utf8").split("uv").length - 1;
  show(
    "A change that touches no lock or input",
    `${time.toFixed(2)} s, ${requests} requests, ${runs} runs of uv`,
    "none of either",
    requests + runs === 0,
  );
}

async function attestations(): Promise<void> {
  const scene = await new Scene().open(bin);
  const signer = await Signer.create();
  const names = times(50, (at) => `signed-${at}`);
  for (const name of names) {
    scene.index.publish(name, "1.0", [], { sdist: false, tags: times(20, (at) => `cp3${at}-none-win_amd64`) });
    await signer.attest(scene.index, name, "1.0");
  }
  scene.commit({
    "pylock.toml": new LockText(names.map((name) => entryFrom(scene.index, name, "1.0"))),
    "../trusted_root.json": JSON.stringify(signer.root),
  });
  scene.index.delay = DELAY_MILLISECONDS;
  const documents = [...scene.index.bodies]
    .filter(([path]) => path.startsWith("/integrity"))
    .map(([, body]) => JSON.parse(body));
  const verifySerially = (): void => {
    const verifier = new Verifier(toTrustMaterial(TrustedRoot.fromJSON(signer.root)));
    for (const document of documents)
      verifier.verify(toSignedEntity(toBundle(document.attestation_bundles[0].attestations[0])));
  };
  let attested = 0;
  const audit = async (): Promise<void> => {
    attested = (await scene.audit("--no-relock")).locks[0].coverage.attested;
  };
  const [ours, theirs] = await compareTimes(3, audit, verifySerially);
  const figure = `the audit takes ${ours.toFixed(2)} s against ${theirs.toFixed(2)} s for the verifier alone, one file at a time: ${(theirs / ours).toFixed(1)} times the rate`;
  show(`${attested} attested files`, figure, "at least 2", theirs / ours >= 2 && attested === documents.length);
  scene.close();
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${DELAY_MILLISECONDS} ms delay for each response\n`,
);
await atRealSize();
const scene = await new Scene().build(PACKAGES);
await againstUv(scene);
await againstSerialRequests(scene);
await attestations();
await scaling(scene, "packages", await new Scene().build(PACKAGES * 10));
await scaling(scene, "locks", await new Scene().build(PACKAGES, 10));
await unrelatedChange(scene);
scene.close();
