// Fixes for a definition that the search almost found.
import { insertAt, replace, wrap, type Edit } from '../../../shared/edits'
import type { Span } from '../../../shared/spans'
import type { NearMiss } from '../../../typechecker/facts/implicits'
import { importOf } from '../../implicits/near-misses'
import { quote } from '../../sentences'
import type { Candidate } from '../candidate'
import { passByHand } from './by-hand'
import { calleeOf, placesFor, type SearchFixContext, type SearchProposer } from './context'
import { markParameter } from './parameters'

export const fixNearMisses: SearchProposer = (search) =>
  search.cause.nearMisses.flatMap((miss) => fixesFor(miss, search))

function fixesFor(miss: NearMiss, search: SearchFixContext): Candidate[] {
  const { text, isScala3 } = search
  switch (miss.problem) {
    case 'not-imported':
      return bringIntoScope(miss, search)
    case 'not-implicit': {
      const marked = miss.isParameter
        ? markParameter(miss.span, text, isScala3)
        : markDefinition(miss, search)
      return [...marked, ...(miss.needsImport ? [] : passByHand(miss.name, search))]
    }
    case 'explicit-parameters': {
      const name = miss.span && (text.bracketsAfter(miss.span.to, '[') ?? miss.span)
      const list = name && text.bracketsAfter(name.to, '(')
      return markParameter(list && text.after(list.from + 1), text, isScala3)
    }
    case 'later':
      return [
        {
          title: `Write the type of ${quote(miss.name)}`,
          meaning: 'A search then also finds it from the code above it.',
          edits: miss.span ? writtenType(miss.span, search) : [],
        },
      ]
    case 'wider-type':
    case 'other-receiver':
      return useSupertype(miss, search)
    default:
      return []
  }
}

function importsOf(path: string, { span }: NearMiss, search: SearchFixContext): Edit[] {
  return span ? placesFor(`import ${path}`, search) : [search.text.importAtTop(path)]
}

function bringIntoScope(miss: NearMiss, search: SearchFixContext): Candidate[] {
  const { cause, text, isScala3 } = search
  const path = importOf(miss, cause, isScala3)
  if (!path) return []
  const meaning = cause.member
    ? `Values of type ${quote(cause.from ?? '')} then have ${quote(cause.member)} here.`
    : `The search then finds the ${cause.from ? 'conversion' : quote(cause.type)} in ${quote(miss.home ?? '')}.`
  const star = miss.starImport && text.before(miss.starImport.to)
  const widened = star && /^[*_]$/.test(star.text) ? [replace(star, '{*, given}')] : []
  return [...widened, ...importsOf(path, miss, search)].map((edit) => ({
    title: widened.includes(edit)
      ? `Import the givens too: ${quote(`import ${miss.home}.{*, given}`)}`
      : `Add ${quote(`import ${path}`)}`,
    meaning,
    edits: [edit],
    group: `import ${path}`,
  }))
}

/** The compilers refuse an implicit without a written type, or warn of it. */
function writtenType(name: Span, { text, cause }: SearchFixContext): Edit[] {
  const end = text.headingEnd(name)
  const isUntyped = cause.from === undefined && text.after(end)?.text === '='
  return isUntyped ? [insertAt(end, `: ${cause.type}`)] : []
}

function markDefinition(miss: NearMiss, search: SearchFixContext): Candidate[] {
  const { cause, text, isScala3 } = search
  const keyword = miss.span && text.before(miss.span.from)
  if (!miss.span || !keyword) return []
  const modifier = text.before(keyword.from)
  const from = modifier && /^(?:lazy|case)$/.test(modifier.text) ? modifier.from : keyword.from
  const isView = cause.from !== undefined
  const isGiven = isScala3 && !isView && /^(?:val|def)$/.test(keyword.text)
  const edits = [
    isGiven ? replace({ from, to: keyword.to }, 'given') : insertAt(from, 'implicit '),
    ...writtenType(miss.span, search),
  ]
  const name = quote(miss.name)
  const title = isGiven ? `Make ${name} a \`given\`` : `Mark ${name} as \`implicit\``
  const meaning = isView
    ? `The compiler then applies ${name} by itself, wherever it is in scope and is needed.`
    : `The compiler then passes ${name} by itself, wherever it is in scope and its type is asked for.`
  if (!miss.needsImport) return [{ title, meaning, edits }]
  return importsOf(`${miss.home}.${miss.name}`, miss, search).map((imported) => ({
    title: `${title}, and import it`,
    meaning,
    edits: [...edits, imported],
    group: `mark ${miss.name}`,
  }))
}

function useSupertype({ otherType, problem }: NearMiss, search: SearchFixContext): Candidate[] {
  const { site, goal, cause, text } = search
  if (!otherType) return []
  const meaning = `The value is treated as ${quote(otherType)} here, so the instance for that type is used.`
  const [narrow, whole] = [cause.wanted?.arguments[0]?.text, goal.wanted?.arguments[0]?.text]
  const type = narrow && whole ? whole.replace(narrow, () => otherType) : otherType
  const callee = site.kind === 'arguments' ? calleeOf(search) : undefined
  const dot = callee && text.before(callee.from)
  const receiver =
    site.kind === 'member' ? site.span : dot?.text === '.' && { from: site.span.from, to: dot.from }
  const group = 'supertype'
  // An ascription would also turn a number into a wider one, which is another matter.
  if (problem === 'other-receiver' && /^(?:Long|Float|Double)$/.test(type)) return []
  return [
    callee
      ? {
          title: `Write the type argument: ${quote(`${callee.text}[${type}]`)}`,
          meaning,
          edits: [insertAt(callee.to, `[${type}]`)],
          group,
        }
      : [],
    receiver
      ? {
          title: `Use the value as ${quote(type)}`,
          meaning,
          edits: wrap(receiver, '(', `: ${type})`),
          group,
        }
      : [],
  ].flat()
}
