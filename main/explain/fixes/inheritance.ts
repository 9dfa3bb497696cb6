// Fixes for overrides, and for members that a class must define.
import { insertAt, replace } from '../../shared/edits'
import type { Defined } from '../../typechecker/facts/problems'
import { problemOf } from '../diagnosis/problems'
import { typeName } from '../diagnosis/wording'
import { listed } from '../../shared/words'
import { quote } from '../sentences'
import type { Candidate, Diagnosed, Proposer } from './candidate'
import { SourceText } from '../source-text'

export const proposeForInheritance: Proposer = (subject) => {
  const text = new SourceText(subject.code)
  return [addOverride, fixOverride, implement, addBody].flatMap((rule) => rule(subject, text))
}

function addOverride({ kind, diagnostic }: Diagnosed, text: SourceText): Candidate[] {
  if (kind !== 'needs-override') return []
  const { from, to } = diagnostic.span
  const isKeyword = (word: { text: string }): boolean =>
    /^(?:def|val|var|lazy|type)$/.test(word.text)
  const [before, first] = [text.before(from), text.after(from)]
  const keyword =
    before && isKeyword(before) ? before : text.outermost({ from, to }).find(isKeyword)
  const edit = keyword
    ? insertAt(keyword.from, 'override ')
    : first && insertAt(first.from, 'override val ')
  const meaning = "This definition is used in place of the parent's."
  return edit ? [{ title: 'Add `override`', meaning, edits: [edit] }] : []
}

/** Gives a member the name or the parameter types of the one that it was meant to override. */
function matchParentSignature(member: Defined, parent: Defined, text: SourceText): Candidate[] {
  if (!member.span) return []
  const meaning = `It then overrides the member of ${quote(parent.owner)}.`
  if (member.name !== parent.name) {
    const uses = text.words.filter((word) => word.text === member.name)
    return [
      {
        title: `Name it ${quote(parent.name)}`,
        meaning,
        edits: uses.map((word) => replace(word, parent.name)),
      },
    ]
  }
  const wanted = new SourceText(parent.signature)
  const lists = wanted.text({
    from: parent.name.length,
    to: wanted.headingEnd({ from: 0, to: parent.name.length }),
  })
  const own = { from: member.span.to, to: text.headingEnd(member.span) }
  const names = [...text.text(own).matchAll(/([\p{L}\p{N}_]+)\s*:/gu)].map(([, name]) => name)
  const renamed = lists.replace(/[\p{L}\p{N}_]+(?=:)/gu, (name) => names.shift() ?? name)
  return [
    {
      title: `Give it the parameters ${quote(renamed || 'of the parent')}`,
      meaning,
      edits: [replace(own, renamed)],
    },
  ]
}

function fixOverride(subject: Diagnosed, text: SourceText): Candidate[] {
  const problem = problemOf(subject, 'override')
  if (!problem?.member.span) return []
  const { member, inherited, similar, results } = problem
  if (results)
    return member.typeSpan
      ? [
          {
            title: `Declare ${quote(member.name)} as ${typeName(results[1])}`,
            meaning: 'It has the type that the parent promises.',
            edits: [replace(member.typeSpan, results[1].text)],
          },
        ]
      : []
  const parents = similar ? [similar] : inherited
  if (parents.length > 0)
    return parents.flatMap((parent) => matchParentSignature(member, parent, text))
  const { from } = problem.member.span
  const keyword = text.words.findLast((word) => word.text === 'override' && word.to <= from)
  const next = keyword && text.after(keyword.to)
  if (!next) return []
  const meaning = `${quote(member.name)} is a new member of this class alone.`
  return [
    {
      title: 'Remove `override`',
      meaning,
      edits: [replace({ from: keyword.from, to: next.from }, '')],
    },
  ]
}

function implement(subject: Diagnosed, text: SourceText): Candidate[] {
  const problem = problemOf(subject, 'unimplemented')
  if (!problem) return []
  const { missing, span } = problem
  const fixed = missing.flatMap(({ attempt, declaration }) =>
    attempt ? matchParentSignature(attempt, declaration, text) : [],
  )
  const stubs = missing.map(({ declaration: { sort, signature } }) => `${sort} ${signature} = ???`)
  const outer = text.newLineAs(span.from)
  const lines = stubs.map((stub) => `${outer}  ${stub}`).join('')
  const words = text.outermost(span)
  const opening =
    words.at(-1)?.text === '}' &&
    words.at(-2)?.text === '{' &&
    !words.some((word) => word.text === ':')
      ? words.at(-2)
      : words.find((word) => word.text === ':')
  const isOneLine = opening && text.isOnOneLine(opening.from, span.to)
  const edit = opening
    ? insertAt(opening.to, isOneLine ? ` ${stubs.join('; ')};` : lines)
    : insertAt(span.to, ` {${lines}${outer}}`)
  const names = listed(missing.map(({ declaration }) => quote(declaration.name)))
  return [
    ...fixed,
    { title: `Define ${names}`, meaning: 'Write the body in place of `???`.', edits: [edit] },
  ]
}

function addBody({ kind, diagnostic }: Diagnosed, text: SourceText): Candidate[] {
  const keyword = text.words.findLast(
    (word) => word.text === 'new' && word.from <= diagnostic.span.from,
  )
  const name = keyword && text.after(keyword.to)
  if (kind !== 'abstract-instance' || !name) return []
  const meaning = `It makes an instance of a class without a name that extends ${quote(name.text)}.`
  return [
    {
      title: 'Give it an empty body: `{}`',
      meaning,
      edits: [insertAt(text.headingEnd(name), ' {}')],
    },
  ]
}
