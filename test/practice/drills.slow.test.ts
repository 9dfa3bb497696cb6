import { describe, expect, test } from 'vitest'
import { makeDrill } from '../../main/practice'
import { formsBySkill } from '../../main/practice/registry'
import { drillSeries } from '../../main/practice/series'
import { drillLevels, skillIds, skills } from '../../main/shared/skills'
import { course } from '../end-to-end/titles'
import { errorLinesOfEach } from '../support/scalac'
import { typechecker } from '../support/typechecker'
import { runsByForm, trialsByForm } from './trials'

const formOf = ({ skill, form }) => `${skill} ${form}`
const inObject = (code) => `object Drill {\n${code.replace(/^(?=.)/gm, '  ')}\n}\n`
const allForms = skillIds.flatMap((skill) =>
  formsBySkill[skill].map(({ id }) => formOf({ skill, form: id })),
)

/** Drills of every skill and level, until each form has come up. */
async function drillsFor(scala, firstSeed) {
  const drills = []
  for (const skill of skillIds) {
    const lacksForm = () =>
      formsBySkill[skill].some(({ id }) => !drills.some((one) => formOf(one) === `${skill} ${id}`))
    for (let seed = firstSeed; seed === firstSeed || lacksForm(); seed++)
      for (const level of drillLevels)
        drills.push(await makeDrill(typechecker, { skill, level, seed, scala }))
  }
  return drills
}

describe.each([
  ['2.12', 1200],
  ['2.13', 1300],
  ['3', 3000],
])('on Scala %s', (scala, firstSeed) => {
  let made
  const drills = () => (made ??= drillsFor(scala, firstSeed))

  test('plain scalac agrees with each verdict, and finds the answer and no other choice right', async () => {
    const all = await drills()
    const trialsOf = (drill, choice) => trialsByForm[formOf(drill)]?.(drill, choice) ?? []
    const codes = [
      ...new Set(
        all.flatMap((drill) => [
          drill.code,
          ...drill.choices.flatMap((choice) => trialsOf(drill, choice).map(([code]) => code)),
        ]),
      ),
    ]
    const errors = errorLinesOfEach(scala, codes.map(inObject))
    const compiles = (code) => errors[codes.indexOf(code)].length === 0
    for (const drill of all) {
      const shown = `${drill.code}\n${drill.question}`
      expect(compiles(drill.code), shown).toBe(drill.compiles)
      if (!trialsByForm[formOf(drill)]) continue
      const right = drill.choices.filter((choice) =>
        trialsOf(drill, choice).every(([code, verdict]) => compiles(code) === verdict),
      )
      expect(right, shown).toEqual([drill.answer])
    }
  })

  test('running a match gives the answer', async () => {
    const matches = (await drills()).filter((drill) => runsByForm[formOf(drill)])
    const code = matches
      .map((drill, index) => {
        const method = drill.code.replace(/^println.*/m, '')
        const object = inObject(`${method}val right = ${runsByForm[formOf(drill)](drill)}`)
        return `${object.replace('Drill', `Drill${index}`)}println(Drill${index}.right)\n`
      })
      .join('')
    const { output } = await typechecker.run({ code, scala })
    expect(output.trim().split(/\r?\n/)).toEqual(
      matches.map(({ choices, answer }) => String(choices.indexOf(answer))),
    )
  })

  test('a search gives the value that the answer names, or the error that it describes', async () => {
    const searches = (await drills()).filter((one) => formOf(one) === 'given-search which-value')
    for (const { code, answer, compiles } of searches) {
      const named = code
        .replace(/^class \w+\[-?A\]/m, '$&(val name: String)')
        .replace(/ (\w+)((?:\[A\])?: \w+\[\w+\] = (?:new )?\w+)(?:\(\))?$/gm, ' $1$2("$1")')
      const path = code.includes('object Inner') ? 'Main.Inner' : 'Main'
      const ran = await typechecker.run({ code: `${named}println(${path}.result.name)`, scala })
      const error = ran.diagnostics.find(({ severity }) => severity === 'error')?.message
      const reason = /ambiguous/i.test(error) ? 'it cannot choose' : 'it finds no value'
      expect(compiles ? `\`${ran.output.trim()}\`` : `Neither: ${reason}`, code).toBe(answer)
    }
    expect(searches.length).toBeGreaterThan(0)
  })

  test('each is short, has distinct choices and an explanation, and names a lesson', async () => {
    for (const { code, choices, answer, explanation, topic, lesson } of await drills()) {
      expect(code.split('\n').filter(Boolean).length, code).toBeLessThanOrEqual(20)
      expect([...new Set(choices)]).toEqual(choices)
      expect(choices).toContain(answer)
      expect(explanation.steps.length, code).toBeGreaterThan(0)
      expect(explanation.plain, code).toMatch(/^(?!.*undefined).+\.$/)
      expect(topic.length).toBeLessThanOrEqual(40)
      expect(course.has(lesson), lesson).toBe(true)
    }
  })
})

test('every form is held against a compiler', () => {
  const held = [...Object.keys({ ...trialsByForm, ...runsByForm }), 'given-search which-value']
  expect(held.sort()).toEqual(allForms.sort())
})

test('every skill names lessons of the course', () => {
  expect(skills.flatMap(({ lessons }) => lessons).filter((id) => !course.has(id))).toEqual([])
})

test('one seed gives the same drills, and a series has no repeats', async () => {
  async function series() {
    const drills = []
    const first = { skill: 'positions', level: 1, seed: 2 ** 32 - 3, scala: '2.13' }
    for await (const drill of drillSeries((key) => makeDrill(typechecker, key), first, 8))
      drills.push(drill)
    return drills
  }
  const drills = await series()
  expect(new Set(drills.map(({ code, question }) => code + question)).size).toBe(8)
  expect(await series()).toEqual(drills)
})
