// The result of `typetutor check` for one file, as text for a terminal.
import type { Diagnostic, Explanation, Feedback, Step } from '../api/types'
import { foldEchoes } from '../shared/echoes'
import { hasVerdict } from '../typechecker/results'
import {
  describeDesugaring,
  describeDiagnostic,
  describeExplanation,
  describeExplanations,
  describeUnexplained,
} from './describe'
import { count } from '../shared/words'
import { indent } from './text'

/** A compiler's message is cut to this many lines if the tutor explains its cause. */
const mostMessageLines = 6

/** Each diagnostic with its cause, and only a tree that leads to that cause. */
export function describeTersely(file: string, code: string, feedback: Feedback): string {
  const trees = treesToThePoint(feedback)
  const keys = new Set<number | undefined>(feedback.diagnostics.map(({ key }) => key))
  const describeTree = (tree: Explanation): string =>
    describeExplanation(file, { ...tree, root: failingPart(tree.root) })
  const blocks = foldEchoes(feedback.diagnostics).map(({ diagnostic, echoes }) => {
    const tree = trees.find((each) =>
      [diagnostic, ...echoes].some(({ key }) => key === each.diagnostic),
    )
    return [
      describeDiagnostic(file, code, shortened(diagnostic)),
      ...echoes.map((echo) => indent(describeEcho(file, echo))),
      ...(tree ? [indent(describeTree(tree))] : []),
    ].join('\n')
  })
  const others = trees.filter(({ diagnostic }) => !keys.has(diagnostic)).map(describeTree)
  const more = feedback.explanations.length > 0 ? ' Add --explain for all explanations.' : ''
  return [...blocks, ...others, ...ending(file, feedback)].join('\n\n') + more
}

/** Every diagnostic and every explanation. */
export function describeInFull(file: string, code: string, feedback: Feedback): string {
  const rewritten = feedback.explanations.filter(({ topic }) => topic === 'desugaring')
  const others = feedback.explanations.filter(({ topic }) => topic !== 'desugaring')
  return [
    ...foldEchoes(feedback.diagnostics).map(({ diagnostic, echoes }) =>
      [
        describeDiagnostic(file, code, diagnostic),
        ...echoes.map((echo) => indent(`Follows from it: ${describeDiagnostic(file, code, echo)}`)),
      ].join('\n'),
    ),
    ...describeExplanations(file, others),
    ...(rewritten.length > 0 ? [describeDesugaring(file, rewritten)] : []),
    ...ending(file, feedback),
  ].join('\n\n')
}

/** A tree of patterns goes through every case, and its diagnostic already names the wrong one. */
function treesToThePoint({ explanations }: Feedback): Explanation[] {
  return explanations.filter(
    ({ root, aside, topic }) =>
      root.status === 'fails' && root.steps.length > 0 && !aside && topic !== 'extractors',
  )
}

/** A step that holds keeps its claim, and loses its reasons. */
function failingPart(step: Step): Step {
  return { ...step, steps: step.status === 'holds' ? [] : step.steps.map(failingPart) }
}

function shortened(diagnostic: Diagnostic): Diagnostic {
  const lines = diagnostic.message.split('\n').filter((line) => line.trim() !== '')
  const left = diagnostic.cause ? lines.length - mostMessageLines : 0
  const shown = left > 1 ? [...lines.slice(0, mostMessageLines), `(${left} more lines)`] : lines
  return { ...diagnostic, message: shown.join('\n') }
}

function describeEcho(file: string, { line, column, message }: Diagnostic): string {
  return `Follows from it: ${file}:${line}:${column}: ${message.split('\n', 1).join('')}`
}

function ending(file: string, feedback: Feedback): string[] {
  return [
    ...(feedback.unexplained ? [describeUnexplained(file, feedback.unexplained)] : []),
    `${file}: ${verdict(feedback)}`,
  ]
}

function verdict({ outcome, scala, reason, diagnostics, stoppedEarly }: Feedback): string {
  if (!hasVerdict({ outcome })) return `${outcome}. ${reason ?? ''}`
  const tally = ['error', 'warning'].flatMap((kind) => {
    const amount = diagnostics.filter(({ severity }) => severity === kind).length
    return amount > 0 ? [count(amount, kind)] : []
  })
  const found = tally.length > 0 ? `, with ${tally.join(' and ')}` : ''
  const more = stoppedEarly ? ' The compiler stopped early, so more errors may follow.' : ''
  return `${outcome} by Scala ${scala}${found}.${more}`
}
