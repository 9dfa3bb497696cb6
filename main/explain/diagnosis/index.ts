import type { ExplainedDiagnostic } from '../explanation'
import { withPlainWords } from '../plain'
import type { Diagnoser, Diagnosis, Subject } from './diagnosis'
import { diagnosePattern } from './patterns'
import { diagnoseSearch } from './searches'

/** The first that knows the cause is heard. */
const diagnosers: Diagnoser[] = [diagnosePattern, diagnoseSearch]

const longestWords = 600

/** Gives each diagnostic its kind, and its cause where the facts show one. */
export function diagnose(compilation: Subject['compilation'], code: string): ExplainedDiagnostic[] {
  const isScala3 = compilation.scala.startsWith('3')
  return withPlainWords(compilation, code).map((diagnostic) => {
    const found = firstDiagnosis({ diagnostic, kind: diagnostic.kind, compilation, code, isScala3 })
    if (!found) return diagnostic
    const { words, ...fields } = found
    return { ...diagnostic, ...fields, plain: words }
  })
}

function firstDiagnosis(subject: Subject): Diagnosis | undefined {
  for (const diagnoser of diagnosers) {
    const found = diagnoser(subject)
    if (found && found.words.length <= longestWords) return found
  }
  return undefined
}
