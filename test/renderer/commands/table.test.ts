import { expect, test } from 'vitest'
import { tools } from '../../../renderer/app/tools'
import { matches, nameOf, pressOf } from '../../../renderer/commands/keys'
import { commandList, commands } from '../../../renderer/commands/table'
import { completionKeys, editingKeys } from '../../../renderer/editor/keys'

const keyed = commandList.filter(({ keys }) => keys)
const editorKeys = [...completionKeys, ...editingKeys].map(({ key }) => key)
const press = (key: string, code: string, held = {}) => ({ ...pressOf(key), code, ...held })

test.each([false, true])('a key press means one command (macOS: %s)', (mac) => {
  for (const { id, keys } of keyed) {
    const event = { ...pressOf(keys, mac), code: '' }
    expect(keyed.filter((each) => matches(each.keys, event, mac)).map(({ id }) => id)).toEqual([id])
  }
})

test('the editor binds the keys that the table gives it, and leaves the others alone', () => {
  for (const id of ['undo', 'redo', 'comment', 'complete'])
    expect(editorKeys).toContain(commands[id].keys)
  expect(keyed.filter(({ keys, inEditor }) => !inEditor && editorKeys.includes(keys))).toEqual([])
})

test('every page in the sidebar is in a menu', () => {
  const linked = Object.keys(tools).filter((view) => tools[view].link)
  expect(linked.map((view) => commands[view]?.opens?.view)).toEqual(linked)
})

test('keys work on other keyboards, and leave alone what is typed with AltGr', () => {
  const ctrl = { ctrlKey: true }
  expect(matches('Mod-k', press('л', 'KeyK', ctrl), false)).toBe(true)
  expect(matches('Mod-k', press('K', 'KeyK', ctrl), false)).toBe(true)
  expect(matches('Mod-k', press('t', 'KeyK', ctrl), false)).toBe(false)
  expect(matches('Mod-1', press('&', 'Digit1', ctrl), false)).toBe(true)
  expect(matches('Mod--', press('-', 'Digit6', ctrl), false)).toBe(true)
  expect(matches('Mod-=', press('=', 'Digit0', { ...ctrl, shiftKey: true }), false)).toBe(true)
  expect(matches('Mod-=', press('+', 'NumpadAdd', ctrl), false)).toBe(true)
  expect(matches('Mod-0', press('}', 'Digit0', { ...ctrl, altKey: true }), false)).toBe(false)
  expect(matches('Mod-k', press('k', 'KeyK', ctrl), true)).toBe(false)
})

test('keys are named as each system names them', () => {
  expect([nameOf('Mod--', false), nameOf('Mod-Shift-z', true)]).toEqual(['Ctrl+-', 'Cmd+Shift+Z'])
})
