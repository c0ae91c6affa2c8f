import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { digest, metadataText, wheelOf } from "../support/distributions.ts";
import { project, UNIVERSAL } from "../support/lock-text.ts";
import { test } from "../support/world.ts";
import { checkFully, WRONG } from "./scenes.ts";

const RELEASES = [
  ["site", "1.0", ["kit"]],
  ["site", "1.1+local", ["kit"]],
  ["kit", "1.0", []],
  ["renegade", "1.0", []],
];

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a server for the duration of the test, and waits until it answers. */
async function launch(w, onTestFinished, program, args) {
  const port = await freePort();
  const { child, finished } = w.start(program, [...args, "--host", "127.0.0.1", "--port", String(port)], { cwd: ".." });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await finished;
  });
  const origin = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(origin), { timeout: 120_000, interval: 200 });
  return origin;
}

/** Each function starts a real index server, with its fallback to PyPI turned off, and returns the index's URL. */
const SERVERS = {
  async devpi(w, start, wheels) {
    await w.tool("devpi-init --serverdir devpi --no-root-pypi --root-passwd local", { cwd: ".." });
    const origin = await start("devpi-server", ["--serverdir", "devpi", "--offline-mode"]);
    const headers = { authorization: `Basic ${btoa("root:local")}`, accept: "application/json" };
    // The files go to a parent index, so that the child's links point outside the child.
    for (const [name, bases] of [
      ["parent", []],
      ["child", ["root/parent"]],
    ]) {
      const body = JSON.stringify({ bases });
      const created = await fetch(`${origin}/root/${name}`, {
        method: "PUT",
        headers: { ...headers, "content-type": "application/json" },
        body,
      });
      expect(created.status).toBe(200);
    }
    for (const { name, version, filename, bytes } of wheels) {
      const body = new FormData();
      for (const [key, value] of Object.entries({ ":action": "file_upload", name, version })) body.set(key, value);
      body.set("content", new Blob([bytes]), filename);
      expect((await fetch(`${origin}/root/parent/`, { method: "POST", headers, body })).status).toBe(200);
    }
    return `${origin}/root/child/+simple/`;
  },
  pypiserver: (w, start, wheels) => pypiserver(w, start, wheels, "sha256"),
  "pypiserver that states only MD5": (w, start, wheels) => pypiserver(w, start, wheels, "md5"),
};

async function pypiserver(w, start, wheels, algorithm) {
  w.write(Object.fromEntries(wheels.map(({ filename, bytes }) => [`../wheels/${filename}`, bytes])));
  return `${await start("pypi-server", ["run", join(w.root, "wheels"), "--disable-fallback", "--hash-algo", algorithm])}/simple/`;
}

test.for(Object.keys(SERVERS))(
  "a real %s passes uv's own upgrade and fails each edit to it",
  async (server, { w, onTestFinished }) => {
    const wheels = RELEASES.map(([name, version, requires]) => ({
      name,
      version,
      filename: `${name}-${version}-py3-none-any.whl`,
      bytes: wheelOf(name, version, metadataText(name, version, requires)),
    }));
    const url = await SERVERS[server](w, (program, args) => launch(w, onTestFinished, program, args), wheels);
    const [old, current, , renegade] = wheels;
    async function lock(dependencies) {
      w.write({ "pyproject.toml": project(dependencies), "pylock.toml": null });
      await w.tool(UNIVERSAL, { env: { UV_DEFAULT_INDEX: url } });
      // uv records only the hash that the index states.
      const strengthen = (text, { bytes }) =>
        text.replace(`md5 = "${digest(bytes, "md5")}"`, `sha256 = "${digest(bytes)}"`);
      return wheels.reduce(strengthen, w.read("pylock.toml"));
    }
    const withRenegade = await lock(["site", "renegade"]);
    w.base({ "pylock.toml": await lock(["site==1.0"]) });
    const head = await lock(["site"]);
    const audit = (text, ...args) => checkFully(w, text, ["--index-url", url, ...args]);
    const alarms = async (text) => (await audit(text, "--no-relock")).alarms;

    const honest = await audit(head, "--deep");
    expect([honest.alarms, honest.lock.relock, honest.changes.site.to]).toEqual([[], "reproduced", [current.version]]);
    expect(honest.lock.coverage).toMatchObject({ files: 1, matched: 1, downloaded: 1, advisories: 0 });
    expect(await alarms(head.replace(digest(current.bytes), digest(old.bytes)))).toEqual(["error hash-mismatch site"]);
    expect(await alarms(head.replace(/\/site-1\.1/, "/other/site-1.1"))).toEqual(["error url-mismatch site"]);
    expect(await alarms(head.replace(/(site-|version = ")1\.1/g, "$11.2"))).toEqual(["error unlisted-file site"]);
    expect(await alarms(withRenegade.replaceAll("renegade", "absent").replace(digest(renegade.bytes), WRONG))).toEqual([
      "error unlisted-file absent",
    ]);
    expect((await audit(withRenegade)).alarms).toEqual(["error extraneous-package renegade"]);
  },
);
