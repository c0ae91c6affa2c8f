// Edits that change what an installer installs, and that the audit once missed in a long differential run.
import { describe, inject, test } from "vitest";
import { CLI } from "../support/entry-points.ts";
import { askPython } from "../support/python.ts";
import { outcomeOf } from "../support/world.ts";
import { readLock, writeLock } from "./lock-file.ts";
import { withScene } from "./run.ts";
import { SUBJECTS } from "./subjects.ts";
import { changedPackages } from "./verdict.ts";

/** `pip lock` locks for the Python that runs it, so a marker must name a later one to keep a package out. */
const [NEXT_PYTHON] = askPython('answer = lambda _: f"3.{sys.version_info.minor + 1}"', [null]);

/** Each case sets the keys in `edit` on the package called `name`, in the real lock of `subject`. */
const REGRESSIONS = [
  {
    title: "a directory that is made virtual",
    subject: "uv.lock",
    name: "lib",
    edit: { source: { virtual: "lib" } },
    alarms: ["error version-drift lib"],
  },
  {
    title: "a member that is made virtual",
    subject: "uv.lock",
    name: "member",
    edit: { source: { virtual: "member" } },
    alarms: ["error version-drift member"],
  },
  {
    title: "a virtual project that is built",
    subject: "uv.lock",
    name: "app",
    edit: { source: { editable: "." } },
    alarms: ["error version-drift app"],
  },
  {
    title: "a marker that changes the inferred Python version",
    subject: "pip-lock",
    name: "splitpin",
    edit: { marker: `python_full_version >= '${NEXT_PYTHON}'` },
    alarms: ["error marker-drift splitpin"],
  },
  {
    title: "an `or` branch that no real machine satisfies, but that PDM acts on",
    subject: "pdm-pylock",
    name: "standin",
    edit: {
      marker: `(("dev" in dependency_groups) and python_version >= '3.11') or (sys_platform == 'win32' and os_name == 'posix')`,
    },
    alarms: ["error invalid-lock standin"],
  },
  {
    title: "an `or` branch without a group, which PDM acts on",
    subject: "pdm-pylock",
    name: "lib",
    edit: { marker: `("default" in dependency_groups) or (sys_platform == 'Linux')` },
    // One warning for each of the groups `dev` and `docs`.
    alarms: ["error invalid-lock lib", "warning marker-drift lib", "warning marker-drift lib"],
  },
];

function editedLock({ honestText, subject }, name, edit) {
  const { entries } = subject.grammar;
  const lock = readLock(honestText);
  const entry = lock.top[entries].find((each) => each.name === name);
  Object.assign(entry, edit);
  return writeLock(lock, entries);
}

describe.concurrent("the audit stops an edit that a long run once missed", () => {
  test.for(REGRESSIONS.map((each) => [each.title, each]))("%s", async ([, regression], { expect }) => {
    const { name, edit, alarms } = regression;
    const subject = SUBJECTS.find((each) => each.name === regression.subject);
    const tools = { bin: inject("toolsBin"), cli: CLI };
    const trial = await withScene(subject, tools, (scene) => scene.judge(editedLock(scene, name, edit)));
    const { before, after } = trial.answers.at(-1);
    expect(changedPackages(before, after), "the edit must change what is installed").toEqual([name]);
    expect(trial.outcome).toBe("stopped");
    expect(outcomeOf(trial.report).alarms).toEqual(alarms);
  });
});
