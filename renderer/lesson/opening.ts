// A lesson's opening is painted first, and the rest a frame later: each editor takes a while to make.
import { createEffect, createSignal, type Accessor } from 'solid-js'
import type { Block } from '../../main/api/types'

/** All before the second editor, which is about a screenful. */
export function openingOf(blocks: Block[]): Block[] {
  const [, second] = blocks.filter(hasEditor)
  return second ? blocks.slice(0, blocks.indexOf(second)) : blocks
}

function hasEditor(block: Block): boolean {
  return 'blocks' in block
    ? block.blocks.some(hasEditor)
    : block.kind !== 'text' && block.kind !== 'try'
}

/**
 * Says when to render the rest: one frame after `shown` first holds, or when the returned function
 * is called. It then stays true.
 */
export function createDeferredRest(shown: Accessor<boolean>): [Accessor<boolean>, () => void] {
  const [whole, setWhole] = createSignal(false)
  const showRest = (): void => void setWhole(true)
  createEffect(() => {
    if (shown()) requestAnimationFrame(() => setTimeout(showRest))
  })
  return [whole, showRest]
}
