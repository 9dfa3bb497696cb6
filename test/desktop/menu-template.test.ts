import { expect, test } from 'vitest'
import { menuTemplate } from '../../main/desktop/menu-template'
import { commandList } from '../../renderer/commands/table'

const commands = commandList.map(({ id, place: [menu, group] }) => ({ id, menu, group }))
const nameOf = (item) => item.id ?? item.label ?? item.role ?? '|'

test.each([false, true])('each command stands in one menu (macOS: %s)', (mac) => {
  const ids = menuTemplate(commands, () => {}, mac)
    .flatMap((menu) => menu.submenu ?? [])
    .flatMap(({ id }) => id ?? [])
  expect(ids.sort()).toEqual(commands.map(({ id }) => id).sort())
})

test('on macOS, About, Settings and Quit stand in the application menu', () => {
  const menus = menuTemplate(commands, () => {}, true)
  expect(menus.map(nameOf).join(' ')).toBe('appMenu &File &Edit &View &Go windowMenu &Help')
  expect(menus[0].submenu.map(nameOf).join(' ')).toBe(
    'about | settings | services | hide hideOthers unhide | quit',
  )
  expect(menus[1].submenu.at(-1).role).toBe('close')
})
