import { existsSync } from 'node:fs'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { inProject } from '../setup/project.mjs'
import { homeAt, withApp } from './app'
import { compilerColumns, editionsOn, spread } from './subjects'
import type { Part } from './table'
import { inTurn, median } from './timing'
import { Typist } from './typist'

const launches = 3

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

/** In seconds. */
type Launch = Record<'readable' | 'live', number>

export const part: Part = {
  title: 'Launch',
  async measure() {
    const all = await inTurn(scalaVersions, (scala) =>
      inTurn(spread(editionsOn(scala), launches), ({ id, exercise }) =>
        launch(id, scala, exercise.solution.code),
      ),
    )
    const medians = (moment: keyof Launch): number[] =>
      all.map((each) => median(each.map((times) => times[moment])))
    return {
      columns: compilerColumns,
      rows: [
        { measure: 'To a readable lesson', unit: 's', values: medians('readable'), atMost: 1.5 },
        { measure: 'To live feedback', unit: 's', values: medians('live'), atMost: 3 },
      ],
      note: packaged
        ? `This is the packaged app, \`${packaged}\`.`
        : 'This is the checkout, since `npm run package` has built no app.',
    }
  },
}

async function launch(lesson: string, scala: ScalaVersion, answer: string): Promise<Launch> {
  const home = await homeAt({ lesson, scala })
  return withApp(
    { home, packaged: packaged && inProject(packaged) },
    async ({ page, startedAt }) => {
      const seconds = (moment: number): number => (moment - startedAt) / 1000
      await page.waitForFunction(() => document.querySelector('.lesson .prose'))
      const readable = await page.evaluate(
        () =>
          new Promise<number>((resolve) =>
            requestAnimationFrame(() => setTimeout(() => resolve(Date.now()))),
          ),
      )
      // New text, so that no cache can answer.
      await new Typist(page.locator('.exercise .workbench')).write(answer)
      return { readable: seconds(readable), live: seconds(Date.now()) }
    },
  )
}
