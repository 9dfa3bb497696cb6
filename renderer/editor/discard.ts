import type { ViewUpdate } from '@codemirror/view'

/** Whether this edit replaces the whole text. Selecting all of it to indent it does not. */
export function discardsAll({ changes, startState }: ViewUpdate): boolean {
  const covers = (from: number, to: number): boolean => from === 0 && to === startState.doc.length
  const { from, to } = startState.selection.main
  // Typing over a selection may be reported without the ends that stay the same.
  const wasAllSelected = covers(from, to)
  let discards = false
  changes.iterChangedRanges((start, end) => {
    discards ||= end > start && (wasAllSelected || covers(start, end))
  })
  return discards
}
