import type { AST } from "toml-eslint-parser";
import { cached } from "../collections.ts";
import type { KeyPath } from "./model.ts";

/** The longest text to parse for line numbers. The parser needs about 70 times the text's size in memory. */
const MAX_CHARACTERS = 1_000_000;

type Lines = Map<string, number>;

function linesOf(program: AST.TOMLProgram): Lines {
  const lines: Lines = new Map();
  function visit(node: AST.TOMLKeyValue | AST.TOMLContentNode | AST.TOMLTable, outer: KeyPath): void {
    const own =
      node.type === "TOMLKeyValue" ? node.key.keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value)) : [];
    const path = node.type === "TOMLTable" ? node.resolvedKey : [...outer, ...own];
    cached(lines, path.join("\0"), () => node.loc.start.line);
    if (node.type === "TOMLKeyValue") visit(node.value, path);
    else if (node.type === "TOMLArray")
      for (const [at, element] of node.elements.entries()) visit(element, [...path, at]);
    else if (node.type !== "TOMLValue") for (const pair of node.body) visit(pair, path);
  }
  for (const node of program.body[0].body) visit(node, []);
  return lines;
}

/** Finds the line of a key, or of the nearest table around it. Parses only the entries that are asked about. */
export async function lineFinder(text: string): Promise<(at: KeyPath) => number> {
  const { parseTOML } = await import("toml-eslint-parser");
  const rows = text.split("\n");
  // A multi-line string could hold what looks like an entry's heading.
  const canSplit = !/"""|'''/.test(text) || text.length > MAX_CHARACTERS;
  const starts = canSplit ? rows.flatMap((row, at) => (/^\s*\[\[\s*packages?\s*\]\]/.test(row) ? at : [])) : [];
  const parsed = new Map<string, Lines>();

  function lookUp(path: KeyPath, from: number, until: number | undefined): number {
    const lines = cached(parsed, `${from} ${until}`, () => {
      const part = rows.slice(from, until).join("\n");
      try {
        return part.length > MAX_CHARACTERS ? new Map() : linesOf(parseTOML(part, { tomlVersion: "1.1" }));
      } catch {
        return new Map();
      }
    });
    const found = path
      .map((_, cut) => lines.get(path.slice(0, path.length - cut).join("\0")))
      .find((line) => line !== undefined);
    return from + (found ?? 1);
  }

  return (at) => {
    const [key = "", position, ...rest] = at;
    if (key === "line" && typeof position === "number") return position;
    const start = /^packages?$/.test(String(key)) && typeof position === "number" ? starts[position] : undefined;
    if (start !== undefined) return lookUp([key, 0, ...rest], start, starts[Number(position) + 1]);
    return lookUp(at, 0, at.length > 1 ? undefined : starts[0]);
  };
}
