// Writes programs that show what a variance error prevents. main/prove compiles them.
import type { Topic } from '../../typechecker/facts'
import type { Compilation, CompilerDiagnostic } from '../../typechecker/results'
import { Classes } from './classes'
import type { Crash } from './crash'
import { invariantDrafts } from './invariant'
import { misplacedDrafts, misplacedIn } from './misplaced'
import { assemble } from './program'
import { Spelling } from './spelling'
import { ValueWriter } from './values'

/** The facts that `crashCandidates` reads. */
export const crashTopics: readonly Topic[] = ['definitions', 'variance', 'crash']

/** Best first. There are none unless the error is about variance. */
export function crashCandidates(
  { facts, scala }: Compilation,
  code: string,
  error: CompilerDiagnostic,
): Crash[] {
  const shapes = (facts.crash ?? []).filter((fact) => fact.kind === 'class')
  const mismatches = (facts.crash ?? []).filter((fact) => fact.kind === 'mismatch')
  const classes = new Classes(shapes)
  const values = new ValueWriter(classes, new Spelling(code, scala, classes))
  const others = mismatches.filter(({ diagnostic }) => diagnostic !== error.key)
  const drafts = [
    ...mismatches
      .filter(({ diagnostic }) => diagnostic === error.key)
      .flatMap((mismatch) => invariantDrafts(mismatch, others, code, values)),
    ...misplacedIn(facts)
      .filter(({ occurrence }) => occurrence.diagnostics.includes(error.key))
      .flatMap((misplaced) => misplacedDrafts(misplaced, code, facts, values)),
  ]
  const programs = drafts.flatMap((draft) => assemble(code, draft, shapes) ?? [])
  return programs.filter(
    (each, index) => programs.findIndex((it) => it.code === each.code) === index,
  )
}
