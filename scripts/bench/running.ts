import type { Api } from '../../main/api/types'
import { scalaVersions, type ScalaVersion, type Snippet } from '../../main/typechecker/snippet'
import { compilerColumns, edited, longestExamples, spread } from './subjects'
import type { Part } from './table'
import { inTurn, timed } from './timing'
import {
  comparedRows,
  onBoth,
  sharedEditionsOn,
  versions,
  withBothTutors,
  type Both,
} from './versions'

const count = 15

export const part: Part = {
  title: 'Running and grading',
  async measure() {
    const all = await inTurn(scalaVersions, (scala) =>
      withBothTutors(async (apis) => {
        for (const snippet of longestExamples(scala)) await checkOnBoth(apis, snippet)
        return { runs: await timeRuns(apis, scala), grades: await timeGrades(apis, scala) }
      }),
    )
    return {
      columns: compilerColumns,
      rows: [
        ...comparedRows(
          { measure: 'Running an example, median', unit: 'ms', atMost: 1.2 },
          all.map(({ runs }) => runs),
        ),
        ...comparedRows(
          { measure: 'Grading an answer, median', unit: 'ms', atMost: 1.2 },
          all.map(({ grades }) => grades),
        ),
      ],
    }
  },
}

/** The editor has checked the code before anyone presses Run or Submit. */
function checkOnBoth(apis: Both<Api>, snippet: Snippet): Promise<unknown> {
  return onBoth(0, (side) => versions[side].checkEdited(apis[side], snippet))
}

function timeRuns(apis: Both<Api>, scala: ScalaVersion): Promise<Both<number>[]> {
  const programs = versions.baseline
    .editionsOn(scala)
    .flatMap(({ samples }) => samples.map(({ block }) => block))
    .filter((block) => block.kind === 'example' && block.outcome === 'prints')
    .map(({ snippet }) => snippet)
    .filter((snippet) => snippet.scala === scala && !/^package /m.test(snippet.code))
  return inTurn(spread(programs, count), async (snippet, turn) => {
    await checkOnBoth(apis, snippet)
    return onBoth(turn, (side) =>
      timed(async () => {
        const ran = await apis[side].call('run', {
          snippet: { ...snippet, code: edited(snippet.code) },
        })
        if (ran.outcome !== 'finished') throw new Error(`${ran.reason}\n${snippet.code}`)
      }),
    )
  })
}

function timeGrades(apis: Both<Api>, scala: ScalaVersion): Promise<Both<number>[]> {
  return inTurn(spread(sharedEditionsOn(scala), count), async ({ id, exercise }, turn) => {
    const { code } = exercise.solution
    await checkOnBoth(apis, { ...exercise.starter, code })
    return onBoth(turn, (side) =>
      timed(async () => {
        const { grade } = await apis[side].call('submit', { lesson: id, scala, code: edited(code) })
        if (!grade.passed) throw new Error(`The solution of ${id} failed: ${JSON.stringify(grade)}`)
      }),
    )
  })
}
