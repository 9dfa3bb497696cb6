import type { Api } from '../../main/api/types'
import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import {
  checkEdited,
  compilerColumns,
  edited,
  editionsOn,
  longestExamples,
  spread,
  withTutor,
} from './subjects'
import type { Part, Row } from './table'
import { inTurn, median, timed } from './timing'

const count = 9

export const part: Part = {
  title: 'Running and grading',
  async measure() {
    const all = await inTurn(scalaVersions, (scala) =>
      withTutor(async (api) => {
        for (const snippet of longestExamples(scala)) await checkEdited(api, snippet)
        return { runs: await timeRuns(api, scala), grades: await timeGrades(api, scala) }
      }),
    )
    const rows = (measure: string, of: 'runs' | 'grades', atMost: number): Row[] => [
      {
        measure: `${measure}, median`,
        unit: 's',
        values: all.map((times) => median(times[of]) / 1000),
        atMost,
      },
      {
        measure: `The slowest of ${count}`,
        unit: 's',
        values: all.map((times) => Math.max(...times[of]) / 1000),
      },
    ]
    return {
      columns: compilerColumns,
      rows: [...rows('Running an example', 'runs', 0.5), ...rows('Grading an answer', 'grades', 1)],
    }
  },
}

function timeRuns(api: Api, scala: ScalaVersion): Promise<number[]> {
  const programs = editionsOn(scala)
    .flatMap(({ samples }) => samples.map(({ block }) => block))
    .filter((block) => block.kind === 'example' && block.outcome === 'prints')
    .map(({ snippet }) => snippet)
    .filter((snippet) => snippet.scala === scala && !/^package /m.test(snippet.code))
  return inTurn(spread(programs, count), async (snippet) => {
    // The editor has checked the code before anyone presses Run.
    await checkEdited(api, snippet)
    return timed(async () => {
      const ran = await api.call('run', { snippet: { ...snippet, code: edited(snippet.code) } })
      if (ran.outcome !== 'finished') throw new Error(`${ran.reason}\n${snippet.code}`)
    })
  })
}

function timeGrades(api: Api, scala: ScalaVersion): Promise<number[]> {
  return inTurn(spread(editionsOn(scala), count), async ({ id, exercise }) => {
    const { code } = exercise.solution
    await checkEdited(api, { ...exercise.starter, code })
    return timed(async () => {
      const { grade } = await api.call('submit', { lesson: id, scala, code: edited(code) })
      if (!grade.passed) throw new Error(`The solution of ${id} failed: ${JSON.stringify(grade)}`)
    })
  })
}
