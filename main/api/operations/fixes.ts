import * as z from 'zod'
import { proveFixes } from '../../prove/fixes'
import { snippet, type OperationGroup } from '../operation'

export const fixOperations: OperationGroup<'fixes'> = {
  fixes: {
    input: z.object({ snippet }),
    handle: ({ snippet }, { typechecker }, { signal, onFix }) =>
      proveFixes(typechecker, snippet, { signal, onFix }),
  },
}
