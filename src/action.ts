import * as core from "@actions/core";
import { messageOf } from "./errors.ts";
import { GitHub } from "./github/api.ts";
import { readContext } from "./github/context.ts";
import { tasksOf } from "./github/events.ts";
import { readInputs } from "./github/inputs.ts";
import { Job, type Outcome } from "./github/job.ts";
import { plain } from "./report/escape.ts";
import { tuneEngine } from "./system/engine.ts";
import { cleanUpOnExit } from "./system/temporary.ts";
import { redact } from "./text/redact.ts";

async function main(env: NodeJS.ProcessEnv): Promise<void> {
  const context = await readContext();
  const inputs = readInputs();
  const github = new GitHub(inputs.token, context, env);
  const tasks = await tasksOf(github, inputs.status !== undefined);
  if (typeof tasks === "string") return core.info(`Nothing to audit. ${tasks}`);
  // Pull requests with the same head commit share one status, so one that passes must not hide one that fails.
  let blocking: Outcome | undefined;
  for (const task of tasks) {
    const outcome = await new Job(github, task, blocking ? { ...inputs, status: undefined } : inputs, env).run();
    if (outcome.failure) core.setFailed(plain(outcome.failure));
    if (blocking) core.setOutput("verdict", blocking.verdict);
    else if (outcome.blocks) blocking = outcome;
  }
}

function fail(error: unknown): void {
  core.setOutput("verdict", "incomplete");
  core.setFailed(plain(redact(messageOf(error))));
}

/** Exits once stdout is flushed. Idle connections would otherwise keep the process alive. */
function exit(): void {
  process.stdout.write("", () => process.exit());
}

tuneEngine();
cleanUpOnExit();
process.on("uncaughtException", (error) => {
  fail(error);
  exit();
});
main(process.env).catch(fail).finally(exit);
