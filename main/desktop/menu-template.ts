import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand, MenuName } from '../api/desktop'

/** On macOS these groups stand in the application's own menu. */
const applicationGroups = ['about', 'settings']

/** The page's commands, among the items that the system performs itself. */
export function menuTemplate(
  commands: MenuCommand[],
  perform: (id: string) => void,
  mac: boolean,
): Item[] {
  const group = (name: string, menu?: MenuName): Item[] =>
    commands
      .filter((command) => command.group === name && (menu ?? command.menu) === command.menu)
      .map((command) => itemOf(command, perform))
  const groups = (menu: MenuName): Item[][] =>
    [...new Set(commands.filter((each) => each.menu === menu).map((each) => each.group))]
      .filter((name) => !(mac && applicationGroups.includes(name)))
      .map((name) => group(name, menu))

  const [history = [], ...editing] = groups('edit')
  const menus: Item[] = [
    { label: '&File', submenu: separated(...groups('file'), roles(mac ? 'close' : 'quit')) },
    {
      label: '&Edit',
      submenu: separated(history, roles('cut', 'copy', 'paste', 'selectAll'), ...editing),
    },
    { label: '&View', submenu: separated(...groups('view'), roles('togglefullscreen')) },
    { label: '&Go', submenu: separated(...groups('go')) },
  ]
  const help: Item = { label: '&Help', role: 'help', submenu: separated(...groups('help')) }
  if (!mac) return [...menus, help]

  const application = separated(
    ...applicationGroups.map((name) => group(name)),
    roles('services'),
    roles('hide', 'hideOthers', 'unhide'),
    roles('quit'),
  )
  return [{ role: 'appMenu', submenu: application }, ...menus, { role: 'windowMenu' }, help]
}

function roles(...names: Item['role'][]): Item[] {
  return names.map((role) => ({ role }))
}

function separated(...groups: Item[][]): Item[] {
  return groups
    .filter((items) => items.length > 0)
    .flatMap((items, index): Item[] => (index === 0 ? items : [{ type: 'separator' }, ...items]))
}

function itemOf(
  { id, label, accelerator, type, enabled, checked }: MenuCommand,
  perform: (id: string) => void,
): Item {
  // The page reads the keys, so the menu only shows them.
  const keys = accelerator ? { accelerator, registerAccelerator: false } : {}
  return { id, label, type, enabled, checked, ...keys, click: () => perform(id) }
}
