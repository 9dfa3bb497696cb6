import { createEffect, onCleanup, type Accessor } from 'solid-js'
import type { DesktopBridge } from '../../main/api/desktop'
import type { Theme } from '../../main/api/types'
import { nameOf } from './keys'
import { isChecked, isEnabled, perform } from './offers'
import { commandList } from './table'

declare global {
  interface Window {
    tutorDesktop?: DesktopBridge
  }
}

/** Keeps the window's menus and frame in step with the page. A browser has neither. */
export function connectDesktop(theme: Accessor<Theme>, isUsable = isEnabled): void {
  const desktop = window.tutorDesktop
  if (!desktop) return
  createEffect(() =>
    desktop.describe({
      theme: theme(),
      commands: commandList.map(({ id, title, keys, place: [menu, group], toggle }) => ({
        id,
        label: title,
        menu,
        group,
        accelerator: keys && nameOf(keys),
        type: toggle ?? 'normal',
        enabled: isUsable(id),
        checked: isChecked(id),
      })),
    }),
  )
  onCleanup(
    desktop.onCommand((chosen) => {
      const command = commandList.find(({ id }) => id === chosen)
      if (command) perform(command.id)
    }),
  )
}
