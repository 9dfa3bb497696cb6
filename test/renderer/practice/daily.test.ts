import { expect, test } from 'vitest'
import { skillOf } from '../../../main/shared/skills'
import { planDay } from '../../../renderer/practice/daily'
import { drilled } from '../../progress/samples'

const on = (day: number) => new Date(2026, 0, day, 12).toISOString()

function plan({ schedule = {}, done = [], answers = [] }) {
  const learner = {
    standing: (id: string) => (done.includes(id) ? 'done' : 'started'),
    drillAnswers: (skill: string) => (skill === 'bounds' ? answers : []),
  }
  return planDay(learner, schedule, Date.parse(on(10)))
}

test('a skill joins once half of its lessons are done', () => {
  const { lessons } = skillOf('which-case')
  const half = Math.ceil(lessons.length / 2)
  expect(plan({ done: lessons.slice(0, half - 1) })).toEqual({ drills: [], due: false })
  expect(plan({ done: lessons.slice(0, half) }).drills).toEqual(Array(6).fill('which-case'))
})

test('three skills take turns: the overdue first, then new ones', () => {
  const schedule = { subtyping: on(20), positions: on(9), 'given-search': on(2) }
  const three = ['given-search', 'positions', 'which-case']
  expect(plan({ schedule, done: skillOf('which-case').lessons })).toEqual({
    drills: [...three, ...three],
    due: true,
  })
})

test.each([
  ['nothing is due', on(11), [], 6, false],
  ['it was left half done', on(11), drilled('1+ 1-', { daily: true, at: on(10) }), 4, true],
  ['it is done', on(9), drilled('1+'.repeat(6), { daily: true, at: on(10) }), 6, false],
  ['it was done yesterday', on(9), drilled('1+'.repeat(6), { daily: true, at: on(9) }), 6, true],
])('when %s', (_, bounds, answers, length, due) => {
  expect(plan({ schedule: { bounds }, answers })).toMatchObject({ drills: { length }, due })
})
