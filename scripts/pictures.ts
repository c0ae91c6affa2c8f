// Renders four summaries as GitHub would, into the folder given. Needs Chromium on PATH.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { renderMarkdown } from "../src/report/markdown.ts";
import { entryFrom, LockText, project } from "../test/support/lock-text.ts";
import { Sandbox } from "../test/support/sandbox.ts";
import { githubPublisher, Signer } from "../test/support/signer.ts";
import { everyTool, ROOT } from "./python-tools.ts";

const folder = resolve(process.argv[2] ?? join(ROOT, ".tools", "pictures"));
const style = readFileSync(join(ROOT, "node_modules/github-markdown-css/github-markdown-light.css"), "utf8");
const sandbox = await new Sandbox().open(everyTool());
const { index } = sandbox;
const signer = await Signer.create();
const daysAgo = (days: number) => ({ uploaded: new Date(Date.now() - days * 86_400_000).toISOString(), sdist: false });
const lockOf = (pins: string[]) => new LockText(pins.map((pin) => entryFrom(index, ...pin.split(" "))));

function chromium(page: string, ...args: string[]): string {
  const quiet =
    "--headless --disable-gpu --no-first-run --disable-background-networking --disable-component-update --disable-sync --hide-scrollbars";
  const flags = [
    ...quiet.split(" "),
    `--user-data-dir=${join(sandbox.root, "chromium")}`,
    `--proxy-server=${sandbox.outside.origin}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  return execFileSync("chromium", [...flags, ...args, pathToFileURL(page).href], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
  });
}

async function picture(name: string, files: Record<string, unknown>): Promise<void> {
  sandbox.commit(files);
  const { stdout } = await sandbox.cli([...sandbox.flags, "--base", "main", "--head", "HEAD", "--format", "json"]);
  const report = JSON.parse(stdout.replaceAll(index.origin, "https://index.example"));
  const markdown = renderMarkdown(report, {
    filesUrl: "https://git.example",
    rulesUrl: "https://git.example/rules",
    commandReader: "bot",
    maxBytes: 60_000,
  });
  const convert =
    "import cmarkgfm, sys; print(cmarkgfm.github_flavored_markdown_to_html(sys.stdin.read(), options=cmarkgfm.cmark.Options.CMARK_OPT_UNSAFE))";
  const html = execFileSync(sandbox.python, ["-X", "utf8", "-c", convert], { input: markdown });
  const page = join(sandbox.root, "page.html");
  const frame =
    "body { margin: 0; width: 880px } .markdown-body { font-size: 14px; padding: 16px; border: 1px solid #d1d9e0; border-radius: 6px }";
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><style>${style}${frame}</style><div class="markdown-body">${html}</div><script>document.title = document.body.offsetHeight</script>`,
  );
  const height = /<title>(\d+)/.exec(chromium(page, "--dump-dom"))?.[1];
  chromium(
    page,
    `--window-size=880,${height}`,
    "--force-device-scale-factor=1.5",
    `--screenshot=${join(folder, `${name}.png`)}`,
  );
}

try {
  mkdirSync(folder, { recursive: true });
  const plugins = Array.from({ length: 300 }, (_, at) => `plugin-${at}`);
  for (const [version, age, commit] of [
    ["2.3.1", 210, "a"],
    ["2.4.0", 12, "b"],
  ] as const) {
    index.publish("acme-web", version, ["acme-router", "acme-json"], daysAgo(age));
    await signer.attest(index, "acme-web", version, githubPublisher("acme/web", { commit: commit.repeat(40) }));
  }
  for (const name of ["acme-router", "acme-json", "acme-jsonn", ...plugins]) {
    index.publish(name, "1.8.0", [], daysAgo(300));
    index.publish(name, "1.8.2", [], daysAgo(41));
  }
  index.advisories.set("acme-web 2.3.1", [{ id: "CVE-2099-0001" }]);
  const rest = ["acme-json", ...plugins].map((name) => `${name} 1.8.0`);
  sandbox.base({
    "pyproject.toml": project(["acme-web", ...plugins]),
    "pylock.toml": lockOf(["acme-web 2.3.1", "acme-router 1.8.0", ...rest]),
    "../trusted_root.json": JSON.stringify(signer.root),
  });

  await picture("honest", { "pylock.toml": lockOf(["acme-web 2.4.0", "acme-router 1.8.0", ...rest]) });
  const tampered = lockOf(["acme-jsonn 1.8.2", "acme-router 1.8.2", "acme-web 2.4.0", ...rest]);
  tampered.get("acme-router").wheels[0].hashes.sha256 = index.files("acme-jsonn", "1.8.0")[0].hashes.sha256;
  await picture("tampered", { "pylock.toml": tampered });
  await picture("large", {
    "pylock.toml": lockOf(["acme-web 2.4.0", "acme-router 1.8.2", ...rest.map((pin) => pin.replace("1.8.0", "1.8.2"))]),
  });
  index.intercept = () => 503;
  await picture("outage", { "pylock.toml": lockOf(["acme-web 2.4.0", "acme-router 1.8.0", ...rest]) });
} finally {
  sandbox.close();
}
