import * as z from 'zod'
import { proveCrashes, runCrash } from '../../prove/crash'
import { snippet, type OperationGroup } from '../operation'

const line = z.int().min(1)

const plan = z.object({
  conversion: z.object({ line, found: z.string(), required: z.string() }),
  entry: z.object({ line, wrong: z.string(), wide: z.string() }),
  exit: z.object({ line, narrow: z.string() }),
})

export const crashOperations: OperationGroup<'crashes' | 'runCrash'> = {
  crashes: {
    input: z.object({ snippet, diagnostic: z.int().min(0).optional() }),
    handle: ({ snippet, diagnostic }, { typechecker }, { signal }) =>
      proveCrashes(typechecker, snippet, { signal, diagnostic }),
  },
  runCrash: {
    input: z.object({ snippet, plan }),
    handle: ({ snippet, plan }, { typechecker }, { signal }) =>
      runCrash(typechecker, snippet, plan, { signal }),
  },
}
