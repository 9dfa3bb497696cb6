import type { Fix } from '../api/types'
import { changedLines } from '../shared/changed-lines'
import { indent } from './text'

/** Its title, its meaning, and the lines that it changes. */
export function describeFix(code: string, fix: Fix): string {
  const changes = changedLines(code, fix.edits).flatMap(({ before, after }) => [
    ...before.map((line) => `- ${line}`),
    ...after.map((line) => `+ ${line}`),
  ])
  return `Fix: ${fix.title}\n${indent([fix.meaning, ...changes].join('\n'))}`
}
