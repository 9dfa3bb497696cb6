// The words for the types, expressions and definitions of a Problem.
import type { Span } from '../../shared/spans'
import type { Expression, TypeTree } from '../../typechecker/facts/problems'
import type { Origin } from '../explanation'
import { quote } from '../sentences'
import { isScala, isUnsolved } from './type-trees'

const longestExcerpt = 40

/** A part that was still to be inferred is left out together with its brackets. */
export function typeName(type: TypeTree): string {
  const isOpen = type.form === 'class' && type.arguments.some(isUnsolved)
  return quote(isOpen ? type.name : type.text)
}

/** The code itself, if it is short enough to stand in a sentence. */
export function excerptOf(code: string, { span }: Pick<Expression, 'span'>): string | undefined {
  const text = code.slice(span.from, span.to)
  return text.length > 0 && text.length <= longestExcerpt && !/[\n`]/.test(text) ? text : undefined
}

/** What to call an expression in a sentence. */
export function nameOf(code: string, value: Expression | undefined): string {
  if (!value) return 'this'
  if (value.isFor) return 'this `for`'
  const excerpt = excerptOf(code, value)
  if (excerpt === '_') return 'the value of `_`'
  if (excerpt) return quote(excerpt)
  if (value.name) return `the result of ${quote(value.name)}`
  if (value.form === 'lambda') return 'this function'
  return value.form === 'if' || value.form === 'match' ? `this \`${value.form}\`` : 'this'
}

/** Why a container cannot stand for the one value of type `content`, as the rest of a sentence. */
export function whyNotItsContent(container: TypeTree): string {
  const content = container.arguments.at(-1)
  const inside = content ? typeName(content) : 'value'
  if (isScala(container, 'Option')) return `which may hold one ${inside} or none`
  if (isScala(container, 'concurrent.Future')) return `whose ${inside} arrives only later`
  if (isScala(container, 'util.Try', 'util.Either'))
    return `which holds either its ${inside} or a failure`
  return container.isIterable
    ? `a whole collection and not one ${inside}`
    : `which only wraps the ${inside}`
}

/** Gives nothing if the place is not in the learner's code. */
export function originAt(place: { span?: Span } | undefined, why: string): Origin | undefined {
  return place?.span && { span: place.span, why }
}
