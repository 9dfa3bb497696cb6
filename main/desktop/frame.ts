import { nativeTheme, type BrowserWindow } from 'electron'
import * as z from 'zod'
import type { PageState } from '../api/desktop'
import type { Theme } from '../api/types'
import { preferences } from '../progress/format'
import { desktopChannel } from './channel'
import { listenToPage } from './ipc'
import { installMenu, offerContextMenu } from './menu'

const pageState: z.ZodType<PageState> = z.object({
  theme: preferences.shape.theme.unwrap(),
  commands: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      menu: z.enum(['file', 'edit', 'view', 'go', 'help']),
      group: z.string(),
      accelerator: z.string().optional(),
      type: z.enum(['normal', 'checkbox', 'radio']),
      enabled: z.boolean(),
      checked: z.boolean(),
    }),
  ),
})

/**
 * Gives the window its menus and colours, and keeps them as its page describes them. Resolves once
 * it has done so.
 */
export function followPage(window: BrowserWindow): Promise<void> {
  const showCommands = installMenu(window)
  offerContextMenu(window)
  return new Promise((described) =>
    listenToPage(window.webContents, desktopChannel, (message) => {
      const state = pageState.safeParse(message).data
      if (!state) return
      showCommands(state.commands)
      useTheme(window, state.theme)
      described()
    }),
  )
}

/** For the title bar, the menus, the system's dialogs, and what a resize uncovers. */
export function useTheme(window: BrowserWindow, theme: Theme): void {
  const source = theme === 'light' || theme === 'dark' ? theme : 'system'
  if (nativeTheme.themeSource !== source) nativeTheme.themeSource = source
  window.setBackgroundColor(nativeTheme.shouldUseDarkColors ? '#17191f' : '#fdfdfc')
}
