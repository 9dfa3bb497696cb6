import { afterAll, expect, test } from 'vitest'
import { createApi } from '../../main/api'
import { checkoutLocations } from '../../main/api/locations'
import { Services } from '../../main/api/services'
import { openSession } from '../../main/api/session'
import { refusalCode } from '../../main/shared/refusal'
import { createClient } from '../../renderer/transport/client'
import { root } from '../../scripts/setup/project.mjs'
import { exportOf } from '../progress/samples'
import { temporaryFolder } from '../support/folders'

const services = new Services(checkoutLocations(root, temporaryFolder()))
afterAll(() => services.close())

/** As a page sees the api: every message has been through JSON. */
const page = createClient(({ receive }) => {
  const session = openSession(createApi(services), (sent) =>
    receive(JSON.parse(JSON.stringify(sent))),
  )
  return session.receive
})

const file = (text: string) => ({ file: { name: 'a.json', base64: btoa(text) } })
const assignment = (more) => file(JSON.stringify({ kind: 'typetutor-assignment', ...more }))

test.each([
  ['not-found', 'noSuchOperation', {}],
  ['not-found', 'seeHints', { lesson: 'no-such-lesson', count: 1 }],
  ['bad-input', 'seeHints', { count: -1 }],
  ['not-solved-yet', 'modelAnswer', { lesson: 'reading-the-feedback', scala: '3' }],
  ['exports-closed', 'classReport', { pile: 'gone' }],
  ['name-needed', 'createProfile', { name: ' ' }],
  ['too-long', 'createProfile', { name: 'n'.repeat(250) }],
  ['too-long', 'importProfile', file(exportOf({ id: 'a', name: 'n'.repeat(250) }))],
  ['damaged', 'importProfile', file(exportOf({ id: 'a', name: 'A' }, { lessons: 7 }))],
  ['not-json', 'importProfile', file('{')],
  ['not-text', 'importProfile', file('\0\0\0')],
  ['wrong-kind-of-file', 'importProfile', assignment({ format: 1 })],
  ['newer-format', 'readAssignment', assignment({ format: 2 })],
  ['file-error', 'restoreProfile', { key: 'never-deleted' }],
])('the page gets the code %s from %s', async (code, operation, input) => {
  expect(await page.call(operation, input).catch(refusalCode)).toBe(code)
})

test('a class report gives the code of each file that it leaves out', async () => {
  await page.call('addExport', { pile: 'class', ...file('{') })
  const { refused } = await page.call('classReport', { pile: 'class' })
  expect(refused).toMatchObject([{ file: 'a.json', code: 'not-json' }])
})
