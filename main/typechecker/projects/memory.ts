import type { BridgeDiagnostic, FileOutline, Gathered } from '../protocol'
import type { Stamps } from './dependencies'

/** What one run of a compiler found in one file. */
export interface FileResult {
  /** One of the file's `Stamps` at that time. */
  stamp: string
  diagnostics: BridgeDiagnostic[]
  /** The stage at which an error in any file ended that run, or else Infinity. */
  reached: number
  stoppedEarly: boolean
  /** Set if the file was a subject of that run. */
  gathered?: Gathered & { topics: string }
}

/** Enough to come back to a state after a few edits of its signatures. */
const mostKept = 4

/** What is known about the files of the project that was checked last, by name, newest first. */
export class ProjectMemory {
  constructor(
    private readonly outlines = new Map<string, { stamp: string; outline: FileOutline }[]>(),
    private readonly results = new Map<string, FileResult[]>(),
  ) {}

  /** For trying a change without pushing out what is known of the real files. */
  copy(): ProjectMemory {
    return new ProjectMemory(new Map(this.outlines), new Map(this.results))
  }

  keepOnly(names: Set<string>): void {
    for (const known of [this.outlines, this.results])
      for (const name of known.keys()) if (!names.has(name)) known.delete(name)
  }

  outlineOf(name: string, stamp: string): FileOutline | undefined {
    return this.outlines.get(name)?.find((each) => each.stamp === stamp)?.outline
  }

  addOutline(name: string, stamp: string, outline: FileOutline): void {
    this.outlines.set(
      name,
      [{ stamp, outline }, ...(this.outlines.get(name) ?? [])].slice(0, mostKept),
    )
  }

  resultsOf(name: string, stamps: Stamps): FileResult[] {
    const current = Object.values(stamps)
    return (this.results.get(name) ?? []).filter(({ stamp }) => current.includes(stamp))
  }

  hadDiagnostics(name: string): boolean {
    return (this.results.get(name)?.[0]?.diagnostics.length ?? 0) > 0
  }

  /** A result of checking to the end outlives those of runs that an error stopped. */
  addResult(name: string, result: FileResult, outdated: FileResult[]): void {
    const all = [
      result,
      ...(this.results.get(name) ?? []).filter((each) => !outdated.includes(each)),
    ]
    const finished = all.find(({ reached }) => reached === Infinity)
    this.results.set(
      name,
      all.filter((each, index) => index < mostKept || each === finished),
    )
  }
}
