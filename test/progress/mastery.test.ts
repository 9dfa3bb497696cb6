import { expect, test } from 'vitest'
import { levelInWords, masteryOf, nextDrillLevel } from '../../main/shared/progress/mastery'
import { drilled } from './samples'

const pass = (level: number) => `${level}+`.repeat(5)

test.each([
  ['no answer', '', 'Not practised', 1],
  ['four right', '1+ 1+ 1+ 1+', 'Level 1', 1],
  ['five of six', '1+ 1+ 1- 1+ 1+ 1+', 'Level 2', 2],
  ['five of seven', '1+ 1+ 1- 1- 1+ 1+ 1+', 'Level 1', 1],
  ['two misses at the first level', '1- 1-', 'Level 1', 1],
  ['two misses at the second', `${pass(1)} 2- 2-`, 'Level 2', 1],
  ['the easier drill', `${pass(1)} 2- 2- 1-`, 'Level 2', 2],
  ['every level', pass(1) + pass(2) + pass(3), 'Mastered', 3],
  ['the last level alone', pass(3), 'Mastered', 3],
  ['one slip since', `${pass(2)} ${pass(3)} 3-`, 'Mastered', 3],
  ['two slips since', `${pass(2)} ${pass(3)} 3- 3+ 3-`, 'Level 3', 3],
  ['two slips by one who began at the last level', `${pass(3)} 3- 3+ 3-`, 'Level 3', 3],
])('after %s', (_, results, words, next) => {
  const answers = drilled(results)
  expect([levelInWords(masteryOf(answers)), nextDrillLevel(answers)]).toEqual([words, next])
})

test('a topic is weak until it is right twice in a row, or long past', () => {
  const on = (topic: string, results: string) => drilled(results, { topic, lesson: `on-${topic}` })
  const answers = [...on('a', '1- 1+'), ...on('b', '1- 1+ 1+'), ...on('c', '1- 1+ 1-')]
  expect(masteryOf(answers).weakSpots).toEqual([
    { topic: 'c', lesson: 'on-c', wrong: 2, answered: 3 },
    { topic: 'a', lesson: 'on-a', wrong: 1, answered: 2 },
  ])
  expect(masteryOf([...answers, ...on('d', '1+'.repeat(30))]).weakSpots).toEqual([])
})
