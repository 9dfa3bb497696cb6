// Fixes that define or derive a new instance.
import { insertAt } from '../../../shared/edits'
import { hasPart, isScala, isTop } from '../../diagnosis/type-trees'
import { quote } from '../../sentences'
import { nameFor, placesFor, type SearchProposer } from './context'
import { lackingType } from './parameters'

export const deriveInstance: SearchProposer = ({ cause, text, declarations, isScala3 }) => {
  const { wanted } = cause
  const [subject] = wanted?.arguments ?? []
  const declaration = declarations.all.find(({ nameSpan }) => nameSpan.from === subject?.span?.from)
  if (!isScala3 || !wanted || !declaration || cause.from !== undefined) return []
  if (cause.outcome !== 'missing' || isScala(wanted, 'math.Ordering')) return []
  const head = { from: declaration.parametersEnd, to: declaration.headEnd }
  const derivesAlready = text.outermost(head).some((word) => word.text === 'derives')
  const end = text.before(head.to)?.to ?? head.to
  return [
    {
      title: `Let ${quote(declaration.name)} derive ${quote(wanted.name)}`,
      meaning: `${quote(`${wanted.name}.derived`)} makes the instance for ${quote(declaration.name)}.`,
      edits: [insertAt(end, `${derivesAlready ? ',' : ' derives'} ${wanted.name}`)],
    },
  ]
}

export const deriveWithCirce: SearchProposer = ({ cause: { wanted }, text, isScala3 }) => {
  if (!wanted || !/^io\.circe\.(?:En|De)coder$/.test(wanted.fullName)) return []
  const path = `io.circe.generic.auto.${isScala3 ? '*' : '_'}`
  return [
    {
      title: `Add ${quote(`import ${path}`)}`,
      meaning: `circe then derives the ${quote(wanted.name)} of a case class from its fields.`,
      edits: [text.importAtTop(path)],
    },
  ]
}

export const allowMirror: SearchProposer = ({ cause: { noMirror }, text }) => {
  const keyword = noMirror?.span && text.before(noMirror.span.from)
  if (!keyword) return []
  const name = quote(noMirror.culprit)
  const [modifier, meaning] =
    keyword.text === 'trait' || noMirror.reason === 'not-sealed'
      ? [
          'sealed',
          `All subclasses of ${name} must then be in this file, so the compiler can list them.`,
        ]
      : ['case', `The fields of ${name} become public, and its values are compared by them.`]
  return [
    {
      title: `Write ${quote(`${modifier} ${keyword.text} ${noMirror.culprit}`)}`,
      meaning,
      edits: [insertAt(keyword.from, `${modifier} `)],
    },
  ]
}

export const defineInstance: SearchProposer = (search) => {
  const { cause, isScala3 } = search
  const type = lackingType(search)
  const wanted = cause.from === undefined ? cause.wanted : undefined
  const existsAlready = cause.nearMisses.some(({ problem }) => /^not-|^later$/.test(problem))
  if (!type || cause.typeParameter || cause.noMirror || existsAlready) return []
  if (wanted) {
    // Nobody is meant to write a `ClassTag`, a `Numeric[String]` or an instance for `Any`.
    const isLibrarys = wanted.isStandard && wanted.arguments.length > 0
    if (isLibrarys && !isScala(wanted, 'math.Ordering')) return []
    if (hasPart(wanted, (part) => isTop(part) || /^(?:unsolved|parameter)$/.test(part.form)))
      return []
  }
  const line = isScala3 ? `given ${type} = ???` : `implicit val ${nameFor(type)}: ${type} = ???`
  return placesFor(line, search).map((edit) => ({
    title: `Define ${isScala3 ? 'a given' : 'an implicit'} ${quote(type)}`,
    meaning: 'The search then finds this instance: write it in place of `???`.',
    edits: [edit],
    group: 'new instance',
  }))
}
