// Builds dist/ and schema/. With --check, fails if the committed ones are not what the source builds.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build, type Metafile, type Plugin } from "esbuild";
import { policySchema } from "../src/policy/schema.ts";
import popularNames from "../src/releases/popular-names.json" with { type: "json" };
import { RULES } from "../src/rules/all.ts";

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

/** Importing one of Node's modules evaluates all its getters, such as that for the root certificates. Requiring it does not. */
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

function licences({ inputs }: Metafile): string {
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
  const schema = { title: "pylock-audit policy", ...toJsonSchema(policySchema(RULES), { ignoreActions: ["check"] }) };
  return new Map([
    ...outputFiles.map(({ path, text }): [string, string] => [relative(ROOT, path), text]),
    [join("dist", "licenses.txt"), licences(metafile)],
    [join("schema", "policy.json"), `${JSON.stringify(schema, undefined, 2)}\n`],
  ]);
}

const built = await outputs();
if (process.argv.includes("--check")) {
  const present = OUTPUT_FOLDERS.flatMap((folder) =>
    existsSync(join(ROOT, folder)) ? readdirSync(join(ROOT, folder)).map((file) => join(folder, file)) : [],
  );
  const stale = [...new Set([...present, ...built.keys()])].filter(
    (path) => !present.includes(path) || readFileSync(join(ROOT, path), "utf8") !== built.get(path),
  );
  if (stale.length > 0) {
    console.error(`Not what the source builds: ${stale.join(", ")}. Run \`npm run bundle\` and commit the result.`);
    process.exit(1);
  }
} else {
  for (const folder of OUTPUT_FOLDERS) {
    rmSync(join(ROOT, folder), { recursive: true, force: true });
    mkdirSync(join(ROOT, folder));
  }
  for (const [path, text] of built)
    writeFileSync(join(ROOT, path), text, { mode: basename(path) === "cli.js" ? 0o755 : 0o644 });
}
