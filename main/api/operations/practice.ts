import * as z from 'zod'
import { skillDueAt } from '../../progress/schedule'
import { answerDrill } from '../../shared/progress/changes'
import { skillIds } from '../../shared/skills'
import type { OperationGroup } from '../operation'
import { drillKey } from './drills'

export const practiceOperations: OperationGroup<'skillSchedule' | 'answerDrill'> = {
  skillSchedule: {
    input: z.object({}),
    async handle(_input, services) {
      const { practice = {} } = (await services.profile()).progress
      const due = skillIds.map((skill) => [skill, skillDueAt(practice[skill] ?? [])] as const)
      return Object.fromEntries(due.filter(([, dueAt]) => dueAt))
    },
  },

  answerDrill: {
    input: drillKey.extend({
      topic: z.string().max(200),
      lesson: z.string().max(200).optional(),
      right: z.boolean(),
      daily: z.boolean().optional(),
      quiz: z.object({ assignment: z.string().max(100), question: z.int().min(0) }).optional(),
    }),
    async handle({ skill, ...answer }, services) {
      const profile = await services.profile()
      profile.update(answerDrill(skill, answer))
      return null
    },
  },
}
