import { Menu, type MenuItemConstructorOptions } from 'electron'

/** Electron's default menu links to the web and offers developer tools. */
export function installMenu(): void {
  const mac = process.platform === 'darwin'
  const view: MenuItemConstructorOptions = {
    label: '&View',
    submenu: [
      { role: 'zoomIn' },
      { role: 'zoomOut' },
      { role: 'resetZoom' },
      { type: 'separator' },
      { role: 'togglefullscreen' },
    ],
  }
  const template: MenuItemConstructorOptions[] = mac
    ? [{ role: 'appMenu' }, { role: 'editMenu' }, view, { role: 'windowMenu' }]
    : [{ role: 'fileMenu' }, { role: 'editMenu' }, view]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
