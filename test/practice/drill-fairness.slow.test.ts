import { expect, test } from 'vitest'
import { makeDrill } from '../../main/practice'
import { drillLevels, skillIds } from '../../main/shared/skills'
import { typechecker } from '../support/typechecker'

const seedsPerLevel = 20

/** What is left of a drill without its names and literals. */
const structureOf = ({ form, code, choices }) =>
  `${form} ${code} ${[...choices].sort()}`.replace(
    /"[^"]*"|\d+|\b(?!(?:def|val|var|List|Option|Set|Array|Some|None|Int|String|A|B)\b)[A-Za-z]+/g,
    '',
  )

test.each(skillIds)('no way of guessing does well at %s, and its drills differ', async (skill) => {
  const drills = []
  for (const level of drillLevels)
    for (let seed = 0; seed < seedsPerLevel; seed++)
      drills.push(await makeDrill(typechecker, { skill, level, seed, scala: '2.13' }))
  const wins = (choice) => drills.filter(({ answer }) => answer === choice).length
  const best = (choices, score) => choices.toSorted((a, b) => score(b) - score(a))[0]
  const guesses = {
    first: (choices) => choices[0],
    last: (choices) => choices.at(-1),
    longest: (choices) => best(choices, ({ length }) => length),
    shortest: (choices) => best(choices, ({ length }) => -length),
    // It may not count the drill that it is guessing.
    commonest: (choices, own) => best(choices, (choice) => wins(choice) - Number(choice === own)),
  }
  const byChance = drills.reduce((sum, { choices }) => sum + 1 / choices.length, 0)
  for (const [name, guess] of Object.entries(guesses)) {
    const right = drills.filter(({ choices, answer }) => guess(choices, answer) === answer).length
    // About three standard deviations.
    expect(right - byChance, name).toBeLessThan(11)
  }
  expect(new Set(drills.map(structureOf)).size).toBeGreaterThan(drills.length / 2)
})
