// The two versions of the tutor that are compared: this checkout, and the release that the targets name.
import { existsSync, mkdirSync, renameSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Api } from '../../main/api/types'
import type { ExerciseSpec } from '../../main/course/lesson'
import { removeTree } from '../../main/files/remove.mjs'
import type { ScalaVersion } from '../../main/typechecker/snippet'
import * as ownCache from '../package/cache'
import { inProject, report, root, run } from '../setup/project.mjs'
import * as ownApp from './app'
import * as ownClass from './class'
import * as ownSubjects from './subjects'
import type { Row } from './table'
import { median } from './timing'

export const baselineCommit = '98a82b8'

/** The benchmark's tools as that version has them, so that they drive its own code and lessons. */
type Version = { root: string } & Pick<typeof ownApp, 'homeAt' | 'withApp' | 'withProcess'> &
  Pick<typeof ownSubjects, 'course' | 'editionsOn' | 'withTutor' | 'checkEdited'> &
  Pick<typeof ownCache, 'cacheInCheckout'> &
  Pick<typeof ownClass, 'writeClass'>

export type Side = 'own' | 'baseline'
export type Both<Value> = Record<Side, Value>

export const versions: Both<Version> = {
  own: { root, ...ownApp, ...ownSubjects, ...ownCache, ...ownClass },
  baseline: await loadBaseline(),
}

/** Measures one and then the other. Who goes first changes with `turn`. */
export async function onBoth<Value>(
  turn: number,
  measure: (side: Side) => Promise<Value>,
): Promise<Both<Value>> {
  if (turn % 2 === 0) return { own: await measure('own'), baseline: await measure('baseline') }
  return { baseline: await measure('baseline'), own: await measure('own') }
}

export function withBothTutors<Result>(use: (apis: Both<Api>) => Promise<Result>): Promise<Result> {
  return versions.own.withTutor((own) =>
    versions.baseline.withTutor((baseline) => use({ own, baseline })),
  )
}

/** The lessons whose exercise has the same starter and solution in both versions. */
export function sharedEditionsOn(scala: ScalaVersion): ReturnType<typeof ownSubjects.editionsOn> {
  const codeOf = ({ starter, solution }: ExerciseSpec): string =>
    JSON.stringify([
      starter.code,
      starter.options,
      starter.given?.map(({ text }) => text),
      solution.code,
    ])
  const earlier = new Map(
    versions.baseline.editionsOn(scala).map(({ id, exercise }) => [id, codeOf(exercise)]),
  )
  return ownSubjects
    .editionsOn(scala)
    .filter(({ id, exercise }) => earlier.get(id) === codeOf(exercise))
}

/** This checkout's median, and its ratio to the baseline's. Each column is a list of turns. */
export function comparedRows(
  { measure, unit, atMost }: Omit<Row, 'values'>,
  columns: Both<number>[][],
): Row[] {
  const of = (side: Side, turns: Both<number>[]): number => median(turns.map((turn) => turn[side]))
  return [
    { measure, unit, values: columns.map((turns) => of('own', turns)) },
    {
      measure: `The same, against ${baselineCommit}`,
      unit: '×',
      values: columns.map((turns) => of('own', turns) / of('baseline', turns)),
      atMost,
    },
  ]
}

async function loadBaseline(): Promise<Version> {
  const folder = inProject(`.toolchain/baseline-${baselineCommit}`)
  if (!existsSync(folder)) await checkOut(folder)
  const load = <Module>(file: string): Promise<Module> =>
    import(pathToFileURL(path.join(folder, 'scripts', file)).href)
  const { setUp, setUpWindow } = await load<typeof import('../setup/index.mjs')>('setup/index.mjs')
  await setUp().then(setUpWindow)
  return {
    root: folder,
    ...(await load<typeof ownApp>('bench/app.ts')),
    ...(await load<typeof ownSubjects>('bench/subjects.ts')),
    ...(await load<typeof ownCache>('package/cache.ts')),
    ...(await load<typeof ownClass>('bench/class.ts')),
  }
}

async function checkOut(folder: string): Promise<void> {
  report(`Checking out ${baselineCommit}, to compare with...`)
  const partial = `${folder}-partial`
  removeTree(partial)
  mkdirSync(partial, { recursive: true })
  await run('git', ['clone', '--quiet', '--no-checkout', root, partial])
  await run('git', ['checkout', '--quiet', baselineCommit], { cwd: partial }).catch(() => {
    throw new Error(`This clone lacks ${baselineCommit}. Run \`git fetch --unshallow\`.`)
  })
  renameSync(partial, folder)
}
