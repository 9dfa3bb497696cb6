import { expect, test } from 'vitest'
import { skillIds } from '../../main/shared/skills'
import { runCli } from '../support/cli'

test('it lists the skills, and makes the drills that were asked for', async () => {
  expect((await runCli(['drill', '--list', '--json'])).json().map(({ skill }) => skill)).toEqual(
    skillIds,
  )
  const made = await runCli([
    'drill',
    'bounds',
    '--count=3',
    '--level=2',
    '--seed=7',
    '--scala=2.13',
    '--json',
  ])
  expect(made.json()).toMatchObject(
    [7, 8, 9].map((seed) => ({ skill: 'bounds', level: 2, seed, compiles: expect.any(Boolean) })),
  )
  for (const { choices, answer } of made.json()) expect(choices).toContain(answer)
})

test.each([
  [[], 'Name a skill'],
  [['sums'], 'subtyping'],
  [['bounds', '--count=0'], 'from 1 to 1000'],
  [['bounds', '--seed=1e3'], 'whole number'],
  [['bounds', '--level=4'], '1, 2, 3'],
])('drill %j is refused with its cause', async (args, cause) => {
  expect(await runCli(['drill', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  })
})
