// The teacher's real window, while a whole class types and hands in through a folder.
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import type { Api } from '../../main/api/types'
import { pollGapMs } from '../../main/shared/classes'
import { root } from '../setup/project.mjs'
import { withApp } from './app'
import { course, scratchFolder, withTutor } from './subjects'
import type { Part, Row } from './table'
import { inTurn, median, repeated, timed } from './timing'

const sizes = [60, 300]
const changes = 9
const place = { lesson: 'covariance', scala: '3' } as const
/** What is left of a screen of 1366 by 768 beside the title, the menu and the task bar. */
const screen = { width: 1366, height: 680 }

interface Measured {
  times: number[]
  tilesInSight: number
}

export const part: Part = {
  title: 'The live board',
  async measure() {
    const results = await inTurn(sizes, measureClass)
    const row = (measure: string, pick: (times: number[]) => number): Row => ({
      measure,
      unit: 's',
      values: results.map(({ times }) => pick(times) / 1000),
    })
    return {
      columns: sizes.map((size) => `${size} learners`),
      rows: [
        row('From a request for help to the board, median', median),
        row(`The slowest of ${changes}`, (times) => Math.max(...times)),
        {
          measure: 'The slowest, in looks at the folder',
          unit: '×',
          values: results.map(({ times }) => Math.max(...times) / pollGapMs),
          atMost: 5,
        },
      ],
      note: `On a screen of 1366 by 768, ${results[0]?.tilesInSight} of ${sizes[0]} learners are in sight.`,
    }
  },
}

async function measureClass(size: number): Promise<Measured> {
  const home = scratchFolder()
  const folder = path.join(scratchFolder(), 'class')
  await withTutor((api) => api.call('startClass', { folder, title: 'Lab' }), { home })
  const services = new Services(checkoutLocations(root, scratchFolder()))
  const api = createApi(services)
  const profiles = await repeated(size, async (index) => {
    const profile = await services.profiles.create(`Learner ${index + 1}`)
    await api.call('joinClass', { folder }, { profile })
    return profile
  })
  const stop = new AbortController()
  const typing = profiles.map((profile, index) =>
    keepTyping(api, profile, index / size, stop.signal),
  )
  try {
    return await withApp(home, async ({ page }) => {
      await page.setViewportSize(screen)
      await page.evaluate(() => (location.hash = '#/teacher/live'))
      await page
        .locator('.tiles > li')
        .nth(size - 1)
        .waitFor()
      const tilesInSight = await countInSight(page)
      const times = await inTurn(profiles.slice(0, changes), (profile, index) =>
        timed(async () => {
          await api.call('askForHelp', { request: {} }, { profile })
          await page.locator('.help-queue > li').nth(index).waitFor()
        }),
      )
      return { times, tilesInSight }
    })
  } finally {
    stop.abort()
    await Promise.all(typing)
    await services.close()
  }
}

/** As a learner's page does, with other code each time. `phase` is from 0 to 1. */
async function keepTyping(
  api: Api,
  profile: string,
  phase: number,
  signal: AbortSignal,
): Promise<void> {
  const starter = course.exercise(place.lesson, place.scala).starter.code
  await pause(phase * pollGapMs)
  for (let edit = 0; !signal.aborted; edit++) {
    const exercise = { ...place, code: `${starter}\nval edit = ${edit}` }
    const state = await api.call('syncClass', { exercise }, { profile })
    if (!state || state.fault) throw new Error(`A learner could not hand in. ${state?.fault}`)
    await pause(pollGapMs)
  }
}

function countInSight(page: Page): Promise<number> {
  return page
    .locator('.tiles > li')
    .evaluateAll(
      (tiles) => tiles.filter((tile) => tile.getBoundingClientRect().bottom <= innerHeight).length,
    )
}
