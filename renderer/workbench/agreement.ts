import { lineOf } from '../../main/shared/lines'
import type { Execution, Feedback, ScalaVersion } from '../../main/api/types'
import { listed } from '../../main/shared/words'

export interface CompilerResult {
  scala: ScalaVersion
  /** Absent if the compiler gave no verdict. */
  feedback?: Feedback
  /** A run of the code as it is now. */
  execution?: Execution
}

export interface Agreement {
  differ: boolean
  /** Code stands in backticks. */
  sentences: string[]
}

type Verdict = CompilerResult & { feedback: Feedback }

/** Where compilers agree and differ about one piece of code. They come oldest first. */
export function agreementOf(code: string, answers: CompilerResult[]): Agreement {
  const verdicts = answers.filter((each): each is Verdict => each.feedback !== undefined)
  const silent = answers.filter((each) => !each.feedback)
  const accepting = verdicts.filter(({ feedback }) => feedback.outcome === 'accepted')
  const rejecting = verdicts.filter((each) => !accepting.includes(each))
  const who = (group: CompilerResult[], verb: string): string =>
    group.length === answers.length
      ? `${group.length === 2 ? 'Both' : 'All three'} ${verb}`
      : does(group, verb)

  const sentences: string[] = []
  if (accepting.length > 0) sentences.push(`${who(accepting, 'accept')} it.`)
  if (rejecting.length > 0) sentences.push(`${who(rejecting, 'reject')} it.`)
  if (silent.length > 0) sentences.push(`${who(silent, 'give')} no answer.`)

  const ran = accepting.filter(({ execution }) => hasEnded(execution))
  const runs = grouped(ran, ({ execution }) =>
    JSON.stringify([execution?.output, execution?.thrown?.className, execution?.exitCode]),
  )
  const differences = [
    ...errorDifference(rejecting),
    ...warningDifference(accepting),
    ...typeDifference(code, accepting),
    ...(runs.length > 1 ? [`The runs differ: ${apart(runs, 'one result')}.`] : []),
  ]
  sentences.push(...differences)
  if (runs.length === 1 && ran.length > 1) sentences.push(`${who(ran, 'print')} the same.`)
  return {
    differ: differences.length > 0 || (accepting.length > 0 && rejecting.length > 0),
    sentences,
  }
}

function errorDifference(rejecting: Verdict[]): string[] {
  const byLines = grouped(rejecting, (each) => linesOf(each, 'error'))
  if (byLines.length > 1) {
    const places = byLines.map((group) => `on ${linesOf(group[0], 'error')} in ${names(group)}`)
    return [`The errors are ${places.join('; ')}.`]
  }
  // A message of no known kind may still mean the same as another compiler's.
  const known = rejecting.filter((each) => !kindsOf(each).includes(undefined))
  const byKinds = grouped(known, (each) => kindsOf(each).join())
  if (byKinds.length < 2) return []
  return [`The errors differ: ${apart(byKinds, 'one kind')}.`]
}

function warningDifference(accepting: Verdict[]): string[] {
  const groups = grouped(accepting, (each) => linesOf(each, 'warning'))
  if (groups.length < 2) return []
  const clauses = groups.map((group) => {
    const lines = linesOf(group[0], 'warning')
    return lines ? `${does(group, 'warn')} on ${lines}` : `${does(group, 'give')} no warning`
  })
  return [`${clauses.join('; ')}.`]
}

/** The first definition whose inferred types differ by more than their spelling. */
function typeDifference(code: string, accepting: Verdict[]): string[] {
  const types = accepting.map((each) => {
    const inlays = each.feedback.inlays.filter(({ kind }) => kind === 'type')
    return {
      ...each,
      at: new Map(inlays.map(({ offset, text }) => [offset, text.replace(/^: /, '')])),
    }
  })
  const offsets = [...new Set(types.flatMap(({ at }) => [...at.keys()]))].sort((a, b) => a - b)
  for (const offset of offsets) {
    const groups = grouped(
      types.filter(({ at }) => at.has(offset)),
      ({ at }) => inOneSpelling(at.get(offset) ?? ''),
    )
    if (groups.length < 2) continue
    const clauses = groups.map((group) => `${does(group, 'infer')} \`${group[0].at.get(offset)}\``)
    return [`On line ${lineOf(code, offset)}, ${clauses.join('; ')}.`]
  }
  return []
}

function inOneSpelling(type: string): string {
  return type
    .replace(/(?:[\p{L}\p{N}_$]+\.)+(?!type\b)/gu, '')
    .replace(/\bAnyRef\b/g, 'Object')
    .replace(/ with /g, '&')
    .replace(/\?(?!=>)/g, '_')
    .replace(/\s/g, '')
}

function hasEnded(execution?: Execution): boolean {
  return ['finished', 'threw', 'exited'].includes(execution?.outcome ?? '')
}

/** `line 3`, `lines 3 and 4`, or nothing. */
function linesOf({ feedback }: Verdict, severity: string): string {
  const found = feedback.diagnostics.filter((each) => each.severity === severity)
  const lines = [...new Set(found.map(({ line }) => line))].sort((a, b) => a - b)
  if (lines.length === 0) return ''
  return `${lines.length > 1 ? 'lines' : 'line'} ${listed(lines)}`
}

function kindsOf({ feedback }: Verdict): (string | undefined)[] {
  const errors = feedback.diagnostics.filter(({ severity }) => severity === 'error')
  return [...new Set(errors.map(({ kind }) => kind))].sort()
}

function grouped<T>(items: T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>()
  for (const item of items) {
    const before = groups.get(keyOf(item))
    groups.set(keyOf(item), before ? [...before, item] : [item])
  }
  return [...groups.values()]
}

function names(group: CompilerResult[]): string {
  return `Scala ${listed(group.map(({ scala }) => scala))}`
}

/** `Scala 2.12 gives one result, Scala 2.13 and 3 another`. */
function apart(groups: CompilerResult[][], one: string): string {
  const clauses = groups.map((group, index) =>
    index === 0
      ? `${does(group, 'give')} ${one}`
      : `${names(group)} ${index === 1 ? 'another' : 'a third'}`,
  )
  return clauses.join(', ')
}

function does(group: CompilerResult[], verb: string): string {
  return `${names(group)} ${verb}${group.length === 1 ? 's' : ''}`
}
