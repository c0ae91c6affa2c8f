import { InputError } from "../../errors.ts";
import { parseToml, type Table } from "../../text/toml.ts";

/** Parses a script's PEP 723 block into the shape of a `pyproject.toml`. */
export function parseScript(text: string): Table {
  const rows = text.split("\n").map((row) => row.trimEnd());
  const start = rows.indexOf("# /// script");
  const after = rows.findIndex((row, at) => at > start && !/^#( |$)/.test(row));
  const end = rows.lastIndexOf("# ///", after < 0 ? undefined : after);
  if (start < 0 || end < start)
    throw new InputError({ code: "no-script-block", message: "the script has no complete `# /// script` block" });
  const block = parseToml(
    rows
      .slice(start + 1, end)
      .map((row) => row.slice(2))
      .join("\n"),
  );
  return { project: block, tool: block.tool };
}
