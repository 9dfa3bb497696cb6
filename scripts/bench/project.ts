import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { checkProject } from '../../main/project/check'
import { createTypechecker } from '../../main/typechecker'
import type { Project } from '../../main/typechecker/snippet'
import type { Typechecker } from '../../main/typechecker/typechecker'
import { jvmsOf, memoryOf } from './processes'
import { scalac } from './rivals'
import { edited, shopProject } from './shop-project'
import { scratchFolder, toolchain } from './subjects'
import type { Part, Row } from './table'
import { inTurn, median, repeated, timed } from './timing'

const warmUpRounds = 3
const rounds = 3
const invoice = 'departments/Invoice.scala'

/** Each gives a text that no earlier round had, so nothing is answered from memory. */
const edits = {
  body: (project: Project, round: number) =>
    edited(project, invoice, 'percent(20)', `percent(20 + ${round})`),
  mistake: (project: Project, round: number) =>
    edited(project, invoice, 'percent(20)', `percent("${round}")`),
  signature: (project: Project, round: number) =>
    edited(project, invoice, '  def isOpen', `  def step${round}: Int = 1\n  def isOpen`),
  core: (project: Project, round: number) =>
    edited(
      project,
      'model/Money.scala',
      '  def percent',
      `  def step${round}: Int = 1\n  def percent`,
    ),
}
type EditName = keyof typeof edits

interface Figures extends Record<EditName, number> {
  scalac: number
  first: number
  memory: number
}

export const part: Part = {
  title: 'A project on cats and circe',
  async measure() {
    const small = await figuresOf(shopProject(20), rounds)
    const large = await figuresOf(shopProject(200), 1)
    const row = (measure: string, unit: Row['unit'], value: (figures: Figures) => number): Row => ({
      measure,
      unit,
      values: [value(small), value(large)],
    })
    const speedUp = (measure: string, name: EditName): Row => ({
      ...row(`Plain scalac, in checks after ${measure}`, '×', (each) => each.scalac / each[name]),
      atLeast: 15,
    })
    const growth = (measure: string, name: keyof Figures): Row => ({
      ...row(`${measure}, to that of 20 files`, '×', (each) => each[name] / small[name]),
      atMost: 10,
    })
    return {
      columns: ['20 files', '200 files'],
      rows: [
        row('Plain scalac', 's', (each) => each.scalac / 1000),
        row('The first check, with the start of its compiler', 's', (each) => each.first / 1000),
        row("After an edit of a method's body", 'ms', (each) => each.body),
        row('After an edit that is a mistake', 'ms', (each) => each.mistake),
        row('After a new method that two other files can see', 'ms', (each) => each.signature),
        row('After a new method that all files can see', 'ms', (each) => each.core),
        row("The compiler's memory", 'MB', (each) => each.memory),
        speedUp('an edit of a body', 'body'),
        speedUp('a mistake', 'mistake'),
        speedUp('a method that two files see', 'signature'),
        speedUp('a method that all files see', 'core'),
        growth('The first check', 'first'),
        growth('A check after an edit of a body', 'body'),
        growth('Memory', 'memory'),
      ],
      note: `Scala ${toolchain.compilers['3'].version}. Each check explains the edited file, as the window does.`,
    }
  },
}

/** Plain scalac and the tutor take turns, so that a busy machine slows both. */
async function figuresOf(project: Project, count: number): Promise<Figures> {
  const typechecker = createTypechecker({ toolchain, cacheFolders: [] })
  try {
    const first = await timeOfCheck(typechecker, project, invoice, 'accepted')
    const timeOf = (name: EditName, round: number): Promise<number> =>
      timeOfCheck(
        typechecker,
        edits[name](project, round),
        name === 'core' ? 'model/Money.scala' : invoice,
        name === 'mistake' ? 'rejected' : 'accepted',
      )
    await repeated(warmUpRounds, (round) =>
      inTurn(['body', 'mistake', 'signature'] as const, (name) => timeOf(name, count + round)),
    )
    const all = await repeated(count, async (round) => ({
      scalac: await timeOfScalac(project),
      body: await timeOf('body', round),
      mistake: await timeOf('mistake', round),
      signature: await timeOf('signature', round),
      core: await timeOf('core', round),
    }))
    const usual = (name: EditName | 'scalac'): number => median(all.map((each) => each[name]))
    return {
      first,
      scalac: usual('scalac'),
      body: usual('body'),
      mistake: usual('mistake'),
      signature: usual('signature'),
      core: usual('core'),
      memory: memoryOf(jvmsOf(process.pid)),
    }
  } finally {
    await typechecker.close()
  }
}

function timeOfCheck(
  typechecker: Typechecker,
  project: Project,
  open: string,
  expected: 'accepted' | 'rejected',
): Promise<number> {
  return timed(async () => {
    const { outcome, reason } = await checkProject(typechecker, project, { explain: [open] })
    if (outcome !== expected)
      throw new Error(`The project was ${outcome}, not ${expected}. ${reason ?? ''}`)
  })
}

function timeOfScalac({ scala, libraries = [], files }: Project): Promise<number> {
  const folder = scratchFolder()
  const paths = files.map(({ name, text }) => {
    const file = path.join(folder, name)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text)
    return file
  })
  const jars = libraries.flatMap((name) => toolchain.libraries[name]?.[scala]?.jars ?? [])
  return timed(() => {
    if (
      !scalac(scala, paths, scratchFolder(), [
        ...toolchain.compilers[scala].standardLibrary,
        ...jars,
      ])
    )
      throw new Error('Plain scalac rejects the project.')
  })
}
