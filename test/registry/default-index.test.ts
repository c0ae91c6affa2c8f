import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { discoverDefaultIndex } from "../../src/registry/default-index.ts";
import { test } from "../support/world.ts";

const MIRROR = "https://mirror.example/simple";

const TOOLS = {
  uv: { variable: "UV_CONFIG_FILE", settings: `index-url = "${MIRROR}"\n`, unconfigured: { UV_NO_CONFIG: "1" } },
  pip: {
    variable: "PIP_CONFIG_FILE",
    settings: `[global]\nindex-url = ${MIRROR}\n`,
    unconfigured: { PIP_CONFIG_FILE: "/dev/null" },
  },
};

/** A search path that has only this tool. */
function searchPathWith(w, tool) {
  if (tool === "uv") return [dirname(w.python)];
  const folder = join(w.root, "bin");
  mkdirSync(folder);
  writeFileSync(join(folder, "python"), `#!/bin/sh\nexec '${w.python}' "$@"\n`, { mode: 0o755 });
  return [folder];
}

test.for(Object.keys(TOOLS))(
  "PyPI counts as the default index only if no setting of %s replaces it",
  async (tool, { w }) => {
    const { variable, settings, unconfigured } = TOOLS[tool];
    const searchPath = searchPathWith(w, tool);
    const discover = (env) => discoverDefaultIndex({ ...w.env, ...env }, searchPath);
    const file = join(w.root, "settings.toml");
    writeFileSync(file, settings);
    // This machine's own configuration may name a mirror.
    expect(await discover(unconfigured)).toMatchObject({ isPypi: true });
    expect(await discover({ [variable]: file })).toEqual({ url: MIRROR, isPypi: false });
    expect(await discover({ PIP_INDEX_URL: MIRROR })).toEqual({ url: MIRROR, isPypi: false });
    w.expectIsolated();
  },
);
