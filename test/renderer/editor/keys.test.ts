import { expect, test } from 'vitest'
import { completionKeys, editingKeys } from '../../../renderer/editor/keys'

test('Alt and Option are left for typing, but for moving and deleting by word on macOS', () => {
  const names = [...completionKeys, ...editingKeys].flatMap(({ key, mac, win, linux }) => [
    key,
    mac,
    win,
    linux,
  ])
  expect(names).toContain('Mod-z')
  expect(names.filter((name) => name?.includes('Alt')).sort()).toEqual([
    'Alt-ArrowLeft',
    'Alt-ArrowRight',
    'Alt-Backspace',
    'Alt-Delete',
  ])
})
