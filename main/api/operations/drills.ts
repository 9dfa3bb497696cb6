import * as z from 'zod'
import { drillLevels, largestSeed, skillIds } from '../../shared/skills'
import { scalaVersion, type OperationGroup } from '../operation'

export const drillKey = z.object({
  skill: z.enum(skillIds),
  level: z.literal(drillLevels),
  seed: z.int().min(0).max(largestSeed),
  scala: scalaVersion,
})

export const drillOperations: OperationGroup<'drill'> = {
  drill: {
    input: drillKey,
    async handle(key, { typechecker }, { signal }) {
      // The generators are loaded on first use, to keep the launch short.
      const { makeDrill } = await import('../../practice')
      return makeDrill(typechecker, key, { signal })
    },
  },
}
