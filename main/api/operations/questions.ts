import * as z from 'zod'
import { ask } from '../../prove/ask'
import { snippet, type OperationGroup } from '../operation'

export const questionOperations: OperationGroup<'ask'> = {
  ask: {
    input: z.object({ snippet, question: z.string() }),
    handle: ({ snippet, question }, { typechecker }, { signal }) =>
      ask(typechecker, snippet, question, { signal }),
  },
}
