// What both a lesson's page and its slides need to know about a block.

import type { Example, SuggestedChange } from '../../main/api/types'

export const calloutNames = {
  answer: 'The short answer',
  misconception: 'A common misconception',
  note: 'Note',
}

/** Whether the code makes its point only when it runs. */
export function needsRun(block: Example | SuggestedChange): boolean {
  if (block.kind === 'example' && block.showsValues) return true
  return block.outcome === 'prints' || block.outcome === 'throws'
}
