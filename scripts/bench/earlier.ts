// Holds this checkout against an earlier one, which `EARLIER` names. The two take turns throughout.
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { scalaVersions, type ScalaVersion, type Snippet } from '../../main/typechecker/snippet'
import * as ownApp from './app'
import * as ownSubjects from './subjects'
import type { Part, Row } from './table'
import { inTurn, median, timed } from './timing'
import { Typist } from './typist'

const warmUpRounds = 4
const rounds = 5
const bursts = 24
const thinkingMs = 150
const mistake = 'val wrong: Option[Int] = List("one").map(_.length)'

/** The times of this checkout, and those of the earlier one. */
type Pair = [own: number[], earlier: number[]]

function fromEarlier<Module>(file: string): Promise<Module> {
  const folder = process.env.EARLIER
  if (!folder)
    throw new Error('Set EARLIER to the folder of another checkout that has been set up.')
  return import(pathToFileURL(path.resolve(folder, 'scripts/bench', file)).href)
}

export const part: Part = {
  title: 'Against an earlier release',
  async measure() {
    const checks = await inTurn(scalaVersions, checksOn)
    const keys = await inTurn(scalaVersions, keystrokesOn)
    const ratio = (measure: string, pairs: Pair[], atMost: number): Row => ({
      measure,
      unit: '×',
      values: pairs.map(([own, earlier]) => median(own) / median(earlier)),
      atMost,
    })
    return {
      columns: ownSubjects.compilerColumns,
      rows: [
        ratio(
          'A warm check, of the examples',
          checks.map(({ all }) => all),
          1.2,
        ),
        ratio(
          'The same, with a type error added',
          checks.map(({ faulty }) => faulty),
          1.2,
        ),
        ratio('Keystroke to painted feedback', keys, 1.1),
      ],
    }
  },
}

async function checksOn(scala: ScalaVersion): Promise<Record<'all' | 'faulty', Pair>> {
  const earlier = await fromEarlier<typeof ownSubjects>('subjects.ts')
  const times: Record<'all' | 'faulty', Pair> = { all: [[], []], faulty: [[], []] }
  await ownSubjects.withTutor((ownApi) =>
    earlier.withTutor(async (earlierApi) => {
      const sides = [
        { side: 0, check: (snippet: Snippet) => ownSubjects.checkEdited(ownApi, snippet) },
        { side: 1, check: (snippet: Snippet) => earlier.checkEdited(earlierApi, snippet) },
      ] as const
      for (let round = -warmUpRounds; round < rounds; round++)
        for (const snippet of ownSubjects.longestExamples(scala)) {
          const faulty = { ...snippet, code: `${snippet.code.trimEnd()}\n${mistake}` }
          for (const { side, check } of round % 2 === 0 ? sides : sides.toReversed()) {
            const pair = [
              await timed(() => check(snippet)),
              await timed(() => check(faulty)),
            ] as const
            if (round < 0) continue
            times.all[side].push(pair[0])
            times.faulty[side].push(pair[1])
          }
        }
    }),
  )
  return times
}

async function keystrokesOn(scala: ScalaVersion): Promise<Pair> {
  const earlier = await fromEarlier<typeof ownApp>('app.ts')
  const [lesson] = ownSubjects.spread(ownSubjects.editionsOn(scala), 1)
  const place = { lesson: lesson?.id ?? '', scala }
  const [ownHome, earlierHome] = [await ownApp.homeAt(place), await earlier.homeAt(place)]
  const texts = ownSubjects.spread(ownSubjects.longestExamples(scala), 4)
  const times: Pair = [[], []]
  await ownApp.withApp(ownHome, (own) =>
    earlier.withApp(earlierHome, async (old) => {
      const typists = [own, old].map(({ page }) => new Typist(page.locator('.exercise .workbench')))
      const turns = [...typists.entries()]
      for (const { code } of texts) {
        for (const typist of typists) await typist.write(code)
        for (let burst = 0; burst < bursts; burst++)
          for (const [side, typist] of burst % 2 === 0 ? turns : turns.toReversed()) {
            await pause(thinkingMs)
            times[side]?.push(...(await typist.type(3)))
          }
      }
    }),
  )
  return times
}
