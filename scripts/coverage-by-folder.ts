// A Vitest reporter that prints coverage with one row for each folder of src/, subfolders included.
import { join, relative, sep } from "node:path";
import type { Reporter } from "vitest/node";
import { ROOT } from "./python-tools.ts";

const MEASURES = ["lines", "statements", "branches", "functions"];

function folderOf(path: string): string {
  const [first, ...rest] = relative(join(ROOT, "src"), path).split(sep);
  return rest.length > 0 ? `${first}/` : "(top level)";
}

function row(title: string, cells: string[]): string {
  return title.padEnd(12) + cells.map((cell) => cell.padStart(21)).join("");
}

export const coverageByFolder: Reporter = {
  onCoverage(coverage) {
    const rowFor = (title: string, paths: string[]): string => {
      const summaries = paths.map((path) => coverage.fileCoverageFor(path).toSummary());
      const sum = summaries.reduce((all, each) => all.merge(each));
      const cells = MEASURES.map((measure) => sum[measure]).map(
        ({ covered, total, pct }) => `${covered}/${total} ${pct.toFixed(1).padStart(5)}%`,
      );
      return row(title, cells);
    };
    const paths = coverage.files().sort();
    if (paths.length === 0) return;
    const folders = [...Map.groupBy(paths, folderOf)].map(([folder, inside]) => rowFor(folder, inside));
    console.log(["", row("src/", MEASURES), ...folders, rowFor("all", paths)].join("\n"));
    console.log("\nOpen coverage/index.html to see each file and line.");
  },
};
