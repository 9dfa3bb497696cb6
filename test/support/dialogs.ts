import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { temporaryFolder } from './folders'

/** Answers the dialog that `action` opens with these files, or this folder. */
export async function chooseFiles({ page }, action: () => Promise<unknown>, paths: string[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()])
  await chooser.setFiles(paths)
}

/** Answers with a file that is not there, as a typed path can. Playwright itself would refuse. */
export async function chooseMissing({ page }, action: () => Promise<unknown>, name: string) {
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Page.enable')
  await devtools.send('Page.setInterceptFileChooserDialog', { enabled: true })
  const opened = new Promise((resolve) => devtools.once('Page.fileChooserOpened', resolve))
  const [{ backendNodeId }] = await Promise.all([opened, action()])
  const files = [path.join(temporaryFolder(), name)]
  await devtools.send('DOM.setFileInputFiles', { backendNodeId, files })
  await devtools.detach()
}

/** The file that `action` saves, in the window or in a browser. */
export async function savedBy({ page, electron }: { page; electron? }, action: () => unknown) {
  const folder = temporaryFolder()
  if (electron) {
    const done = path.join(temporaryFolder(), 'done')
    await electron.evaluate(
      ({ session }, { folder, done }) => {
        session.defaultSession.once('will-download', (_event, item) => {
          item.setSavePath(`${folder}/${item.getFilename()}`)
          item.once('done', () => process.getBuiltinModule('node:fs').writeFileSync(done, ''))
        })
      },
      { folder, done },
    )
    await action()
    await expect.poll(() => existsSync(done)).toBe(true)
  } else {
    const [download] = await Promise.all([page.waitForEvent('download'), action()])
    await download.saveAs(path.join(folder, download.suggestedFilename()))
  }
  const [name] = readdirSync(folder)
  const file = path.join(folder, name)
  return { name, file, bytes: readFileSync(file) }
}

/** Cancels the window's Save dialog that `action` opens, and waits until the page has heard. */
export async function cancelSaving({ page, electron }, action: () => unknown) {
  const download = await electron.evaluateHandle(({ session }) => ({
    ended: new Promise<void>((resolve) =>
      session.defaultSession.once('will-download', (_event, item) => {
        // With a place of its own, it opens no dialog.
        item.setSavePath(`${process.env.TYPETUTOR_HOME}/cancelled`)
        item.once('done', () => resolve())
        item.cancel()
      }),
    ),
  }))
  await action()
  await download.evaluate(({ ended }) => ended)
  await page.evaluate(() => new Promise(requestAnimationFrame))
}
