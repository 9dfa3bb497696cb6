// When a wrong prediction or a skill is due again, by FSRS. The schedule is worked out from the
// answers and never stored, so that it holds for older profiles and for merged ones.
import { createEmptyCard, fsrs, Rating, type Card } from 'ts-fsrs'
import { dayMs, dayNumber, timeOf } from '../shared/progress/clock'
import type { DrillAnswer, PredictionRecord } from '../shared/progress/records'

const scheduler = fsrs({ learning_steps: ['1h'], relearning_steps: ['1h'], maximum_interval: 120 })

/** A day of practice counts as one right answer if this share of its drills was right. */
const goodShare = 0.75

interface TimedResult {
  right: boolean
  time: number
}

/** Undefined if it was right at first, or has been learnt since. */
export function predictionDueAt({ right, at, reviews = [] }: PredictionRecord): string | undefined {
  if (right) return undefined
  const later = reviews.map(({ right, at }) => ({ right, time: timeOf(at) })).sort(inOrder)
  const answers = [{ right, time: timeOf(at) }, ...later]
  return isLearnt(answers) ? undefined : new Date(dueAfter(answers)).toISOString()
}

/** The start of a day, by this computer's clock. Undefined if the skill was never practised. */
export function skillDueAt(drills: DrillAnswer[]): string | undefined {
  if (drills.length === 0) return undefined
  const surplus = new Map<number, number>()
  for (const { at, right } of drills) {
    // FSRS counts days in UTC, so each of the learner's days stands here as that day in UTC.
    const time = dayNumber(timeOf(at)) * dayMs
    surplus.set(time, (surplus.get(time) ?? 0) + Number(right) - goodShare)
  }
  const answers = [...surplus].map(([time, over]) => ({ time, right: over >= 0 })).sort(inOrder)
  const due = new Date(Math.ceil(dueAfter(answers) / dayMs) * dayMs)
  return new Date(due.getUTCFullYear(), due.getUTCMonth(), due.getUTCDate()).toISOString()
}

function dueAfter(answers: TimedResult[]): number {
  let card: Card = createEmptyCard(new Date(answers[0]?.time ?? 0))
  for (const { right, time } of answers) {
    // A right answer ahead of time shows too little to lengthen the wait.
    if (right && time < card.due.getTime()) continue
    // A merge can bring a review that another clock puts before the first answer.
    const when = new Date(Math.max(time, card.last_review?.getTime() ?? time))
    card = scheduler.next(card, when, right ? Rating.Good : Rating.Again).card
  }
  return card.due.getTime()
}

/**
 * One question can be learnt by heart, so it ends after right answers on three days that span a
 * week. Every prediction that the first release had ended meets this too.
 */
function isLearnt(answers: TimedResult[]): boolean {
  const sinceMiss = answers.slice(answers.findLastIndex(({ right }) => !right) + 1)
  const days = [...new Set(sinceMiss.map(({ time }) => Math.floor(time / dayMs)))]
  return days.length >= 3 && Math.max(...days) - Math.min(...days) >= 7
}

function inOrder(a: TimedResult, b: TimedResult): number {
  return a.time - b.time || Number(b.right) - Number(a.right)
}
