// The text that a search has led the learner to, so that a lesson does not hold it back.
import { createSignal } from 'solid-js'
import type { SearchHit } from '../../main/api/types'

const [openedHit, setOpenedHit] = createSignal<{ lesson: string; letters: string }>()

export function rememberOpenedHit({ kind, id, excerpt }: SearchHit): void {
  const matched = kind === 'lesson' && excerpt.some(({ marked }) => marked)
  const letters = lettersOf(excerpt.map(({ text }) => text).join(''))
  setOpenedHit(matched && letters ? { lesson: id, letters } : undefined)
}

/** Whether the excerpt of the last opened hit is in this part of a lesson. */
export function holdsOpenedHit(lesson: string, html: string): boolean {
  const wanted = openedHit()
  if (wanted?.lesson !== lesson) return false
  const { textContent } = new DOMParser().parseFromString(html, 'text/html').body
  return lettersOf(textContent ?? '').includes(wanted.letters)
}

/** An excerpt differs from the page in its spaces and marks. */
function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '')
}
