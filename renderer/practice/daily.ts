// Which skills the day's mixed practice takes. docs/practice.md has the rules.
import type { SkillSchedule } from '../../main/api/types'
import { dayNumber } from '../../main/shared/progress/clock'
import { skills, type Skill, type SkillId } from '../../main/shared/skills'
import type { Learner } from '../app/learner'

/** The id of its page, in the place of a skill's. */
export const dailyId = 'daily'

const drillsPerDay = 6
export const predictionsPerDay = 3
const skillsPerDay = 3

export interface DailyPlan {
  /** The skill of each drill, in order. Empty if the learner has met no skill yet. */
  drills: SkillId[]
  /** Today's practice is not done, and it was begun or has a skill that is due or new. */
  due: boolean
}

export function planDay(
  learner: Pick<Learner, 'drillAnswers' | 'standing'>,
  schedule: SkillSchedule,
  now: number,
): DailyPlan {
  const isTaught = ({ lessons }: Skill): boolean =>
    lessons.filter((id) => learner.standing(id) === 'done').length * 2 >= lessons.length
  // A new skill counts as due just now: after those that are overdue, and before the others.
  const dueAt = ({ id }: Skill): number => (schedule[id] ? Date.parse(schedule[id]) : now)
  const known = skills
    .filter((skill) => schedule[skill.id] || isTaught(skill))
    .sort((a, b) => dueAt(a) - dueAt(b))
  const answered = skills
    .flatMap(({ id }) => learner.drillAnswers(id))
    .filter(({ daily, at }) => daily && dayNumber(Date.parse(at)) === dayNumber(now)).length
  const done = answered >= drillsPerDay
  const length = done ? drillsPerDay : drillsPerDay - answered
  const taken = known.slice(0, skillsPerDay).map(({ id }) => id)
  return {
    drills: Array.from({ length }, () => taken)
      .flat()
      .slice(0, length),
    due: !done && (answered > 0 || known.some((skill) => dueAt(skill) <= now)),
  }
}
