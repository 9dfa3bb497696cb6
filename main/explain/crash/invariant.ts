// Programs for a mismatch that invariance causes, which a cast lets through.
import { insertAt, type Edit } from '../../shared/edits'
import type { InvariantMismatch } from '../../typechecker/facts/crash'
import { attemptsOn, statementsOf, usingNewObject, type Attempt } from './attempts'
import { examplesOf } from './examples'
import { hasPackageClause, type Draft } from './program'
import { marks } from './route'
import { isDifference, onSide, opposite, partsOf, wideSideOf } from './terms'
import type { ValueWriter } from './values'

const comment = 'Changed: a cast makes the compiler accept this.'

/** `others` are the snippet's other mismatches of this sort. Each needs a cast too. */
export function invariantDrafts(
  mismatch: InvariantMismatch,
  others: InvariantMismatch[],
  code: string,
  values: ValueWriter,
): Draft[] {
  const { type, span } = mismatch
  const otherCasts = others.flatMap((other) => casting(other, code, values))
  const attempts = partsOf(type)
    .filter(isDifference)
    .flatMap((difference) => {
      const wideSide = wideSideOf(difference)
      const pairs = examplesOf(
        onSide(difference, wideSide),
        onSide(difference, opposite(wideSide)),
        values,
      )
      return pairs.flatMap((examples) => attemptsOn(type, difference, examples, values).slice(0, 2))
    })

  /** The learner's own two values are used, if the route works whatever they hold. */
  function withOwnValues({ route, declarations, types }: Attempt): Draft[] {
    const names = mismatch.values
    if (!names || route.give !== undefined || (route.needsItem && !names.hasArguments)) return []
    const edits = [
      insertAt(span.from, marks.conversion),
      ...casting(mismatch, code, values),
      ...otherCasts,
    ]
    return [
      {
        edits,
        comment,
        definitions: declarations,
        statements: statementsOf(route, names, [], []),
        types,
      },
    ]
  }

  /**
   * The learner's line may never run. So the cast is put in a method, which the added lines also
   * call.
   */
  function withNewObject(attempt: Attempt): Draft[] {
    const { types, declarations } = attempt
    const name = values.spelling.newName('pretend')
    const statements = usingNewObject(attempt, (value) => `${name}(${value})`)
    const cast = `${marks.conversion}${marks.cast}value.asInstanceOf[${types.required}]`
    const method = `def ${name}(value: ${types.found}): ${types.required} =\n  ${cast}`
    const callee = hasPackageClause(code) ? `Main.${name}` : name
    const edits = [insertAt(span.from, `${callee}(`), insertAt(span.to, ')'), ...otherCasts]
    return statements
      ? [{ edits, comment, definitions: [...declarations, method], statements, types }]
      : []
  }

  return attempts.flatMap((attempt) => [...withOwnValues(attempt), ...withNewObject(attempt)])
}

function casting(
  { span, type }: InvariantMismatch,
  code: string,
  { spelling }: ValueWriter,
): Edit[] {
  const cast = `${marks.cast}.asInstanceOf[${spelling.type(type, 'required')}]`
  return /^[\w.]+$/.test(code.slice(span.from, span.to))
    ? [insertAt(span.to, cast)]
    : [insertAt(span.from, '('), insertAt(span.to, `)${cast}`)]
}
