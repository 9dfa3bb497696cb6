import { existsSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { workbench } from '../end-to-end/workbench'
import { firstRelease } from '../progress/samples'
import { openDisplay } from '../support/display'
import { launchElectron } from '../support/electron'
import { temporaryFolder } from '../support/folders'
import { expectAllToEnd, isJvm, kill } from '../support/killing'
import { describeStall } from '../support/stall'

const rounds = Number(process.env.KILL_ROUNDS ?? 40)
const mayLoseMs = 1000
const lesson = 'function-variance'
const home = temporaryFolder({ 'profiles/default.json': firstRelease })
const folder = path.join(home, 'profiles')
const stored = () => JSON.parse(readFileSync(path.join(folder, 'default.json'), 'utf8'))
const storedDraft = () => stored().lessons[lesson].drafts['2.13'].code

const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 2000 })), {
  seed: 10,
  numRuns: rounds,
})
const doings = { 1: 'running a program', 2: 'compiling for ever', 3: 'starting' }
const plan = moments.map((ms, round) => ({
  number: round + 1,
  ms,
  doing: doings[round % 20] ?? 'typing',
}))

let display
const tally = { jvms: 0, mostLostMs: 0 }
beforeAll(async () => {
  display = await openDisplay()
  for (const [name, value] of Object.entries(display.env)) vi.stubEnv(name, value)
})
afterAll(() => {
  vi.unstubAllEnvs()
  display.close()
  console.log(`${tally.jvms} JVMs ended. The oldest lost key was ${tally.mostLostMs} ms old.`)
})

async function keepCompilerBusy(page) {
  const begun = path.join(temporaryFolder(), 'begun')
  const code = `import scala.language.experimental.macros
    def impl(c: scala.reflect.macros.blackbox.Context): c.Tree = {
      new java.io.File(${JSON.stringify(begun)}).createNewFile()
      while (c != null) Thread.sleep(1)
      c.universe.EmptyTree
    }
    def use: Unit = macro impl
    // ---- compiled separately ----
    use`
  const input = { snippet: { code, scala: '2.13', libraries: ['scala-reflect'] } }
  await page.evaluate(
    (input) => tutorIpc.send({ kind: 'call', id: 1, name: 'check', input }),
    input,
  )
  await expect.poll(() => existsSync(begun)).toBe(true)
}

/** Types until told to stop, noting each text that the editor has held and since when. */
async function type(page, texts, stop: AbortSignal) {
  for (let key = 0; !stop.aborted; key++) {
    const entry = { code: `${texts.at(-1).code}${key % 10}`, at: Infinity }
    texts.push(entry)
    await page.keyboard.press(`${key % 10}`)
    entry.at = performance.now()
    await new Promise((resolve) => setTimeout(resolve, 40))
  }
}

test.each(plan)('round $number: killed $ms ms into $doing', async ({ number, ms, doing }) => {
  const app = await launchElectron({ home })
  const { page } = app
  const texts = [{ code: storedDraft(), at: -Infinity }]
  const stop = new AbortController()
  let killed
  try {
    if (doing !== 'starting') {
      const answer = workbench(page, 'Your answer')
      const write = async (code: string) => {
        await answer.write(code)
        texts.push({ code, at: performance.now() })
      }
      await page
        .getByRole('button', { name: 'Go to the exercise' })
        .click()
        .catch(async (cause) => {
          throw new Error(await describeStall(app), { cause })
        })
      await expect.poll(answer.code).toBe(storedDraft())
      expect(await page.locator('.notice').allTextContents()).toEqual([])

      if (doing === 'compiling for ever') await keepCompilerBusy(page)
      if (doing === 'running a program') {
        await write('println("under way")\nwhile (true) Thread.sleep(1)')
        await answer.button('Run').click()
        await answer.output.getByText('under way').waitFor()
      }
      await write(`// round ${number}: `)
      // The key that is under way at the kill fails.
      type(page, texts, stop.signal).catch(() => expect(stop.signal.aborted).toBe(true))
    }
    await new Promise((resolve) => setTimeout(resolve, doing === 'starting' ? ms / 4 : ms))
  } finally {
    stop.abort()
    killed = kill(app.electron.process().pid)
  }
  const jvms = killed.children.filter(isJvm).length
  tally.jvms += jvms
  await expectAllToEnd(killed.children)
  await app.close().catch(() => {})

  expect(jvms).toBeGreaterThanOrEqual(
    { 'running a program': 2, 'compiling for ever': 1 }[doing] ?? 0,
  )
  const kept = texts.findLastIndex(({ code }) => code === storedDraft())
  expect(kept).toBeGreaterThanOrEqual(0)
  const lostMs = Math.round(killed.at - (texts[kept + 1]?.at ?? Infinity))
  tally.mostLostMs = Math.max(tally.mostLostMs, lostMs)
  expect(lostMs).toBeLessThanOrEqual(mayLoseMs)

  const { drafts, otherDrafts = [], ...rest } = stored().lessons[lesson]
  const released = JSON.parse(firstRelease).lessons[lesson]
  expect(released).toMatchObject(rest)
  // Each round replaces the whole text, which keeps the draft before it.
  expect([drafts['2.13'], ...otherDrafts].map(({ code }) => code)).toContain(
    released.drafts['2.13'].code,
  )
  expect(Object.keys(rest).sort()).toEqual(['attempts', 'doneAt', 'hintsSeen', 'predictions'])
  expect(readdirSync(folder).filter((name) => name.includes('damaged'))).toEqual([])
})
