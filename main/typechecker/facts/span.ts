import * as z from 'zod'
import type { Span } from '../snippet'

/** An `Extent` of the bridge. */
export const spanSchema: z.ZodType<Span> = z.object({ from: z.number(), to: z.number() })

/** The key of the diagnostic that a fact explains. */
export const diagnosticKeySchema = z.number()
