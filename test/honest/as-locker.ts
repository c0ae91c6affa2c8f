// Changes a random project, and compares the lock that `fix` writes with the one that its real locker writes.
import { NODE_ENVIRONMENT } from "../support/entry-points.ts";
import { Random } from "../support/random.ts";
import { Sandbox } from "../support/sandbox.ts";
import { drawCatalog, publish } from "./catalog.ts";
import { drawChange, drawProject } from "./projects.ts";

async function runAll(sandbox, commands) {
  for (const command of commands) await sandbox.tool(...[command].flat());
}

/** Commits a locked base, and a change in which every command but the last has run. Returns that command. */
async function commitStaleChange(sandbox, subject, random) {
  const { old, recent } = drawCatalog(random);
  const project = drawProject(random);
  const changed = { ...drawChange(random, project).project, isChanged: true };
  const stepsFor = subject.prepare(random, sandbox, project);
  publish(sandbox.index, old);
  sandbox.write(stepsFor(project).files);
  await runAll(sandbox, stepsFor(project).commands);
  sandbox.base({ ".pdm-python": null });

  publish(sandbox.index, recent);
  const { files, commands } = stepsFor(changed);
  sandbox.write(files);
  await runAll(sandbox, commands.slice(0, -1));
  sandbox.commit({ ".pdm-python": null });
  return commands.at(-1);
}

/**
 * Returns `fixed` and `locked`, the text of `path` from `fix` and from the locker, and the `output` of `fix`. Undefined
 * if the locker fails on the project, or if `fix` has nothing to do.
 */
export async function compareWithLocker({ bin, cli }, subject, path, seed, number) {
  const sandbox = await new Sandbox().open(bin);
  try {
    const command = await commitStaleChange(sandbox, subject, new Random(seed, number)).catch(() => undefined);
    if (command === undefined) return undefined;
    const args = [cli, "fix", ...sandbox.flags, "--base", "main"];
    const { stdout, stderr } = await sandbox.start(process.execPath, args, { env: NODE_ENVIRONMENT }).finished;
    if (stdout.startsWith("Nothing to fix")) return undefined;
    const fixed = sandbox.read(path);
    sandbox.git("restore", path);
    const locked = await runAll(sandbox, [command]).then(
      () => sandbox.read(path),
      () => undefined,
    );
    return locked && { fixed, locked, output: stdout + stderr };
  } finally {
    sandbox.close();
  }
}
