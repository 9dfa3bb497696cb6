// Brings the results for a project's files up to date, and compiles only the files that need it.
import type { Built } from '../base'
import { isError } from '../diagnostics'
import type { BridgeDiagnostic, NoVerdict } from '../protocol'
import type { SourceFile } from '../snippet'
import {
  canBeCheckedInParts,
  Dependencies,
  digest,
  mentions,
  type OutlinedFile,
  type Stamps,
} from './dependencies'
import type { FileResult, ProjectMemory } from './memory'
import type { ProjectRuns } from './runs'

/** After so many runs without an answer, all files are compiled together. */
const mostPartialRuns = 4

/** A file, and the results that hold for its present state. */
interface FileState {
  name: string
  stamps: Stamps
  results: FileResult[]
  wantsFacts: boolean
}

/** One result for each file, with the diagnostics that scalac gives before it stops. */
export async function checkIncrementally(
  runs: ProjectRuns,
  files: SourceFile[],
  memory: ProjectMemory,
  wantsFacts: (name: string) => boolean,
): Promise<FileResult[] | NoVerdict> {
  memory.keepOnly(new Set(files.map(({ name }) => name)))
  // Scala 2's later phases need the trees of all the files, so it has no use for outlines.
  const outlined = runs.base.scala === '3' ? await runs.outlined(memory) : []
  if ('outcome' in outlined) return outlined
  const everything = digest(runs.setting, files)
  const graph =
    outlined.length > 0 && canBeCheckedInParts(outlined, runs.base)
      ? new Dependencies(outlined, runs.setting, everything)
      : undefined
  const entries = files.map(({ name }, index): FileState => {
    const file = outlined[index]
    const stamps = (file && graph?.stampsOf(file)) ?? {
      visible: everything,
      signatures: everything,
      everything,
    }
    return { name, stamps, results: memory.resultsOf(name, stamps), wantsFacts: wantsFacts(name) }
  })
  return new IncrementalCheck(runs, memory, entries, outlined, graph).finish()
}

class IncrementalCheck {
  private readonly topics: string

  constructor(
    private readonly runs: ProjectRuns,
    private readonly memory: ProjectMemory,
    private readonly entries: FileState[],
    private readonly outlined: OutlinedFile[],
    /** Absent if the files can only be compiled all together. */
    private readonly graph?: Dependencies,
  ) {
    this.topics = runs.work.topics?.join() ?? ''
  }

  async finish(): Promise<FileResult[] | NoVerdict> {
    let inParts = this.graph !== undefined
    for (let count = 0; ; count++) {
      const stop = Math.min(
        ...this.entries.map(({ results }) => Math.min(...results.map(firstErrorStage))),
      )
      const chosen = this.entries.map((entry) =>
        entry.results.find((result) => this.isUsable(entry, result, stop)),
      )
      const stale = this.entries.filter((_, index) => !chosen[index])
      if (stale.length === 0)
        return cutOffAfter(
          stop,
          chosen.filter((result) => result !== undefined),
        )

      const isLast = count > mostPartialRuns
      if (count >= mostPartialRuns) inParts = false
      const focus = inParts ? this.focusFor(stale, stop) : this.entries
      const isWhole = focus.length === this.entries.length
      const subjects = (isWhole ? focus : stale).filter(
        (entry) => isLast || this.mayNeedFacts(entry),
      )
      const built = await this.runs.compile(
        {
          subjects: this.topics ? namesOf(subjects) : [],
          focus: isWhole ? undefined : namesOf(focus),
        },
        this.outlined.some((file) => mentions(file, 'quoted')),
      )
      if (built.outcome === 'compiled') {
        if (isWhole || this.isConsistent(built, focus, stop)) this.record(built, focus, isWhole)
        else inParts = false
        if (isLast)
          return cutOffAfter(
            firstErrorStage(built),
            this.entries.flatMap(({ results }) => results.slice(0, 1)),
          )
      } else if (built.outcome === 'crashed' && !isWhole) inParts = false
      else return built
    }
  }

  /** Facts refer to their diagnostics, so they can be used only if all of those are shown. */
  private isUsable(
    { wantsFacts }: FileState,
    { reached, diagnostics, gathered }: FileResult,
    stop: number,
  ): boolean {
    const shown = diagnostics.filter(({ stage = 0 }) => stage <= stop)
    const needsFacts = this.topics !== '' && (wantsFacts || shown.length > 0)
    return (
      reached >= stop &&
      (!needsFacts || (gathered?.topics === this.topics && shown.length === diagnostics.length))
    )
  }

  private mayNeedFacts({ name, wantsFacts, results }: FileState): boolean {
    return (
      wantsFacts ||
      this.memory.hadDiagnostics(name) ||
      results.some(({ diagnostics }) => diagnostics.length > 0)
    )
  }

  /** A file with the first error comes too, so that the compiler stops where scalac would. */
  private focusFor(stale: FileState[], stop: number): FileState[] {
    const stoppers = this.entries.filter((entry) => stopsAt(entry, stop))
    const stopper = stoppers.find((entry) => stale.includes(entry)) ?? stoppers[0]
    const names = new Set(namesOf(stopper ? [...stale, stopper] : stale))
    for (const file of this.outlined.filter(({ name }) => names.has(name)))
      for (const seen of this.graph?.visibleFrom(file) ?? [])
        if (seen.outline.hidesChildren) names.add(seen.name)
    return this.entries.filter(({ name }) => names.has(name))
  }

  /**
   * A few errors, such as a cycle of inferred types, depend on the order in which files are typed.
   * Such an error is lost, or shows outside the focus, and then only the whole project can decide.
   */
  private isConsistent(built: Built, focus: FileState[], stop: number): boolean {
    const reached = firstErrorStage(built)
    const errors = built.diagnostics.filter(isError)
    const inFocus = new Set(namesOf(focus))
    const hasWarning = focus.some(({ name }) => hasWarningIn(built, name))
    const isExpected = (error: BridgeDiagnostic): boolean =>
      isWerrorFailure(error)
        ? hasWarning
        : this.entries.some(
            (entry) =>
              entry.name === error.place?.source &&
              (inFocus.has(entry.name) || stopsAt(entry, error.stage ?? 0)),
          )
    const keepsItsError = ({ name }: FileState): boolean =>
      errors.some((error) => isWerrorFailure(error) || error.place?.source === name)
    return (
      errors.every(isExpected) &&
      !errors.some(isAboutCycle) &&
      (reached < stop || focus.filter((entry) => stopsAt(entry, stop)).every(keepsItsError))
    )
  }

  private record(built: Built, focus: FileState[], isWhole: boolean): void {
    const reached = firstErrorStage(built)
    const names = new Set(namesOf(this.entries))
    const unplaced = built.diagnostics.filter(({ place }) => !names.has(place?.source ?? ''))
    const blamed = namesOf(focus).filter((name) => hasWarningIn(built, name))
    // A file that does not parse may have been cut into signatures and bodies at the wrong places.
    const isBroken = this.outlined.some(({ outline }) => outline.isBroken)
    for (const entry of focus) {
      const { name, stamps } = entry
      const general = unplaced.filter((each) =>
        isWerrorFailure(each) && blamed.length > 0
          ? blamed.includes(name)
          : entry === this.entries[0],
      )
      const diagnostics = [
        ...built.diagnostics.filter(({ place }) => place?.source === name),
        ...general,
      ].map((each, key) => ({ ...each, key }))
      const dependsOnAll =
        isBroken ||
        general.some((each) => !isWerrorFailure(each) || blamed.length === 0) ||
        diagnostics.some(
          (each) => /\bline \d|\.(scala|sc|java)\b/.test(each.message) || isAboutCycle(each),
        )
      const gathered = built.subjects[name]
      const result: FileResult = {
        stamp: dependsOnAll
          ? stamps.everything
          : diagnostics.some(isError)
            ? stamps.signatures
            : stamps.visible,
        diagnostics,
        reached,
        stoppedEarly: built.stoppedEarly,
        gathered: gathered && { ...gathered, topics: this.topics },
      }
      // A run of all the files is always right, so older results that contradict it are dropped.
      const agrees = (old: FileResult): boolean =>
        old.reached >= reached
          ? Math.min(firstErrorStage(old), reached + 1) ===
            Math.min(firstErrorStage(result), reached + 1)
          : firstErrorStage(old) === Infinity
      const outdated = entry.results.filter((old) => isWhole && !agrees(old))
      entry.results = [result, ...entry.results.filter((old) => !outdated.includes(old))]
      this.memory.addResult(name, result, outdated)
    }
  }
}

function cutOffAfter(stop: number, results: FileResult[]): FileResult[] {
  const stoppedEarly = results.some(
    (result) => firstErrorStage(result) === stop && result.stoppedEarly,
  )
  return results.map((result) => ({
    ...result,
    stoppedEarly,
    diagnostics: result.diagnostics.filter(({ stage = 0 }) => stage <= stop),
    gathered: result.diagnostics.every(({ stage = 0 }) => stage <= stop)
      ? result.gathered
      : undefined,
  }))
}

function firstErrorStage({ diagnostics }: { diagnostics: BridgeDiagnostic[] }): number {
  return diagnostics.reduce(
    (first, each) => (isError(each) ? Math.min(first, each.stage ?? 0) : first),
    Infinity,
  )
}

function stopsAt({ results }: FileState, stage: number): boolean {
  return stage < Infinity && results.some((result) => firstErrorStage(result) === stage)
}

function hasWarningIn({ diagnostics }: Built, name: string): boolean {
  return diagnostics.some(({ severity, place }) => severity === 'warning' && place?.source === name)
}

function isAboutCycle({ id = '' }: BridgeDiagnostic): boolean {
  return /Cyclic|Recursive/.test(id)
}

/** The error of -Werror, which has no place. Each file with a warning gets it. */
function isWerrorFailure(diagnostic: BridgeDiagnostic): boolean {
  return (
    isError(diagnostic) &&
    !diagnostic.place &&
    diagnostic.message.startsWith('No warnings can be incurred')
  )
}

function namesOf(entries: FileState[]): string[] {
  return entries.map(({ name }) => name)
}
