import * as z from 'zod'
import { judgeDesign } from '../../course/lab'
import { scalaVersion, type OperationGroup } from '../operation'

const typeName = z.string().regex(/^[A-Z]\w{0,39}$/, 'must be a name that starts with a capital')

const parameter = z.object({
  name: typeName,
  variance: z.enum(['covariant', 'contravariant', 'invariant']),
})

const member = z
  .string()
  .max(2000, 'a member may have 2,000 characters')
  .regex(/^[^\p{Cc}\u2028\u2029]*$/u, 'a member must be one line of text')

export const labOperations: OperationGroup<'judgeDesign'> = {
  judgeDesign: {
    input: z.object({
      scala: scalaVersion,
      name: typeName,
      parameters: z.array(parameter).min(1).max(2),
      members: z.array(member).max(50, 'the trait may have 50 members'),
    }),
    handle: (design, services, { signal }) => judgeDesign(services, design, { signal }),
  },
}
