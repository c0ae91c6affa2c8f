// Locks a random project with a real locker, changes it, locks it again, and audits that change.
import { join } from "node:path";
import { NODE_ENVIRONMENT } from "../support/entry-points.ts";
import { Random } from "../support/random.ts";
import { Sandbox } from "../support/sandbox.ts";
import { drawCatalog, publish, serveWheelForEachPlatform } from "./catalog.ts";
import { drawChange, drawProject } from "./projects.ts";
import { SUBJECTS } from "./subjects.ts";

const SHARE_WITH_URLS = 0.15;
/** How many projects are drawn for one case, until the locker can lock one. */
const MAX_DRAWS = 5;

/** Subjects rotate, so a seed and a number identify one case, whatever else a run includes. */
export const subjectOf = (number) => SUBJECTS[number % SUBJECTS.length];
export const numbersFor = (subject, count) =>
  Array.from({ length: count }, (_, at) => SUBJECTS.indexOf(subject) + at * SUBJECTS.length);

async function lock(sandbox, { files, commands }) {
  sandbox.write(files);
  for (const command of commands) await sandbox.tool(...[command].flat());
}

/** Commits a base and a change, both locked by the subject. Returns the change's name. Throws if the locker fails. */
async function commitChange(sandbox, subject, random) {
  const { old, recent } = drawCatalog(random);
  const drawn = drawProject(random);
  const change = drawChange(random, drawn);
  const urls =
    random.chance(SHARE_WITH_URLS) && subject.takesUrls ? serveWheelForEachPlatform(sandbox.index, random) : [];
  const withUrls = (project) => ({ ...project, dependencies: [...project.dependencies, ...urls] });
  const stepsFor = subject.prepare(random, sandbox, drawn);

  publish(sandbox.index, old);
  await lock(sandbox, stepsFor(withUrls(drawn)));
  sandbox.base({ ".pdm-python": null });
  publish(sandbox.index, recent);
  await lock(sandbox, stepsFor({ ...withUrls(change.project), isChanged: true }));
  sandbox.commit({ ".pdm-python": null });
  return change.name;
}

function problemsIn(report) {
  return report.locks.flatMap(({ path, findings, unverified }) => [
    ...findings.filter(({ level }) => level === "error").map(({ rule, message }) => `${path}: ${rule}: ${message}`),
    ...unverified.map(({ code, reason }) => `${path}: ${code}: ${reason}`),
  ]);
}

/** Audits the change, and runs `fix` on it if it has a lock that `fix` can write. */
async function judge(sandbox, cli) {
  const env = { NODE_COMPILE_CACHE: join(sandbox.root, "compiled"), ...NODE_ENVIRONMENT };
  const run = (...args) =>
    sandbox.start(process.execPath, [cli, ...args, ...sandbox.flags, "--base", "main"], { env }).finished;
  const { stdout, stderr } = await run("--format", "json");
  if (!stdout.startsWith("{")) return { problems: [`no report: ${stdout}${stderr}`], warnings: [] };

  const report = JSON.parse(stdout);
  const problems = problemsIn(report);
  if (problems.length === 0 && report.verdict !== "pass") problems.push(`the verdict is ${report.verdict}`);
  const findings = report.locks.flatMap((each) => each.findings);
  const warnings = findings.filter(({ level }) => level === "warning").map(({ rule }) => rule);
  // PDM 2.29 loses a target's wheels when it updates a pylock file for several, and `fix` rightly restores them.
  const isWhole = !warnings.includes("wheels-dropped");
  if (problems.length === 0 && isWhole && report.locks.some(({ format }) => format === "pylock")) {
    const fixed = await run("fix");
    if (fixed.status !== 0) problems.push(`fix failed: ${fixed.stdout}${fixed.stderr}`);
    if (sandbox.git("status", "--porcelain") !== "") problems.push(`fix changed the lock:\n${sandbox.git("diff")}`);
  }
  if (sandbox.outside.paths.length > 0) problems.push(`a host beyond loopback was tried: ${sandbox.outside.paths}`);
  return { report, problems, warnings };
}

/**
 * Runs one case. Its `outcome` is `passed`, `stopped`, or `unlockable` if the locker failed on every project that was
 * drawn. `inspect` is called with the sandbox before that is removed.
 */
export async function tryCase({ bin, cli }, seed, number, inspect = () => {}) {
  const subject = subjectOf(number);
  const trial = { subject: subject.name, seed, number, problems: [], warnings: [], refusals: [] };
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const sandbox = await new Sandbox().open(bin);
    try {
      const random = new Random(seed, number, draw);
      const change = await commitChange(sandbox, subject, random).catch(
        (error) => void trial.refusals.push(error.message),
      );
      if (change === undefined) continue;
      const result = await judge(sandbox, cli);
      await inspect(sandbox, result);
      return { ...trial, ...result, change, outcome: result.problems.length > 0 ? "stopped" : "passed" };
    } finally {
      sandbox.close();
    }
  }
  return { ...trial, outcome: "unlockable" };
}
