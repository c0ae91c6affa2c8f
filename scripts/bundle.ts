// Builds dist/ and schema/. With --check, fails if the committed files differ from what the source builds.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build, type Metafile, type Plugin } from "esbuild";
import { policySchema } from "../src/policy/schema.ts";
import popularNames from "../src/releases/popular-names.json" with { type: "json" };
import { RULES } from "../src/rules/all.ts";
import { withStableNames } from "./chunk-names.ts";

const ROOT = dirname(import.meta.dirname);
const OUTPUT_FOLDERS = ["dist", "schema"];

const trimmedJson: Plugin = {
  name: "trimmed-json",
  setup(bundler) {
    // The TUF seed also carries npm's registry keys, which nothing here uses.
    bundler.onLoad({ filter: /@sigstore[\\/]tuf[\\/]seeds\.json$/ }, ({ path }) => {
      const seeds: Record<string, { targets: Record<string, string> }> = JSON.parse(readFileSync(path, "utf8"));
      for (const seed of Object.values(seeds))
        seed.targets = { "trusted_root.json": seed.targets["trusted_root.json"] ?? "" };
      return { contents: JSON.stringify(seeds), loader: "json" };
    });
    bundler.onLoad({ filter: /package\.json$/ }, ({ path }) => {
      const { name, version } = JSON.parse(readFileSync(path, "utf8"));
      return { contents: JSON.stringify({ name, version }), loader: "json" };
    });
  },
};

/**
 * Loads Node's built-in modules with `require`. An `import` would evaluate all their getters, such as the one for the
 * root certificates.
 */
const requiredBuiltins: Plugin = {
  name: "required-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "builtin" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};

function licenses({ inputs }: Metafile): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
    const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const texts = files.sort().map((file) =>
      readFileSync(join(ROOT, folder, file), "utf8")
        .replaceAll("\r\n", "\n")
        .trim(),
    );
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  sections.push(`src/releases/popular-names.json\n\n${popularNames.credit}`);
  return `${sections.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

async function outputs(): Promise<Map<string, string>> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: ["src/cli.ts", "src/action.ts"],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    legalComments: "none",
    banner: {
      js: 'import { createRequire as bannerRequire } from "node:module"; const require = bannerRequire(import.meta.url);',
    },
    plugins: [trimmedJson, requiredBuiltins],
    metafile: true,
    write: false,
  });
  const texts = new Map(outputFiles.map(({ path, text }) => [`dist/${basename(path)}`, text]));
  const schema = { title: "pylock-audit policy", ...toJsonSchema(policySchema(RULES), { ignoreActions: ["check"] }) };
  return new Map([
    ...withStableNames(texts, metafile),
    ["dist/licenses.txt", licenses(metafile)],
    ["schema/policy.json", `${JSON.stringify(schema, undefined, 2)}\n`],
  ]);
}

/** The paths that are missing, differ from what was built, or are no longer built. */
function stalePaths(built: Map<string, string>): string[] {
  const present = OUTPUT_FOLDERS.flatMap((folder) =>
    existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)).map((file) => `${folder}/${file}`) : [],
  );
  return [...new Set([...present, ...built.keys()])].filter(
    (path) => !present.includes(path) || readFileSync(join(ROOT, path), "utf8") !== built.get(path),
  );
}

function update(path: string, text: string | undefined): void {
  const file = join(ROOT, path);
  rmSync(file, { force: true });
  if (text === undefined) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: basename(path) === "cli.js" ? 0o755 : 0o644 });
}

const built = await outputs();
const stale = stalePaths(built);
if (stale.length > 0) {
  if (process.argv.includes("--check")) {
    console.error(`These files are out of date: ${stale.join(", ")}. Run \`npm run bundle\` and commit the result.`);
    process.exit(1);
  }
  for (const path of stale) update(path, built.get(path));
  console.error(`Updated from the source: ${stale.join(", ")}. Commit the result.`);
}
