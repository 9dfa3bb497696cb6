// What code is compiled against, and what compiling it adds.
import type { Topic } from './facts'
import type { BridgeSource, Compiled, CompiledFiles, NoVerdict, SheetImport } from './protocol'
import type { ScalaVersion } from './snippet'
import type { Toolchain } from './toolchain'

export interface Sheet extends SheetImport {
  /** It is a lesson's given code, not the learner's. */
  given?: boolean
  /** What it defines, if its `definitions` were asked for. Only these can be hidden. */
  names: string[]
}

/** What later code is compiled against and run with. */
export interface Base {
  scala: ScalaVersion
  options: string[]
  plugins: string[]
  jars: string[]
  folders: string[]
  files: CompiledFiles
  /** The worksheets so far, in the order in which they run. */
  sheets: Sheet[]
}

export interface Work {
  topics?: readonly Topic[]
  typeOnly?: boolean
  emit?: boolean
  trace?: boolean
  firstKey?: number
  urgent: boolean
  signal?: AbortSignal
}

export type Built = Compiled & { sheets: Sheet[] }

/** What compiled code adds to a base. */
export type Layer = Pick<Built, 'files' | 'sheets'>

/** The part of `Builder` that compiling a lesson's given code needs. */
export interface LayerBuilder {
  toolchain: Toolchain
  compile(
    base: Base,
    sources: () => Omit<BridgeSource, 'wrapper'>[],
    work: Work,
  ): Promise<Built | NoVerdict>
  extend(base: Base, layer: Layer): Base
}
