import { expect } from "vitest";
import { downloadWheels } from "../../scripts/python-tools.ts";
import { poetrySource } from "../support/locker-commands.ts";
import { test } from "../support/world.ts";
import { expectCleanFullAudit, lockWith, PDM_NATIVE, pyproject } from "./fixtures.ts";

const PINS = `
  anyio==4.16.0 attrs==26.1.0 blinker==1.9.0 certifi==2026.10.19.post1 charset-normalizer==3.5.3 click==8.5.1
  colorama==0.4.6 coverage==7.18.0 exceptiongroup==1.3.2 flask==3.1.3 h11==0.16.0 h2==4.4.1 hpack==4.2.0
  httpcore==1.0.9 httpx==0.29.0 hyperframe==6.1.0 idna==3.22 iniconfig==2.3.1 itsdangerous==2.2.0 jinja2==3.1.6
  markdown-it-py==4.4.0 markupsafe==3.0.4 mdurl==0.1.2 packaging==26.4 platformdirs==4.15.1 pluggy==1.7.0
  pygments==2.21.0 pytest==9.2.0 pytest-cov==7.1.0 python-dateutil==4.0.0 requests==2.34.2 rich==15.0.0
  socksio==1.0.0 tomli==2.5.0 tqdm==4.70.2 typing-extensions==4.16.0 tzdata==2026.6 tzlocal==5.4.5
  urllib3==2.8.1 werkzeug==3.1.9`
  .trim()
  .split(/\s+/);

const RUNTIME = ["flask", "httpx[http2,socks]", "anyio", "click", "requests", "attrs", "python-dateutil", "tzlocal"];
const PARTS = `
[project.optional-dependencies]
cli = ["rich", "tqdm", "platformdirs"]
[dependency-groups]
dev = ["pytest", "pytest-cov", "coverage[toml]"]
`;

test("a project of real packages reproduces from uv, pip, PDM and Poetry", async ({ w }) => {
  w.index.publishFolder(downloadWheels("relock-wheels", PINS));
  const project = pyproject("app", RUNTIME, PARTS + poetrySource(w));
  await lockWith(
    w,
    {
      "uv/pyproject.toml": project,
      "pdm/pyproject.toml": project,
      "poetry/pyproject.toml": project,
      "pip/requirements.txt": [...RUNTIME, "rich", "tqdm", "pytest-cov"].join("\n"),
    },
    ["uv export --all-extras -o pylock.toml", { cwd: "uv" }],
    ["uv pip compile pyproject.toml --group dev --python-platform linux -o pylock.linux.toml", { cwd: "uv" }],
    ["pip lock -r requirements.txt", { cwd: "pip" }],
    ["pdm lock -G :all", { cwd: "pdm" }],
    ["pdm export -f pylock -o pylock.exported.toml", { cwd: "pdm" }],
    ["pdm lock -G :all -L pylock.toml", { cwd: "pdm", ...PDM_NATIVE }],
    ["poetry lock", { cwd: "poetry" }],
    ["poetry export -f pylock.toml -o pylock.toml --with dev -E cli", { cwd: "poetry" }],
  );
  const { locks } = await expectCleanFullAudit(w);
  expect(locks).toHaveLength(9);
  for (const { coverage } of locks) expect(coverage.matched).toBeGreaterThanOrEqual(30);
});
