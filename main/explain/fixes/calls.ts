// Fixes for a call whose arguments do not match its parameter lists.
import { insertAt, replace, wrap } from '../../shared/edits'
import type { Span } from '../../shared/spans'
import type { Alternative, BadCall } from '../../typechecker/facts/problems'
import { problemOf } from '../diagnosis/problems'
import { quote } from '../sentences'
import type { Candidate, Proposer } from './candidate'
import { literalAs } from './literals'
import { canHaveDefault, giveDefault } from './mismatch/containers'
import { SourceText } from '../source-text'

export const proposeForCall: Proposer = (subject) => {
  const call = problemOf(subject, 'call')
  const passed = subject.cause === 'argument-without-using' ? subject.origin : undefined
  if (!call) return passed ? [sayUsing(passed.span.from)] : []
  const text = new SourceText(subject.code)
  const isOverloaded = call.alternatives.length > 1
  return call.alternatives
    .filter(({ failure }) => !isOverloaded || failure?.kind === 'wrong-type')
    .flatMap((alternative) => forFailure(call, alternative, text))
}

const sayUsing = (at: number): Candidate => ({
  title: 'Write `using` before the argument',
  meaning: 'Your value is passed, and the compiler searches for none.',
  edits: [insertAt(at, 'using ')],
})

/** The argument lists, with their brackets. */
function listsOf({ span, lists }: BadCall, text: SourceText): Span[] {
  const words = text.outermost(span)
  const all = words.flatMap((word, index) =>
    word.text === '(' || word.text === '{'
      ? { from: word.from, to: words[index + 1]?.to ?? word.to }
      : [],
  )
  return all.slice(-lists.length)
}

function forFailure(
  call: BadCall,
  { failure, listSizes }: Alternative,
  text: SourceText,
): Candidate[] {
  if (!failure) return []
  const callee = quote(call.callee)
  if (failure.kind === 'unknown-parameter') {
    const named = call.lists.flat()
    const word = text.after(named.find(({ name }) => name === failure.name)?.span.from ?? Infinity)
    return failure.parameters
      .filter((parameter) => named.every(({ name }) => name !== parameter))
      .sort((a, b) => sharedLetters(b, failure.name) - sharedLetters(a, failure.name))
      .flatMap((parameter) =>
        word
          ? {
              title: `Write ${quote(parameter)} in place of ${quote(failure.name)}`,
              meaning: `The value goes to the parameter ${quote(parameter)}.`,
              edits: [replace(word, parameter)],
            }
          : [],
      )
  }
  const lists = listsOf(call, text)
  const [list, given = []] = [lists[failure.list], call.lists[failure.list]]
  const [first, last] = [given[0], given.at(-1)]
  if (failure.kind === 'wrong-type') {
    const argument = given[failure.index]
    if (!argument) return []
    if (canHaveDefault(failure.found)) return [giveDefault(argument, text)]
    const written = text.text(argument.span)
    const literal = /^["'\d]/.test(written) && literalAs(written, failure.required)
    return literal
      ? [
          {
            title: `Write ${quote(literal)} in place of ${quote(written)}`,
            meaning: `It calls the version of ${callee} for ${quote(failure.required.text)}.`,
            edits: [replace(argument.span, literal)],
          },
        ]
      : []
  }
  if (!list) return []
  const dropList = {
    title: 'Leave out the `()`',
    meaning: `${callee} is used as it is declared.`,
    edits: [replace(list, '')],
  }
  switch (failure.kind) {
    case 'needs-using':
      return [sayUsing(list.from + 1)]
    case 'no-such-list':
      if (call.target?.sort === 'object')
        return [
          {
            title: `Write ${quote(`new ${call.callee}`)}`,
            meaning: 'It makes a new instance of the class.',
            edits: [insertAt(call.span.from, 'new ')],
          },
          ...(first ? [] : [dropList]),
        ]
      return first ? [] : [dropList]
    case 'too-few': {
      const next = lists[failure.list + 1]
      const parts = given.length === 1 && first?.type?.form === 'tuple' ? first.type.arguments : []
      const holes = failure.missing.map(() => '???').join(', ')
      return [
        first || call.target?.name !== 'apply' ? [] : dropList,
        next
          ? {
              title: 'Put the arguments into one list',
              meaning: 'The same values go to the same parameters.',
              edits: [replace({ from: list.to - 1, to: next.from + 1 }, ', ')],
            }
          : [],
        first && parts.length > 0 && /^\w+$/.test(text.text(first.span))
          ? {
              title: 'Pass the parts of the tuple',
              meaning: 'Each part goes to a parameter of its own.',
              edits: [
                replace(
                  first.span,
                  parts.map((_, index) => `${text.text(first.span)}._${index + 1}`).join(', '),
                ),
              ],
            }
          : [],
        {
          title: `Give a value for ${failure.missing.map(quote).join(', ')}`,
          meaning: 'Write the value in place of `???`.',
          edits: [insertAt(last?.span.to ?? list.to - 1, last ? `, ${holes}` : holes)],
        },
      ].flat()
    }
    case 'too-many': {
      if (!first || !last) return []
      const ends = listSizes
        .slice(failure.list, -1)
        .map((_, index, sizes) => sizes.slice(0, index + 1).reduce((sum, size) => sum + size))
      const gaps = ends.flatMap((end) => {
        const [before, after] = [given[end - 1], given[end]]
        return before && after ? replace({ from: before.span.to, to: after.span.from }, ')(') : []
      })
      return gaps.length > 0
        ? [
            {
              title: 'Give each list its own parentheses',
              meaning: 'The same values go to the same parameters.',
              edits: gaps,
            },
          ]
        : [
            {
              title: 'Pass the values as one tuple',
              meaning: `${callee} gets a single argument that holds them all.`,
              edits: wrap({ from: first.span.from, to: last.span.to }, '(', ')'),
            },
          ]
    }
  }
}

function sharedLetters(one: string, other: string): number {
  return (
    [...new Set(one.toLowerCase())].filter((letter) => other.toLowerCase().includes(letter))
      .length -
    Math.abs(one.length - other.length) / 10
  )
}
