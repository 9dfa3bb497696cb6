import { shortenTypeNames } from '../../shared/type-names'
import type { Compilation, CompilerDiagnostic } from '../../typechecker/results'
import type { ExplainedDiagnostic } from '../explanation'
import { fitForQuote } from '../sentences'
import { textFields, type Kind, type Names, type Pattern } from './kind'
import { kinds } from './kinds'
import { readMessage, type Message } from './message'

/** Gives each diagnostic that it recognises a `kind` and any `plain` words, and leaves the rest. */
export function withPlainWords(
  {
    diagnostics,
    scala,
    facts,
  }: Pick<Compilation, 'diagnostics' | 'scala'> & Partial<Pick<Compilation, 'facts'>>,
  code: string,
): ExplainedDiagnostic[] {
  const source = { code, scala }
  return diagnostics.map((diagnostic) => {
    const words =
      recognise(readMessage(diagnostic, source)) ??
      (isFailedSearch(diagnostic, facts)
        ? recognise(readMessage({ ...diagnostic, id: 'MissingImplicitArgument' }, source))
        : undefined)
    return { ...diagnostic, ...words }
  })
}

/** A library may word this error itself, and Scala 2 has no error ids. Then only the facts tell. */
function isFailedSearch({ key }: CompilerDiagnostic, facts?: Compilation['facts']): boolean {
  return (facts?.implicits ?? []).some(
    ({ kind, diagnostic }) => kind === 'arguments' && diagnostic === key,
  )
}

function recognise(message: Message): { kind: string; plain?: string } | undefined {
  for (const { kind, when, plain } of kinds)
    for (const pattern of when.map(asPattern)) {
      const names = match(pattern, message)
      if (!names) continue
      const words = fill(pattern.plain ?? plain, { ...commonNames(message), ...names })
      return words ? { kind, plain: words } : { kind }
    }
  return undefined
}

function asPattern(pattern: Kind['when'][number]): Pattern {
  if (typeof pattern === 'string') return { id: pattern }
  return pattern instanceof RegExp ? { text: pattern } : pattern
}

function match(pattern: Pattern, message: Message): Names | undefined {
  if (pattern.id && pattern.id !== message.id) return undefined
  if (pattern.scala && !message.scala.startsWith(pattern.scala)) return undefined
  const names: Names = {}
  for (const field of textFields) {
    const expression = pattern[field]
    if (!expression) continue
    const text = message[field]
    const found = text === undefined ? null : expression.exec(text)
    if (!found) return undefined
    Object.assign(names, found.groups)
  }
  const tested = pattern.where ? pattern.where(message, names) : true
  if (!tested) return undefined
  return tested === true ? names : { ...names, ...tested }
}

function commonNames({ scala }: Message): Names {
  return scala.startsWith('3')
    ? { implicit: 'given', splat: '*' }
    : { implicit: 'implicit', splat: ': _*' }
}

function fill(sentences: Kind['plain'] = [], names: Names): string {
  const placeholder = /\{(\w+)\}/g
  const fillable = (sentence: string): boolean =>
    [...sentence.matchAll(placeholder)].every(([, name = '']) => names[name])
  return sentences
    .flatMap((choices) => [choices].flat().find(fillable) ?? [])
    .join(' ')
    .replace(placeholder, (_, name: string) => fitForQuote(shortenTypeNames(names[name] ?? '')))
}
