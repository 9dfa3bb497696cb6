import { setTimeout as pause } from 'node:timers/promises'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { cacheInCheckout } from '../package/cache'
import { homeAt, withApp } from './app'
import { jvmsOf, memoryOf, processorTimesOf, total } from './processes'
import { compilerColumns, editionsOn, spread } from './subjects'
import type { Part } from './table'
import { inTurn, median, percentile } from './timing'
import { Typist } from './typist'

const lessonCount = 4
const burstsPerText = 8
const keysPerBurst = 3
const readingMs = 4000
const thinkingMs = 150
const idleMs = 5000

interface Session {
  times: number[]
  /** The largest of the samples, in MB. */
  memory: number
  jvmMemory: number
  /** The processor load while idle, in percent of one core. */
  idleLoad: number
}

export const part: Part = {
  title: 'Typing in the window',
  async measure() {
    const sessions = await inTurn(scalaVersions, sessionOn)
    const each = (figure: (session: Session) => number): number[] => sessions.map(figure)
    return {
      columns: compilerColumns,
      rows: [
        {
          measure: 'Last keystroke to painted feedback, median',
          unit: 'ms',
          values: each(({ times }) => median(times)),
          atMost: 120,
        },
        {
          measure: 'The same, 95th percentile',
          unit: 'ms',
          values: each(({ times }) => percentile(times, 0.95)),
          atMost: 250,
        },
        {
          measure: 'Memory of all processes, one compiler',
          unit: 'MB',
          values: each(({ memory }) => memory),
          atMost: 600,
        },
        {
          measure: 'Of that, the compiler',
          unit: 'MB',
          values: each(({ jvmMemory }) => jvmMemory),
        },
        {
          measure: 'Load of the idle compiler on a core',
          unit: '%',
          values: each(({ idleLoad }) => idleLoad),
          atMost: 0.1,
        },
      ],
    }
  },
}

async function sessionOn(scala: ScalaVersion): Promise<Session> {
  const lessons = spread(editionsOn(scala), lessonCount)
  // The cache is filled as in an installation. Otherwise an example on another compiler would start
  // that compiler too.
  await cacheInCheckout(lessons)
  const home = await homeAt({ lesson: lessons[0]?.id ?? '', scala })
  return withApp(home, async (app) => {
    const session: Session = { times: [], memory: 0, jvmMemory: 0, idleLoad: NaN }
    await app.page.locator('.exercise').waitFor()
    await pause(readingMs)
    for (const [index, { id, exercise }] of lessons.entries()) {
      if (index > 0) {
        const before = await app.page.locator('.exercise').elementHandle()
        await app.page.evaluate((hash) => (location.hash = hash), `#/lesson/${id}?scala=${scala}`)
        await before?.waitForElementState('hidden')
        await before?.dispose()
      }
      const typist = new Typist(app.page.locator('.exercise .workbench'))
      for (const { code } of [exercise.starter, exercise.solution]) {
        await typist.write(code)
        for (let burst = 0; burst < burstsPerText; burst++) {
          await pause(thinkingMs)
          session.times.push(...(await typist.type(keysPerBurst)))
        }
        const memory = app.memory()
        if (!(memory <= session.memory))
          Object.assign(session, { memory, jvmMemory: memoryOf(jvmsOf(app.pid)) })
      }
    }
    const jvms = jvmsOf(app.pid)
    if (jvms.length > 1) throw new Error('More than one compiler was started.')
    return { ...session, idleLoad: await idleLoadOf(jvms) }
  })
}

async function idleLoadOf(jvms: number[]): Promise<number> {
  // After the last key come a question about the caret, and the JVM's garbage collection.
  await pause(idleMs)
  const before = processorTimesOf(jvms)
  await pause(idleMs)
  const used = [...processorTimesOf(jvms)].map(([thread, ms]) => ms - (before.get(thread) ?? 0))
  return (total(used) / idleMs) * 100
}
