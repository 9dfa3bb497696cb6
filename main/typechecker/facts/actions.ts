import * as z from 'zod'
import { diagnosticKeySchema } from './span'

/** A change that the compiler itself proposes. Scala 2.12 proposes none. */
export const compilerActionSchema = z.object({
  diagnostic: diagnosticKeySchema,
  /** The compiler's words, such as `Insert missing cases (2)`. */
  title: z.string(),
  edits: z.array(z.object({ from: z.int(), to: z.int(), insert: z.string() })),
})
