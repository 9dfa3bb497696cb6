import { batch, createSignal, type Accessor } from 'solid-js'
import type { Review } from '../../main/api/types'
import type { SkillId } from '../../main/shared/skills'
import type { Tutor } from '../app/tutor'
import { dueAmong } from '../review/due'
import { planDay, predictionsPerDay } from './daily'
import { drillVersion, startTurn, type Turn } from './turn'

/** The day's drills, with the predictions that are due between them. */
export interface DailyRound {
  length: number
  /** Undefined once the round has ended. */
  current: Accessor<{ number: number; turn?: Turn; review?: Review } | undefined>
  /** One for each question so far. Undefined stands for a drill that was skipped. */
  results: Accessor<(boolean | undefined)[]>
  advance(right: boolean | undefined): void
}

export async function startDailyRound(tutor: Tutor): Promise<DailyRound> {
  const { api, learner } = tutor
  const [schedule, reviews] = await Promise.all([
    api.call('skillSchedule', {}),
    api.call('reviews', {}),
  ])
  const { drills } = planDay(learner, schedule, Date.now())
  const due = dueAmong(reviews, Date.now()).slice(0, predictionsPerDay)
  const questions: (SkillId | Review)[] = [...drills]
  due.forEach((review, index) => questions.splice(index * 3 + 1, 0, review))
  const scala = drillVersion(learner)

  function open(index: number): ReturnType<DailyRound['current']> {
    const [question, ...later] = questions.slice(index)
    const number = index + 1
    if (typeof question !== 'string') return question && { number, review: question }
    const skill = later.find((each) => typeof each === 'string')
    const next = skill && { skill, scala }
    return { number, turn: startTurn(tutor, { skill: question, scala }, { next, daily: true }) }
  }

  const [results, setResults] = createSignal<(boolean | undefined)[]>([])
  const [current, setCurrent] = createSignal(open(0))
  return {
    length: questions.length,
    current,
    results,
    advance: (right) =>
      batch(() => void setCurrent(open(setResults((before) => [...before, right]).length))),
  }
}
