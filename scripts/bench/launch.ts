import { cpSync, existsSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import type { Edition } from '../../main/course/lesson'
import { scalaVersions } from '../../main/typechecker/snippet'
import { inProject } from '../setup/project.mjs'
import { homeAt, withProcess } from './app'
import { attachTo } from './devtools'
import { compilerColumns, course, edited, editionsOn, scratchFolder, spread } from './subjects'
import type { Part, Row } from './table'
import { inTurn, median } from './timing'
import { watchAnswers } from './typist'

const lessonCount = 7
const settledMs = 7000
const bytecodeFile = 'window/bytecode'

/** What `npm run package` has left. */
const packaged = ['release', 'release/test-build']
  .flatMap((folder) =>
    [
      'linux-unpacked/scala-type-tutor',
      'linux-arm64-unpacked/scala-type-tutor',
      'win-unpacked/Scala Type Tutor.exe',
      'mac/Scala Type Tutor.app/Contents/MacOS/Scala Type Tutor',
      'mac-arm64/Scala Type Tutor.app/Contents/MacOS/Scala Type Tutor',
    ].map((executable) => `${folder}/${executable}`),
  )
  .find((file) => existsSync(inProject(file)))

const app = { packaged: packaged && inProject(packaged), limitMs: 60_000 }

/** In seconds. */
type Launch = Record<'readable' | 'live', number>

export const part: Part = {
  title: 'Launch',
  async measure() {
    const bytecode = await bytecodeOfALaunch()
    const all = await inTurn(scalaVersions, (scala) =>
      inTurn(spread(editionsOn(scala), lessonCount), async (edition) => ({
        first: await launch(edition),
        later: await launch(edition, bytecode),
      })),
    )
    const medians = (which: 'first' | 'later', moment: keyof Launch): number[] =>
      all.map((each) => median(each.map((launches) => launches[which][moment])))
    const row = (measure: string, values: number[], atMost?: number): Row => ({
      measure,
      unit: 's',
      values,
      atMost,
    })
    return {
      columns: compilerColumns,
      rows: [
        row('To a readable lesson', medians('later', 'readable'), 1.5),
        row('To live feedback', medians('later', 'live'), 3),
        row('The first launch of a release, to a readable lesson', medians('first', 'readable')),
        row('The same, to live feedback', medians('first', 'live')),
      ],
      note: packaged
        ? `This is the packaged app, \`${packaged}\`.`
        : 'This is the checkout, since `npm run package` has built no app.',
    }
  },
}

/** What a launch leaves in the data folder to quicken later ones. */
async function bytecodeOfALaunch(): Promise<string> {
  const home = scratchFolder()
  await withProcess({ home, ...app }, () => pause(settledMs))
  return path.join(home, bytecodeFile)
}

async function launch({ id, scala }: Edition & { id: string }, bytecode?: string): Promise<Launch> {
  const home = await homeAt({ lesson: id, scala })
  if (bytecode) cpSync(bytecode, path.join(home, bytecodeFile))
  return withProcess({ home, ...app }, async ({ address, startedAt }) => {
    const page = await attachTo(address)
    const readable = (await page.evaluate(`(${whenReadable})()`)) as number
    await page.evaluate(`(${prepareExercise})().then((bench) => {
      globalThis.answers = (${watchAnswers})(bench, 1)
    })`)
    // New text, so that no cache can answer.
    await page.insertText(edited(course.exercise(id, scala).solution.code))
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
