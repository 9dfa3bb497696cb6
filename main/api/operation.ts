import * as z from 'zod'
import { scalaVersions, type Snippet } from '../typechecker/snippet'
import type { Services } from './services'
import type { CallOptions, Input, OperationName, Output, UserFile } from './types'

export interface Operation<Name extends OperationName> {
  input: z.ZodType<Input<Name>>
  handle(
    input: Input<Name>,
    services: Services,
    options: CallOptions,
  ): Output<Name> | Promise<Output<Name>>
}

/** A file in operations/ exports one of these, and index.ts lists it. */
export type OperationGroup<Names extends OperationName> = { [Name in Names]: Operation<Name> }

export const scalaVersion = z.enum(scalaVersions)

export const place = z.object({ lesson: z.string(), scala: scalaVersion })
export const exercisePlace = place.extend({ exercise: z.string().optional() })

export const sourceFiles = z.array(z.object({ name: z.string(), text: z.string() }))

export const userFile: z.ZodType<UserFile> = z.object({ name: z.string(), base64: z.string() })

/**
 * Checks only the shape. The typechecker itself refuses a snippet that is too large or not allowed.
 */
export const snippet: z.ZodType<Snippet> = z.object({
  code: z.string(),
  scala: scalaVersion,
  options: z.array(z.string()).optional(),
  libraries: z.array(z.string()).optional(),
  jars: z.array(z.string()).optional(),
  given: sourceFiles.optional(),
  script: z.boolean().optional(),
  sources: sourceFiles.optional(),
})
