// Reads and writes the `# via` comments with which pip-compile and uv say where each pin comes from.
//
// Source: pip-tools 7.7.0, `OutputWriter._format_requirement` in `piptools/writer.py`; uv 0.12.5, `SourceAnnotation` in
// `crates/uv-distribution-types/src/annotation.rs`.

import { compareText, uniqueBy } from "../../collections.ts";
import type { ViaFile } from "../../lock/model.ts";

const ROLES = new Map<string, ViaFile["role"]>([
  ["-r", "input"],
  ["-c", "constraints"],
  ["--override", "overrides"],
]);

const VIA = /(?:^|\s)# via(?: (.*))?$/;
/** One of several origins, each on its own line below a bare `# via`. */
const LISTED_ORIGIN = /^\s+# {3}(\S.*)$/;
/** `-r requirements.in`. Older releases of pip-tools add the line's number. */
const FILE_ORIGIN = /^(-r|-c|--override) ([^(].*?)(?: \(line \d+\))?$/;
/** `app (pyproject.toml)`, or `app (pyproject.toml:dev)` for a dependency group. */
const PROJECT_ORIGIN = /^(?:[\w.-]+ )?\(([^():]*(?:pyproject\.toml|setup\.py|setup\.cfg))(?::[\w.-]+)?\)$/;

/** Every origin in the comments: a package's name, or a file. */
export function originsIn(text: string): string[] {
  const origins: string[] = [];
  let isInList = false;
  for (const line of text.split("\n").map((each) => each.trimEnd())) {
    const listed: string | undefined = isInList ? LISTED_ORIGIN.exec(line)?.[1] : undefined;
    const via = VIA.exec(line);
    if (listed !== undefined) origins.push(listed);
    else for (const origin of via?.[1]?.split(", ") ?? []) origins.push(origin);
    isInList = listed !== undefined || (via !== null && via[1] === undefined);
  }
  return origins;
}

function fileIn(origin: string): ViaFile[] {
  const [, flag = "", path] = FILE_ORIGIN.exec(origin) ?? [];
  const role = ROLES.get(flag);
  if (role && path) return [{ role, path }];
  const project = PROJECT_ORIGIN.exec(origin)?.[1];
  return project ? [{ role: "input", path: project }] : [];
}

/** The files that the comments name, sorted and without repeats. */
export function readViaFiles(text: string): ViaFile[] {
  const keyOf = ({ role, path }: ViaFile): string => `${role} ${path}`;
  return uniqueBy(originsIn(text).flatMap(fileIn), keyOf).sort((a, b) => compareText(keyOf(a), keyOf(b)));
}

/** Whether the comments list a pin's origins on one line, which `--annotation-style line` asks for. */
export const hasViaOnOneLine = (text: string): boolean => /^#.*--annotation-style[= ]line|# via .*, /m.test(text);

const SHORT_LINE_WIDTH = 24;
const VIA_COMMENT = /\s+# via(?: .*|(?:\n[ \t]+# {3}.*)*)(?=\n)/;

/** A requirement's block with its `# via` comment replaced, or added if it had none. */
export function withVia(block: string, origins: readonly string[], isOnOneLine: boolean): string {
  const bare = block.replace(VIA_COMMENT, "");
  if (origins.length === 0) return bare;
  const end = /(?<!\\)\n(?=[ \t]+#|$)/.exec(bare)?.index ?? bare.length;
  const [code, rest] = [bare.slice(0, end), bare.slice(end)];
  if (isOnOneLine && !code.includes("--hash"))
    return `${code.padEnd(SHORT_LINE_WIDTH)}  # via ${origins.join(", ")}${rest}`;
  const list =
    isOnOneLine || origins.length === 1
      ? ` ${origins.join(", ")}`
      : origins.map((origin) => `\n    #   ${origin}`).join("");
  return `${code}\n    # via${list}${rest}`;
}
