import { tokenize } from '../../shared/lexer'
import { contains, isSameSpan } from '../../shared/spans'
import type { ExplainedDiagnostic } from '../explanation'
import { stopsParser } from '../plain/kinds'
import { quote } from '../sentences'
import { areBracketsPaired, diagnoseBracket } from './brackets'
import { findingsOf } from '../inference'
import type { Diagnosis, Subject } from './diagnosis'
import { problemOf, problemsOf } from './problems'
import { hasUnsolvedPart } from './type-trees'
import { nameOf } from './wording'

const definers = ['val', 'var', 'def', 'class', 'trait', 'object', 'type']

/** Errors of these kinds are real even if the lambda's parameters have no types. */
const ofLambdaShape = ['function-arity', 'mismatch-function']

/** Scala 2 carries on with `?` for the type that it lacks, and then complains of the `?`. */
export function diagnoseAfterUntypedLambda(subject: Subject): Diagnosis | undefined {
  const { diagnostic, kind = '', compilation, isScala3 } = subject
  if (isScala3 || ofLambdaShape.includes(kind)) return undefined
  const lambda = compilation.diagnostics
    .slice(0, diagnostic.key)
    .findLast(({ message }) => message.startsWith('missing parameter type'))
  const type =
    problemOf(subject, 'mismatch')?.found ?? problemOf(subject, 'missing-member')?.receiver
  const follows = type
    ? hasUnsolvedPart(type)
    : kind === 'no-matching-overload' && lambda?.line === diagnostic.line
  if (!lambda || !follows) return undefined
  return {
    cause: 'after-untyped-lambda',
    words:
      "The `?` in this message is a type that the compiler could not work out, because a lambda's parameter has no type.",
    echoOf: lambda.key,
  }
}

/** The arguments of a missing method have no expected type, so lambdas there cause more errors. */
export function diagnoseAfterMissingMember(subject: Subject): Diagnosis | undefined {
  const { diagnostic, kind = '', compilation } = subject
  if (!/^missing-(?:argument-list|parameter-type)$|^placeholder-needs-type$/.test(kind))
    return undefined
  const member = problemsOf(compilation, 'missing-member').find(
    ({ use, nameSpan }) => contains(use, diagnostic.span) && nameSpan.to <= diagnostic.span.from,
  )
  return (
    member && {
      cause: 'after-missing-member',
      words: `${quote(member.name)} was not found, so the compiler does not know that a function is expected here.`,
      echoOf: member.diagnostic,
    }
  )
}

/** Before Scala 2 says that a member does not fit, it may say that no conversion supplies one. */
export function diagnoseConversionAttempt(subject: Subject): Diagnosis | undefined {
  const attempt = problemOf(subject, 'mismatch')
  const { value, required } = attempt ?? {}
  if (!value || !required?.text.startsWith('?{')) return undefined
  const main = [
    ...problemsOf(subject.compilation, 'missing-member'),
    ...problemsOf(subject.compilation, 'mismatch'),
  ].find((each) => each !== attempt && each.value?.span.from === value.span.from)
  const ofOperator = subject.compilation.diagnostics.find(
    ({ key, span }) => key === subject.diagnostic.key + 1 && span.from === value.span.from,
  )
  const inferred = findingsOf(subject.compilation).find(({ echoes }) =>
    echoes.includes(subject.diagnostic.key),
  )
  return {
    cause: 'conversion-attempt',
    words: `The compiler looked for a conversion that gives ${nameOf(subject.code, value)} a method for these arguments, and found no single one.`,
    echoOf: main?.diagnostic ?? inferred?.diagnostic ?? ofOperator?.key,
  }
}

/**
 * Finds an error that only follows from a syntax error or a failed import. `all` must have their
 * kinds.
 */
export function diagnoseEcho(subject: Subject, all: ExplainedDiagnostic[]): Diagnosis | undefined {
  const errors = all.filter(({ severity }) => severity === 'error')
  return afterSyntaxError(subject, errors) ?? afterFailedImport(subject, errors)
}

function afterSyntaxError(subject: Subject, errors: ExplainedDiagnostic[]): Diagnosis | undefined {
  const { key, line, span } = subject.diagnostic
  const earlier = errors.filter((each) => each.key < key && stopsParser(each.kind))
  const latest = earlier.findLast((each) => each.span.from <= span.from)
  const first =
    earlier.find((each) => each.line === line) ??
    (latest && isOfSkippedCode(subject, latest) ? latest : undefined) ??
    earlier.find((each) => isInOpenBracket(subject, each))
  return (
    first && {
      cause: 'after-syntax-error',
      words: `The compiler has misread the code around this, because of the syntax error in line ${first.line}.`,
      echoOf: first.key,
    }
  )
}

/** After an error the parser skips some code, and then complains of what it has skipped. */
function isOfSkippedCode(subject: Subject, error: ExplainedDiagnostic): boolean {
  const { diagnostic, kind, code } = subject
  const { message, span } = diagnostic
  if (
    kind === 'missing-closing-bracket' &&
    /^'.' expected,? but (?:eof|'[)}\];]')|^Missing/.test(message)
  )
    return areBracketsPaired(code)
  if (stopsParser(kind) && span.from >= code.trimEnd().length) return true
  if (stopsParser(kind) && !subject.isScala3 && code[span.from] === '}')
    return areBracketsPaired(code)
  // Scala 3 puts a `???` in the place of what it could not read.
  if (message.includes('(??? :')) return !code.slice(span.from, span.to).includes('???')
  const unknown = problemOf(subject, 'unknown-name')
  if (!unknown || unknown.elsewhere.length > 0 || unknown.namesake) return false
  const lineStart = code.lastIndexOf('\n', error.span.from - 1) + 1
  const names = [...tokenize(code.slice(lineStart, span.from))].filter(
    ({ kind }) => kind === 'name',
  )
  return names.some(
    ({ text }, index) => text === unknown.name && definers.includes(names[index - 1]?.text ?? ''),
  )
}

/** The lines after a bracket that is never closed are read as part of what it holds. */
function isInOpenBracket(subject: Subject, error: ExplainedDiagnostic): boolean {
  const { span } = subject.diagnostic
  if (span.from > error.span.from) return false
  const opener = diagnoseBracket({ ...subject, diagnostic: error, kind: error.kind })?.origin
  return opener !== undefined && subject.code.slice(opener.span.to, span.to).includes('\n')
}

function afterFailedImport(subject: Subject, errors: ExplainedDiagnostic[]): Diagnosis | undefined {
  const { diagnostic, code } = subject
  const unknown = problemOf(subject, 'unknown-name')
  if (!unknown) return undefined
  const failed = errors.find((each) => {
    if (each.kind !== 'unknown-import' || each.span.from >= diagnostic.span.from) return false
    const [, owner] =
      /(\w+)\.[_*]/.exec(
        code
          .slice(code.lastIndexOf('\n', each.span.from) + 1)
          .split('\n', 1)
          .join(''),
      ) ?? []
    const isUnderWildcard = unknown.imports.some((full) =>
      full.endsWith(`.${owner}.${unknown.name}`),
    )
    return isUnderWildcard || namesLostWith(each, code).includes(unknown.name)
  })
  return (
    failed && {
      cause: 'after-failed-import',
      words: `${quote(unknown.name)} is unknown because its import in line ${failed.line} fails.`,
      echoOf: failed.key,
    }
  )
}

/** The names that an import would have brought, had the marked part of it existed. */
function namesLostWith({ span }: ExplainedDiagnostic, code: string): string[] {
  const marked = code.slice(span.from, span.to).split('.').slice(-1).join('')
  const [rest = ''] = /^(?:\.[\p{L}\p{N}_]+)*(?:\.\{[^}]*)?/u.exec(code.slice(span.to)) ?? []
  const [path = '', selectors] = (marked + rest).split('{')
  return [...tokenize(selectors ?? path.slice(path.lastIndexOf('.') + 1))].map(({ text }) => text)
}

/**
 * The key of an earlier message that says the same. The span alone is not enough, since two errors
 * can share one.
 */
function repeated(diagnostic: ExplainedDiagnostic, all: ExplainedDiagnostic[]): number | undefined {
  const { key, span, severity, message, plain, kind } = diagnostic
  return all.find(
    (each) =>
      each.key < key &&
      each.severity === severity &&
      isSameSpan(each.span, span) &&
      (each.message === message ||
        (plain !== undefined && each.plain === plain && each.cause !== undefined) ||
        kind === 'postfix-operator'),
  )?.key
}

/**
 * Marks repeated messages as echoes, and points each echo at the first error of its chain. If a
 * chain is a circle, its messages are not echoes.
 */
export function withEchoes(diagnosed: ExplainedDiagnostic[]): ExplainedDiagnostic[] {
  const diagnostics = diagnosed.map((each) => ({
    ...each,
    echoOf: each.echoOf ?? repeated(each, diagnosed),
  }))
  return diagnostics.map(({ echoOf, ...diagnostic }) => {
    const seen = new Set([diagnostic.key])
    for (let key = echoOf; key !== undefined && !seen.has(key);) {
      const earlier = diagnostics[key]
      if (earlier && earlier.echoOf === undefined) return { ...diagnostic, echoOf: key }
      seen.add(key)
      key = earlier?.echoOf
    }
    return diagnostic
  })
}
