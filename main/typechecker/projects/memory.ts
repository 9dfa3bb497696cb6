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

/** This many results are kept for each file, so that undoing a few edits needs no compiling. */
const mostKept = 4

/** What is known about the files of the project that was checked last, by name, newest first. */
export class ProjectMemory {
  private readonly outlines = new Map<string, { stamp: string; outline: FileOutline }[]>()
  private readonly results = new Map<string, FileResult[]>()
  private trials?: ProjectMemory

  /** It also answers with what `outer` knows. */
  constructor(private readonly outer?: ProjectMemory) {}

  /** For trying changes without pushing out what is known of the real files. */
  forTrials(): ProjectMemory {
    return (this.trials ??= new ProjectMemory(this))
  }

  keepOnly(names: Set<string>): void {
    for (const known of [this.outlines, this.results])
      for (const name of known.keys()) if (!names.has(name)) known.delete(name)
  }

  outlineOf(name: string, stamp: string): FileOutline | undefined {
    return (
      this.outlines.get(name)?.find((each) => each.stamp === stamp)?.outline ??
      this.outer?.outlineOf(name, stamp)
    )
  }

  addOutline(name: string, stamp: string, outline: FileOutline): void {
    this.outlines.set(
      name,
      [{ stamp, outline }, ...(this.outlines.get(name) ?? [])].slice(0, mostKept),
    )
  }

  resultsOf(name: string, stamps: Stamps): FileResult[] {
    const current = Object.values(stamps)
    const own = (this.results.get(name) ?? []).filter(({ stamp }) => current.includes(stamp))
    return [...own, ...(this.outer?.resultsOf(name, stamps) ?? [])]
  }

  hadDiagnostics(name: string): boolean {
    const latest = this.results.get(name)?.[0]
    return latest ? latest.diagnostics.length > 0 : (this.outer?.hadDiagnostics(name) ?? false)
  }

  /** The newest result of a run that no error stopped is always kept, however old it is. */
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
