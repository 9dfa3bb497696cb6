// Fixes for a function whose parameters have no type.
import { insertAt, wrap } from '../../../shared/edits'
import type { Span } from '../../../shared/spans'
import type { Finding } from '../../../typechecker/facts/inference'
import { listed } from '../../../shared/words'
import { quote } from '../../sentences'
import type { Candidate, Diagnosed } from '../candidate'
import type { SourceText, Word } from '../../source-text'
import { literalsIn } from '../literals'
import { isWritable, itemsIn } from './type-text'

export function annotateLambda(
  { diagnostic }: Diagnosed,
  finding: Finding | undefined,
  text: SourceText,
): Candidate[] {
  const first = text.after(diagnostic.span.from)
  if (!first || !/^[\p{L}_]/u.test(first.text) || first.text === 'case') return []
  // In `println(_ + 1)` a type would compile, but the function ends sooner than its writer meant.
  if (first.text === '_' && !finding && text.before(first.from)?.text !== '=') return []
  const around = text.bracketsAround(first)
  const list = around && text.after(around.to)?.text === '=>' ? around : undefined
  const lineEnd = first.to + text.code.slice(first.to).search(/\n|$/)
  const rest = { from: first.from, to: Math.min(lineEnd, (!list && around?.to) || lineEnd) }
  const parameters =
    first.text === '_'
      ? text.outermost(rest).filter((word) => word.text === '_')
      : (list ? itemsIn(list, text) : [first]).filter((each) => !text.text(each).includes(':'))
  const ofCall = typesPassedTo(list ?? first, text)
  const guesses = [
    finding?.typeArgument?.wanted,
    ...(finding?.alternatives ?? []).map((signature) => /: (\w+) =>/.exec(signature)?.[1]),
    ...ofCall,
    ...literalsIn(rest, text).map(({ type }) => type),
    'Int',
    'String',
  ].filter(isWritable)
  const choices = guesses.map((type) => parameters.map(() => type))
  const names = listed(parameters.map((each) => quote(text.text(each))))
  return [...(ofCall.length === parameters.length ? [ofCall] : []), ...choices].map((types) => ({
    title: `Declare ${names} as ${listed([...new Set(types)].map(quote))}`,
    meaning: 'The function takes only such values.',
    edits: parameters.flatMap((each, index) =>
      list ? insertAt(each.to, `: ${types[index]}`) : wrap(each, '(', `: ${types[index]})`),
    ),
    group: 'inferred type',
  }))
}

/** For `val double = x => x * 2`, the types of the literals in the first `double(...)`. */
function typesPassedTo(parameters: Span, text: SourceText): string[] {
  const sign = text.before(parameters.from)
  const name = sign?.text === '=' ? text.before(sign.from) : undefined
  const isCall = (word: Word): boolean =>
    word.from > parameters.to && word.text === name?.text && text.code[word.to] === '('
  const call = text.words.find(isCall)
  const list = call && text.bracketsAfter(call.to, '(')
  return list ? literalsIn(list, text).map(({ type }) => type) : []
}
