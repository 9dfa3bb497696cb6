// Fixes that change what the learner declared.
import { insertAt, replace } from '../../../shared/edits'
import type { Defined, TypeTree } from '../../../typechecker/facts/problems'
import { hasPart, isScala, isTop } from '../../diagnosis/type-trees'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import type { SourceText } from '../../source-text'
import type { MismatchProposer } from './context'

function canBeWritten(type: TypeTree): boolean {
  const isUnnamed = ({ form }: TypeTree): boolean =>
    ['unsolved', 'captured', 'refined', 'object', 'other'].includes(form)
  return !hasPart(type, isUnnamed) && !isTop(type) && !isScala(type, 'Unit', 'Null', 'Nothing')
}

/** `Some[Int]` is the type of a value, but nobody means to declare it. */
function asDeclared(type: TypeTree): string {
  const [widened] = type.form === 'singleton' ? type.arguments : []
  return (widened ?? type).text.replace(/^Some\[/, 'Option[')
}

export function redeclare(definition: Defined | undefined, type: TypeTree): Candidate[] {
  if (!definition?.typeSpan || !canBeWritten(type)) return []
  const name = quote(definition.name)
  return [
    {
      title: `Declare ${name} as ${quote(asDeclared(type))}`,
      meaning: `All code that uses ${name} sees this type.`,
      edits: [replace(definition.typeSpan, asDeclared(type))],
    },
  ]
}

export const narrowDeclaration: MismatchProposer = ({ value, required }) =>
  redeclare(value.definition, required)

export const declareFoundType: MismatchProposer = ({
  expectedBy,
  found,
  required,
  value,
  text,
}) => {
  if (!expectedBy?.span || !canBeWritten(found) || expectedBy.place === 'generator') return []
  const { span, place, parameter, name } = expectedBy
  const written = text.text(span)
  const isWhole = place !== 'lambda-result' && place !== 'yield'
  if (expectedBy.typeParameters.length > 0 || written === name || value.span.from === value.span.to)
    return []
  const at = written.lastIndexOf(required.text)
  if (!isWhole && at < 0) return []
  const type = isWhole
    ? asDeclared(found)
    : written.slice(0, at) + asDeclared(found) + written.slice(at + required.text.length)
  const what = quote(parameter ?? name)
  return [
    {
      title:
        place === 'result'
          ? `Let ${what} return ${quote(type)}`
          : `Declare ${what} as ${quote(type)}`,
      meaning: `The value stays as it is, and the code that uses ${what} sees ${quote(type)} in place of ${quote(written)}.`,
      edits: [replace(span, type)],
    },
  ]
}

function ownClassNamed(name: string, type: TypeTree): TypeTree | undefined {
  if (type.span && type.text === name && ['class', 'object'].includes(type.form)) return type
  return type.arguments.map((part) => ownClassNamed(name, part)).find(Boolean)
}

export const addParent: MismatchProposer = ({ found, clash: { claim }, text }) => {
  const child = claim?.rule === 'unrelated' ? ownClassNamed(claim.found.text, found) : undefined
  if (!claim || !child?.span) return []
  const [name, parent] = [quote(text.text(child.span)), claim.required.text]
  return [
    {
      title: `Let ${name} extend ${quote(parent)}`,
      meaning: `Every ${name} is then also of type ${quote(parent)}.`,
      edits: [extend(text.headingEnd(child.span), parent, text)],
    },
  ]
}

function extend(headingEnd: number, parent: string, text: SourceText): Candidate['edits'][number] {
  const keyword = text.after(headingEnd)
  const first = keyword?.text === 'extends' ? text.after(keyword.to) : undefined
  return first
    ? insertAt(text.headingEnd(first), ` with ${parent}`)
    : insertAt(headingEnd, ` extends ${parent}`)
}

export const dropHidingParameter: MismatchProposer = ({ found, required, cause, text }) => {
  if (cause !== 'hidden-type-parameter') return []
  const spans = (type: TypeTree): TypeTree[] =>
    type.form === 'parameter' ? [type] : type.arguments.flatMap(spans)
  const inner = [found, required]
    .flatMap(spans)
    .sort((a, b) => (b.span?.from ?? 0) - (a.span?.from ?? 0))[0]
  const brackets = inner?.span && text.bracketsAround(inner.span)
  if (!inner?.span || !brackets) return []
  const next = text.after(inner.span.to)
  const previous = text.before(inner.span.from)
  const removed =
    next?.text === ','
      ? { from: inner.span.from, to: text.after(next.to)?.from ?? next.to }
      : previous?.text === ','
        ? { from: previous.from, to: inner.span.to }
        : brackets
  return [
    {
      title: `Remove the ${quote(inner.name)} that ${quote(inner.owner ?? '')} declares`,
      meaning: `${quote(inner.name)} then means the outer type parameter.`,
      edits: [replace(removed, '')],
    },
  ]
}
