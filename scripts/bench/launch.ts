import { existsSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { run } from '../setup/project.mjs'
import { attachTo } from './devtools'
import { compilerColumns, course, edited, scratchFolder, spread } from './subjects'
import type { Part, Row } from './table'
import { inTurn } from './timing'
import { watchAnswers } from './typist'
import { comparedRows, onBoth, sharedEditionsOn, versions, type Side } from './versions'

const lessonCount = 9
const settledMs = 7000
const limitMs = 60_000

/** Where `npm run package` leaves the app. */
const executables = ['release', 'release/test-build'].flatMap((folder) =>
  [
    'linux-unpacked/scala-type-tutor',
    'linux-arm64-unpacked/scala-type-tutor',
    'win-unpacked/Scala Type Tutor.exe',
    'mac/Scala Type Tutor.app/Contents/MacOS/Scala Type Tutor',
    'mac-arm64/Scala Type Tutor.app/Contents/MacOS/Scala Type Tutor',
  ].map((executable) => `${folder}/${executable}`),
)

interface Installation {
  side: Side
  packaged: string
  home: string
}

/** In seconds. */
type Launch = Record<'readable' | 'live', number>

export const part: Part = {
  title: 'Launch',
  async measure() {
    const installed = await onBoth(0, install)
    const all = await inTurn(scalaVersions, (scala) =>
      inTurn(spread(sharedEditionsOn(scala), lessonCount), ({ id }, turn) =>
        onBoth(turn, (side) => launch(installed[side], id, scala)),
      ),
    )
    const rows = (measure: string, moment: keyof Launch): Row[] =>
      comparedRows(
        { measure, unit: 's', atMost: 1.1 },
        all.map((turns) =>
          turns.map(({ own, baseline }) => ({ own: own[moment], baseline: baseline[moment] })),
        ),
      )
    return {
      columns: compilerColumns,
      rows: [...rows('To a readable lesson', 'readable'), ...rows('To live feedback', 'live')],
    }
  },
}

/** Packages the app, and launches it once, so that its data folder holds what it keeps for later launches. */
async function install(side: Side): Promise<Installation> {
  const { root, withProcess } = versions[side]
  const built = (): string | undefined =>
    executables.map((file) => path.join(root, file)).find(existsSync)
  // The baseline does not change, so it is packaged only once.
  if (side === 'own' || !built())
    await run(process.execPath, ['scripts/package.mjs', '--uncompressed'], { cwd: root })
  const packaged = built()
  if (!packaged) throw new Error(`Packaging left no app in ${root}.`)
  const home = scratchFolder()
  await withProcess({ home, packaged, limitMs }, () => pause(settledMs))
  return { side, packaged, home }
}

async function launch(
  { side, packaged, home }: Installation,
  lesson: string,
  scala: ScalaVersion,
): Promise<Launch> {
  const { withTutor, withProcess } = versions[side]
  await withTutor((api) => api.call('visit', { lesson, scala }), { home })
  return withProcess({ home, packaged, limitMs }, async ({ address, startedAt }) => {
    const page = await attachTo(address)
    const readable = (await page.evaluate(`(${whenReadable})()`)) as number
    await page.evaluate(`(${prepareExercise})().then((bench) => {
      globalThis.answers = (${watchAnswers})(bench, 1)
    })`)
    // New text, so that no cache can answer.
    await page.insertText(edited(course.exercise(lesson, scala).solution.code))
    await page.evaluate('answers.painted')
    return { readable: (readable - startedAt) / 1000, live: (Date.now() - startedAt) / 1000 }
  })
}

// These two run in the page, so they can name nothing outside themselves.

/** When the lesson's text first reached the screen, by the browser's own record. */
function whenReadable(): Promise<number> {
  return new Promise((resolve) =>
    new PerformanceObserver((list) => {
      const paints = list.getEntries() as LargestContentfulPaint[]
      const first = paints.find(({ element }) => element?.closest('.lesson'))
      if (first) resolve(performance.timeOrigin + first.startTime)
    }).observe({ type: 'largest-contentful-paint', buffered: true }),
  )
}

/** Selects all of its code, and gives its workbench. */
async function prepareExercise(): Promise<Element> {
  let bench: Element | null
  while (!(bench = document.querySelector('.exercise .workbench')))
    await new Promise(requestAnimationFrame)
  const editor = bench.querySelector<HTMLElement>('.cm-content')
  editor?.focus()
  const onMac = navigator.platform.startsWith('Mac')
  editor?.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: !onMac, metaKey: onMac }))
  if (getSelection()?.isCollapsed) throw new Error('The code was not selected.')
  return bench
}
