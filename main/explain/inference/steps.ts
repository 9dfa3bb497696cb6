// A trace of the bridge, as steps.
import type { Bound, Trace, TypeVariable } from '../../typechecker/facts/inference'
import type { Span } from '../../typechecker/snippet'
import { excerptOf } from '../diagnosis/wording'
import type { Step } from '../explanation'
import { counted, quote } from '../sentences'

const longestClaim = 40

/** The code on one line, with its end cut off if it is long. */
export function shortCode(code: string, { from, to }: Span): string {
  const characters = [...code.slice(from, to).replace(/\s+/g, ' ')]
  return characters.length > longestClaim
    ? `${characters.slice(0, longestClaim - 1).join('')}…`
    : characters.join('')
}

export function traceStep(trace: Trace, code: string): Step {
  const { span, type, variables, sources } = trace
  return {
    claim: type ? `${shortCode(code, span)}: ${type}` : shortCode(code, span),
    status: 'note',
    why: whyOf(trace, code),
    span,
    steps: [
      ...sources.map((each) => traceStep(each, code)),
      ...variables.map((each) => variableStep(each, code)),
    ],
  }
}

function whyOf(trace: Trace, code: string): string {
  const { name, type, written, sources, variables } = trace
  // The parser makes up a name for `_`.
  const it = name && !name.includes('$') ? quote(name) : 'it'
  switch (trace.reason) {
    case 'literal':
      return 'It is a literal of this type.'
    case 'written':
      return name && written
        ? `The definition of ${it} has the written type ${quote(shortCode(code, written))}.`
        : 'The type is written here.'
    case 'definition':
      return `No type is written for ${it}, so it takes the type of its right-hand side.`
    case 'parameter':
      return `No type is written for this parameter, so it has the type that ${sources.length + variables.length > 0 ? 'the method passes to the function' : 'the expected function takes'}.`
    case 'pattern':
      return `A pattern binds ${it}, so its type comes from the value that is matched.`
    case 'branches':
      if (type === 'Unit')
        return 'The result has type `Unit`, so any value that a branch gives is thrown away.'
      return 'Any branch may give the result, so the type must include all of them.'
    case 'no-else':
      return 'This `if` has no `else`, so it gives `()` when its condition is false.'
    case 'function':
      return type
        ? 'A function has the types of its parameters and of its result.'
        : 'The compiler could not infer the type of this function.'
    case 'tuple':
      return 'A tuple has the types of its parts.'
    case 'member':
    case 'new':
      return whyOfCall(trace)
    case 'object':
      return `The object ${it} has a type of its own, of which it is the only value.`
    case 'enum-case':
      return 'Making a case of an enum gives the type of the enum, unless the case itself is expected.'
    case 'statement':
      return 'It is run for its effect, and gives no value.'
    case 'this':
      return '`this` is the current instance of the class or object around it.'
    case 'interpolation':
      return 'An interpolated string has the type that its interpolator gives, which is the name before the quotes.'
    case 'prefix-operator':
      return `This calls the method ${quote(`unary_${code[trace.span.from]}`)} of the value, and has the type of its result.`
    case 'jump':
      return 'It leaves this place and never gives a value here, which is what `Nothing` means.'
    case 'anonymous-class':
      return 'It makes an instance of a class without a name, so its type comes from what that class extends.'
    case 'method-value':
      return 'A method is used as a value here, so it becomes a function with the same parameters and result.'
    case 'spread':
      return 'Each element of the sequence is passed as one argument, of this type.'
    case 'whole-pattern':
      return 'It is a pattern, and the values that it matches have this type.'
    case 'added-member':
      return "The value's own type has no such member. Something else supplies it, such as a conversion, and declares this type."
    case 'other':
      return 'The compiler gives it this type.'
  }
}

function whyOfCall({ reason, signature, written, sources, variables }: Trace): string {
  const declared =
    reason === 'new'
      ? 'It makes an instance of this class'
      : signature
        ? `It has the type that ${quote(signature)} declares`
        : 'It has the type that its method declares'
  const filled = [
    ...(sources.length > 0 ? ['the type arguments of the value that it is called on'] : []),
    ...(written ? ['the type arguments that are written'] : []),
    ...(variables.length > 0 ? ['the type arguments that were inferred'] : []),
  ]
  return filled.length > 0 ? `${declared}, with ${filled.join(' and ')}.` : `${declared}.`
}

function variableStep(variable: TypeVariable, code: string): Step {
  const { name, solution, bounds, omitted } = variable
  const more = omitted > 0 ? ` It has ${counted(omitted, 'more bound')}, not shown here.` : ''
  return {
    claim: `${name} = ${solution ?? '?'}`,
    status: 'note',
    why: whySolved(variable) + more,
    steps: bounds.map((bound) => boundStep(name, bound, code)),
  }
}

function whySolved({ name, solution, bounds }: TypeVariable): string {
  if (!solution) return `The compiler had not chosen ${quote(name)} when it met the error.`
  const chose = `The compiler chose ${quote(solution)} for ${quote(name)}`
  const lower = new Set(bounds.filter(({ side }) => side === 'lower').map(({ type }) => type))
  if (bounds.some(({ side }) => side === 'exact')) return `${chose}, since no other type fits.`
  if (lower.size > 1) return `${chose}, which is a supertype of each of its lower bounds.`
  if (lower.has(solution)) return `${chose}, the narrowest type that its bounds allow.`
  if (solution === 'Nothing' && bounds.length > 0 && lower.size === 0)
    return `No value gives ${quote(name)} a lower bound, so the compiler chose \`Nothing\`, the narrowest type of all.`
  if (bounds.length > 0) return `${chose}, within its bounds.`
  return solution === 'Nothing'
    ? `No value gives ${quote(name)} a bound, so the compiler chose \`Nothing\`, the narrowest type of all.`
    : `${chose}.`
}

const signs = { lower: '>:', upper: '<:', exact: '=' }

function boundStep(name: string, bound: Bound, code: string): Step {
  const { side, type, span, source, isConverted } = bound
  const claim = isConverted ? `${name} takes ${type}, converted` : `${name} ${signs[side]} ${type}`
  return {
    claim,
    status: 'note',
    why: whyBound(bound, code),
    span,
    steps: source ? [traceStep(source, code)] : [],
  }
}

function whyBound({ basis, span }: Bound, code: string): string {
  const excerpt = span && excerptOf(code, { span })
  const named = (what: string): string =>
    excerpt ? `the ${what} ${quote(excerpt)}` : `this ${what}`
  switch (basis) {
    case 'argument':
      return `It comes from ${named('argument')}.`
    case 'function-result':
      return `It comes from ${named("function's result")}.`
    case 'function-parameter':
      return "It comes from the written type of the function's parameter."
    case 'receiver':
      return `The method declares this bound, and takes it from the type of ${named('value')}.`
    case 'expected':
      return 'It comes from the type that is expected of the whole call.'
    case 'declaration':
      return 'The type parameter is declared with this bound.'
  }
}
