import { forEachDiagnostic } from '@codemirror/lint'
import { EditorState } from '@codemirror/state'
import { expect, test } from 'vitest'
import { editsSinceFeedback, locate, showFeedback } from '../../../renderer/editor/feedback'

const code = 'val n: Int = "one"'
const span = { from: 13, to: 18 }

function shown(doc: string, at = span) {
  const state = EditorState.create({ doc, extensions: editsSinceFeedback })
  const diagnostics = [{ severity: 'error', span: at, message: 'type mismatch' }]
  return state.update(...showFeedback(state, { diagnostics })).state
}

const edit = (state, changes) => state.update({ changes }).state
const textAt = (state, { from, to }) => state.sliceDoc(from, to)

function underlined(state) {
  const texts: string[] = []
  forEachDiagnostic(state, (_, from, to) => texts.push(state.sliceDoc(from, to)))
  return texts
}

test('feedback moves with the edits', () => {
  let state = edit(shown(code), { from: 0, insert: '// note\n' })
  state = edit(state, { from: state.doc.length, insert: '.trim' })
  expect(textAt(state, locate(state, span))).toBe('"one"')
  expect(underlined(state)).toEqual(['"one"'])
})

test('new feedback starts from the document as it is', () => {
  let state = edit(shown(code), { from: 0, insert: 'lazy ' })
  state = state.update(...showFeedback(state, { diagnostics: [] })).state
  expect(textAt(state, locate(state, { from: 0, to: 4 }))).toBe('lazy')
  expect(underlined(state)).toEqual([])
})

test('a span that was deleted, or lies past the end, stays inside the document', () => {
  expect(locate(edit(shown(code), { from: 3, to: code.length }), span)).toEqual({ from: 3, to: 3 })
  const beyond = { from: 40, to: 50 }
  expect(locate(shown(code, beyond), beyond)).toEqual({ from: 18, to: 18 })
})
