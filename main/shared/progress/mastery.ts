// What a learner's answers to drills say about one skill. docs/practice.md has the rules.
// They go by the order in which the answers are stored, and read no clock.
import { drillLevels, type DrillLevel } from '../skills'
import type { DrillAnswer } from './records'

type Result = Pick<DrillAnswer, 'level' | 'right'>

/** A level is passed once this many of its latest answers are right. */
export const toPass = { right: 5, of: 6 }

/** A topic that no drill has asked about for this many answers is no longer listed as weak. */
const answersForWeakSpots = 30

export interface Mastery {
  /** The level after the highest one that was ever passed, or the last level. */
  level: DrillLevel
  /** The latest answers at the last level would pass it. So unlike a level, this can be lost. */
  mastered: boolean
  /** Of the answers that decide whether `level` is passed, how many were right. */
  rightAtLevel: number
  answered: number
  right: number
  /** The most often missed first. */
  weakSpots: WeakSpot[]
}

/** A topic with a wrong answer among its last two. The counts are of recent answers. */
interface WeakSpot {
  topic: string
  lesson?: string
  wrong: number
  answered: number
}

export function masteryOf(answers: DrillAnswer[]): Mastery {
  const level = levelAfter(answers)
  const rightAtLevel = rightAt(level, answers)
  return {
    level,
    mastered: rightAtLevel >= toPass.right,
    rightAtLevel,
    answered: answers.length,
    right: answers.filter(({ right }) => right).length,
    weakSpots: weakSpotsIn(answers.slice(-answersForWeakSpots)),
  }
}

/** The learner's level. After two wrong answers in a row there, one drill is a level easier. */
export function nextDrillLevel(answers: Result[]): DrillLevel {
  const level = levelAfter(answers)
  const missed = answers.slice(-2).filter((one) => one.level === level && !one.right)
  return missed.length === 2 ? (drillLevels[level - 2] ?? level) : level
}

/** `Not practised`, `Level 2` or `Mastered`. */
export function levelInWords(mastery: Pick<Mastery, 'answered' | 'mastered' | 'level'>): string {
  if (mastery.answered === 0) return 'Not practised'
  return mastery.mastered ? 'Mastered' : `Level ${mastery.level}`
}

function levelAfter(answers: Result[]): DrillLevel {
  const recent = new Map<number, boolean[]>()
  let reached: DrillLevel = 1
  for (const { level, right } of answers) {
    const latest = [...(recent.get(level) ?? []), right].slice(-toPass.of)
    recent.set(level, latest)
    if (level >= reached && latest.filter(Boolean).length >= toPass.right)
      reached = drillLevels.find((next) => next > level) ?? 3
  }
  return reached
}

function rightAt(level: DrillLevel, answers: Result[]): number {
  const latest = answers.filter((one) => one.level === level).slice(-toPass.of)
  return latest.filter(({ right }) => right).length
}

function weakSpotsIn(answers: DrillAnswer[]): WeakSpot[] {
  return [...new Set(answers.map(({ topic }) => topic))]
    .flatMap((topic) => {
      const own = answers.filter((one) => one.topic === topic)
      const miss = own.slice(-2).findLast(({ right }) => !right)
      const wrong = own.filter(({ right }) => !right).length
      return miss ? [{ topic, lesson: miss.lesson, wrong, answered: own.length }] : []
    })
    .sort((a, b) => b.wrong - a.wrong)
}
