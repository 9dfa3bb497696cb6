import { setTimeout as pause } from 'node:timers/promises'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import type { App } from './app'
import { jvmsOf, memoryOf, processorTimesOf, total } from './processes'
import { compilerColumns, spread } from './subjects'
import type { Part } from './table'
import { inTurn, median, percentile } from './timing'
import { Typist } from './typist'
import {
  baselineCommit,
  comparedRows,
  onBoth,
  sharedEditionsOn,
  versions,
  type Both,
} from './versions'

const lessonCount = 4
const burstsPerText = 8
const keysPerBurst = 3
const readingMs = 4000
const thinkingMs = 150
const idleMs = 5000

interface Turns {
  times: Both<number>[]
  /** After each text, in MB. */
  memory: Both<number>[]
}

/** Of this checkout, once the baseline has ended and shares no memory with it. */
interface Alone {
  allMemory: number
  jvmMemory: number
  /** In percent of one core. */
  idleLoad: number
}

export const part: Part = {
  title: 'Typing in the window',
  async measure() {
    const sessions = await inTurn(scalaVersions, sessionOn)
    const each = (figure: (session: Turns & Alone) => number): number[] => sessions.map(figure)
    return {
      columns: compilerColumns,
      rows: [
        ...comparedRows(
          { measure: 'Last keystroke to painted feedback, median', unit: 'ms', atMost: 1.1 },
          sessions.map(({ times }) => times),
        ),
        {
          measure: 'The 95th percentile',
          unit: 'ms',
          values: each(({ times }) =>
            percentile(
              times.map(({ own }) => own),
              0.95,
            ),
          ),
        },
        {
          measure: 'Memory of all processes, one compiler',
          unit: 'MB',
          values: each(({ allMemory }) => allMemory),
        },
        {
          measure: 'Of that, the compiler',
          unit: 'MB',
          values: each(({ jvmMemory }) => jvmMemory),
        },
        {
          measure: `Memory, against ${baselineCommit}`,
          unit: '×',
          values: each(({ memory }) => median(memory.map(({ own, baseline }) => own / baseline))),
          atMost: 1.1,
        },
        {
          measure: 'Load of the idle compiler on a core',
          unit: '%',
          values: each(({ idleLoad }) => idleLoad),
        },
      ],
    }
  },
}

async function sessionOn(scala: ScalaVersion): Promise<Turns & Alone> {
  const lessons = spread(sharedEditionsOn(scala), lessonCount)
  const homes = await onBoth(0, async (side) => {
    const { course, cacheInCheckout, homeAt } = versions[side]
    // The cache is filled as in an installation. Otherwise an example on another compiler would
    // start that compiler too.
    await cacheInCheckout(lessons.map(({ id }) => course.edition(id, scala)))
    return homeAt({ lesson: lessons[0]?.id ?? '', scala })
  })
  return versions.own.withApp(homes.own, async (own) => {
    const turns = await versions.baseline.withApp(homes.baseline, (baseline) =>
      typeInTurns({ own, baseline }, lessons),
    )
    const jvms = jvmsOf(own.pid)
    if (jvms.length > 1) throw new Error('More than one compiler was started.')
    const [allMemory, jvmMemory] = [own.memory(), memoryOf(jvms)]
    return { ...turns, allMemory, jvmMemory, idleLoad: await idleLoadOf(jvms) }
  })
}

async function typeInTurns(
  apps: Both<App>,
  lessons: ReturnType<typeof sharedEditionsOn>,
): Promise<Turns> {
  const turns: Turns = { times: [], memory: [] }
  const typists = await onBoth(0, async (side) => {
    await apps[side].page.locator('.exercise').waitFor()
    return new Typist(apps[side].page.locator('.exercise .workbench').first())
  })
  await pause(readingMs)
  for (const [index, { id, scala, exercise }] of lessons.entries()) {
    if (index > 0) await onBoth(index, (side) => goTo(apps[side], `#/lesson/${id}?scala=${scala}`))
    for (const { code } of [exercise.starter, exercise.solution]) {
      await onBoth(index, (side) => typists[side].write(code))
      for (let burst = 0; burst < burstsPerText; burst++)
        turns.times.push(
          await onBoth(burst, async (side) => {
            await pause(thinkingMs)
            return Math.max(...(await typists[side].type(keysPerBurst)))
          }),
        )
      turns.memory.push({ own: apps.own.memory(), baseline: apps.baseline.memory() })
    }
  }
  return turns
}

async function goTo({ page }: App, address: string): Promise<void> {
  const before = await page.locator('.exercise').elementHandle()
  await page.evaluate((hash) => (location.hash = hash), address)
  await before?.waitForElementState('hidden')
  await before?.dispose()
}

async function idleLoadOf(jvms: number[]): Promise<number> {
  // After the last key come a question about the caret, and the JVM's garbage collection.
  await pause(idleMs)
  const before = processorTimesOf(jvms)
  await pause(idleMs)
  const used = [...processorTimesOf(jvms)].map(([thread, ms]) => ms - (before.get(thread) ?? 0))
  return (total(used) / idleMs) * 100
}
