import { readdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { parseReply } from '../../main/typechecker/protocol'
import { ResultCache } from '../../main/typechecker/result-cache'
import { executionSchema } from '../../main/typechecker/results'
import { temporaryFolder } from '../support/folders'

const reply = (more) =>
  JSON.stringify({
    outcome: 'compiled',
    diagnostics: [{ key: 0, severity: 'error', message: 'No.' }],
    stoppedEarly: false,
    facts: {},
    failedTopics: [],
    layouts: {},
    files: {},
    ...more,
  })

test('facts that do not fit their schema cost their topic, and neither another nor the verdict', () => {
  const uses = [{ name: 'var', span: { from: 0, to: 3 }, memberOf: [], isIdle: false }]
  const parsed = parseReply(reply({ facts: { uses, variance: [{ kind: 'comparison' }] } }))
  expect(parsed).toMatchObject({
    outcome: 'compiled',
    diagnostics: [{ message: 'No.' }],
    failedTopics: [{ topic: 'variance', reason: expect.stringContaining('variance.0.site') }],
  })
  expect(parsed.facts).toEqual({ uses })
})

test('a malformed reply is a crash, and other output is no reply', () => {
  expect(parseReply(reply({ diagnostics: 'none' }))).toMatchObject({ outcome: 'crashed' })
  expect(parseReply('# A fatal error has been detected')).toBeUndefined()
})

test('a cached result of another shape is computed again', async () => {
  const folder = temporaryFolder()
  const cache = new ResultCache([folder])
  const ask = (output) =>
    cache.through(
      'key',
      executionSchema,
      async () => ({ outcome: 'finished', output, diagnostics: [] }),
      () => true,
    )
  await ask('first')
  expect((await ask('second')).output).toBe('first')
  const file = readdirSync(folder, { recursive: true }).find((name) => name.endsWith('.json'))
  writeFileSync(path.join(folder, file), '{"outcome":"finished"}')
  expect((await ask('third')).output).toBe('third')
})
