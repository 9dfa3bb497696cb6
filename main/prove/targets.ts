import { diagnose } from '../explain/diagnosis'
import { problemOf } from '../explain/diagnosis/problems'
import { propose } from '../explain/fixes'
import type { Candidate, Diagnosed } from '../explain/fixes/candidate'
import { applyEdits, canApply, replace, type Edit } from '../shared/edits'
import type { Compilation } from '../typechecker/results'
import { silencingIn } from './silencing'

const mostCandidates = 8
const mostTargets = 12

/** A diagnostic to fix, with those that only follow from it. */
export interface Target {
  key: number
  /** Its own key, and those of its echoes. */
  keys: number[]
  isError: boolean
  /** Best first. No two are alike, and none only silences the compiler. */
  candidates: Candidate[]
  /** Puts `???` in the place of the code that has the error. It is never offered. */
  blank: Edit
}

/** Errors come first. Each is worked out only when it is asked for. */
export function* targetsOf(
  compilation: Compilation,
  code: string,
  onFailure: (reason: string) => void,
): Generator<Target> {
  const isScala3 = compilation.scala.startsWith('3')
  const diagnostics = diagnose(compilation, code).filter(({ severity }) => severity !== 'info')
  const roots = diagnostics.filter(({ echoOf }) => echoOf === undefined)
  const errors = roots.filter(({ severity }) => severity === 'error')
  const warnings = roots.filter(({ severity }) => severity === 'warning')
  for (const root of [...errors, ...warnings].slice(0, mostTargets)) {
    const group = [root, ...diagnostics.filter(({ echoOf }) => echoOf === root.key)]
    const subjects = group.map((diagnostic): Diagnosed => {
      const { kind, cause, origin } = diagnostic
      return { diagnostic, kind, cause, origin, compilation, code, isScala3 }
    })
    const candidates = subjects.flatMap((subject) =>
      propose(subject, onFailure).filter((each) => isFitToTry(each, subject)),
    )
    yield {
      key: root.key,
      keys: group.map(({ key }) => key),
      isError: root.severity === 'error',
      candidates: withoutRepeats(candidates, code).slice(0, mostCandidates),
      blank: replace(
        problemOf({ diagnostic: root, compilation }, 'mismatch')?.value?.span ??
          problemOf({ diagnostic: root, compilation }, 'call')?.span ??
          root.span,
        '???',
      ),
    }
  }
}

function isFitToTry({ edits }: Candidate, subject: Diagnosed): boolean {
  const { code } = subject
  if (!canApply(code, edits)) return false
  const fixed = applyEdits(code, edits)
  const found =
    problemOf(subject, 'mismatch')?.found ?? problemOf(subject, 'missing-member')?.receiver
  return fixed !== code && !silencingIn(code, fixed, found)
}

/** Two are alike if their results differ only in spaces. */
function withoutRepeats(candidates: Candidate[], code: string): Candidate[] {
  const results = candidates.map(({ edits }) => applyEdits(code, edits).replace(/\s+/g, ''))
  return candidates.filter((_, index) => results.indexOf(results[index] ?? '') === index)
}
