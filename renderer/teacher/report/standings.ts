import type { LessonStanding } from '../../../main/api/types'
import { count } from '../../../main/shared/words'

export const standings: Record<LessonStanding, { mark: string; words: string }> = {
  done: { mark: '✓', words: 'Done' },
  stuck: { mark: '!', words: 'Stuck' },
  started: { mark: '◐', words: 'Started' },
  'not-started': { mark: '', words: 'Not started' },
}

export function effort({ submissions, hints }: { submissions: number; hints: number }): string {
  return `${count(submissions, 'submission')}, ${count(hints, 'hint')}`
}
