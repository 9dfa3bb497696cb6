// What a learner's answers to drills say about one skill. docs/practice.md has the rules.
import { timeOf } from './clock'
import type { DrillAnswer, Progress, SkillPractice } from './records'

const levels = [1, 2, 3] as const

type Level = (typeof levels)[number]

type Result = Pick<DrillAnswer, 'level' | 'right'>

/** How many answers at each level a log keeps. */
export const answersKept = 10

/** A level is passed while this many of its latest answers are right. */
export const toPass = { right: 4, of: 5 }

export interface Mastery {
  /** The one above the highest that is passed, or the last. */
  level: Level
  /** The last level is passed. */
  mastered: boolean
  /** Of the answers that decide whether `level` is passed, how many were right. */
  rightAtLevel: number
  answered: number
  right: number
  /** The latest answers, at any level. */
  lately: { answered: number; right: number }
  /** Many of those were wrong. */
  weak: boolean
}

export function practiceOf({ practice = {} }: Progress, skill: string): SkillPractice {
  return (Object.hasOwn(practice, skill) && practice[skill]) || {}
}

/** Oldest first. Clocks put several computers' answers in order, but never those of one log. */
export function recentAnswers(practice: SkillPractice): DrillAnswer[] {
  const timed = Object.entries(practice)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, { recent }]) => {
      let time = 0
      return recent.map((answer) => ({ answer, time: (time = Math.max(time, timeOf(answer.at))) }))
    })
  return timed.sort((a, b) => a.time - b.time).map(({ answer }) => answer)
}

export function masteryOf(practice: SkillPractice): Mastery {
  const answers = recentAnswers(practice)
  const logs = Object.values(practice)
  const level = levelAfter(answers)
  const rightAtLevel = rightAt(level, answers)
  const mastered = rightAtLevel >= toPass.right
  const latest = answers.slice(-answersKept)
  const lately = { answered: latest.length, right: latest.filter(({ right }) => right).length }
  const wrong = lately.answered - lately.right
  return {
    level,
    mastered,
    rightAtLevel,
    answered: logs.reduce((sum, { answered }) => sum + answered, 0),
    right: logs.reduce((sum, { right }) => sum + right, 0),
    lately,
    weak: !mastered && wrong >= 2 && wrong >= lately.answered * 0.4,
  }
}

/** The learner's level. After two wrong answers in a row there, two drills are one level easier. */
export function nextDrillLevel(answers: Result[]): Level {
  const level = levelAfter(answers)
  const since = answers.length - 1 - answers.findLastIndex((one) => one.level === level)
  const lastTwo = answers.slice(0, answers.length - since).slice(-2)
  const struggles = lastTwo.filter((one) => one.level === level && !one.right).length === 2
  return struggles && since < 2 ? (levels[level - 2] ?? level) : level
}

/** `Not practised`, `Level 2` or `Mastered`. */
export function levelInWords({ answered, mastered, level }: Mastery): string {
  return answered === 0 ? 'Not practised' : mastered ? 'Mastered' : `Level ${level}`
}

function levelAfter(answers: Result[]): Level {
  const passed = levels.findLast((level) => rightAt(level, answers) >= toPass.right) ?? 0
  return levels.find((level) => level > passed) ?? 3
}

function rightAt(level: Level, answers: Result[]): number {
  const latest = answers.filter((one) => one.level === level).slice(-toPass.of)
  return latest.filter(({ right }) => right).length
}
