import type { Block } from '../../main/api/types'

/** The blocks in reading order, each box followed by what it holds. */
export function flattened(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...('blocks' in block ? flattened(block.blocks) : [])])
}

/** All the text of these blocks that search can show. */
export function searchableHtml(blocks: Block[]): string {
  return flattened(blocks)
    .map((block) => {
      if (block.kind === 'text') return block.html
      if (block.kind === 'try') return block.before + block.after
      return block.kind === 'callout' ? block.title : ''
    })
    .join('')
}
