import type {
  Pattern,
  PatternMessage,
  PatternSite,
  TypeTest,
} from '../../typechecker/facts/extractors'
import type { CompilerDiagnostic } from '../../typechecker/results'
import type { Step } from '../explanation'
import { listed } from '../../shared/words'
import { counted, quoteInFull } from '../sentences'
import { callStep, lengthStep } from './extractor'
import { faultOf, isOnlyAboutRunTime, wrongCount } from './faults'
import { excerpt } from './wording'

/** Where a pattern stands. */
export interface PatternContext {
  site: PatternSite
  code: string
  diagnostics: CompilerDiagnostic[]
}

/** A pattern's kind, the tests and calls that it becomes, and its sub-patterns. */
export function patternStep(pattern: Pattern, context: PatternContext): Step {
  const text = excerpt(context.code, pattern.span)
  const { binds, field, kind, span } = pattern
  const isName = (kind === 'variable' || kind === 'rest') && binds?.type
  const claim = `${field ? `${field} = ` : ''}${isName ? `${text}: ${binds.type}` : text}`
  const error = pattern.messages.find((each) => !isOnlyAboutRunTime(each))
  const steps = [
    ...testStep(pattern, context),
    ...extractorSteps(pattern),
    ...pattern.parts.map((part) => patternStep(part, context)),
  ]
  const fault = error ? whyRejected(pattern, error, context) : wrongCount(pattern)?.words
  if (fault) {
    // What the compiler says of the sub-patterns of a wrong pattern only follows from it.
    const own = extractorSteps(pattern)
    return { claim, status: 'fails', why: fault, steps: own, span }
  }
  const isRefutable = pattern.messages.some(({ says }) => says === 'refutable')
  const fails = isRefutable || steps.some(({ status }) => status === 'fails')
  const why = isRefutable ? refutation(pattern) : meaningOf(pattern, text)
  return { claim, status: fails ? 'fails' : 'note', why, steps, span }
}

function meaningOf(pattern: Pattern, text: string): string {
  const { binds, test, extractor, parts, name = '' } = pattern
  const bound = binds && quoteInFull(binds.name)
  const typed = binds?.type ? `${bound}, of type ${quoteInFull(binds.type)}` : bound
  switch (pattern.kind) {
    case 'wildcard':
      return 'A wildcard matches anything and names nothing.'
    case 'variable':
      return `A variable pattern matches anything and calls it ${typed}.`
    case 'binder':
      return `If the pattern after \`@\` matches, the whole value is called ${typed}.`
    case 'typed':
      return `A typed pattern matches any ${test ? quoteInFull(test.type) : 'value of that type'} except \`null\`${bound ? ` and calls it ${typed}` : ''}.`
    case 'literal':
      return `A literal pattern matches a value that is \`==\` to ${quoteInFull(text)}.`
    case 'stable':
      return `${quoteInFull(text)} names an existing value, so the pattern compares with \`==\` and binds nothing.`
    case 'alternatives':
      return `This matches if any of its ${parts.length} alternatives does, tried from the left.`
    case 'rest':
      return `This takes all the remaining elements${bound ? ` and calls them ${typed}` : ''}.`
    case 'tuple':
      return `A tuple pattern takes a tuple of ${counted(parts.length, 'element')} apart.`
    case 'extractor':
      if (!extractor)
        return 'The compiler stopped before it checked this extractor, so the tutor cannot explain it.'
      if (extractor.convention !== 'case-class')
        return `An extractor pattern passes the value to ${quoteInFull(`${name}.${extractor.method}`)} and matches on the result.`
      return `${quoteInFull(name)} is a case class, so the pattern ${fieldsOf(extractor.fields ?? [])}.`
    case 'other':
      return 'The tutor cannot explain this kind of pattern.'
  }
}

function fieldsOf(fields: string[]): string {
  if (fields.length === 0) return 'matches any instance of it'
  return `matches an instance and reads its field${fields.length > 1 ? 's' : ''} ${listed(fields.map(quoteInFull))}`
}

function extractorSteps(pattern: Pattern): Step[] {
  const { extractor } = pattern
  if (!extractor) return []
  const call = extractor.convention === 'case-class' ? [] : [callStep(pattern, extractor)]
  return [...call, ...lengthStep(pattern, extractor)]
}

function testStep(pattern: Pattern, { site, code }: PatternContext): Step[] {
  const { test, input } = pattern
  if (!test || !input || (test.relation === 'conforms' && pattern.kind !== 'typed')) return []
  const claim = `isInstanceOf[${test.type}]`
  if (pattern.messages.some(({ says }) => says === 'unchecked')) {
    const why =
      faultOf(pattern, 'unchecked', site, code)?.words ??
      `Not all of ${quoteInFull(test.type)} can be tested at run time, so this may let other values through.`
    return [{ claim, status: 'fails', why, steps: [] }]
  }
  return [{ claim, status: 'note', why: reasonFor(test, input), steps: [] }]
}

function reasonFor({ type, relation }: TypeTest, input: string): string {
  switch (relation) {
    case 'conforms':
      return `The value's type, ${quoteInFull(input)}, already guarantees this, so only \`null\` could fail.`
    case 'narrows':
      return `The value is only known to be of type ${quoteInFull(input)}, so its class is tested at run time.`
    case 'tagged':
      return `${quoteInFull(type)} is erased, so the \`ClassTag\` or \`TypeTest\` in scope makes the test.`
    case 'unrelated':
      return `A value of type ${quoteInFull(input)} is never of type ${quoteInFull(type)}.`
  }
}

function refutation({ input }: Pattern): string {
  return `Not every ${input ? `value of type ${quoteInFull(input)}` : 'value'} is sure to match this, and there is no other case to try.`
}

const longQuote = /^(.{200}\S*) .*/

/** The cause, or else the compiler's own words. */
function whyRejected(
  pattern: Pattern,
  error: PatternMessage,
  { site, code, diagnostics }: PatternContext,
): string {
  const fault = faultOf(pattern, error.says, site, code)
  if (fault) return fault.words
  const { input } = pattern
  const text = excerpt(code, pattern.span)
  const [paragraph = ''] = diagnostics[error.diagnostic]?.message.split('\n\n') ?? []
  const said = paragraph.replace(/\s+/g, ' ').replace(longQuote, '$1…')
  const on = input ? ` for a value of type ${quoteInFull(input)}` : ''
  return `The compiler rejects ${quoteInFull(text)}${on}: ${said.replaceAll('`', "'").replace(/[.;:\s]*$/, '.')}`
}
