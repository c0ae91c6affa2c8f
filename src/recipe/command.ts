import { posix } from "node:path";
import type { Lock } from "../lock/model.ts";
import type { Selector } from "../packaging/environments.ts";
import { platformFlag } from "../packaging/platform.ts";
import { safeCommand, shellWord } from "./header.ts";
import type { Choice } from "./model.ts";
import type { Request } from "./request.ts";
import { selectionInTool } from "./selection.ts";

const NOTHING_CHOSEN: Choice = { selectors: [], includesRequired: true, target: {} };

const flags = (flag: string, values: readonly string[]): string[] =>
  values.map((value) => `${flag} ${shellWord(value)}`);

/** A workspace member's part goes by its own name. */
function namesOf({ selectors }: Choice, kind: Selector["kind"]): string[] {
  const names = selectors.filter((selector) => selector.kind === kind).map(({ name }) => name.replace(/^.*:/, ""));
  return [...new Set(names)].filter(Boolean);
}

function pipArguments(inputs: readonly string[], choice: Choice): string[] {
  const extras = namesOf(choice, "extras");
  const project = (path: string): string[] =>
    choice.includesRequired || extras.length > 0
      ? [shellWord(posix.dirname(path) + (extras.length > 0 ? `[${extras.join(",")}]` : ""))]
      : [];
  return [
    ...inputs.flatMap((path) => (path.endsWith(".toml") ? project(path) : flags("-r", [path]))),
    ...flags("--group", namesOf(choice, "dependency_groups")),
  ];
}

function compileArguments(inputs: readonly string[], choice: Choice): string[] {
  const { universal, python, platform } = choice.target;
  return [
    ...inputs.filter((path) => choice.includesRequired || !path.endsWith(".toml")).map(shellWord),
    ...flags("--extra", namesOf(choice, "extras")),
    ...flags("--group", namesOf(choice, "dependency_groups")),
    ...(universal ? ["--universal"] : []),
    ...flags("--python-version", python ? [python] : []),
    ...flags("--python-platform", platform ? [platformFlag(platform)] : []),
  ];
}

function exportArguments(choice: Choice): string[] {
  const hasMembers = choice.selectors.some(({ name }) => name.includes(":"));
  return [
    ...(hasMembers ? ["--all-packages"] : []),
    "--no-default-groups",
    ...flags("--extra", namesOf(choice, "extras")),
    ...flags(choice.includesRequired || hasMembers ? "--group" : "--only-group", namesOf(choice, "dependency_groups")),
  ];
}

/** An export of some groups lists none, so they are those that were inferred. */
function pdmArguments({ offer }: Lock, choice: Choice | undefined): string[] {
  if (offer.kind !== "fixed" || !choice) return [];
  return choice.selectors.length === 0 ? ["--prod"] : choice.selectors.map(({ name }) => `-G ${shellWord(name)}`);
}

function poetryArguments(lock: Lock): string[] {
  const { main, groups = [], extras = [] } = selectionInTool(lock);
  return [...flags(main === false ? "--only" : "--with", groups), ...flags("-E", extras)];
}

function commandWords(lock: Lock, { inputs: paths, workingFolder, header }: Request, choice: Choice): string[] {
  const relative = (path: string): string => posix.relative(`/${workingFolder}`, `/${path}`);
  const [inputs, output] = [paths.map(relative), `-o ${shellWord(relative(lock.path))}`];
  if (header) return [safeCommand(header, relative(lock.path))];
  if (lock.format === "uv.lock") return ["uv lock"];
  if (lock.format === "poetry.lock") return ["poetry lock"];
  switch (lock.locker) {
    case "pdm":
      return lock.format === "pdm.lock" || isNativePdm(lock)
        ? ["pdm lock --update-reuse"]
        : ["pdm export -f pylock", ...pdmArguments(lock, choice), output];
    case "poetry-plugin-export":
      return ["poetry export -f pylock.toml", output, ...poetryArguments(lock)];
    case "pip":
      return ["pip lock", ...pipArguments(inputs, choice), output];
    case "pipenv":
      return ["pipenv pylock --generate"];
    case "pex":
      return ["pex3 lock export --format pep-751", output, "<your Pex lock>"];
    default:
      return isUvExport(lock) && inputs.join() === "pyproject.toml"
        ? ["uv export", ...exportArguments(choice), output]
        : ["uv pip compile", ...compileArguments(inputs, choice), output];
  }
}

/** The command that writes the lock again, to be run from the repository's root. */
export function regenerateCommand(lock: Lock, request: Request, choice: Choice = NOTHING_CHOSEN): string {
  const { workingFolder } = request;
  const move = workingFolder === "." ? [] : ["cd", shellWord(workingFolder.replace(/^-/, "./-")), "&&"];
  return [...move, ...commandWords(lock, request, choice)].join(" ");
}

/** For a lock without a header: only an export records each package's index. */
export function isUvExport(lock: Lock): boolean {
  return lock.locker === "uv" && lock.entries.some(({ index }) => index);
}

/** PDM writes its strategy only into a pylock file that is its own lock, not an export. */
export function isNativePdm(lock: Lock): boolean {
  return "strategy" in Object(lock.tool.pdm);
}
