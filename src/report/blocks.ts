/** Lines of Markdown that belong together. An empty block adds nothing to the output. */
export type Block = readonly string[];

/** Joins the non-empty blocks with blank lines. */
export function paragraphs(...blocks: readonly Block[]): Block {
  return blocks.filter((block) => block.length > 0).flatMap((block, at) => (at === 0 ? block : ["", ...block]));
}

/** Wraps a block in a collapsed `<details>` element. */
export function folded(summary: string, block: Block): Block {
  return block.length > 0 ? [`<details><summary>${summary}</summary>`, "", ...block, "", "</details>"] : [];
}
