import { indentOnInput } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { scala } from '../../../renderer/editor/scala/language'
import { insertNewline } from '../../../renderer/editor/scala/newline'
import { typeBracketOrQuote } from '../../../renderer/editor/scala/pairs'

/** Types the keys at the `▮` of `doc`, and returns the text with the caret shown in the same way. */
function type(keys: string, doc = '▮', { closing = true } = {}) {
  let state = EditorState.create({
    doc: doc.replace('▮', ''),
    selection: { anchor: doc.indexOf('▮') },
    extensions: [scala('2.13'), indentOnInput()],
  })
  for (const key of keys) {
    const plain = { ...state.replaceSelection(key), userEvent: 'input.type' }
    if (key === '\n') insertNewline({ state, dispatch: (next) => (state = next.state) })
    else state = state.update((closing && typeBracketOrQuote(state, key)) || plain).state
  }
  const { head } = state.selection.main
  return `${state.sliceDoc(0, head)}▮${state.sliceDoc(head)}`
}

test.each([
  ['f(', 'f(▮)'],
  ['List[Set[', 'List[Set[▮]]'],
  ['f("', 'f("▮")'],
  ['s"""', 's"""▮"""'],
  ['s"${', 's"${▮}"'],
  ['s"${f("', 's"${f("▮")}"'],
  ['class A {\n', 'class A {\n  ▮\n}'],
  ['f(xs.map { x =>\n', 'f(xs.map { x =>\n  ▮\n})'],
  ['f(a,\n', 'f(a,\n  ▮)'],
  ['":-(', '":-(▮"'],
  ['// (a "', '// (a "▮'],
])('typing %j closes what it opens in code', (keys, result) => {
  expect(type(keys)).toBe(result)
})

test.each([
  ['(', '▮a + b', '(▮a + b'],
  [')', 'f((a + b▮)', 'f((a + b)▮)'],
  ['{', 'class A ▮\n}', 'class A {▮\n}'],
  ['}', 'class A {\n  val a = 1\n  ▮\n}', 'class A {\n  val a = 1\n}▮'],
  ['"', 'val a = ▮b"', 'val a = "▮b"'],
  ['"""', 'val a = ▮\nb"""', 'val a = """▮\nb"""'],
])('%j at the caret of %j leaves no bracket or quote too many', (keys, doc, result) => {
  expect(type(keys, doc)).toBe(result)
})

test('a bracket or a quote encloses the selection', () => {
  const state = EditorState.create({ doc: 'a + b', selection: { anchor: 0, head: 5 } })
  const after = (key) => state.update(typeBracketOrQuote(state, key)).state.doc.toString()
  expect(['(', '"'].map(after)).toEqual(['(a + b)', '"a + b"'])
})

test('whoever types every bracket and quote gets just what they typed', () => {
  const words = fc.string({ unit: fc.constantFrom(...'a (){}[]'), maxLength: 3 })
  const { code } = fc.letrec((tie) => ({
    code: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('a', '""', '""""""', "'('", "'}'", `'"'`, `'\\"'`, "'a'", '`a(`'),
      words.map((text) => `"${text}\\"${text}\\\\"`),
      words.map((text) => `"""${text}"a"\n${text}"""`),
      words.map((text) => `"""a${text}""""`),
      words.map((text) => `a /* ${text}" */`),
      tie('code').map((inner) => `f(${inner})`),
      tie('code').map((inner) => `F[${inner}]`),
      tie('code').map((inner) => `'{ ${inner} }`),
      tie('code').map((inner) => `s"a\${${inner}}$b"`),
      tie('code').map((inner) => `s"""\${${inner}}"""`),
      tie('code').map((inner) => `{\n${inner}\n}`),
      tie('code').map((inner) => `xs.map { x =>\n${inner}\n}`),
      fc.tuple(tie('code'), tie('code')).map(([a, b]) => `f(${a},\n${b})`),
      fc.tuple(tie('code'), tie('code')).map(([a, b]) => `f(\n${a},\n${b}\n)`),
    ),
  }))
  const property = fc.property(code, (keys: string) => {
    expect(type(keys)).toBe(type(keys, '▮', { closing: false }))
    expect(type(keys).replace(/^ +/gm, '')).toBe(`${keys.replace(/^ +/gm, '')}▮`)
  })
  fc.assert(property, { seed: 17, numRuns: 400 })
})
