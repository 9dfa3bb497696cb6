// Fixes for the one branch, element or default that made a type too wide.
import { replace, wrap } from '../../../shared/edits'
import type { Span } from '../../../shared/spans'
import { excerptOf } from '../../diagnosis/wording'
import { counted, quote } from '../../sentences'
import type { Candidate } from '../candidate'
import { literalOfType, literalsIn } from '../literals'
import { giveDefault } from '../mismatch/containers'
import type { InferenceFixContext } from './context'
import { argumentsOf, namesIn } from './type-text'

const plainTypes = ['Int', 'Long', 'Float', 'Double', 'Boolean']

export function retypeOddLiterals({
  origin,
  other,
  cause,
  text,
}: InferenceFixContext): Candidate[] {
  const [odd, usual] = [namesIn(origin.type ?? ''), namesIn(other?.type ?? '')]
  const index = odd.findIndex((name, at) => name !== usual[at])
  const meant = usual[index]
  if (!meant || odd.length !== usual.length) return []
  const editsIn = (span: Span): Candidate['edits'] =>
    literalsIn(span, text).flatMap((literal) => {
      const value = literal.type === odd[index] && literalOfType(text.text(literal), meant)
      return value ? replace(literal, value) : []
    })
  const own = editsIn(origin.span)
  const siblings = cause === 'type-argument-widened' && text.bracketsAround(origin.span)
  const choices = [siblings && own.length > 0 ? editsIn(siblings) : [], own, own.slice(-1)]
  return choices.flatMap((edits) => {
    const [first, ...more] = edits
    if (!first) return []
    const others = more.length > 0 ? `, and fix ${counted(more.length, 'more place')} like it` : ''
    return {
      title: `Write ${quote(first.insert)} in place of ${quote(text.text(first))}${others}`,
      meaning: `The value has type ${quote(meant)}, like the others.`,
      edits,
      group: 'odd literal',
    }
  })
}

export function convertOddValue({ origin, other, text }: InferenceFixContext): Candidate[] {
  const [odd, usual] = [origin.type, other?.type]
  if (!odd || !usual || origin.isPart) return []
  const it = quote(excerptOf(text.code, origin) ?? 'this value')
  const wrapIn = (wrapper: string): Candidate => ({
    title: `Wrap ${it} in ${quote(wrapper)}`,
    meaning: 'It is then in a container, like the other values.',
    edits: wrap(origin.span, `${wrapper}(`, ')'),
  })
  const convert = (call: string, meaning: string): Candidate => ({
    title: `Convert ${it} with ${quote(call)}`,
    meaning,
    edits: text.append(origin.span, call),
  })
  if (odd === 'Unit')
    return [
      {
        title: 'End the branch with a value',
        meaning: `This branch also gives ${quote(usual)}: write the value in place of \`???\`.`,
        edits: wrap(origin.span, '{ ', '; ??? }'),
      },
    ]
  const [container = ''] = namesIn(usual)
  const holdsOdd = argumentsOf(usual).at(-1) === odd
  if (container.startsWith('None') || (holdsOdd && /^(?:Option|Some)$/.test(container)))
    return [wrapIn('Some')]
  if (holdsOdd) return [wrapIn(container === 'Either' ? 'Right' : container)]
  if (container === 'Left') return [wrapIn('Right')]
  if (/^(?:Either|Right)$/.test(container)) return [wrapIn('Left')]
  if (odd === `Option[${usual}]`) return [giveDefault(origin, text)]
  const [literal] = literalsIn(origin.span, text)
  if (literal && text.text(literal) === text.text(origin.span)) return []
  if (odd === 'String' && plainTypes.includes(usual))
    return [
      convert(
        `.to${usual}`,
        `The text is read as ${quote(usual)} when the program runs, which throws an exception if it is not one.`,
      ),
    ]
  return usual === 'String' && [...plainTypes, 'Char'].includes(odd)
    ? [convert('.toString', 'The value is turned into its text.')]
    : []
}
