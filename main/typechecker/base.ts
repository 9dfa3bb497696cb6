// What code is compiled against, and what compiling it adds.
import * as z from 'zod'
import type { Topic } from './facts'
import {
  compiledFilesSchema,
  type UnwrappedSource,
  type Compiled,
  type CompiledFiles,
  type NoVerdict,
  type ProjectPlan,
} from './protocol'
import type { ScalaVersion, Span } from './snippet'
import type { Toolchain } from './toolchain'

const worksheetSchema = z.object({
  packageName: z.string(),
  wrapper: z.string(),
  hiding: z.array(z.string()),
  /** It is a lesson's given code, not the learner's. */
  given: z.boolean().optional(),
  /** The names that it defines, if its `definitions` were asked for. Only these can be hidden. */
  names: z.array(z.string()),
})
export type Worksheet = z.infer<typeof worksheetSchema>

/** What later code is compiled against and run with. */
export interface Base {
  scala: ScalaVersion
  options: string[]
  plugins: string[]
  jars: string[]
  folders: string[]
  files: CompiledFiles
  /** The worksheets so far, in the order in which they run. */
  worksheets: Worksheet[]
}

export interface Work {
  topics?: readonly Topic[]
  typeOnly?: boolean
  emit?: boolean
  trace?: boolean
  values?: boolean
  firstKey?: number
  askedAt?: Span
  project?: ProjectPlan
  urgent: boolean
  signal?: AbortSignal
}

export type Built = Compiled & { worksheets: Worksheet[] }

/** What compiled code adds to a base. */
export const layerSchema = z.object({
  files: compiledFilesSchema,
  worksheets: z.array(worksheetSchema),
})
export type Layer = z.infer<typeof layerSchema>

/** The part of `Builder` that compiling a lesson's given code needs. */
export interface LayerBuilder {
  toolchain: Toolchain
  compile(base: Base, sources: () => UnwrappedSource[], work: Work): Promise<Built | NoVerdict>
  extend(base: Base, layer: Layer): Base
}
