// Fixes that complete a definition or a lambda.
import { insertAt, replace, wrap } from '../../shared/edits'
import { problemOf } from '../diagnosis/problems'
import { quote } from '../sentences'
import type { Candidate, Diagnosed, Proposer } from './candidate'
import { SourceText } from '../source-text'

export const proposeForDefinition: Proposer = (subject) => {
  const text = new SourceText(subject.code)
  const rules = [
    writeResultType,
    takeTupleApart,
    passAsFunction,
    leaveTypeArgumentOpen,
    assignAgain,
    makeLazy,
  ]
  return rules.flatMap((rule) => rule(subject, text))
}

/** The compiler cannot infer this type, but it does accept or refuse each one that is tried. */
function writeResultType({ kind, diagnostic }: Diagnosed, text: SourceText): Candidate[] {
  if (kind !== 'recursion-needs-type' && kind !== 'return-needs-type') return []
  const named = /(?:method|value|variable) (\S+)/.exec(diagnostic.message)?.[1]
  const name = text.words.findLast(
    (word, index) => word.text === named && /^(?:def|val)$/.test(text.words[index - 1]?.text ?? ''),
  )
  if (!name) return []
  const end = text.headingEnd(name)
  const heading = text.text({ from: name.to, to: end })
  const written = [...heading.matchAll(/: *((?:[^,()[\]=]|\[[^\]]*\])+)/g)].map(([, type = '']) =>
    type.trim(),
  )
  const types = new Set([
    ...written.slice(0, 3),
    'Int',
    'String',
    'Boolean',
    'Double',
    'Long',
    'BigInt',
  ])
  // Every number is accepted as a wider one, so the narrowest is tried first.
  const order = (type: string): number =>
    ['Int', 'Long', 'Double', 'BigInt', 'BigDecimal'].indexOf(type)
  return [...types]
    .sort((a, b) => order(a) - order(b))
    .map((type) => ({
      title: `Declare the result type of ${quote(name.text)}: ${quote(type)}`,
      meaning: 'The code does the same, and the compiler no longer has to infer this type.',
      edits: [insertAt(end, `: ${type}`)],
      group: 'result-type',
    }))
}

function takeTupleApart({ kind, diagnostic, isScala3 }: Diagnosed, text: SourceText): Candidate[] {
  const kinds = ['tuple-parameter', 'missing-parameter-type', 'mismatch-tupled', 'function-arity']
  if (!kinds.includes(kind ?? '') || isScala3) return []
  const { from } = diagnostic.span
  const parameters = text.bracketsAfter(from, '(') ?? text.bracketsAround({ from, to: from })
  const outer = parameters && text.bracketsAround(parameters)
  if (!outer || text.after(parameters.to)?.text !== '=>') return []
  const edits = text.code.startsWith('{', outer.from)
    ? [insertAt(parameters.from, 'case ')]
    : [
        replace({ from: outer.from, to: parameters.from }, ' { case '),
        replace({ from: outer.to - 1, to: outer.to }, ' }'),
      ]
  return [
    {
      title: 'Take the tuple apart with `case`',
      meaning: 'The function takes one tuple, and names its parts.',
      edits,
    },
  ]
}

function passAsFunction({ kind, diagnostic, isScala3 }: Diagnosed): Candidate[] {
  if (kind !== 'missing-argument-list' || isScala3) return []
  const meaning = 'It is not called here, and can be called later.'
  return [{ title: 'Make it a function with `_`', meaning, edits: wrap(diagnostic.span, '', ' _') }]
}

function leaveTypeArgumentOpen(subject: Diagnosed, text: SourceText): Candidate[] {
  const problem = problemOf(subject, 'kind')
  if (!problem || problem.wanted !== 1) return []
  const { argument, span, takes } = problem
  const name =
    ['A', 'X', 'Hole'].find((each) => text.words.every((word) => word.text !== each)) ?? 'Hole'
  const parts = argument.arguments.map((part) => (part.form === 'wildcard' ? name : part.text))
  if (takes > 0 || parts.length === 0) return []
  if (parts.length === 1)
    return [
      {
        title: `Write ${quote(argument.name)} alone`,
        meaning: 'The type argument is left open.',
        edits: [replace(span, argument.name)],
      },
    ]
  const applied = `${argument.name}[${parts.join(', ')}]`
  const lambda = subject.isScala3
    ? `[${name}] =>> ${applied}`
    : `({ type L[${name}] = ${applied} })#L`
  return [
    {
      title: `Write the type lambda ${quote(lambda)}`,
      meaning: 'One type argument is left open.',
      edits: [replace(span, lambda)],
    },
  ]
}

function assignAgain({ kind, diagnostic }: Diagnosed, text: SourceText): Candidate[] {
  if (kind !== 'already-defined') return []
  const isKeyword = (at: number): boolean => /^va[lr]$/.test(text.words[at]?.text ?? '')
  const second = text.words.findIndex(
    (word, index) => word.to > diagnostic.span.from && isKeyword(index - 1),
  )
  const name = text.words[second]
  const first = text.words.findLastIndex(
    (word, index) => index < second && word.text === name?.text && isKeyword(index - 1),
  )
  const [old, again] = [text.words[first - 1], text.words[second - 1]]
  if (!name || !old || !again) return []
  return [
    {
      title: `Give the first ${quote(name.text)} a new value`,
      meaning: `There is one ${quote(name.text)}, a \`var\`, whose value changes here.`,
      edits: [replace(old, 'var'), replace({ from: again.from, to: name.from }, '')],
    },
  ]
}

function makeLazy({ kind, diagnostic }: Diagnosed, text: SourceText): Candidate[] {
  if (kind !== 'forward-reference' && kind !== 'uninitialized-value') return []
  const name = text.after(diagnostic.span.from)?.text
  const keyword = text.words.find(
    (word, index) =>
      word.text === 'val' &&
      text.words[index + 1]?.text === name &&
      word.from > diagnostic.span.from,
  )
  if (!keyword || !name) return []
  const meaning = 'Its value is computed when it is first used.'
  return [
    {
      title: `Make ${quote(name)} a \`lazy val\``,
      meaning,
      edits: [insertAt(keyword.from, 'lazy ')],
    },
  ]
}
