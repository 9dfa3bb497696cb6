import type { DrillAnswer } from '../shared/progress/records'
import type { Drill } from '../practice/drill'
import type { SkillId } from '../shared/skills'

/** When each skill that has been practised is due again. */
export type SkillSchedule = Partial<Record<SkillId, string>>

export interface PracticeOperations {
  skillSchedule: { input: Record<string, never>; output: SkillSchedule }
  /** Records an answer to a drill that `drill` made. */
  answerDrill: {
    input: Pick<Drill, 'skill' | 'level' | 'seed' | 'scala' | 'topic' | 'lesson'> & {
      right: boolean
      daily?: boolean
      quiz?: DrillAnswer['quiz']
    }
    output: null
  }
}
