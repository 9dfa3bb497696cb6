import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { profilePath } from '../../main/progress/profile'
import { inProject } from '../../scripts/setup/project.mjs'
import { launchElectron } from '../support/electron'
import { callOverIpc } from '../support/ipc'

let app: Awaited<ReturnType<typeof launchElectron>>
let lesson: string

beforeAll(async () => {
  app = await launchElectron({ args: ['--enable-features=OwnChoice'] })
  const { course } = await callOverIpc(app.page, 'startup', {})
  lesson = course.chapters.flatMap((chapter) => chapter.lessons)[0].id
})
afterAll(() => app?.close())

test('the page has no Node, no inline script and no permission', async () => {
  const powers = await app.page.evaluate(async () => {
    const script = document.createElement('script')
    script.textContent = 'window.inlineScriptRan = true'
    document.head.append(script)
    return {
      globals: ['require', 'process', 'inlineScriptRan'].filter((name) => name in window),
      notifications: await Notification.requestPermission(),
    }
  })
  expect(powers).toEqual({ globals: [], notifications: 'denied' })
})

test('the features that a user enables stay enabled', async () => {
  const features = await app.electron.evaluate(({ app }) =>
    app.commandLine.getSwitchValue('enable-features'),
  )
  expect(features).toBe('OwnChoice,NetworkServiceInProcess2')
})

test('bad input is answered with its cause', async () => {
  await expect(callOverIpc(app.page, 'warm', { scala: '2.11' })).rejects.toThrow('"warm": scala:')
})

test('another window is not heard, even with the preload script', async () => {
  const place = { lesson, scala: '2.12' }
  await callOverIpc(app.page, 'visit', place)
  await app.electron.evaluate(
    async ({ BrowserWindow, ipcMain }, { preload, message }) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } })
      const { id } = other.webContents
      const arrived = new Promise((resolve) =>
        ipcMain.on('tutor', ({ sender }) => sender.id === id && resolve(null)),
      )
      await other.loadURL('about:blank')
      await other.webContents.executeJavaScript(`tutorIpc.send(${JSON.stringify(message)})`)
      await arrived
      other.destroy()
    },
    {
      preload: inProject('dist/preload.cjs'),
      message: { kind: 'call', id: 1, name: 'visit', input: { lesson, scala: '3' } },
    },
  )
  expect((await callOverIpc(app.page, 'startup', {})).progress.lastPlace).toEqual(place)
})

test('a page without its preload script says so', async () => {
  const opened = app.electron.waitForEvent('window')
  await app.electron.evaluate(({ BrowserWindow }) => new BrowserWindow().loadURL('about:blank'))
  const page = await opened
  onTestFinished(() => page.close())
  await page.goto('tutor://app/')
  expect(await page.getByRole('alert').textContent()).toContain('preload script did not run')
})

test('the page can neither open a window nor navigate', async () => {
  const elsewhere = 'tutor://app/elsewhere.html'
  expect(await app.page.evaluate((url) => window.open(url), elsewhere)).toBeNull()
  const prevented = await app.electron.evaluate(({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!
    return new Promise((resolve) => {
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented))
      void webContents.executeJavaScript(`location.href = '${url}'`)
    })
  }, elsewhere)
  expect(prevented).toBe(true)
})

test('no window reaches the network', async () => {
  const requests = []
  const server = createServer((request, response) => response.end(`${requests.push(request.url)}`))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const loading = app.electron.evaluate(({ BrowserWindow }, url) => {
    const other = new BrowserWindow({ show: false })
    return other.loadURL(url).finally(() => other.destroy())
  }, `http://127.0.0.1:${server.address().port}/`)
  await expect(loading).rejects.toThrow('ERR_BLOCKED_BY_CLIENT')
  expect(requests).toEqual([])
})

test('a long stream of short-lived objects leaves the heaps of both processes small', async () => {
  // Each object outlives a collection or two, which is what makes V8 enlarge its young space.
  const churn = () => {
    const recent = new Array(20_000)
    for (let made = 0; made < 10_000_000; made++) recent[made % recent.length] = { made }
  }
  const youngBytes = () =>
    app.electron.evaluate(
      () =>
        process
          .getBuiltinModule('v8')
          .getHeapSpaceStatistics()
          .find((space) => space.space_name === 'new_space').space_size,
    )
  const before = await youngBytes()
  await app.electron.evaluate(churn)
  expect(await youngBytes()).toBeLessThanOrEqual(before * 2)

  const devtools = await app.page.context().newCDPSession(app.page)
  await app.page.evaluate(churn)
  expect((await devtools.send('Runtime.getHeapUsage')).totalSize).toBeLessThan(40e6)
})

test('a draft sent as the window closes is on disk after quitting', async () => {
  const input = { lesson, scala: '3', code: 'the last keystroke' }
  await app.page.evaluate((input) => {
    addEventListener('beforeunload', () =>
      window.tutorIpc!.send({ kind: 'call', id: 0, name: 'saveDraft', input }),
    )
  }, input)
  await app.close()
  const { lessons } = JSON.parse(readFileSync(profilePath(app.home), 'utf8'))
  expect(lessons[lesson].drafts['3'].code).toBe(input.code)
})
