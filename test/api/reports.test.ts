import path from 'node:path'
import { expect, test } from 'vitest'
import { createApi } from '../../main/api'
import type { Services } from '../../main/api/services'
import { exported, passed } from '../classroom/exports'
import { miniature } from '../course/miniature'
import { temporaryFolder } from '../support/folders'

test('a report is kept until its files, its request or the course changes', async () => {
  const services = { course: miniature().course }
  const api = createApi(services as Services)
  const pile = 'kept'
  const report = (request = {}) => api.call('classReport', { pile, ...request })
  function handIn(id: string) {
    const name = `${id}.json`
    const folder = temporaryFolder({ [name]: exported('Sam', { kennel: passed(id, 1) }, { id }) })
    return api.call('addExport', { pile, file: { name, path: path.join(folder, name) } })
  }

  await handIn('one')
  const first = await report()
  expect(await api.call('learnerWork', { pile, learner: 'Sam' })).toHaveLength(1)
  expect(await report()).toBe(first)

  await handIn('two')
  expect((await report()).learners).toHaveLength(2)
  expect((await report({ same: ['Sam'] })).learners).toHaveLength(1)
  expect((await report()).learners).toHaveLength(2)
  const scope = { chapter: 'pets' }
  expect((await report({ scope })).title).toBe('Pets')

  services.course = miniature({ '../chapter.md': [['title: Pets', 'title: Animals']] }).course
  expect((await report({ scope })).title).toBe('Animals')
})
