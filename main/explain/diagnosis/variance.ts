// A `+T` or a `-T` in a place that its sign does not allow.
import type { Link, Occurrence, ParameterUse } from '../../typechecker/facts/variance'
import { quote } from '../sentences'
import { parametersIn } from '../variance/facts'
import { allowedVariances, forbids } from '../variance/positions'
import { declaredAs } from '../variance/words'
import type { Diagnosis, Subject } from './diagnosis'

export function diagnoseMisplacedParameter({
  diagnostic,
  compilation,
  code,
}: Subject): Diagnosis | undefined {
  for (const use of parametersIn(compilation)) {
    const occurrence = use.occurrences.find(
      (each) => each.diagnostics.includes(diagnostic.key) && forbids(each, use.declared),
    )
    const found = occurrence && whyMisplaced(use, occurrence)
    if (!occurrence || !found) continue
    const [first] = occurrence.diagnostics
    const sign = code.lastIndexOf(use.declared === 'covariant' ? '+' : '-', use.span.from)
    return {
      cause: found.cause,
      words: `${found.words}${otherSign(use)}`,
      origin: {
        span: { from: sign, to: use.span.to },
        why: `This sign makes ${quote(use.name)} ${use.declared}.`,
      },
      echoOf: first === diagnostic.key ? undefined : first,
    }
  }
  return undefined
}

function whyMisplaced(use: ParameterUse, { links }: Occurrence): Diagnosis | undefined {
  const [start, ...inner] = links
  if (!start) return undefined
  const name = quote(use.name)
  const declares = `${quote(use.owner)} is declared with ${quote(declaredAs(use.name, use.declared))}`
  const promise = `${declares}, so it may only ${use.declared === 'covariant' ? `hand ${name} out` : `take ${name} in`}`
  const but = (cause: string, clause: string): Diagnosis => ({
    cause,
    words: `${promise}, but ${clause}.`,
  })

  if (start.kind === 'variable')
    return but(
      'sign-on-var',
      `${quote(start.name)} is a \`var\`, which can be both read and assigned`,
    )
  if (start.kind === 'alias')
    return but('sign-in-alias', `the alias ${quote(start.name)} can be used in both directions`)
  const invariant = inner.find(({ effect }) => effect === 'fix')
  if (invariant?.kind === 'argument')
    return {
      cause: 'sign-inside-invariant-type',
      words: `${declares}, but ${placeOf(start)} has ${name} inside ${quote(invariant.owner)}, which is invariant in that parameter. Only a type parameter without a sign is allowed there.`,
    }
  if (invariant) return undefined
  if (start.kind === 'type-parameter' || start.kind === 'abstract-type')
    return but(
      'sign-in-bound',
      `${name} is in a bound of ${placeOf(start)}, where it counts as ${use.declared === 'covariant' ? 'coming in' : 'going out'}`,
    )

  const flow = use.declared === 'covariant' ? 'come in' : 'go out'
  const flip = inner.findLast(({ effect }) => effect === 'flip')
  if (flip)
    return but(
      'sign-flipped-by-type',
      `${placeOf(start)} has the type ${quote(start.type)}, and ${flipOf(flip)} turns the direction round, so ${name} would ${flow} there`,
    )
  if (start.kind === 'parameter')
    return but(
      'covariant-taken-in',
      `${quote(start.owner)} takes ${name} in through ${start.name ? `its parameter ${quote(start.name)}` : 'an implicit parameter'}`,
    )
  if (start.kind === 'result')
    return but('contravariant-handed-out', `${quote(start.name)} hands ${name} out in its result`)
  if (start.kind === 'value')
    return but(
      'contravariant-handed-out',
      `${quote(start.name)} can be read, which hands ${name} out`,
    )
  return but(
    'contravariant-handed-out',
    `${placeOf(start)}, ${quote(start.type)}, is covariant in ${name}`,
  )
}

function placeOf({ kind, name, owner }: Link): string {
  if (kind === 'result') return `the result of ${quote(name)}`
  if (kind === 'parent') return `the parent of ${quote(name)}`
  if (kind === 'definition') return `the right side of ${quote(name)}`
  if (kind !== 'parameter' && kind !== 'type-parameter') return quote(name)
  const sort = kind.replace('-', ' ')
  return name
    ? `the ${sort} ${quote(name)} of ${quote(owner)}`
    : `an implicit ${sort} of ${quote(owner)}`
}

function flipOf({ kind, owner }: Link): string {
  if (kind === 'argument') return `the contravariant ${quote(owner)}`
  return kind === 'lower-bound' ? 'a lower bound' : "a function's parameter"
}

function otherSign(use: ParameterUse): string {
  const [other] = allowedVariances(use) ?? []
  return other
    ? ` As it is written, ${quote(use.owner)} could have ${quote(declaredAs(use.name, other))}, or no sign.`
    : ''
}
