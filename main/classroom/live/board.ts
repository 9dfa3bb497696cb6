// What the board shows, from the learners' statuses. It does not rely on their clocks.
import { tokenize } from '../../shared/lexer'
import { groupBy } from '../groups'
import { nameKey, toOneLine } from '../report/roster'
import type { Status } from './status'
import type { BoardLearner, CommonError } from './types'

/** The latest status from one computer. */
export interface Seat {
  status: Status
  /** How long ago the board first read it. */
  ageMs: number
}

const errorsShown = 5

/** One seat for each learner. Of two computers, the one that is in use counts. */
export function currentSeats(seats: Seat[]): Map<string, Seat> {
  const rank = ({ status }: Seat): number => Number(status.presence !== 'here')
  const ordered = seats.toSorted((a, b) => rank(a) - rank(b) || a.ageMs - b.ageMs)
  const groups = groupBy(ordered, ({ status: { learner } }) => [
    `${learner.id} ${nameKey(learner.name)}`,
  ])
  const current = [...groups].map(([key, [seat]]) => [key, seat] as const)
  return new Map(current.filter(([, { status }]) => status.presence !== 'left'))
}

export function boardLearner(key: string, seat: Seat, awayAfterMs: number): BoardLearner {
  const { learner, presence, isStuck, lesson, done, exercise, help } = seat.status
  const isAway = presence !== 'here' || seat.ageMs > awayAfterMs
  const state = isAway ? 'away' : isStuck ? 'stuck' : 'working'
  return { key, name: toOneLine(learner.name) || 'Unnamed', state, lesson, done, exercise, help }
}

export function commonErrors(learners: BoardLearner[]): CommonError[] {
  const present = learners.flatMap(({ name, state, exercise }) =>
    state !== 'away' && exercise?.error?.cause
      ? [{ name, exercise, cause: exercise.error.cause }]
      : [],
  )
  return [...groupBy(present, ({ cause }) => [cause])]
    .sort(([a, some], [b, others]) => others.length - some.length || a.localeCompare(b))
    .slice(0, errorsShown)
    .map(([cause, alike]) => {
      const { name, exercise } = alike.reduce((shortest, each) =>
        each.exercise.code.length < shortest.exercise.code.length ? each : shortest,
      )
      return {
        cause,
        learners: alike.length,
        example: { ...exercise, code: anonymiseCode(exercise.code, name) },
      }
    })
}

/** Without comments, and with the learner's name replaced in strings. Each line keeps its number. */
export function anonymiseCode(code: string, name: string): string {
  const parts = new Set(name.toLowerCase().match(/\p{L}{2,}/gu))
  const pieces = [...tokenize(code)].map(({ kind, text }) => {
    if (kind === 'comment') return text.replace(/[^\n]/g, ' ')
    if (kind !== 'string') return text
    return text.replace(/\p{L}+/gu, (word) => (parts.has(word.toLowerCase()) ? 'someone' : word))
  })
  return pieces.join('').replace(/ +$/gm, '')
}
