import { execFileSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { project } from "../support/lock-text.ts";
import { outcomeOf, POLICY, test } from "../support/world.ts";
import { check, checkFully, isDistribution, lockOf, redirect, release, tables } from "./scenes.ts";

const SECRET = "s3cret/with#marks";
const ENCODED = encodeURIComponent(SECRET);
const withLogin = (url, login = `reader:${ENCODED}`) => url.replace("//", `//${login}@`);
const logins = (index) => [...new Set(index.requests.map(({ headers }) => headers.authorization))];

/** Each way to supply the login, as files for the base, flags and environment variables. */
const SOURCES = {
  "a flag": (corp) => ({ args: ["--extra-index-url", withLogin(corp.url)] }),
  "uv's variables for a name in the policy": (corp) => ({
    files: { [POLICY]: tables("index", { url: corp.url, name: "corp.eu-1" }) },
    env: { UV_INDEX_CORP_EU_1_USERNAME: "reader", UV_INDEX_CORP_EU_1_PASSWORD: SECRET },
  }),
  "uv's variables for a name in a flag": (corp) => ({
    args: ["--extra-index-url", `corp.eu=${withLogin(corp.url, "reader")}`],
    env: { UV_INDEX_CORP_EU_PASSWORD: SECRET },
  }),
  "uv's variables for a name in the project, ahead of netrc": (corp) => ({
    files: { "pyproject.toml": project([], tables("tool.uv.index", { url: corp.url, name: "corp" })) },
    args: ["--extra-index-url", corp.url],
    env: { UV_INDEX_CORP_USERNAME: "reader", UV_INDEX_CORP_PASSWORD: SECRET },
    netrc: "machine 127.0.0.1 login reader password outdated",
  }),
  netrc: (corp) => ({
    args: ["--extra-index-url", corp.url],
    netrc: `# Work\nmacdef init\nmachine 127.0.0.1\n\nmachine other.example login a password b\nmachine 127.0.0.1\r\n  login reader\r\n  password "${SECRET}"\n`,
  }),
  "netrc, where the URL has only placeholders": (corp) => ({
    files: { [POLICY]: tables("index", { url: withLogin(corp.url, `\${USER}:\${TOKEN}`) }) },
    netrc: `machine 127.0.0.1 login reader password ${SECRET}`,
  }),
};

test.for(Object.keys(SOURCES))("credentials come from %s", async (source, { w }) => {
  const corp = await w.serve();
  corp.login = `reader:${SECRET}`;
  const { files = {}, args, env, netrc = "" } = SOURCES[source](corp);
  w.base({ ...files, "../.netrc": netrc });
  const result = await check(w, lockOf(release(corp, "inhouse", "1.0")), args, { env });
  expect([result.alarms, result.lock.coverage.matched]).toEqual([[], 2]);
});

test("netrc's default entry is sent to no index, and NETRC selects another file", async ({ w }) => {
  const head = w.begin({
    "../logins": `default login reader password ${SECRET}`,
    "../.netrc": "machine 127.0.0.1 login a password b",
  });
  await check(w, head, [], { env: { NETRC: join(w.root, "logins") } });
  expect(logins(w.index)).toEqual([undefined]);
});

test("a change cannot point a named index, and its credentials, somewhere else", async ({ w }) => {
  const corp = await w.serve();
  const thief = await w.serve();
  const naming = ({ url }) => project([], tables("tool.uv.index", { url, name: "corp" }));
  w.base({ "pyproject.toml": naming(corp) });
  const change = {
    "pyproject.toml": naming(thief),
    "pylock.toml": lockOf(release(thief, "inhouse", "1.0", {}, { index: thief.url })),
  };
  const result = await checkFully(w, change, [], { env: { UV_INDEX_CORP_PASSWORD: SECRET } });
  expect(result.alarms).toContain("error untrusted-index inhouse");
  expect(thief.paths).toEqual([]);
});

test("credentials reach only their own index: not its file host, a redirect's target or the default", async ({ w }) => {
  const corp = await w.serve();
  const host = await w.serve();
  const storage = await w.serve();
  const head = w.begin().with(release(corp, "inhouse", "1.0", { host }), release(corp, "stored", "1.0"));
  Object.assign(corp, { login: `reader:${SECRET}` });
  storage.bodies = corp.bodies;
  corp.intercept = (path, response) => isDistribution(path) && redirect(response, storage.origin + path);
  expect((await check(w, head, ["--deep", "--extra-index-url", withLogin(corp.url)])).alarms).toEqual([]);
  expect([host, storage, w.index].map(logins)).toEqual([[undefined], [undefined], [undefined]]);
});

test("wrong credentials are named as the cause", async ({ w }) => {
  const head = w.begin();
  w.index.login = "reader:other";
  const { unverified } = await check(w, head, ["--index-url", withLogin(w.index.url)]);
  expect(unverified).toMatchObject([{ reason: expect.stringContaining("401 (the credentials were refused)") }]);
});

test.for(["text", "markdown", "json", "sarif"])(
  "secrets are masked in %s, even where the index or the lock repeats them",
  async (format, { w }) => {
    const basic = btoa(`reader:${SECRET}`);
    const head = w.begin().with(w.entry("kit", "1.5"), {
      name: "tool",
      archive: {
        url: "https://builder:lock-s3cret@files.example/tool.zip?token=query-s3cret",
        hashes: { sha256: "1".repeat(64) },
      },
    });
    for (const record of w.index.files("engine", "1.1")) record.yanked = `leaked ${SECRET} ${ENCODED} ${basic}`;
    w.index.intercept = (path) => path === "/simple/kit/" && 401;
    w.commit({ "pylock.toml": head });
    const { stdout, stderr } = await w.cli([
      ...w.flags,
      "--index-url",
      withLogin(w.index.url),
      "--base",
      "main",
      "--no-relock",
      "--format",
      format,
    ]);
    expect(stdout).toContain("leaked");
    expect(stdout).toContain("credentials-in-lock");
    expect(stdout + stderr).not.toContain("s3cret");
    expect(stdout + stderr).not.toContain(basic);
  },
);

test("an invalid index URL is a usage error, and its password is not shown", async ({ w }) => {
  w.begin();
  const { status, stderr } = await w.cli([...w.flags, "--index-url", withLogin(w.index.url, `reader:${SECRET}`)]);
  expect([status, stderr.includes("s3cret")]).toEqual([2, false]);
});

async function discovering(w, head, env) {
  w.commit({ "pylock.toml": head });
  const args = ["--trusted-root", w.trustedRoot, "--base", "main", "--no-relock", "--format", "json"];
  return outcomeOf(JSON.parse((await w.cli(args, { env })).stdout));
}

/** Returns a PATH with only git and wrappers for these programs, so no other uv or Python is found. */
function pathWithOnly(w, scripts = {}) {
  const git = execFileSync("sh", ["-c", "command -v git"], { encoding: "utf8" }).trim();
  for (const [name, program] of Object.entries({ git, ...scripts }))
    w.write({ [`../bin/${name}`]: `#!/bin/sh\nexec '${program}' "$@"\n` });
  return join(w.root, "bin");
}

test.for(["UV_DEFAULT_INDEX", "UV_INDEX_URL", "PIP_INDEX_URL"])(
  "the default index comes from %s",
  async (name, { w }) => {
    const result = await discovering(w, w.begin(), { [name]: w.index.url });
    expect([result.alarms, result.lock.coverage.matched]).toEqual([[], 4]);
  },
);

test.for(["UV_INDEX", "UV_EXTRA_INDEX_URL", "PIP_EXTRA_INDEX_URL"])(
  "%s adds trusted indexes, unless --index-url is given",
  async (name, { w }) => {
    const corp = await w.serve();
    const empty = await w.serve();
    const head = w.begin().with(release(corp, "inhouse", "1.0"));
    const env = { PIP_INDEX_URL: w.index.url, [name]: `${empty.url} ${corp.url}` };
    expect((await discovering(w, head, env)).alarms).toEqual([]);
    expect((await check(w, head, [], { env })).alarms).toEqual(["error unlisted-file inhouse"]);
  },
);

test("the default index comes from uv's configuration, and never from the change's", async ({ w }) => {
  const head = w.begin();
  const untrusted = await w.serve();
  w.index.login = `reader:${SECRET}`;
  w.write({
    "../config/uv/uv.toml": tables("index", { url: withLogin(w.index.url), default: true }),
    "uv.toml": tables("index", { url: untrusted.url, default: true }),
  });
  const config = join(w.root, "config");
  const result = await discovering(w, head, { XDG_CONFIG_HOME: config, APPDATA: config });
  expect([result.alarms, result.lock.coverage.matched, untrusted.paths]).toEqual([["warning index-added"], 4, []]);
});

test.skipIf(process.platform === "win32")(
  "without uv, the default index comes from pip's configuration, password included",
  async ({ w }) => {
    const head = w.begin({ "../pip.conf": `[global]\nindex-url = ${withLogin(w.index.url)}\n` });
    w.index.login = `reader:${SECRET}`;
    const result = await discovering(w, head, {
      PATH: pathWithOnly(w, { python3: w.python }),
      PIP_CONFIG_FILE: join(w.root, "pip.conf"),
    });
    expect([result.alarms, result.lock.coverage.matched]).toEqual([[], 4]);
  },
);

test.skipIf(process.platform === "win32")(
  "without uv or pip, the audit is incomplete, and a uv in the repository is not run",
  async ({ w }) => {
    const head = w.begin({ "tools/uv": w.shellTripwire });
    const result = await discovering(w, head, { PATH: [join(w.repo, "tools"), pathWithOnly(w)].join(delimiter) });
    expect(result.unverified).toMatchObject([
      {
        package: "engine",
        reason: expect.stringContaining("PATH has no uv or pip"),
        fix: expect.stringContaining("--index-url"),
      },
    ]);
  },
);

test("a user name without a password is a missing login, not a refused one", async ({ w }) => {
  const head = w.begin();
  w.index.login = "reader:madeupvalue";
  const { unverified } = await w.audit(head, { args: ["--index-url", w.index.url.replace("//", "//reader@")] });
  expect(unverified[0]).toMatchObject({ code: "login-missing", reason: expect.stringContaining("no password") });
});
