// The text that a search has led the learner to, so that a lesson does not hold it back.
import { createSignal } from 'solid-js'
import type { SearchHit } from '../../main/api/types'

const [sought, setSought] = createSignal<{ lesson: string; letters: string }>()

export function noteOpened({ kind, id, excerpt }: SearchHit): void {
  const matched = kind === 'lesson' && excerpt.some(({ marked }) => marked)
  const letters = lettersOf(excerpt.map(({ text }) => text).join(''))
  setSought(matched && letters ? { lesson: id, letters } : undefined)
}

/** Whether the excerpt of the last opened hit is in this part of a lesson. */
export function isSought(lesson: string, html: string): boolean {
  const wanted = sought()
  if (wanted?.lesson !== lesson) return false
  const { textContent } = new DOMParser().parseFromString(html, 'text/html').body
  return lettersOf(textContent ?? '').includes(wanted.letters)
}

/** An excerpt differs from the page in its spaces and marks. */
function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '')
}
