// Changes to a lock's indexes or hashes that leave the installed bytes alone.
import { expect } from "vitest";
import { lockWith, pyproject, stock } from "../relock/fixtures.ts";
import { pin } from "../support/lock-text.ts";
import { test } from "../support/world.ts";

const FILE = "requirements.txt";
const PIP_COMPILE = "pip-compile --generate-hashes";

test("an index line that the change removes is not needed for unchanged files, but is for new ones", async ({ w }) => {
  const old = Object.assign(await w.serve(), { login: "someone:else" });
  stock(w);
  await lockWith(w, { "requirements.in": "kit<1.5\n" }, `${PIP_COMPILE} --no-emit-index-url`);
  const text = w.read(FILE);
  w.base({ [FILE]: text.replace("kit==", `--index-url ${old.url}\nkit==`) });
  expect((await w.audit({ [FILE]: text })).verdict).toBe("pass");

  const header = text.slice(0, text.indexOf("kit=="));
  expect((await w.audit({ [FILE]: header + pin(w, "kit", "0.9") })).verdict).toBe("incomplete");
});

test("files that move from a proxy to the default index need no answer from the proxy", async ({ w }) => {
  const proxy = await w.serve();
  for (const index of [proxy, w.index]) index.publish("kit", "1.0");
  await lockWith(w, { "pyproject.toml": pyproject("app", ["kit"]) }, [
    "uv lock",
    { env: { UV_DEFAULT_INDEX: proxy.url } },
  ]);
  w.base({});
  proxy.login = "someone:else";
  await w.tool("uv lock");
  expect((await w.audit()).alarms).toEqual(["error source-changed kit"]);
});

test.for([
  ["passes if the base's pin had both", ["1.0", "1.1"], []],
  ["fails if the base's pin had only the extra index's", ["0.1", "1.1"], ["error unlisted-file engine"]],
])("a pin with hashes from two indexes %s", async ([, versions, alarms], { w }) => {
  const extra = await w.serve();
  stock(w);
  for (const version of versions)
    extra.publish("engine", version, [], { tags: ["py3-none-linux_armv7l"], sdist: false });
  const hashesOn = (index, version) => index.projects.get("engine").get(version) ?? [];
  const files = (version) => ({
    "requirements.in": `--extra-index-url ${extra.url}\nengine\n`,
    [FILE]: `--extra-index-url ${extra.url}\nengine==${version} ${[extra, w.index]
      .flatMap((index) => hashesOn(index, version))
      .map(({ hashes }) => `--hash=sha256:${hashes.sha256}`)
      .join(" ")}\n`,
  });
  w.base(files(versions[0]));
  expect((await w.audit(files(versions[1]))).alarms).toEqual(alarms);
});

test("adding hashes to the same pins is not described as replacing a release", async ({ w }) => {
  stock(w);
  await lockWith(w, { "requirements.in": "site\n" }, "pip-compile");
  w.base({});
  await w.tool(PIP_COMPILE);
  expect(await w.audit()).toMatchObject({ verdict: "pass", lock: { notes: [] } });
});
