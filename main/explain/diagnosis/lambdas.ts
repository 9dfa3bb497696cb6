// Lambdas of the wrong shape, and methods that stand where a function was meant.
import { keywords } from '../../shared/lexer'
import { contains, type Span } from '../../shared/spans'
import type { Mismatch } from '../../typechecker/facts/problems'
import type { CompilerDiagnostic } from '../../typechecker/results'
import { counted, quote } from '../sentences'
import { SourceText } from '../source-text'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf, problemsOf } from './problems'
import { otherParameterCount } from './parameter-count'
import { hasUnsolvedPart, parametersOf } from './type-trees'
import { excerptOf, typeName } from './wording'

const tupleNote = /^missing parameter type\s+Note: The expected type requires a one-argument/

export function diagnoseLambda(subject: Subject): Diagnosis | undefined {
  return (
    afterWrongLambda(subject) ??
    parametersForTuple(subject) ??
    otherParameterCount(subject) ??
    severalPlaceholders(subject) ??
    untypedLambdaEndsEarly(subject) ??
    typedLambdaEndsEarly(subject) ??
    missingList(subject)
  )
}

/** Scala 2 reports each parameter of a lambda that has the wrong shape, and then the whole lambda. */
function afterWrongLambda(subject: Subject): Diagnosis | undefined {
  const { diagnostic, compilation, code, kind, isScala3 } = subject
  if (isScala3) return undefined
  const [placeholder] = placeholdersOf(diagnostic)
  const mismatch = problemOf(subject, 'mismatch')
  const first = compilation.diagnostics.slice(0, diagnostic.key).find((earlier) => {
    const isForTuple = tupleNote.test(earlier.message)
    const [own] = placeholdersOf(earlier)
    if (!isForTuple && !own) return false
    if (mismatch) return isOfUntypedLambda(mismatch, earlier.span)
    if (placeholder) return placeholder === own
    const between = code.slice(earlier.span.to, diagnostic.span.from)
    return isForTuple && kind === 'missing-parameter-type' && /^[^()]*,\s*$/.test(between)
  })
  return (
    first && {
      cause: 'after-untyped-lambda',
      words: `This is about the same lambda as the error in line ${first.line}.`,
      echoOf: first.key,
    }
  )
}

function parametersForTuple({ diagnostic, kind }: Subject): Diagnosis | undefined {
  const [, names] = /`\{ case (\([^`]+\)) =>/.exec(diagnostic.message) ?? []
  if (kind !== 'tuple-parameter' || !names) return undefined
  return {
    cause: 'parameters-for-tuple',
    words: `${quote(`${names} => ...`)} takes ${counted(names.split(',').length, 'parameter')}, but the function here receives one tuple. In Scala 2, a \`case\` gives a name to each part of a tuple: ${quote(`{ case ${names} => ... }`)}.`,
  }
}

function severalPlaceholders(subject: Subject): Diagnosis | undefined {
  const count = placeholdersOf(subject.diagnostic).length
  if (count < 2) return undefined
  const mismatch = mismatchAround(subject)
  const excerpt = mismatch?.value && excerptOf(subject.code, mismatch.value)
  const takes = `Each \`_\` is a parameter of its own, so ${excerpt ? quote(excerpt) : 'this function'} takes ${count} parameters`
  const wanted = mismatch?.required.form === 'function' ? parametersOf(mismatch.required) : []
  if (wanted.length === 0 || wanted.length === count)
    return {
      cause: 'untyped-placeholders',
      words: `${takes}, and nothing here tells the compiler the types of ${count} parameters.`,
    }
  const needs = mismatch?.expectedBy?.place === 'argument' && quote(mismatch.expectedBy.name)
  const isTuple = wanted.length === 1 && wanted[0]?.form === 'tuple'
  const advice =
    wanted.length < count && !isTuple ? ' A parameter that is used twice needs a name.' : ''
  return {
    cause: 'placeholder-count',
    words: `${takes}, but the function that ${needs ? `${needs} needs` : 'is needed here'} takes ${isTuple ? 'one tuple' : wanted.length}.${advice}`,
  }
}

/** As in `xs.foreach(println(_ + 1))`. */
function untypedLambdaEndsEarly(subject: Subject): Diagnosis | undefined {
  const { diagnostic, code, kind } = subject
  if (kind !== 'placeholder-needs-type') return undefined
  const argument = argumentAround(code, diagnostic.span.from)
  if (!argument || argument.text === '_' || !expectsNoFunction(subject, argument.callee))
    return undefined
  return endsEarly(argument, "and nothing there tells the type of that function's parameter")
}

/** As in `xs.map(f(g(_)))`. */
function typedLambdaEndsEarly(subject: Subject): Diagnosis | undefined {
  const { found, required, value, expectedBy, relations } = problemOf(subject, 'mismatch') ?? {}
  if (found?.form !== 'function' || !required || value?.form !== 'lambda') return undefined
  if (expectedBy?.place !== 'argument' || !relations?.includes('result-fits')) return undefined
  const argument = argumentAround(subject.code, value.span.from)
  if (argument?.callee !== expectedBy.name || !argument.hasPlaceholder) return undefined
  return endsEarly(argument, `where it needs ${typeName(required)}`)
}

function endsEarly({ callee, text }: Argument, clause: string): Diagnosis {
  const name = quote(callee)
  return {
    cause: 'lambda-ends-early',
    words: `The lambda that \`_\` makes ends inside the parentheses of ${name}, so ${name} is given the function ${quote(text)}, ${clause}. A lambda that reaches further needs a named parameter.`,
  }
}

function missingList({ diagnostic, code, isScala3 }: Subject): Diagnosis | undefined {
  const [, name] = /^missing argument list for method ([^\s:]+)/.exec(diagnostic.message) ?? []
  if (isScala3 || !name) return undefined
  const excerpt = excerptOf(code, diagnostic)
  const lacks = excerpt?.endsWith(')')
    ? `${quote(excerpt)} leaves out an argument list of ${quote(name)}, and Scala 2 does not make a function of the rest by itself`
    : `The method ${quote(name)} lacks an argument list here, and Scala 2 does not make a function of it by itself`
  return {
    cause: 'method-is-no-function',
    words: `${lacks}. It does so only where a function type is expected, or where \`_\` follows.`,
  }
}

/** The names that Scala 2 made up for the `_`s of a lambda. No two lambdas share one. */
function placeholdersOf({ message }: CompilerDiagnostic): string[] {
  const [, parameters = ''] =
    /^missing parameter type for expanded function \(\((.*?)\) =>/.exec(message) ?? []
  return parameters.match(/x\$\d+/g) ?? []
}

function isOfUntypedLambda({ found, value }: Mismatch, parameter: Span): boolean {
  if (found.form !== 'function' || !value || !contains(value.span, parameter)) return false
  return parametersOf(found).some(hasUnsolvedPart)
}

function mismatchAround({ compilation, diagnostic }: Subject): Mismatch | undefined {
  return problemsOf(compilation, 'mismatch').find((each) =>
    isOfUntypedLambda(each, diagnostic.span),
  )
}

/** It is true only if a compiler's message says what the callee takes. */
function expectsNoFunction(subject: Subject, callee: string): boolean {
  const { diagnostic, compilation } = subject
  const [, expected = mismatchAround(subject)?.required.text] =
    /Expected type for the whole anonymous function:\s+(.+)/.exec(diagnostic.message) ?? []
  const next = compilation.diagnostics[diagnostic.key + 1]?.message ?? ''
  const [, overloaded, alternatives] =
    /^overloaded method (\S+) with alternatives:([^]*?)(?:does not match|cannot be)/.exec(next) ??
    []
  const takes = expected ?? (overloaded === callee ? alternatives : undefined)
  return takes !== undefined && !/=>|Function|\?/.test(takes)
}

interface Argument {
  callee: string
  text: string
  hasPlaceholder: boolean
}

/** The argument of `callee(...)` that holds an offset, if it is a plain expression on one line. */
function argumentAround(code: string, offset: number): Argument | undefined {
  const tokens = new SourceText(code).words
  const index = tokens.findIndex(({ from }) => from === offset)
  if (index < 0) return undefined
  const nearest = (start: number, step: number, stops: string): number => {
    let depth = 0
    for (let at = start; at >= 0 && at < tokens.length; at += step) {
      const { kind, text = '' } = tokens[at] ?? {}
      if (kind !== 'punctuation') continue
      if (depth === 0 && stops.includes(text)) return at
      if ('([{'.includes(text)) depth += step
      if (')]}'.includes(text)) depth -= step
    }
    return -1
  }
  const opener = nearest(index - 1, -1, '([{')
  const [before, after] = [nearest(index - 1, -1, '([{,'), nearest(index, 1, ')]},')]
  const callee = tokens[opener - 1]
  if (tokens[opener]?.text !== '(' || callee?.kind !== 'name' || after < 0) return undefined
  const own = tokens.slice(before + 1, after)
  const text = code.slice(own[0]?.from, tokens[after]?.from).trim()
  const isPlain = [callee, ...own].every(
    (each) => !keywords.has(each.text) && each.text !== '=>' && each.text !== '=',
  )
  if (!isPlain || text.includes('\n')) return undefined
  return { callee: callee.text, text, hasPlaceholder: own.some((each) => each.text === '_') }
}
