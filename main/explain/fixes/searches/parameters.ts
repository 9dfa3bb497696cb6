// Fixes that ask the caller for the instance.
import { insertAt, replace } from '../../../shared/edits'
import type { Span } from '../../../shared/spans'
import { problemOf } from '../../diagnosis/problems'
import { quote } from '../../sentences'
import type { Candidate, Proposer } from '../candidate'
import { Declarations, type TypeParameter } from '../declarations'
import { withSources } from '../mismatch/context'
import { SourceText } from '../../source-text'
import { implicitListKeyword, nameFor, type SearchFixContext, type SearchProposer } from './context'

/** Makes the parameter with this name, and those after it in its list, implicit. */
export function markParameter(
  name: Span | undefined,
  text: SourceText,
  isScala3: boolean,
): Candidate[] {
  const list = name && text.bracketsAround(name)
  if (!name || !list) return []
  const mark = implicitListKeyword(isScala3)
  const comma = text
    .outermost({ from: list.from + 1, to: name.from })
    .findLast((word) => word.text === ',')
  const start = text.after(comma?.to ?? list.from + 1)?.from ?? name.from
  return [
    {
      title: comma
        ? `Give ${quote(text.text(name))} a list of its own, marked ${quote(mark)}`
        : `Mark the list of ${quote(text.text(name))} as ${quote(mark)}`,
      meaning: 'Callers leave the argument out, and the compiler searches for it.',
      edits: [replace({ from: comma?.from ?? start, to: start }, `${comma ? ')(' : ''}${mark} `)],
    },
  ]
}

/** For a call that leaves out its last arguments, in a program that has instances to fill them. */
export const proposeImplicitList: Proposer = (subject) => {
  const { diagnostic, code, isScala3 } = subject
  const call = problemOf(subject, 'call')
  const [mismatch, member] = [problemOf(subject, 'mismatch'), problemOf(subject, 'missing-member')]
  const unapplied = [mismatch?.found, member?.receiver].some((type) => type?.form === 'function')
  const failure = call?.alternatives[0]?.failure
  const missing = failure?.kind === 'too-few' ? failure.missing[0]?.split(':')[0] : undefined
  const value = (mismatch ?? member)?.value
  const callees = [
    /^missing argument list for method (\S+)/i.exec(diagnostic.message)?.[1],
    missing && call?.callee,
    ...withSources(unapplied ? value : undefined).map(({ name }) => name),
  ]
  if (!callees.some(Boolean) || !/\b(?:given|implicit|using)\b/.test(code)) return []
  const text = new SourceText(code)
  return new Declarations(code).all
    .filter(({ name }) => callees.includes(name))
    .flatMap(({ parametersEnd }) => {
      const list = text.bracketsAround({ from: parametersEnd - 1, to: parametersEnd - 1 })
      // An implicit function parameter would be filled with the identity function, which nobody
      // wants.
      if (!list || /^\[|=>|^\(\s*(?:using|implicit)\b/.test(text.text(list))) return []
      const words = text.outermost({ from: list.from + 1, to: list.to - 1 })
      const name = missing ? words.find((word) => word.text === missing) : words[0]
      return markParameter(name, text, isScala3)
    })
}

/** The type class instance that is lacking. For an extension, its near miss names it. */
export function lackingType({ cause }: SearchFixContext): string | undefined {
  if (cause.outcome !== 'missing' || cause.evidence) return undefined
  if (cause.from === undefined) return cause.type
  return cause.nearMisses.find(({ problem }) => problem === 'no-instance')?.otherType
}

export const addContextBound: SearchProposer = (search) => {
  const { cause, site, declarations } = search
  const name = cause.typeParameter?.name
  const type = lackingType(search)
  const [parameter] = (name && declarations.typeParameter(name, site.span.from)) || []
  if (!name || !parameter || !type?.endsWith(`[${name}]`)) return []
  const path = cause.from === undefined && !cause.wanted?.span ? cause.wanted?.fullName : undefined
  return contextBounds(parameter, type.slice(0, -name.length - 2), path, search)
}

/** Scala 2 shows no search for the `ClassTag` of a `new Array[A](n)`. */
export const proposeClassTag: Proposer = ({ diagnostic: { message, span }, code, isScala3 }) => {
  const [, name] = /^cannot find class tag for element type (\S+)/.exec(message) ?? []
  const [parameter] = (name && new Declarations(code).typeParameter(name, span.from)) || []
  if (!parameter) return []
  return contextBounds(parameter, 'ClassTag', 'scala.reflect.ClassTag', {
    text: new SourceText(code),
    isScala3,
  })
}

/** Without an import, and then with one. `path` is the full name of the type class. */
function contextBounds(
  { name, span }: TypeParameter,
  typeClass: string,
  path: string | undefined,
  { text, isScala3 }: Pick<SearchFixContext, 'text' | 'isScala3'>,
): Candidate[] {
  // The result of `sum` or `max` has operators only through a further import.
  const hasOperators = /^scala\.math\.(?:Ordering|Numeric|Fractional|Integral)$/.test(path ?? '')
  const imported = hasOperators ? `${path}.Implicits.${isScala3 ? '*' : '_'}` : path
  const imports = imported ? [[], [text.importAtTop(imported)]] : [[]]
  return imports.map((added) => ({
    title: `Ask for ${quote(`${name}: ${typeClass}`)}`,
    meaning: `${quote(name)} can then only be a type with an instance of ${quote(typeClass)}, which the caller passes.`,
    edits: [...added, insertAt(span.to, `: ${typeClass}`)],
    group: 'ask the caller',
  }))
}

export const addParameterList: SearchProposer = (search) => {
  const { site, text, declarations, isScala3 } = search
  const type = lackingType(search)
  const method = declarations.around(site.span.from).find(({ keyword }) => keyword === 'def')
  // Nobody passes an instance to the method that starts the program.
  if (!type || !method || [method.name, text.before(method.span.from)?.text].includes('main'))
    return []
  const end = method.parametersEnd
  const last = text.code[end - 1] === ')' && text.bracketsAround({ from: end - 1, to: end - 1 })
  const isMarked = last && /^\(\s*(?:using|implicit)\b/.test(text.text(last))
  const parameter = isScala3 && !isMarked ? type : `${nameFor(type)}: ${type}`
  const list = `(${implicitListKeyword(isScala3)} ${parameter})`
  return [
    {
      title: `Let ${quote(method.name)} ask for it: ${quote(isMarked ? parameter : list)}`,
      meaning: `Each caller of ${quote(method.name)} passes the ${quote(type)} that it has in scope.`,
      edits: [isMarked ? insertAt(end - 1, `, ${parameter}`) : insertAt(end, list)],
      group: 'ask the caller',
    },
  ]
}
