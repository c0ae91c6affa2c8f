import { posix } from "node:path";
import type { Lock } from "../lock/model.ts";
import { safeCommand, shellWord } from "./header.ts";
import type { Request } from "./request.ts";
import { selectionInTool } from "./selection.ts";

/** The command that writes the lock again. */
export function regenerateCommand(lock: Lock, { inputs, workingFolder, header }: Request): string {
  const relative = (path: string): string => posix.relative(`/${workingFolder}`, `/${path}`);
  const output = shellWord(relative(lock.path));
  const files = inputs.map((path) => shellWord(relative(path)));
  if (header) return safeCommand(header, relative(lock.path));
  if (lock.format === "uv.lock") return "uv lock";
  if (lock.format === "poetry.lock") return "poetry lock";
  switch (lock.locker) {
    case "pdm":
      return lock.format === "pdm.lock" || isNativePdm(lock)
        ? "pdm lock --update-reuse"
        : `pdm export -f pylock -o ${output}`;
    case "poetry-plugin-export": {
      const { main, groups = [], extras = [] } = selectionInTool(lock);
      const flags = [
        ...groups.map((name) => `--${main === false ? "only" : "with"} ${shellWord(name)}`),
        ...extras.map((name) => `-E ${shellWord(name)}`),
      ];
      return ["poetry export -f pylock.toml -o", output, ...flags].join(" ");
    }
    case "pip":
      return `pip lock ${files.map((file) => (file.endsWith(".toml") ? "." : `-r ${file}`)).join(" ")} -o ${output}`;
    case "pipenv":
      return "pipenv pylock --generate";
    case "pex":
      return `pex3 lock export --format pep-751 -o ${output} <your Pex lock>`;
    default:
      return `uv pip compile ${files.join(" ")} -o ${output}`;
  }
}

/** PDM writes its strategy only into a pylock file that is its own lock, not an export. */
export function isNativePdm(lock: Lock): boolean {
  return "strategy" in Object(lock.tool.pdm);
}
