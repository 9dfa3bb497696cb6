// Who is who across profiles, files that are added twice, and what suits paper.
import { expect, test } from 'vitest'
import { paperProse } from '../../main/classroom/handout/paper'
import { course, nameOf } from '../end-to-end/titles'
import { desk, fileOf } from '../support/desk'
import { exported, passed } from './exports'

const sam = (id) => fileOf('sam.json', exported('Sam Lee', { covariance: passed('1', 1) }, { id }))
const namesIn = ({ services }) => services.profiles.list().map(({ learner }) => learner.name)

test('a namesake has a number on this computer, and none in an export', async () => {
  const lab = desk()
  await lab.call('importProfile', { file: sam('one'), into: null })
  const { key } = await lab.call('importProfile', { file: sam('two'), into: null })
  expect(namesIn(lab)).toEqual(['Sam Lee', 'Sam Lee (2)'])
  expect(JSON.parse((await lab.call('exportProfile', { key })).text).learner).toEqual({
    id: 'two',
    name: 'Sam Lee',
    aliases: [],
  })
})

test('a restored profile does not take the name of another', async () => {
  const lab = desk()
  const { profiles } = lab.services
  const key = await profiles.create('Ada')
  await profiles.delete(key)
  await profiles.create('ada')
  await profiles.restore(key)
  expect(namesIn(lab)).toEqual(['ada', 'Ada (2)'])
})

test('a file that is added twice counts once, and an old numbered name is no new name', async () => {
  const { call } = desk()
  const numbered = fileOf('later.json', exported('Sam Lee (2)', {}, { id: 'one', minute: 900 }))
  for (const file of [sam('one'), sam('one'), numbered])
    await call('addExport', { pile: 'twice', file })
  expect(await call('classReport', { pile: 'twice' })).toMatchObject({
    files: 2,
    learners: [{ name: 'Sam Lee' }],
  })
  const { text } = await call('reportFile', { pile: 'twice', form: 'grid', separator: ',' })
  expect(text).toContain(`"Last active","${nameOf('covariance')}"`)
})

test('a due date in the year 27 is refused', async () => {
  const draft = { title: 'Week', due: '0027-01-08', lessons: [{ id: 'covariance' }] }
  await expect(desk().call('makeAssignment', draft)).rejects.toThrow('in the year 27')
})

test('on paper, sentences about the app are left out, and code and other sentences stay', () => {
  const html =
    '<p>It prints. Press Run and see. Is <code>a. Click</code> code?</p><p>Hover over it.</p>\n<pre><code>Press Run.</code></pre>'
  expect(paperProse(html).source).toBe(
    '<p>It prints. Is <code>a. Click</code> code?</p><pre><code>Press Run.</code></pre>',
  )
})

test('no lesson of the course tells a reader on paper to work the app', () => {
  const textIn = (block) => [
    block.html,
    block.before,
    block.after,
    block.question,
    block.explanation,
    ...(block.blocks ?? []).flatMap(textIn),
  ]
  const left = course.entries.flatMap(({ id, scala }) =>
    scala.flatMap((version) => {
      const { blocks, exercises } = course.page(id, version)
      const texts = [
        ...blocks.flatMap(textIn),
        ...exercises.flatMap(({ task, hints }) => [task, ...hints]),
      ].filter(Boolean)
      return texts.flatMap(
        (html) =>
          paperProse(html).source.match(
            /.{0,30}(press Run|watch where|\bclick |\bhover).{0,30}/i,
          )?.[0] ?? [],
      )
    }),
  )
  expect(left).toEqual([])
})

test('a handout without answers leaves out the text that answers a prediction', async () => {
  const scope = { assignment: { title: 'One', lessons: [{ id: 'int-is-not-an-object' }] } }
  const held = course.page('int-is-not-an-object').blocks.filter(({ kind }) => kind === 'after')
  const words = /[a-z ]{25,}/.exec(held[0].blocks.find(({ kind }) => kind === 'text').html)[0]
  const { call } = desk()
  expect((await call('handout', { scope })).html).not.toContain(words)
  expect((await call('handout', { scope, answers: true })).html).toContain(words)
})
