import type { Pattern, TypeTest } from '../../typechecker/facts/extractors'
import type { CompilerDiagnostic } from '../../typechecker/results'
import type { Step } from '../explanation'
import { callStep, lengthStep, misalignment } from './extractor'
import type { Findings } from './findings'
import { slipIn } from './slips'
import { counted, excerpt, listed, quoted } from './wording'

/** A pattern's kind, the tests and calls that it becomes, and its sub-patterns. */
export function patternStep(pattern: Pattern, code: string, findings: Findings): Step {
  const text = excerpt(code, pattern.span)
  const { binds, field, kind, span } = pattern
  const isName = (kind === 'variable' || kind === 'rest') && binds?.type
  const claim = `${field ? `${field} = ` : ''}${isName ? `${text}: ${binds.type}` : text}`
  const error = findings.errors.get(pattern)
  const steps = [
    ...testStep(pattern, findings),
    ...extractorSteps(pattern),
    ...pattern.parts.map((part) => patternStep(part, code, findings)),
  ]
  // Scala 3 gathers surplus sub-patterns into a tuple, and objects only in a later phase.
  const fault = error
    ? faultOf(pattern, text, error)
    : pattern.extractor && misalignment(pattern, pattern.extractor)
  if (fault) {
    // What the compiler says of the sub-patterns of a wrong pattern only follows from it.
    const own = extractorSteps(pattern)
    return { claim, status: 'fails', why: fault, steps: own, span }
  }
  const fails = findings.refutable.has(pattern) || steps.some(({ status }) => status === 'fails')
  const why = findings.refutable.has(pattern) ? refutation(pattern) : meaningOf(pattern, text)
  return { claim, status: fails ? 'fails' : 'note', why, steps, span }
}

function meaningOf(pattern: Pattern, text: string): string {
  const { binds, test, extractor, parts, name = '' } = pattern
  const bound = binds && quoted(binds.name)
  const typed = binds?.type ? `${bound}, of type ${quoted(binds.type)}` : bound
  switch (pattern.kind) {
    case 'wildcard':
      return 'A wildcard matches anything and names nothing.'
    case 'variable':
      return `A variable pattern matches anything and calls it ${typed}.`
    case 'binder':
      return `If the pattern after \`@\` matches, the whole value is called ${typed}.`
    case 'typed':
      return `A typed pattern matches any ${test ? quoted(test.type) : 'value of that type'} except \`null\`${bound ? ` and calls it ${typed}` : ''}.`
    case 'literal':
      return `A literal pattern matches a value that is \`==\` to ${quoted(text)}.`
    case 'stable':
      return `${quoted(text)} names an existing value, so the pattern compares with \`==\` and binds nothing.`
    case 'alternatives':
      return `This matches if any of its ${parts.length} alternatives does, tried from the left.`
    case 'rest':
      return `This takes all the remaining elements${bound ? ` and calls them ${typed}` : ''}.`
    case 'tuple':
      return `A tuple pattern takes a tuple of ${counted(parts.length, 'element')} apart.`
    case 'extractor':
      if (!extractor)
        return 'The compiler did not get as far as this extractor, so the tutor cannot explain it.'
      if (extractor.convention !== 'case-class')
        return `An extractor pattern passes the value to ${quoted(`${name}.${extractor.method}`)} and matches on the result.`
      return `${quoted(name)} is a case class, so the pattern ${fieldsOf(extractor.fields ?? [])}.`
    case 'other':
      return 'The tutor cannot explain this kind of pattern.'
  }
}

function fieldsOf(fields: string[]): string {
  if (fields.length === 0) return 'matches any instance of it'
  return `matches an instance and reads its field${fields.length > 1 ? 's' : ''} ${listed(fields)}`
}

function extractorSteps(pattern: Pattern): Step[] {
  const { extractor } = pattern
  if (!extractor) return []
  const call = extractor.convention === 'case-class' ? [] : [callStep(pattern, extractor)]
  return [...call, ...lengthStep(pattern, extractor)]
}

function testStep(pattern: Pattern, findings: Findings): Step[] {
  const { test, input } = pattern
  if (!test || !input || (test.relation === 'conforms' && pattern.kind !== 'typed')) return []
  const claim = `isInstanceOf[${test.type}]`
  if (findings.unchecked.has(pattern)) {
    const why = `Type arguments and abstract types are erased at run time, so this cannot check all of ${quoted(test.type)} and may let other values through.`
    return [{ claim, status: 'fails', why, steps: [] }]
  }
  return [{ claim, status: 'note', why: reasonFor(test, input), steps: [] }]
}

function reasonFor({ type, relation }: TypeTest, input: string): string {
  switch (relation) {
    case 'conforms':
      return `The value's type, ${quoted(input)}, already guarantees this, so only \`null\` could fail.`
    case 'narrows':
      return `The value is only known to be of type ${quoted(input)}, so its class is tested at run time.`
    case 'tagged':
      return `${quoted(type)} is erased, so the \`ClassTag\` or \`TypeTest\` in scope makes the test.`
    case 'unrelated':
      return `A value of type ${quoted(input)} is never of type ${quoted(type)}.`
  }
}

function refutation({ input }: Pattern): string {
  return `Not every ${input ? `value of type ${quoted(input)}` : 'value'} is sure to match this, and there is no other case to fall back on.`
}

const longQuote = /^(.{200}\S*) .*/

/** The cause of an error that the compiler reported at this pattern. */
function faultOf(pattern: Pattern, text: string, error: CompilerDiagnostic): string {
  const { extractor, test, input, name = '' } = pattern
  const slip = slipIn(pattern, text, error)
  if (slip) return slip
  if (pattern.lacksUnapply || error.id === 'NotAnExtractor')
    return `${quoted(name)} is not a case class or an object with an \`unapply\` or \`unapplySeq\`, so it cannot take a value apart.`
  if (extractor?.convention === 'invalid')
    return `${quoted(`${name}.${extractor.method}`)} has a result type that a pattern cannot use.`
  const misaligned = extractor && misalignment(pattern, extractor)
  if (misaligned) return misaligned
  if (input && test?.relation === 'unrelated' && pattern.kind === 'tuple')
    return `The value has type ${quoted(input)}, which is not a tuple of ${counted(pattern.parts.length, 'element')}.`
  if (input && test?.relation === 'unrelated')
    return `The value has type ${quoted(input)}, so it can never be the ${quoted(test.type)} that this pattern asks for.`
  const [paragraph = ''] = error.message.split('\n\n')
  const said = paragraph.replace(/\s+/g, ' ').replace(longQuote, '$1…')
  const on = input ? ` for a value of type ${quoted(input)}` : ''
  return `The compiler rejects ${quoted(text)}${on}: ${said.replaceAll('`', "'").replace(/[.;:\s]*$/, '.')}`
}
