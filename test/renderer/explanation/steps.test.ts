import { expect, test } from 'vitest'
import { groupsOf, nearestTo, openAtOnce } from '../../../renderer/explanation/selection'
import { causeOf, openAtFirst, toNode, visibleNodes } from '../../../renderer/explanation/steps'

const step =
  (status) =>
  (claim, ...steps) => ({ claim, status, why: '', steps })
const [holds, fails, note] = ['holds', 'fails', 'note'].map(step)
const whole = { from: 0, to: 9 }

const derivation = toNode(
  fails(
    'root',
    holds('fine', fails('lost', fails('lost deeper', fails('lost deepest')))),
    fails('shallow'),
    { ...fails('path', note('candidates', fails('cause'))), span: { from: 2, to: 4 } },
  ),
  whole,
)

test('the cause is the deepest failure that the root depends on', () => {
  expect(causeOf(derivation).step.claim).toBe('cause')
  expect(causeOf(toNode(holds('root', fails('lost')), whole))).toBeUndefined()
})

test('the way to the cause is open, and branches that hold are folded', () => {
  const visible = visibleNodes(derivation, openAtFirst(derivation))
  expect(visible.map((node) => node.step.claim)).toEqual([
    'root',
    'fine',
    'shallow',
    'path',
    'candidates',
    'cause',
  ])
})

test('a step without a span takes that of the nearest step above', () => {
  expect(causeOf(derivation).span).toEqual({ from: 2, to: 4 })
  expect(derivation.children[0].span).toEqual(whole)
})

const explanations = [
  { topic: 'implicits', root: fails('a'), span: { from: 20, to: 30 } },
  { topic: 'implicits', root: fails('b'), span: { from: 40, to: 50 } },
  { topic: 'implicits', root: holds('c'), span: { from: 0, to: 9 } },
  { topic: 'variance', root: holds('d'), span: { from: 2, to: 4 } },
]
const claims = (list) => [...list].map(({ root }) => root.claim).join('')

test('failures come first, then the topics that the lesson shows', () => {
  const order = (show) => groupsOf(explanations, show).map((group) => claims(group.explanations))
  expect(order([])).toEqual(['ab', 'c', 'd'])
  expect(order(['variance', 'extractors'])).toEqual(['ab', 'd', 'c'])
})

test('what is routine is folded away, but comes before other topics if the lesson shows its own', () => {
  const mixed = [
    { topic: 'desugaring', root: note('a'), span: whole },
    { topic: 'desugaring', root: note('b'), span: whole, routine: true },
    { topic: 'implicits', root: holds('c'), span: whole, routine: true },
  ]
  const inSight = (show) =>
    claims(groupsOf(mixed, show).flatMap((group) => (group.folded ? [] : group.explanations)))
  expect([[], ['desugaring'], ['implicits']].map(inSight)).toEqual(['a', 'ab', 'ca'])
})

test('the first failure and the shown topics are open at once', () => {
  expect(claims(openAtOnce(explanations, []))).toBe('a')
  expect(claims(openAtOnce(explanations, ['variance']))).toBe('ad')
  expect(claims(openAtOnce(explanations, ['implicits']))).toBe('ab')
})

test('the caret picks the smallest piece of code around it', () => {
  const at = (caret) => nearestTo(caret, explanations, (span) => span)?.root.claim
  expect([at(3), at(8), at(15), at(undefined)]).toEqual(['d', 'c', undefined, undefined])
})
