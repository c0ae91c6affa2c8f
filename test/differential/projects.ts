// The inputs of the original locks: one complex project, written for each locker.
import { inline } from "../support/lock-text.ts";
import { BUILD_SYSTEM, buildableProject, NAMES } from "./catalog.ts";

const COMMON = ["portal>=1,<2", "motor>=1,<2", "rawsource>=1,<2", "backfill>=1,<2; python_version < '3.13'"];
const forkOn = (old, recent) => [`splitpin>=1,<2; ${old}`, `splitpin>=2,<3; ${recent}`];
const PLATFORM_FORK = forkOn("sys_platform == 'win32'", "sys_platform != 'win32'");
const PYTHON_FORK = forkOn("python_version < '3.13'", "python_version >= '3.13'");

/** The policy ignores the locks in this folder. */
export const IGNORED_FOLDER = "samples/ignored";

const FOLDERS = {
  ...buildableProject("lib", "1.0", ["toolbelt>=1,<2"], "lib/"),
  // No input names these three. They give a rewritten path something to build.
  ...buildableProject("lib", "1.0", [], "lib/fixture/"),
  ...buildableProject("lib", "1.0", [], "samples/lib/"),
  ...buildableProject("stowaway", "1.0", [], "samples/stowaway/"),
  // No input names this file either. A rewritten header can name it.
  "samples/notes.txt": "stowaway\n",
  ".github/pylock-audit.toml": `[[lock]]\npath = "${IGNORED_FOLDER}/**"\nignore = true\n`,
};

function project(dependencies, { extras = "", tool = "" } = {}) {
  const text = `[project]
name = "app"
version = "1.0"
requires-python = ">=3.11"
dependencies = ${inline([...COMMON, ...dependencies])}

[project.optional-dependencies]
plot = ["plotter[speed]>=1,<2"]
${extras}
[dependency-groups]
dev = ["checker>=1,<2"]
docs = ["manual>=1,<2"]

${tool}`;
  return { ...FOLDERS, "pyproject.toml": text, "src/app/__init__.py": "" };
}

const UV_SOURCES = '[tool.uv.sources]\nlib = { path = "lib" }\n';

export const uvProject = () => project([...PLATFORM_FORK, "lib"], { tool: UV_SOURCES });

export const uvProjectWithRelic = () => project(["relic>=1,<2", "lib"], { tool: UV_SOURCES });

export const uvWorkspace = () => ({
  ...project([...PLATFORM_FORK, "lib", "member"], {
    extras: 'old = ["gearbox>=1,<2"]\nnew = ["gearbox>=2,<3"]\n',
    // The project is buildable, so the test can see if a lock gets it installed despite `package = false`.
    tool: `${BUILD_SYSTEM}
[tool.uv]
package = false
conflicts = [[{ extra = "old" }, { extra = "new" }]]

[tool.uv.workspace]
members = ["member"]

${UV_SOURCES}member = { workspace = true }
`,
  }),
  ...buildableProject("member", "1.0", ["palette>=1,<2"], "member/"),
});

export const pipRequirements = () => ({
  ...FOLDERS,
  "requirements.in": [...COMMON, ...PLATFORM_FORK, "portal[speed]", "./lib", ""].join("\n"),
});

/**
 * Inputs for hashed requirements, without the folder and the sdist, which pip-compile would build. The old output file
 * holds every pin below the newest release, so a package that loses its pin is installed at another version.
 */
export const hashableRequirements = () => ({
  ...FOLDERS,
  "requirements.in": [
    ...COMMON.filter((line) => !line.startsWith("rawsource")),
    ...PLATFORM_FORK,
    "plotter[speed]>=1,<2",
    "",
  ].join("\n"),
  "requirements.txt": NAMES.map((name) => `${name}==1.0\n`).join(""),
});

/**
 * The project for PDM. It forks by Python version, because PDM forks only between lock targets, and those are simplest
 * to split by Python.
 */
export const pdmProject = () =>
  // biome-ignore lint/suspicious/noTemplateCurlyInString: PDM expands this variable
  project([...PYTHON_FORK, "lib @ file:///${PROJECT_ROOT}/lib"], { tool: "[tool.pdm]\ndistribution = false\n" });

export const poetryProject = (index) =>
  project([...PLATFORM_FORK, "lib"], {
    tool: `[tool.poetry]
package-mode = false

[tool.poetry.dependencies]
lib = { path = "lib" }

[[tool.poetry.source]]
name = "local"
url = "${index.url}"
`,
  });
