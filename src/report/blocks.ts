/** Lines of Markdown that belong together. An empty block leaves no trace. */
export type Block = readonly string[];

export function paragraphs(...blocks: readonly Block[]): Block {
  return blocks.filter((block) => block.length > 0).flatMap((block, at) => (at === 0 ? block : ["", ...block]));
}

export function folded(summary: string, block: Block): Block {
  return block.length > 0 ? [`<details><summary>${summary}</summary>`, "", ...block, "", "</details>"] : [];
}
