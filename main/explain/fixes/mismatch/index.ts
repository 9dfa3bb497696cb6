import { canApply, type Edit } from '../../../shared/edits'
import { isSameSpan } from '../../../shared/spans'
import type { Mismatch } from '../../../typechecker/facts/problems'
import { clashOf } from '../../diagnosis/mismatch/clash'
import { problemOf, problemsOf } from '../../diagnosis/problems'
import { counted } from '../../sentences'
import type { Candidate, Proposer } from '../candidate'
import { SourceText } from '../../source-text'
import type { MismatchFixContext, MismatchProposer } from './context'
import * as containers from './containers'
import * as declarations from './declarations'
import * as functions from './functions'
import { alignGenerators } from './generators'
import * as results from './results'
import * as values from './values'
import * as wrappers from './wrappers'

/** Those that keep the types which the learner wrote come before those that change one. */
const proposers: MismatchProposer[] = [
  values.swapArguments,
  results.giveResult,
  values.retypeLiteral,
  wrappers.useCats,
  containers.changeMapping,
  alignGenerators,
  containers.addToCollection,
  wrappers.wrapOrUnwrap,
  containers.wrapValue,
  containers.unwrapValue,
  containers.convertContainer,
  functions.callFunction,
  functions.makeFunction,
  values.makeInstance,
  values.constructOpaque,
  values.applyToResult,
  containers.convertJavaCollection,
  values.convertValue,
  declarations.dropHidingParameter,
  declarations.narrowDeclaration,
  declarations.addParent,
  declarations.declareFoundType,
]

export const proposeForMismatch: Proposer = (subject) => {
  const { cause, isScala3, code, compilation } = subject
  const text = new SourceText(code)
  const at = (problem: Mismatch): MismatchFixContext | undefined => {
    const { value, diagnostic } = problem
    const clash = clashOf(compilation, diagnostic)
    return value && { ...problem, value, clash, cause, isScala3, text, scala: compilation.scala }
  }
  const problem = problemOf(subject, 'mismatch')
  const own = problem && at(problem)
  if (!own) return []
  const alike = problemsOf(compilation, 'mismatch')
    .filter((other) => other !== problem && isAskedAlike(own, other))
    .flatMap((other) => at(other) ?? [])
  return proposers.flatMap((proposer) =>
    proposer(own).map((candidate, rank) =>
      withOthers(
        candidate,
        alike.flatMap((other) => proposer(other)[rank] ?? []),
        code,
      ),
    ),
  )
}

/** Such as the branches of one method, or the elements of one list. */
function isAskedAlike(one: Mismatch, other: Mismatch): boolean {
  const [place, otherPlace] = [one.expectedBy, other.expectedBy]
  if (!place || !otherPlace || one.required.text !== other.required.text) return false
  return place.place === otherPlace.place && place.name === otherPlace.name
}

/** The same mistake in several places is fixed in all of them at once. */
function withOthers(candidate: Candidate, others: Candidate[], code: string): Candidate {
  const isNew = (edit: Edit): boolean => !candidate.edits.some((own) => isSameSpan(own, edit))
  const more = others.filter(({ edits }) => edits.every(isNew))
  const edits = [...candidate.edits, ...more.flatMap((other) => other.edits)]
  if (more.length === 0 || !canApply(code, edits)) return candidate
  return {
    ...candidate,
    title: `${candidate.title}, and fix ${counted(more.length, 'more place')} like it`,
    edits,
  }
}
