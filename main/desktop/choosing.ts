import { dialog, type BrowserWindow, type OpenDialogOptions } from 'electron'
import * as z from 'zod'
import type { PathKind } from '../api/desktop'
import { choiceChannel } from './channel'
import { listenToPage } from './ipc'

const dialogs: Record<PathKind, OpenDialogOptions> = {
  project: { title: 'Open a project folder', properties: ['openDirectory'] },
  jars: {
    title: 'Add jars',
    properties: ['openFile', 'multiSelections'],
    filters: [{ name: 'Jars', extensions: ['jar'] }],
  },
  classroom: {
    title: 'Choose the class’s folder',
    properties: ['openDirectory', 'createDirectory'],
  },
  classes: { title: 'Add a class folder', properties: ['openDirectory'] },
}

const request = z.object({ id: z.int(), kind: z.enum(['project', 'jars', 'classes', 'classroom']) })

/** A page's own file input would list every file below a folder, and not tell the folder's path. */
export function offerPathDialogs(window: BrowserWindow): void {
  async function answer({ id, kind }: z.infer<typeof request>): Promise<void> {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, dialogs[kind])
    if (!window.isDestroyed()) window.webContents.send(choiceChannel, id, canceled ? [] : filePaths)
  }
  listenToPage(window.webContents, choiceChannel, (message) => {
    const asked = request.safeParse(message).data
    if (asked) void answer(asked)
  })
}
