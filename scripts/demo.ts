// Demonstrates the audit on real packages: a normal upgrade, the same upgrade tampered with twice, and a malicious
// release.
import { metadataText, wheelOf } from "../test/support/distributions.ts";
import { entryFrom, inline, project } from "../test/support/lock-text.ts";
import { Sandbox } from "../test/support/sandbox.ts";
import { downloadWheels, uvAlone } from "./python-tools.ts";

const PINS = `flask==3.0.3 flask==3.1.0 requests==2.32.3 werkzeug==3.0.6 werkzeug==3.1.3 jinja2==3.1.6 markupsafe==3.0.3
  itsdangerous==2.2.0 click==8.1.8 blinker==1.9.0 colorama==0.4.6 certifi==2025.1.31 charset-normalizer==3.4.4 idna==3.10
  urllib3==2.3.0 six==1.17.0`.split(/\s+/);

const wheels = downloadWheels("demo-wheels", PINS);
const sandbox = await new Sandbox().open(uvAlone());

async function lock(...dependencies: string[]): Promise<void> {
  sandbox.write({ "pyproject.toml": project(dependencies) });
  await sandbox.tool("uv pip compile pyproject.toml --universal --python-version 3.11 -o pylock.toml");
}

async function audit(title: string, expected: number): Promise<void> {
  sandbox.commit();
  console.log(`\n=== ${title}\n\n$ pylock-audit --base main`);
  const { status, stdout, stderr } = await sandbox.cli([...sandbox.flags, "--base", "main"]);
  console.log(`${stdout}${stderr}(exit status ${status})`);
  if (status !== expected) process.exitCode = 1;
}

try {
  const { index } = sandbox;
  // A wheel does not say when it was uploaded.
  index.publishFolder(wheels, { uploaded: null });
  await lock("flask<3.1", "requests", "werkzeug<3.1");
  await lock("flask<3.1", "requests");
  sandbox.base({});

  await lock("flask>=3.1", "requests");
  await audit("A normal upgrade of Flask, locked by uv", 0);

  const otherHost = await sandbox.serve();
  const [real] = index.files("werkzeug", "3.1.3");
  const fake = otherHost.add("werkzeug", "3.1.3", real.filename, wheelOf("werkzeug", "3.1.3", "Name: werkzeug"));
  const swapped = sandbox
    .read("pylock.toml")
    .replace(real.url, fake.url)
    .replace(real.hashes.sha256, fake.hashes.sha256)
    .replace(`size = ${real.size}`, `size = ${fake.size}`);
  const injected = `\n[[packages]]\nname = "six"\nversion = "1.17.0"\nwheels = ${inline(entryFrom(index, "six", "1.17.0").wheels)}\n`;
  sandbox.write({ "pylock.toml": swapped + injected });
  await audit("The same upgrade, with Werkzeug's wheel swapped and six injected", 1);
  console.log(`\nRequests to the swapped wheel's host: ${otherHost.requests.length}`);

  // A harmless simulation: the next release of a real package gains a file that Python runs at every startup.
  const metadata = metadataText("blinker", "1.9.1");
  const poisoned = wheelOf("blinker", "1.9.1", metadata, undefined, { "blinker_init.pth": "import sys\n" });
  index.add("blinker", "1.9.1", "blinker-1.9.1-py3-none-any.whl", poisoned, {
    metadata,
    uploaded: new Date().toISOString(),
  });
  sandbox.git("reset", "--quiet", "--hard", "main");
  await lock("flask<3.1", "requests", "blinker>1.9");
  await audit("An untampered lock that pins a malicious release (made up for this demo)", 1);
} finally {
  sandbox.close();
}
