// Fixes for a change to something that cannot be changed.
import { insertAt, replace, type Edit } from '../../shared/edits'
import type { Defined, MissingMember } from '../../typechecker/facts/problems'
import { problemOf } from '../diagnosis/problems'
import { typeName } from '../diagnosis/wording'
import { quote } from '../sentences'
import type { Candidate, Proposer } from './candidate'
import { literalAs } from './literals'
import { appendOperator } from './mismatch/containers'
import { redeclare } from './mismatch/declarations'
import { SourceText } from '../source-text'

export const proposeMutable: Proposer = (subject) => {
  const text = new SourceText(subject.code)
  const assignment = problemOf(subject, 'assignment')
  if (assignment) return makeVar(assignment.target, text)
  const member = problemOf(subject, 'missing-member')
  if (member?.name === 'update') return useMutableCollection(member, text)
  if (!member || !/^(?:\+\+|--|[-+*/%&|^:]+=)$/.test(member.name)) return []
  return forOperator(member, text)
}

function makeVar({ name, sort, span }: Defined, text: SourceText, more: Edit[] = []): Candidate[] {
  const keyword = span && text.before(span.from)
  if (!span || !keyword || (sort !== 'val' && sort !== 'class-parameter')) return []
  return [
    {
      title: `Make ${quote(name)} a \`var\``,
      meaning: `${quote(name)} can be given a new value wherever it is visible.`,
      edits: [
        keyword.text === 'val' ? replace(keyword, 'var') : insertAt(span.from, 'var '),
        ...more,
      ],
    },
  ]
}

function forOperator(member: MissingMember, text: SourceText): Candidate[] {
  const { name, nameSpan, value, receiver, update } = member
  const definition = value?.definition
  if (!value || !definition) return []
  const isVar = definition.sort === 'var'
  if (name === '++' || name === '--') {
    const operation = `${name.charAt(0)}= 1`
    const edits = [replace({ from: value.span.to, to: nameSpan.to }, ` ${operation}`)]
    const meaning = `${quote(definition.name)} goes ${name === '++' ? 'up' : 'down'} by one.`
    return isVar
      ? [{ title: `Write ${quote(operation)}`, meaning, edits }]
      : makeVar(definition, text, edits)
  }
  const append =
    receiver.isIterable && name === '+='
      ? appendOperator(nameSpan, member.operand?.isIterable ? '++=' : ':+=')
      : undefined
  if (!isVar)
    return [
      ...makeVar(definition, text),
      ...(append ? makeVar(definition, text, append.edits) : []),
      ...(receiver.isIterable ? useMutableCollection(member, text) : []),
    ]
  const { result, start } = update ?? {}
  const literal = result && start && literalAs(text.text(start.span), result)
  const restart = literal && {
    title: `Start with ${quote(literal)} in place of ${quote(text.text(start.span))}`,
    meaning: `${quote(definition.name)} gets the type ${typeName(result)}.`,
    edits: [replace(start.span, literal)],
  }
  return [restart || [], result ? redeclare(definition, result) : [], append ?? []].flat()
}

function useMutableCollection({ value, receiver }: MissingMember, text: SourceText): Candidate[] {
  const maker = value?.source && text.after(value.source.span.from)
  if (!maker || maker.text !== receiver.name || !receiver.isStandard) return []
  const isKeyed = receiver.name === 'Map' || receiver.name === 'Set'
  const name = `mutable.${isKeyed ? receiver.name : 'ArrayBuffer'}`
  const declared = value.definition?.typeSpan && text.after(value.definition.typeSpan.from)
  const isImported = /^import (?:scala\.)?collection\.mutable\s*$/m.test(text.code)
  return [
    {
      title: `Use a ${quote(name)}`,
      meaning: 'The collection is changed in place, and all code that holds it sees the change.',
      edits: [
        ...(isImported ? [] : [text.importAtTop('scala.collection.mutable')]),
        ...[maker, declared].flatMap((word) => (word ? replace(word, name) : [])),
      ],
    },
  ]
}
