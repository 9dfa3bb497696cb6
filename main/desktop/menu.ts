import { Menu, type BrowserWindow } from 'electron'
import type { MenuCommand } from '../api/desktop'
import { desktopChannel } from './channel'
import { menuTemplate } from './menu-template'

/** Returns the function that puts the page's commands into the menus. */
export function installMenu(window: BrowserWindow): (commands: MenuCommand[]) => void {
  const page = window.webContents
  let shown: string | undefined

  function perform(id: string): void {
    if (page.isDestroyed()) return
    // A page may open a file dialog only after a user's gesture, and sees none in a menu.
    page
      .executeJavaScript('', true)
      .then(() => page.send(desktopChannel, id))
      .catch((error: unknown) => console.error(`The page did not take "${id}".`, error))
  }

  function show(commands: MenuCommand[]): void {
    const ids = commands.map(({ id }) => id).join()
    // A new menu would close one that is open, so only the states of the items change.
    if (ids === shown) return commands.forEach(update)
    shown = ids
    const template = menuTemplate(commands, perform, process.platform === 'darwin')
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  }

  show([])
  // A mouse's own buttons, on Windows and Linux.
  window.on('app-command', (_event, command) => {
    if (command === 'browser-backward') perform('back')
    if (command === 'browser-forward') perform('forward')
  })
  return show
}

export function offerContextMenu(window: BrowserWindow): void {
  window.webContents.on(
    'context-menu',
    (_event, { isEditable, selectionText, editFlags, x, y }) => {
      if (!isEditable && selectionText === '') return
      Menu.buildFromTemplate([
        { role: 'cut', enabled: editFlags.canCut, visible: isEditable },
        { role: 'copy', enabled: editFlags.canCopy },
        { role: 'paste', enabled: editFlags.canPaste, visible: isEditable },
        { role: 'selectAll', enabled: editFlags.canSelectAll, visible: isEditable },
      ]).popup({ window, x, y })
    },
  )
}

function update({ id, type, enabled, checked }: MenuCommand): void {
  const item = Menu.getApplicationMenu()?.getMenuItemById(id)
  if (!item) return
  item.enabled = enabled
  // Any value that is given to a radio item selects it.
  if (type === 'checkbox' || checked) item.checked = checked
}
